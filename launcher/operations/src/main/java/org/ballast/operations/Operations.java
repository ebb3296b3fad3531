package org.ballast.operations;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.fitting.FitRequest;
import org.ballast.kernel.Catalogue;
import org.ballast.store.CallsCsv;
import org.ballast.store.database.RunDatabase;

/** The operations that keep a run folder. A mistake is an {@link InputException}, before any model call. Thread-safe. */
public final class Operations {
    private final Catalogue catalogue;

    public Operations(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Prepares the search and the final check; for a study with no design variables, its analysis. */
    public StoredJob run(Order order) {
        return NewJob.prepare(new WatchedCatalogue(catalogue), NewJob.RUN, order);
    }

    /** Prepares the estimation of the goals and estimates at one design. */
    public StoredJob analyze(Order order) {
        return NewJob.prepare(new WatchedCatalogue(catalogue), NewJob.ANALYZE, order);
    }

    /** Prepares to go on with a run or an analysis, repeating no journaled call. */
    public StoredJob resume(Resumption resumption) {
        return ResumedJob.prepare(new WatchedCatalogue(catalogue), resumption);
    }

    /** Prepares the runs of some algorithms, each {@code NAME} or {@code NAME:PRESET}, over so many seeds. */
    public ComparisonJob compare(Order order, List<String> algorithms, int seeds) {
        return new ComparisonJob(catalogue, order, algorithms, seeds);
    }

    /** Writes every journaled call as CSV, of a live run too, and returns how many there are. */
    public int export(Path folder, Writer csv) throws IOException {
        try (RunDatabase database = RunDatabase.open(folder)) {
            return CallsCsv.write(database.calls(), csv);
        }
    }

    /** Fits a surrogate with these options, into the given folder or the next free one. */
    public Fitted fit(FitRequest request, List<Entry> options, Optional<Path> out) throws IOException {
        return StoredFit.fit(catalogue, request, options, out);
    }
}
