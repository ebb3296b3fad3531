package org.ballast.seismic.friction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.model.Model;
import org.ballast.seismic.Shaking;
import org.junit.jupiter.api.Test;

class FrictionTest {
    private static final double[] BRACES = {2615, 2216, 1418, 1368};

    @Property(tries = 300, seed = "1")
    void theDeviceFollowsItsLaw(
            @ForAll @IntRange(min = -80, max = 80) int tenths,
            @ForAll @DoubleRange(min = -1, max = 1) double velocity) {
        double stretch = tenths * 1e-4;
        double[] rate = new double[1];

        new FrictionLaw(6e8, 0.0042, 0.006)
                .extrapolate(
                        rate, new double[1], 1, new double[] {stretch}, Link.along(0), new double[][] {{velocity}});

        double grip = Math.max(0, Math.min(1, (0.006 - stretch * Math.signum(velocity)) / 0.0018));
        assertThat(rate[0]).isCloseTo(velocity * grip, within(1e-14));
    }

    @Test
    void theFrameHasItsCheckValues() {
        Model frame = Shaking.study("friction-frame").model();
        double[] design = {1, 0.61};

        Shaking.assertClose(Shaking.call(frame, design, Shaking.sine(1, 20, 1001)), 1e-5, 0.0161667, 0.0350824);
        Shaking.assertClose(Shaking.call(frame, design, Shaking.chirp(1001)), 1e-5, 0.00644954, 0.0122166);
    }

    @Test
    void theFrameHasItsDampingMatrix() {
        FrictionFrame frame = new FrictionFrame(Shaking.settings(new FrictionFrameProvider()));
        double[][] rows =
                frame.properties(new double[] {1, 0.61}, Shaking.HUNDREDTHS).accelerations();
        // The upper drift's velocity moves the upper floor alone, and the lower one's moves both.
        double[] damping = {rows[0][3] - rows[0][2], -rows[0][3], -rows[0][3] - rows[1][3]};

        Shaking.assertClose(damping, 1e-5, 4.02507, -1.04822, 2.36669);
    }

    @Test
    void theBracedBuildingHasItsCheckValues() {
        BracedBuilding building = new BracedBuilding(Shaking.settings(new BracedBuildingProvider()));
        double[] periods = Arrays.stream(
                        building.properties(BRACES, Shaking.HUNDREDTHS).frequencies())
                .map(frequency -> 2 * Math.PI / frequency)
                .toArray();
        double[] underSine = Shaking.shake(building, Shaking.HUNDREDTHS, Shaking.sine(4, 25, 1501), BRACES);
        double[] underChirp = Shaking.call(
                Shaking.study("braced-building-4").model(), BRACES, Shaking.chirpPulse(), Shaking.chirp(1501));

        Shaking.assertClose(periods, 1e-5, 0.271303, 0.209018, 0.172956);
        Shaking.assertClose(underSine, 1e-4, 0.0232490, 0.0280362, 2.10611e8, 2.51012e8);
        Shaking.assertClose(underChirp, 1e-4, 0.0134850, 0.0210623, 1.19892e8, 1.98393e8);
    }

    @Test
    void twoVariablesBraceAllStoreysAlike() {
        double[] noise = Shaking.chirp(1501);
        Model two = Shaking.study("braced-building-2").model();
        Model four = Shaking.study("braced-building-4").model();

        assertThat(Shaking.call(two, new double[] {2116, 1817}, Shaking.chirpPulse(), noise))
                .isEqualTo(Shaking.call(four, new double[] {2116, 1817, 2116, 1817}, Shaking.chirpPulse(), noise));
    }
}
