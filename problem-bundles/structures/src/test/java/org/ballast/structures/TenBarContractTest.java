package org.ballast.structures;

import org.ballast.api.model.ModelProvider;
import org.ballast.testkit.contract.ModelContract;

class TenBarContractTest extends ModelContract {
    @Override
    protected ModelProvider provider() {
        return new TenBarProvider();
    }

    @Override
    protected String study() {
        return "ten-bar-truss";
    }
}
