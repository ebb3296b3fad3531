package org.ballast.tsm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Points;
import org.ballast.numerics.standin.Calls;

/**
 * Tells a solver that fails now and then from one that fails in a region, by calling it once more right beside a failed
 * point. A few random failures would otherwise be fenced in as a region, which the design then shuns for nothing.
 */
final class SecondTries {
    /** If so many second tries have all failed, the failures are taken to fill a region, and are tried no more. */
    private static final int TO_PROVE_A_REGION = 2;

    private final RandomStream random;
    private int tries;

    SecondTries(RandomStream random) {
        this.random = random;
    }

    /** Returns a twin for some of the failed rows, at most so many. The calls include those results. */
    Points after(Results results, Calls calls, long most) {
        boolean failsAtRandom =
                results.failures() > 0 && calls.isolatedFailures().size() > 0;
        int[] rows = IntStream.range(0, results.size())
                .filter(results::failed)
                .limit(Math.max(0, failsAtRandom ? most : Math.min(most, TO_PROVE_A_REGION - tries)))
                .toArray();
        tries += rows.length;
        Points failed = results.points();
        return new Points(
                Arrays.stream(rows).mapToObj(failed.designs()::get).toList(),
                Columns.ofRows(
                        failed.normals().width(),
                        Arrays.stream(rows)
                                .mapToObj(row -> beside(failed.normals().row(row)))
                                .toList()));
    }

    private double[] beside(double[] normal) {
        return Arrays.stream(normal)
                .map(value -> value + Calls.TWIN_DISTANCE * (random.nextDouble() - 0.5))
                .toArray();
    }
}
