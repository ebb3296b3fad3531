package org.ballast.kernel.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.execution.Executor.Ended;
import org.ballast.api.execution.Exit;
import org.ballast.api.execution.FailedRunException;
import org.ballast.api.execution.ProgramModel;
import org.ballast.api.model.Outputs;
import org.ballast.kernel.execution.CallRunner.Call;
import org.ballast.kernel.execution.CallRunner.Finished;

/**
 * What one run of a program gave for each of its calls.
 *
 * @param failedAsWhole whether nothing says which of the calls is to blame
 */
record EndedRun(CallFolder folder, Attempt attempt, Exit exit, List<Finished> results, boolean failedAsWhole) {
    static EndedRun read(ProgramModel model, Attempt started, Ended ended) {
        Attempt attempt = started.after(ended.seconds());
        CallFolder folder = new CallFolder(ended.folder());
        List<Call> calls = attempt.calls();
        try {
            Outputs outputs = model.collect(ended.folder(), attempt.firstNumber(), calls.size(), ended.exit());
            Map<Integer, String> causes = new HashMap<>();
            outputs.failures().forEach(failure -> causes.put(failure.row(), failure.cause()));
            List<Finished> results = new ArrayList<>();
            for (int row = 0; row < calls.size(); row++) {
                double[] values = outputs.values().row(row);
                Optional<String> cause = Optional.ofNullable(causes.get(row)).or(() -> notFinite(model, values));
                results.add(result(calls.get(row), values, cause, attempt));
            }
            return new EndedRun(folder, attempt, ended.exit(), results, false);
        } catch (FailedRunException failure) {
            Optional<String> cause = Optional.of(String.valueOf(failure.getMessage()));
            List<Finished> results = calls.stream()
                    .map(call -> result(call, new double[model.outputs().size()], cause, attempt))
                    .toList();
            return new EndedRun(folder, attempt, ended.exit(), results, true);
        }
    }

    List<Finished> successes() {
        return results.stream().filter(result -> result.failure().isEmpty()).toList();
    }

    List<Call> failedCalls() {
        return results.stream()
                .filter(result -> result.failure().isPresent())
                .map(Finished::call)
                .toList();
    }

    /** Returns a paragraph for each failed call. */
    String causes() {
        StringBuilder causes = new StringBuilder();
        for (Finished result : results) {
            long number = result.call().number();
            result.failure().ifPresent(cause -> causes.append("call " + number + ": " + cause + "\n"));
        }
        return causes.toString();
    }

    private static Finished result(Call call, double[] values, Optional<String> cause, Attempt attempt) {
        if (cause.isPresent()) {
            Arrays.fill(values, Double.NaN);
        }
        return new Finished(call, values, cause, attempt.seconds());
    }

    private static Optional<String> notFinite(ProgramModel model, double[] values) {
        return IntStream.range(0, values.length)
                .filter(output -> !Double.isFinite(values[output]))
                .mapToObj(output -> model.outputs().get(output) + " is " + values[output])
                .findFirst();
    }
}
