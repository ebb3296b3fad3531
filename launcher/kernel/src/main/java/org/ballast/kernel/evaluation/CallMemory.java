package org.ballast.kernel.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.ModelSignature;
import org.ballast.kernel.journal.JournaledCall;
import org.ballast.kernel.journal.Past;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a job knows. Those of an earlier sitting are held back until the replay asks for them, so that the job
 * knows at each step just what it knew the first time.
 */
public final class CallMemory {
    /** The inputs of a call, compared by their bits. */
    record Key(double[] inputs) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(inputs, key.inputs);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(inputs);
        }
    }

    /** A table may hold rounded outputs. */
    private static final double ROUNDING = 1e-3;

    private final ModelSignature model;
    private final List<JournaledCall> recorded;
    private final Map<Key, JournaledCall> known = new LinkedHashMap<>();
    private final Map<Key, JournaledCall> heldBack = new HashMap<>();
    private final Set<Key> retried = new HashSet<>();
    private long reused;
    private boolean contradicted;

    public CallMemory(ModelSignature model, Past past) {
        this.model = model;
        this.recorded = past.own();
        takeOver(past.inherited());
        recorded.forEach(call -> heldBack.put(new Key(call.inputs()), call));
        past.retried().forEach(call -> retried.add(new Key(call.inputs())));
    }

    /** Takes over those of the first recorded calls that the replay has not asked for, such as an outdated check's. */
    public void takeOverUnasked(int firstCalls) {
        takeOver(recorded.stream().limit(firstCalls).toList());
    }

    /** The order in which calls ended depends on chance, and must not reach an algorithm. */
    private void takeOver(List<JournaledCall> calls) {
        for (JournaledCall call : calls.stream()
                .sorted(Comparator.comparingLong(JournaledCall::number))
                .toList()) {
            Key key = new Key(call.inputs());
            heldBack.remove(key);
            if (!known.containsKey(key)) {
                reused++;
            }
            known.merge(key, call, (first, second) -> first.phase() == JournaledCall.Phase.REUSED ? second : first);
        }
    }

    /** Returns how many calls the job was given without asking for them. */
    public long reused() {
        return reused;
    }

    /** Returns the hints with every known call added, in place of any known calls among them if the model is costly. */
    public List<Hint> addedTo(List<Hint> hints) {
        if (known.isEmpty()) {
            return hints;
        }
        List<double[]> inputs =
                known.values().stream().map(JournaledCall::inputs).toList();
        List<double[]> outputs =
                known.values().stream().map(JournaledCall::outputs).toList();
        Hint all = new Hint.KnownCalls(
                Columns.ofRows(model.inputs().size(), inputs),
                Columns.ofRows(model.outputs().size(), outputs));
        Stream<Hint> others = hints.stream().filter(hint -> !(model.costly() && hint instanceof Hint.KnownCalls));
        return Stream.concat(others, Stream.of(all)).toList();
    }

    /** Says whether the model has given other outputs than a reused call did at the same inputs. */
    public boolean contradicted() {
        return contradicted;
    }

    /** Only a search takes a reused call on trust. A verdict must rest on the model itself. */
    Optional<JournaledCall> find(Key key, JournaledCall.Phase phase) {
        return Optional.ofNullable(known.get(key))
                .filter(call -> phase == JournaledCall.Phase.SEARCH || call.phase() != JournaledCall.Phase.REUSED);
    }

    void add(JournaledCall call) {
        JournaledCall before = known.put(new Key(call.inputs()), call);
        contradicted |= before != null && differ(before.outputs(), call.outputs());
    }

    private static boolean differ(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .anyMatch(index -> Math.abs(one[index] - other[index])
                        > ROUNDING * Math.max(Math.abs(one[index]), Math.abs(other[index])));
    }

    /** Says whether the run has asked for this point before, and the user wants its failed call made again. */
    boolean isRetried(Key key) {
        return retried.contains(key);
    }

    /** Gives up a call of an earlier sitting, if there is one at these inputs. */
    Optional<JournaledCall> replay(Key key) {
        return Optional.ofNullable(heldBack.remove(key));
    }

    /** Says whether the replay has yet to ask for a search's call among the first recorded ones. */
    public boolean holdsBackSearchCalls(int firstCalls) {
        return !heldBack.isEmpty()
                && recorded.stream()
                        .limit(firstCalls)
                        .anyMatch(call -> call.phase() == JournaledCall.Phase.SEARCH
                                && heldBack.containsKey(new Key(call.inputs())));
    }
}
