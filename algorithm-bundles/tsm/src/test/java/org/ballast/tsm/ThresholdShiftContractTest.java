package org.ballast.tsm;

import org.ballast.api.search.Algorithm;
import org.ballast.testkit.contract.AlgorithmContract;

class ThresholdShiftContractTest extends AlgorithmContract {
    @Override
    protected Algorithm algorithm() {
        return new ThresholdShift();
    }
}
