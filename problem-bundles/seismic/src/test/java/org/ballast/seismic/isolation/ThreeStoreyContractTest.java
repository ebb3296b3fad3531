package org.ballast.seismic.isolation;

import org.ballast.api.model.ModelProvider;
import org.ballast.testkit.contract.ModelContract;

class ThreeStoreyContractTest extends ModelContract {
    @Override
    protected ModelProvider provider() {
        return new ThreeStoreyProvider();
    }

    @Override
    protected String study() {
        return "isolated-three-storey-2";
    }
}
