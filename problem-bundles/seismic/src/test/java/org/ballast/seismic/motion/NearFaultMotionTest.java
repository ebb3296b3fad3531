package org.ballast.seismic.motion;

import java.util.Arrays;
import java.util.List;
import org.ballast.seismic.Shaking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearFaultMotionTest {
    @Test
    void theSpectrumHasItsCheckValues() {
        SourceSpectrum spectrum = new SourceSpectrum(new double[] {0.2, 1, 5, 20});

        Shaking.assertClose(spectrum.amplitudes(new Scenario(7, 20)), 1e-5, 0.159952, 0.431615, 0.415408, 0.0976014);
        Shaking.assertClose(spectrum.amplitudes(new Scenario(7.7, 70)), 1e-5, 0.206791, 0.314074, 0.200414, 0.0239271);
    }

    @Test
    void thePulseHasItsCheckValues() {
        Scenario scenario = new Scenario(7, 20);
        VelocityPulse pulse =
                VelocityPulse.of(scenario, Shaking.chirpPulse(), new NearFaultMotion(5001, 0.01).crest(scenario));
        double[] accelerations = pulse.accelerations(5001, 0.01);
        double[] values = {
            pulse.velocity(),
            pulse.period(),
            pulse.cycles(),
            pulse.phase(),
            pulse.centre(),
            accelerations[400],
            accelerations[500]
        };

        Shaking.assertClose(values, 1e-5, 0.328820, 1.55271, 2.1, 0.370430, 4.35589, 1.13149, 0.151292);
    }

    @ParameterizedTest
    @CsvSource({
        "7, 20, 5001, 2.38280, -0.841181, -1.27323",
        "7.7, 70, 1001, 1.20876, -0.695755, -0.682118",
        "7.7, 15.5, 1501, 4.04839, -2.68885, -4.04839"
    })
    void theMotionHasItsCheckValues(
            double magnitude, double distance, int samples, double peak, double atThree, double atFive) {
        NearFaultMotion.Event event =
                new NearFaultMotion.Event(new Scenario(magnitude, distance), Shaking.chirpPulse());
        double[] motion = new NearFaultMotion(samples, 0.01)
                .accelerations(List.of(event), new TransposedRecords(new double[][] {Shaking.chirp(samples)}))[0];
        double largest = Arrays.stream(motion).map(Math::abs).max().orElseThrow();

        Shaking.assertClose(new double[] {largest, motion[300], motion[500]}, 1e-5, peak, atThree, atFive);
    }
}
