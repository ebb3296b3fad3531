package org.ballast.api.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.ballast.api.InputException;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.plugin.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code --executor NAME}: it runs programs in prepared folders, and knows nothing of models. */
@ConsumerType
public interface Executor extends Plugin {
    /**
     * Begins the work of one job.
     *
     * @param folder holds the folder of every launch. It is the same when a job is resumed, and may then hold those of
     *     an earlier process.
     * @param jobs how many programs this machine may run at once
     * @throws InputException if this executor cannot work here
     */
    Session open(Settings settings, Path folder, int jobs) throws IOException;

    /** A launch that has ended, and how long its program ran. */
    record Ended(Path folder, Exit exit, double seconds) {}

    /**
     * The launches of one job, used by one thread at a time. It may keep notes in a launch's folder, under names that
     * begin with {@code .ballast}. An exception stops the job and fails no call.
     */
    @ConsumerType
    interface Session {
        /** Returns how many more launches it takes now; at least one if none is under way. */
        int room();

        /** Starts or queues the launches. No folder is launched twice. */
        void start(List<Launch> launches) throws IOException;

        /**
         * Takes over the launch that an earlier process started in this folder.
         *
         * @return true if {@link #await} will report it; false if the call has to be made again
         */
        boolean rejoin(Path launchFolder) throws IOException;

        /** Returns the launches that have ended since the last call, and waits up to this long only if there is none. */
        List<Ended> await(Duration patience) throws IOException, InterruptedException;

        /**
         * Ends all that is under way, an earlier process's launches too. The session can be used again afterwards.
         *
         * @return launches, not yet reported, that are known to have ended by themselves
         */
        List<Ended> cancel();
    }
}
