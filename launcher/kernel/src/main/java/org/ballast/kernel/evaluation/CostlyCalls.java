package org.ballast.kernel.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.model.Outputs;
import org.ballast.api.problem.ModelSignature;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.execution.CallRunner;
import org.ballast.kernel.journal.Journal;
import org.ballast.kernel.journal.JournaledCall;

/**
 * Gets the outputs of a costly model: from memory if the point is known, from the journal if an earlier sitting ran it,
 * and else from the model. A finished call is journaled before anything uses it. For the job's own thread.
 */
public final class CostlyCalls {
    /**
     * The outputs at some rows.
     *
     * @param newAndGood the rows that counted as calls, and that the model finished
     */
    record Obtained(Outputs outputs, BitSet newAndGood) {}

    private final ModelSignature model;
    private final CallMemory memory;
    private final Journal journal;
    private final CallRunner runner;
    private final WorkerPool pool;
    private final Ledger ledger;

    public CostlyCalls(
            ModelSignature model,
            CallMemory memory,
            Journal journal,
            CallRunner runner,
            WorkerPool pool,
            Ledger ledger) {
        this.model = model;
        this.memory = memory;
        this.journal = journal;
        this.runner = runner;
        this.pool = pool;
        this.ledger = ledger;
    }

    List<Obtained> obtain(List<Columns> blocks) {
        pool.stopIfInterrupted();
        List<List<CallMemory.Key>> keys =
                blocks.stream().map(CostlyCalls::keysOf).toList();
        Set<CallMemory.Key> unknown = new LinkedHashSet<>();
        keys.stream()
                .flatMap(List::stream)
                .filter(key -> memory.find(key, ledger.phase()).isEmpty())
                .forEach(unknown::add);
        new Batch(List.copyOf(unknown)).complete();
        return keys.stream().map(block -> obtained(block, unknown)).toList();
    }

    private static List<CallMemory.Key> keysOf(Columns inputs) {
        return IntStream.range(0, inputs.size())
                .mapToObj(row -> new CallMemory.Key(inputs.row(row)))
                .toList();
    }

    /** Each new point is taken off {@code unmet} by the first row that has it. */
    private Obtained obtained(List<CallMemory.Key> keys, Set<CallMemory.Key> unmet) {
        List<double[]> rows = new ArrayList<>();
        List<Outputs.Failure> failures = new ArrayList<>();
        BitSet newAndGood = new BitSet();
        for (CallMemory.Key key : keys) {
            JournaledCall call = memory.find(key, ledger.phase()).orElseThrow();
            call.failure().ifPresent(cause -> failures.add(new Outputs.Failure(rows.size(), cause)));
            newAndGood.set(rows.size(), unmet.remove(key) && call.failure().isEmpty());
            rows.add(call.outputs());
        }
        return new Obtained(new Outputs(Columns.ofRows(model.outputs().size(), rows), failures), newAndGood);
    }

    private JournaledCall journaled(CallRunner.Finished finished) {
        Optional<String> failure = finished.failure().or(() -> notFinite(finished.outputs()));
        double[] outputs = finished.outputs();
        if (failure.isPresent()) {
            outputs = new double[model.outputs().size()];
            Arrays.fill(outputs, Double.NaN);
        }
        CallRunner.Call call = finished.call();
        return new JournaledCall(call.number(), ledger.phase(), call.inputs(), outputs, failure, finished.seconds());
    }

    private Optional<String> notFinite(double[] outputs) {
        if (outputs.length != model.outputs().size()) {
            throw new IllegalStateException("the model returned " + outputs.length + " outputs, not "
                    + model.outputs().size());
        }
        return IntStream.range(0, outputs.length)
                .filter(output -> !Double.isFinite(outputs[output]))
                .mapToObj(output -> "the output " + model.outputs().get(output) + " is " + outputs[output])
                .findFirst();
    }

    /** New points. They are entered in the order asked, so the failure rule does not depend on which ends first. */
    private final class Batch {
        private final List<CallMemory.Key> keys;
        private final Map<CallMemory.Key, JournaledCall> ended = new HashMap<>();
        private int entered;

        Batch(List<CallMemory.Key> keys) {
            this.keys = keys;
        }

        void complete() {
            List<CallRunner.Call> toRun = replay();
            boolean wantsNewPoint =
                    toRun.stream().anyMatch(call -> !memory.isRetried(new CallMemory.Key(call.inputs())));
            if (wantsNewPoint
                    && ledger.phase() == JournaledCall.Phase.SEARCH
                    && memory.holdsBackSearchCalls(Integer.MAX_VALUE)) {
                throw new PathLeftException();
            }
            enterInOrder();
            if (!toRun.isEmpty()) {
                runner.run(toRun, this::receive);
            }
            if (entered < keys.size()) {
                pool.interrupt("it was interrupted");
                pool.stopIfInterrupted();
            }
        }

        private List<CallRunner.Call> replay() {
            List<CallRunner.Call> toRun = new ArrayList<>();
            long number = ledger.total();
            for (CallMemory.Key key : keys) {
                number++;
                Optional<JournaledCall> recorded = memory.replay(key);
                if (recorded.isPresent()) {
                    ended.put(key, recorded.get());
                } else {
                    toRun.add(new CallRunner.Call(number, key.inputs()));
                }
            }
            return toRun;
        }

        private void receive(List<CallRunner.Finished> finished) {
            List<JournaledCall> calls =
                    finished.stream().map(CostlyCalls.this::journaled).toList();
            journal.record(calls);
            calls.forEach(call -> ended.put(new CallMemory.Key(call.inputs()), call));

            enterInOrder();
        }

        private void enterInOrder() {
            while (entered < keys.size() && ended.containsKey(keys.get(entered))) {
                JournaledCall call = Objects.requireNonNull(ended.remove(keys.get(entered++)));
                memory.add(call);
                List<Outcome.FailedCall> failure = call.failure().stream()
                        .map(cause -> new Outcome.FailedCall(call.inputs(), cause))
                        .toList();
                ledger.enter(1, failure.size(), failure);
                ledger.review();
            }
        }
    }
}
