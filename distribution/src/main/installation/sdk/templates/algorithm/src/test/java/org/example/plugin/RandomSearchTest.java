package org.example.plugin;

import org.ballast.api.search.Algorithm;
import org.ballast.testkit.contract.AlgorithmContract;

/** Inherits the tests that every algorithm must pass. Add your own here. */
class RandomSearchTest extends AlgorithmContract {
    @Override
    protected Algorithm algorithm() {
        return new RandomSearch();
    }
}
