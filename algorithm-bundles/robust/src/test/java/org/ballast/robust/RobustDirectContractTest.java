package org.ballast.robust;

import org.ballast.api.search.Algorithm;
import org.ballast.testkit.contract.AlgorithmContract;

class RobustDirectContractTest extends AlgorithmContract {
    @Override
    protected Algorithm algorithm() {
        return new RobustDirect();
    }
}
