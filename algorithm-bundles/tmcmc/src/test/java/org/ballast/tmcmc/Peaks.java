package org.ballast.tmcmc;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.model.Model;
import org.ballast.api.model.Outputs;
import org.ballast.api.model.Variable;
import org.ballast.numerics.StandardNormal;

/**
 * A cheap likeness of a response history. Each output is the largest of 32 independent absolute normal values, whatever
 * the design; but the design turns each value toward another variable, as a change of period would.
 */
final class Peaks implements Model {
    private static final int PEAKS = 32;

    /** Returns the probability that an output passes a level. */
    static double exceedance(double level) {
        return -Math.expm1(PEAKS * Math.log1p(-2 * StandardNormal.cdf(-level)));
    }

    @Override
    public List<Variable> inputs() {
        return List.of(Variable.scalar("a"), Variable.scalar("b"), new Variable("z", 4 * PEAKS));
    }

    @Override
    public List<String> outputs() {
        return List.of("first", "second");
    }

    @Override
    public Outputs evaluate(Columns inputs) {
        return Outputs.of(Columns.of(inputs.size(), peak(inputs, 0), peak(inputs, 1)));
    }

    private static double[] peak(Columns inputs, int output) {
        double[] cosines = Arrays.stream(inputs.column(output)).map(Math::cos).toArray();
        double[] sines = Arrays.stream(inputs.column(output)).map(Math::sin).toArray();
        double[] peaks = new double[inputs.size()];
        for (int peak = 0; peak < PEAKS; peak++) {
            double[] along = inputs.column(2 + 2 * (output * PEAKS + peak));
            double[] across = inputs.column(3 + 2 * (output * PEAKS + peak));
            for (int row = 0; row < peaks.length; row++) {
                peaks[row] = Math.max(peaks[row], Math.abs(cosines[row] * along[row] + sines[row] * across[row]));
            }
        }
        return peaks;
    }
}
