package org.ballast.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.ballast.numerics.SeededStream;

/** Makes a model fail on a share of its inputs, always on the same ones, and remembers those that it was given. */
final class Flaky {
    private final Predicate<double[]> fails;
    private final List<String> failed = Collections.synchronizedList(new ArrayList<>());

    Flaky(Predicate<double[]> fails) {
        this.fails = fails;
    }

    static Flaky onShare(double share) {
        return new Flaky(inputs -> SeededStream.of(Arrays.hashCode(inputs)).nextDouble() < share);
    }

    void call(double[] inputs) {
        if (fails.test(inputs)) {
            failed.add(Arrays.toString(inputs));
            throw new ArithmeticException("fail");
        }
    }

    void assertFailedAndNeverAskedAgain() {
        assertThat(failed).isNotEmpty().doesNotHaveDuplicates();
    }
}
