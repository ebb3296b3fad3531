package org.ballast.seismic.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.model.Variable;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.seismic.history.Excitation;
import org.ballast.seismic.history.Inputs;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.LinearMap;

/**
 * White noise through a Kanai-Tajimi filter of uncertain frequency, damping and intensity, times an envelope: Khalid and
 * Bansal (2024). The noise is held over each step, where the filter is solved exactly; that is Ballast's reading.
 */
public final class KanaiTajimiExcitation implements Excitation {
    private static final Option<Double> FREQUENCY =
            Option.number("ground_frequency", "The filter's mean frequency (rad/s).", 2 * Math.PI, 0.1, 200);
    private static final Option<Double> DAMPING =
            Option.number("ground_damping", "The filter's mean damping ratio.", 0.5, 0.01, 2);
    private static final Option<Double> INTENSITY = Option.number(
            "ground_rms", "The mean of the stationary acceleration's standard deviation (m/s2).", 1.962, 0, 100);
    private static final Option<Double> COV =
            Option.number("ground_cov", "The coefficient of variation of each of those three.", 0.2, 0, 1);
    private static final Option<Double> SCALE =
            Option.number("envelope_scale", "The factor c of the envelope c t^b exp(-a t).", 0.353, 0, 1e3);
    private static final Option<Double> POWER = Option.number("envelope_power", "The envelope's b.", 1.25, 0.01, 10);
    private static final Option<Double> DECAY = Option.number("envelope_decay", "The envelope's a (1/s).", 0.2, 0, 100);

    private static final Variable PARAMETERS = new Variable("zg", 3);

    private final Variable noise;
    private final double interval;
    private final double meanFrequency;
    private final double meanDamping;
    private final double meanIntensity;
    private final double cov;
    private final double[] envelope;

    public KanaiTajimiExcitation(Variable noise, double interval, Settings settings) {
        this.noise = noise;
        this.interval = interval;
        meanFrequency = settings.get(FREQUENCY);
        meanDamping = settings.get(DAMPING);
        meanIntensity = settings.get(INTENSITY);
        cov = settings.get(COV);
        double scale = settings.get(SCALE);
        double power = settings.get(POWER);
        double decay = settings.get(DECAY);
        envelope = IntStream.rangeClosed(0, noise.size())
                .mapToDouble(sample -> sample * interval)
                .map(time -> scale * Math.pow(time, power) * Math.exp(-decay * time))
                .toArray();
    }

    public static List<Option<?>> options() {
        return List.of(FREQUENCY, DAMPING, INTENSITY, COV, SCALE, POWER, DECAY);
    }

    @Override
    public List<Variable> inputs() {
        return List.of(PARAMETERS, noise);
    }

    @Override
    public int samples() {
        return envelope.length;
    }

    @Override
    public Records start(Columns inputs, int[] rows, Lanes lanes) {
        List<double[][]> transitions = IntStream.of(rows)
                .mapToObj(row -> transition(
                        meanFrequency * Inputs.scatter(cov, inputs.column(0)[row]),
                        meanDamping * Inputs.scatter(cov, inputs.column(1)[row]),
                        meanIntensity * Inputs.scatter(cov, inputs.column(2)[row])))
                .toList();
        return new Filtered(
                new LinearMap(transitions, lanes), new InputRecords(inputs, PARAMETERS.size(), rows), lanes);
    }

    /** Maps the filter's displacement, its velocity and the noise to the first two and the acceleration a step later. */
    private double[][] transition(double frequency, double damping, double intensity) {
        double stiffness = frequency * frequency;
        double decay = damping * frequency;
        double phase = interval * Math.sqrt(Math.abs(stiffness - decay * decay));
        double fade = Math.exp(-decay * interval);
        double even = fade * (damping < 1 ? Math.cos(phase) : Math.cosh(phase));
        double wave = damping < 1 ? Math.sin(phase) : Math.sinh(phase);
        double odd = fade * interval * (phase == 0 ? 1 : wave / phase);

        double density = 2 * damping * intensity * intensity / (Math.PI * frequency * (4 * damping * damping + 1));
        double load = Math.sqrt(2 * Math.PI * density / interval);
        double[] displacement = {even + decay * odd, odd, load * (1 - even - decay * odd) / stiffness};
        double[] velocity = {-stiffness * odd, even - decay * odd, load * odd};
        double[] acceleration = new double[velocity.length];
        Arrays.setAll(acceleration, term -> stiffness * displacement[term] + 2 * decay * velocity[term]);
        return new double[][] {displacement, velocity, acceleration};
    }

    private final class Filtered implements Records {
        /** This column holds the noise on the way into the filter, and the acceleration on the way out. */
        private static final int SIGNAL = 2;

        private final LinearMap transition;
        private final Records normals;
        private final double[][][] states;
        private int sample;

        Filtered(LinearMap transition, Records normals, Lanes lanes) {
            this.transition = transition;
            this.normals = normals;
            this.states = new double[][][] {lanes.columns(SIGNAL + 1), lanes.columns(SIGNAL + 1)};
        }

        @Override
        public void next(double[] target) {
            double[][] before = states[(sample + 1) % 2];
            double[][] after = states[sample % 2];
            if (sample > 0) {
                normals.next(before[SIGNAL]);
                transition.apply(before, after);
            }
            Lanes.scale(target, after[SIGNAL], envelope[sample++]);
        }
    }
}
