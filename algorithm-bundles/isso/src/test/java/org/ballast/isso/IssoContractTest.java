package org.ballast.isso;

import org.ballast.api.search.Algorithm;
import org.ballast.testkit.contract.AlgorithmContract;

class IssoContractTest extends AlgorithmContract {
    @Override
    protected Algorithm algorithm() {
        return new Isso();
    }
}
