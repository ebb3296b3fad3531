package org.ballast.estimators.assisted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;

/**
 * A large importance sample that costs no call, and the few of its points that are called.
 *
 * @param masses the probability that each point stands for
 * @param chances with which each was chosen
 * @param chosen the rows to call
 */
record Pool(Columns normals, double[] masses, double[] chances, int[] chosen) {
    /** Chooses so many points with chances in proportion to their claims, by systematic sampling in a random order. */
    static Pool choosing(int count, Columns normals, double[] masses, double[] claims, RandomStream random) {
        double[] chances = chances(claims, count);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, chances.length).boxed().toList());
        Collections.shuffle(order, new Random(random.nextLong()));
        List<Integer> chosen = new ArrayList<>();
        double passed = random.nextDouble();
        for (int row : order) {
            passed += chances[row];
            if (passed >= chosen.size() + 1 && chosen.size() < count) {
                chosen.add(row);
            }
        }
        return new Pool(
                normals,
                masses,
                chances,
                chosen.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Returns the probability that a call at a point stands for (Horvitz and Thompson). */
    double weight(int row) {
        return masses[row] / chances[row];
    }

    /** No chance can pass 1, so what the largest claims cannot use goes to the others. */
    private static double[] chances(double[] claims, int count) {
        double[] sorted = claims.clone();
        Arrays.sort(sorted);
        double[] sums = sorted.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        int certain = 0;
        int last = sorted.length - 1;
        while (certain < count - 1 && sorted[last - certain] * (count - certain) > sums[last - certain]) {
            certain++;
        }
        double factor = (count - certain) / sums[last - certain];
        return Arrays.stream(claims).map(claim -> Math.min(1, factor * claim)).toArray();
    }
}
