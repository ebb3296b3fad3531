package org.ballast.kernel.execution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.function.Consumer;
import org.ballast.api.execution.Executor;
import org.ballast.api.execution.ProgramModel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the calls of a model that is a program, on an executor. */
final class ProgramRunner implements CallRunner {
    private static final Logger LOG = LoggerFactory.getLogger(ProgramRunner.class);

    private final ProgramModel model;
    private final Executor.Session session;
    private final CallFolders folders;
    private final boolean temporary;
    private volatile boolean interrupted;
    private boolean used;

    ProgramRunner(ProgramModel model, Executor.Session session, CallFolders folders, boolean temporary) {
        this.model = model;
        this.session = session;
        this.folders = folders;
        this.temporary = temporary;
    }

    static UncheckedIOException stoppedBy(IOException failure) {
        boolean namesOnlyAFile = failure instanceof FileSystemException refusal && refusal.getReason() == null;
        String reason = namesOnlyAFile ? failure.toString() : failure.getMessage();
        return new UncheckedIOException("the model's calls cannot go on: " + reason, failure);
    }

    @Override
    public void run(List<Call> calls, Consumer<List<Finished>> finished) {
        if (calls.isEmpty() || interrupted) {
            return;
        }
        used = true;
        ProgramBatch batch = new ProgramBatch(model, session, folders, finished, () -> interrupted);
        boolean threadInterrupted = false;
        try {
            batch.run(calls);
        } catch (IOException failure) {
            throw stoppedBy(failure);
        } catch (InterruptedException interruption) {
            interrupted = true;
            threadInterrupted = true;
        } finally {
            batch.cutOff();
        }
        // Only now, since the executor had to wait for what it ended.
        if (threadInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void interrupt() {
        interrupted = true;
    }

    /** A job that ends before it asks for a call, unless by Ctrl-C, leaves an earlier process's tasks to a later resume. */
    @Override
    public void close() {
        if (used || interrupted) {
            session.cancel();
        }
        folders.tidy();
        if (temporary) {
            CallFolders.kept(folders.root(), folders.root().toString()).ifPresent(LOG::warn);
        }
    }
}
