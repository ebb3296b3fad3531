package org.ballast.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.Flag;
import org.ballast.kernel.Job;
import org.ballast.kernel.Kernel;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.kernel.journal.JournaledCall;
import org.ballast.store.RunFolder;
import org.ballast.store.database.Layout;
import org.ballast.store.database.RunDatabase;
import org.ballast.store.database.RunLock;
import org.ballast.store.database.RunRecord;
import org.ballast.study.Study;

/** Prepares a run or an analysis. Everything that can be refused is, before its folder is made. */
final class NewJob {
    static final String RUN = "run";
    static final String ANALYZE = "analyze";

    private NewJob() {}

    static StoredJob prepare(WatchedCatalogue catalogue, String kind, Order order) {
        Study study = new Kernel(catalogue).read(order.study(), order.request());
        Job job = plan(catalogue, kind, study, order.request());
        Reuse reuse = new Reuse(study, Fingerprints.of(study, order.study(), List.of()), order.acceptChanges());
        order.reuse().forEach(reuse::add);

        RunFolder folder = RunFolder.create(order.out(), study.problem().name());
        List<String> places = Kernel.namesFile(order.study()) ? folder.placesOf(Path.of(order.study())) : List.of();
        RunRecord run = new RunRecord(
                kind,
                Fingerprints.of(study, order.study(), places),
                Flag.of(order.request()),
                choiceOf(job),
                catalogue.bundleVersions(),
                reuse.notes(),
                "");
        return new StoredJob(catalogue, study, job, begin(folder, run, study, reuse.calls()), List.of());
    }

    static Job plan(Catalogue catalogue, String kind, Study study, Request request) {
        Kernel kernel = new Kernel(catalogue);
        return kind.equals(RUN) ? kernel.run(study, request) : kernel.analyze(study, request);
    }

    static Optional<RunRecord.Choice> choiceOf(Job job) {
        Outcome.Method method = job.method();
        return method.algorithm()
                .filter(name -> !method.choice().isEmpty())
                .map(name -> new RunRecord.Choice(name, method.choice()));
    }

    /** The database comes first, so that a folder is at every moment either free or resumable. */
    private static StoredJob.Held begin(RunFolder folder, RunRecord run, Study study, List<JournaledCall> reused) {
        RunLock lock = RunLock.take(folder.path());
        Optional<RunDatabase> database = Optional.empty();
        try {
            RunFolder.requireFree(folder.path());
            database = Optional.of(RunDatabase.create(
                    folder.path(), run, Layout.of(study.problem().model()), reused));
            folder.keep(study);
            return new StoredJob.Held(folder, lock, database.get());
        } catch (RuntimeException failure) {
            database.ifPresent(RunDatabase::close);
            lock.close();
            throw failure;
        }
    }
}
