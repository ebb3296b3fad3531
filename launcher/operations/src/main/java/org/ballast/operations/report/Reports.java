package org.ballast.operations.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ballast.api.report.Document;
import org.ballast.api.report.Reporter;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;
import org.ballast.operations.Finished;
import org.ballast.operations.Fitted;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Has the installed reporters write into a run folder, after its other files. Nothing that goes wrong here is thrown. */
public final class Reports {
    private static final Logger LOG = LoggerFactory.getLogger(Reports.class);
    private static final Pattern FILE_NAME = Pattern.compile("report[.-][\\w.-]+");
    private static final String USUAL_FILE = "report.html";

    private Reports() {}

    /** Reports a run or an analysis; {@code command} repeats it. */
    public static void ofJob(Catalogue catalogue, Finished job, String command) {
        Provenance provenance = new Provenance(command, catalogue);
        write(catalogue, job.folder(), () -> OutcomeDocument.of(job.outcome(), job.json(), provenance));
    }

    /** Reports a fit; {@code command} repeats it. */
    public static void ofFit(Catalogue catalogue, Fitted fit, String command) {
        Provenance provenance = new Provenance(command, catalogue);
        write(catalogue, fit.folder(), () -> FitDocument.of(fit.fit(), fit.settings(), fit.json(), provenance));
    }

    /** Hands a document, which is made only if a reporter is installed, to every reporter. */
    public static void write(Catalogue catalogue, Path folder, Supplier<Document> maker) {
        try {
            // The report of an earlier sitting must not outlive its result, even if no reporter is installed now.
            Files.deleteIfExists(folder.resolve(USUAL_FILE));
            List<Catalogue.Installed> reporters = catalogue.installed(PluginKind.REPORTER);
            if (!reporters.isEmpty()) {
                Document document = maker.get();
                reporters.forEach(installed -> write((Reporter) installed.plugin(), document, folder));
            }
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError failure) {
            warn("The report", failure);
        }
    }

    private static void write(Reporter reporter, Document document, Path folder) {
        try {
            String name = reporter.fileName();
            if (!FILE_NAME.matcher(name).matches()) {
                throw new IOException("its file is named '" + name + "', and not like report.pdf");
            }
            replace(folder.resolve(name), reporter, document);
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError failure) {
            warn("The report of " + reporter.descriptor().name(), failure);
        }
    }

    /** A reader finds the whole of the new file, or none. */
    private static void replace(Path file, Reporter reporter, Document document) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        Files.deleteIfExists(file);
        try {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(partial))) {
                reporter.write(document, stream);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void warn(String report, Throwable failure) {
        LOG.warn("{} was not written, which does not affect the result: {}", report, failure.toString());
        LOG.debug("The report failed", failure);
    }
}
