package org.ballast.estimators.assisted;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Results;

/** Some calls at the design. The responses of a failed one are NaN. */
record Sample(Columns normals, Columns responses, BitSet failures) {
    static Sample of(Results results) {
        BitSet failures = new BitSet();
        IntStream.range(0, results.size()).filter(results::failed).forEach(failures::set);
        return new Sample(results.points().normals(), results.responses(), failures);
    }

    int size() {
        return normals.size();
    }

    boolean failed(int row) {
        return failures.get(row);
    }

    Sample slice(int from, int to) {
        return new Sample(normals.slice(from, to), responses.slice(from, to), failures.get(from, to));
    }
}
