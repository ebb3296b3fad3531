package org.ballast.tmcmc;

import org.ballast.api.search.Algorithm;
import org.ballast.testkit.contract.AlgorithmContract;

class TmcmcContractTest extends AlgorithmContract {
    @Override
    protected Algorithm algorithm() {
        return new Tmcmc();
    }
}
