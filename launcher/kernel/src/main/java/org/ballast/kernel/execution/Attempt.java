package org.ballast.kernel.execution;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.kernel.execution.CallRunner.Call;

/**
 * The calls of one run of a program.
 *
 * @param failures how often they have failed before
 * @param seconds what each of them has cost so far
 */
record Attempt(List<Call> calls, int failures, double seconds) {
    static Attempt first(List<Call> calls) {
        return new Attempt(List.copyOf(calls), 0, 0);
    }

    List<Long> numbers() {
        return calls.stream().map(Call::number).toList();
    }

    long firstNumber() {
        return calls.get(0).number();
    }

    Columns points() {
        List<double[]> rows = calls.stream().map(Call::inputs).toList();
        return Columns.ofRows(rows.get(0).length, rows);
    }

    /** Shares the time of a run among its calls. */
    Attempt after(double runSeconds) {
        return new Attempt(calls, failures, seconds + runSeconds / calls.size());
    }

    Attempt retry(List<Call> failed) {
        return new Attempt(List.copyOf(failed), failures + 1, seconds);
    }

    /** Returns some of the calls, to be run again without using up a retry. */
    Attempt part(List<Call> some) {
        return new Attempt(List.copyOf(some), failures, seconds);
    }
}
