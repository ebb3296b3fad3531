package org.ballast.spsa;

import org.ballast.api.search.Algorithm;
import org.ballast.testkit.contract.AlgorithmContract;

class SaaContractTest extends AlgorithmContract {
    @Override
    protected Algorithm algorithm() {
        return new Saa();
    }
}
