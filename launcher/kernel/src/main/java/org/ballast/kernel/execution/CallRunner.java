package org.ballast.kernel.execution;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the calls of one job's costly model. Only {@link #interrupt} may be called from another thread. */
public interface CallRunner extends AutoCloseable {
    /**
     * One point to evaluate.
     *
     * @param number from 1, and the same when a run is replayed
     */
    record Call(long number, double[] inputs) {}

    /**
     * A call that has ended.
     *
     * @param outputs a value for each output; ignored if the call failed
     */
    record Finished(Call call, double[] outputs, Optional<String> failure, double seconds) {}

    /**
     * Runs the calls, and hands them over on this thread as they end. If the receiver throws, what still runs is ended
     * and the exception passes.
     */
    void run(List<Call> calls, Consumer<List<Finished>> finished);

    /** Ends what runs, so that {@link #run} returns early. A call that is cut off is not handed over. */
    void interrupt();

    @Override
    void close();
}
