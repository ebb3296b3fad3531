package org.ballast.seismic.friction;

import org.ballast.api.model.ModelProvider;
import org.ballast.testkit.contract.ModelContract;

class FrictionFrameContractTest extends ModelContract {
    @Override
    protected ModelProvider provider() {
        return new FrictionFrameProvider();
    }

    @Override
    protected String study() {
        return "friction-frame";
    }
}
