package org.ballast.structures;

import org.ballast.api.model.ModelProvider;
import org.ballast.testkit.contract.ModelContract;

class DomeContractTest extends ModelContract {
    @Override
    protected ModelProvider provider() {
        return new DomeProvider();
    }

    @Override
    protected String study() {
        return "dome-truss";
    }
}
