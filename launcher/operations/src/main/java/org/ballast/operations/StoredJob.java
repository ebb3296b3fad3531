package org.ballast.operations;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.Job;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.operations.report.Reports;
import org.ballast.operations.text.EffortText;
import org.ballast.store.Names;
import org.ballast.store.OutcomeJson;
import org.ballast.store.RunFolder;
import org.ballast.store.database.Layout;
import org.ballast.store.database.RunDatabase;
import org.ballast.store.database.RunLock;
import org.ballast.store.database.RunRecord;
import org.ballast.study.Study;
import org.slf4j.LoggerFactory;

/** A job that holds its run folder and has made no call yet. It is executed once, and then lets the folder go. */
public final class StoredJob {
    /** A run folder that is locked, with its database open. */
    record Held(RunFolder folder, RunLock lock, RunDatabase database) {}

    private final WatchedCatalogue catalogue;
    private final Study study;
    private final Job job;
    private final Held held;
    private final List<String> notices;

    StoredJob(WatchedCatalogue catalogue, Study study, Job job, Held held, List<String> notices) {
        this.catalogue = catalogue;
        this.study = study;
        this.job = job;
        this.held = held;
        this.notices = new ArrayList<>(notices);
        if (study.problem().model().costly()) {
            this.notices.add("Expect " + EffortText.calls(job.effort()) + ". Each is kept in "
                    + held.folder().path() + ", and 'ballast resume' goes on from there.");
        }
    }

    /** Returns what the user should hear before the work begins. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Does the work, and stores whatever comes of it. */
    public Finished execute(Progress progress) {
        try (RunLock unused = held.lock();
                RunDatabase database = held.database();
                Catalogue.Subscription unusedGuard = catalogue.guard(job, study.model())) {
            Outcome bare = job.execute(
                    progress, database.journal(Layout.of(study.problem().model())));
            RunRecord run = database.run();
            Outcome outcome = bare.withWarnings(run.notes());
            String json = OutcomeJson.of(run.kind(), outcome);
            Finished finished =
                    new Finished(run.kind(), outcome, json, held.folder().path(), store(outcome, json));
            Reports.ofJob(catalogue, finished, String.join("\n", run.commands()));
            return finished;
        }
    }

    /** Asks, from any thread, that the work end soon; the reason is a clause that can follow "because". */
    public void interrupt(String reason) {
        job.interrupt(reason);
    }

    private Optional<String> store(Outcome outcome, String json) {
        try {
            held.folder().write(outcome, json);
            held.database().setStatus(Names.of(outcome.ending().status()));
            return Optional.empty();
        } catch (IOException | UncheckedIOException failure) {
            LoggerFactory.getLogger(StoredJob.class).debug("The results were not stored", failure);
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }
}
