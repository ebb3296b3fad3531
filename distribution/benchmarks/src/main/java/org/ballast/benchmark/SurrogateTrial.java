package org.ballast.benchmark;

import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.ballast.api.Columns;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.FitWithVariance;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.ballast.testkit.Workbench;

/** One fit in a process of its own, so that its time holds the warm-up that a user pays. It prints a line of figures. */
final class SurrogateTrial {
    static final int FRESH_POINTS = 5000;
    private static final int MOST_POINTS_TO_REPEAT = 1000;

    private SurrogateTrial() {}

    /** Takes a surrogate, a function, a number of points and a seed. */
    public static void main(String[] arguments) {
        Plugins plugins = Workbench.create().plugins();
        Surrogate surrogate = plugins.named(Surrogate.class, arguments[0]);
        SurrogateFunction function = SurrogateFunction.valueOf(arguments[1]);
        long seed = Long.parseLong(arguments[3]);
        TrainingData training = function.table(plugins, Integer.parseInt(arguments[2]), seed);

        double start = processorSeconds();
        Fit fit = surrogate.fit(training, plugins.settings(surrogate), SeededStream.of(seed));
        double fitSeconds = processorSeconds() - start;
        double estimate = fit.leaveOneOutError();
        double seconds = processorSeconds() - start;
        double warmSeconds = training.outputs().length > MOST_POINTS_TO_REPEAT
                ? Double.NaN
                : timeAgain(surrogate, plugins, training, seed);

        TrainingData fresh = function.table(plugins, FRESH_POINTS, -seed);
        double[] misses = fit.predict(fresh.inputs());
        Vectors.add(misses, -1, fresh.outputs());
        double error = Vectors.meanSquare(misses) / new Variance().evaluate(fresh.outputs());
        System.out.println(error + " " + seconds + " " + estimate / error + " " + coverage(fit, fresh.inputs(), misses)
                + " " + warmSeconds + " " + fitSeconds);
    }

    private static double timeAgain(Surrogate surrogate, Plugins plugins, TrainingData training, long seed) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        surrogate
                .fit(training, plugins.settings(surrogate), SeededStream.of(seed))
                .leaveOneOutError();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** Counts all threads, so the compiler's and the collector's too. */
    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
    }

    private static double coverage(Fit fit, Columns inputs, double[] misses) {
        if (!(fit instanceof FitWithVariance uncertain)) {
            return Double.NaN;
        }
        double[] variance = uncertain.variance(inputs);
        return IntStream.range(0, misses.length)
                        .filter(row -> Math.abs(misses[row]) <= 1.96 * Math.sqrt(variance[row]))
                        .count()
                / (double) misses.length;
    }
}
