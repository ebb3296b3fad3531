package org.example.plugin;

import org.ballast.api.sampling.Sampler;
import org.ballast.testkit.contract.SamplerContract;

/** Inherits the tests that every sampler must pass. Add your own here. */
class RichtmyerSamplerTest extends SamplerContract {
    @Override
    protected Sampler sampler() {
        return new RichtmyerSampler();
    }
}
