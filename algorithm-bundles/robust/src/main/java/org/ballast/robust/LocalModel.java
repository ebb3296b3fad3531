package org.ballast.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Finding;

/**
 * The fits that serve one subregion.
 *
 * @param rows the calls that they were trained on
 * @param fits one for each output
 * @param optimisms for each output, the last known {@link Optimism} of its recipe
 */
record LocalModel(Problem problem, Neighbourhood neighbourhood, int[] rows, List<WarpedFit> fits, double[] optimisms)
        implements SubregionFits {
    @Override
    public Surface surface() {
        return new Surface(
                Surface.Target.OUTPUTS, fits.stream().map(Predictor::of).toList(), problem);
    }

    /** Returns the mean squared leave-one-out residual of a fit to the same rows, counting those outside little. */
    double localError(WarpedFit fit) {
        double sum = 0;
        double total = 0;
        for (int index = 0; index < rows.length; index++) {
            double weight = neighbourhood.isInside(rows[index]) ? 1 : 0.02;
            sum += weight * Math.pow(fit.leaveOneOutResiduals()[index], 2);
            total += weight;
        }
        return sum / total;
    }

    /** Returns where the fits of some outputs miss most. */
    Roughness roughness(List<Integer> outputs) {
        double[] ratios = new double[rows.length];
        for (int output : outputs) {
            WarpedFit fit = fits.get(output);
            double typical = localError(fit) + Double.MIN_NORMAL;
            Arrays.setAll(
                    ratios, index -> Math.max(ratios[index], Math.pow(fit.leaveOneOutResiduals()[index], 2) / typical));
        }
        return new Roughness(rows, ratios);
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (int output = 0; output < fits.size(); output++) {
            WarpedFit fit = fits.get(output);
            String name = problem.model().outputs().get(output);
            double miss = optimisms[output] * Math.sqrt(localError(fit));
            findings.add(SubregionFits.finding(name, fit.description(), rows.length, miss));
        }
        return findings;
    }
}
