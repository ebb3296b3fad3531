package org.ballast.robust;

import org.ballast.api.search.Algorithm;
import org.ballast.testkit.contract.AlgorithmContract;

class RobustMpssContractTest extends AlgorithmContract {
    @Override
    protected Algorithm algorithm() {
        return new RobustMpss();
    }
}
