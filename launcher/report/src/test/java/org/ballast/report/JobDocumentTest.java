package org.ballast.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.problem.Problem;
import org.ballast.api.report.Document;
import org.ballast.api.report.Part;
import org.ballast.api.report.Reporter;
import org.ballast.api.report.Tone;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Finding;
import org.ballast.api.search.Picture;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.operations.Finished;
import org.ballast.operations.Operations;
import org.ballast.operations.Resumption;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a third party's reporter is told of a job. */
class JobDocumentTest {
    private static final String IDLE_TERMS = IntStream.rangeClosed(1, 60)
            .mapToObj(element -> "1e-9*noise[" + element + "]")
            .collect(Collectors.joining(" + "));

    private final List<Document> documents = new ArrayList<>();

    @TempDir
    Path folder;

    private record Listener(String fileName, Consumer<Document> action) implements Reporter {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("a-listener", "A test's reporter.");
        }

        @Override
        public void write(Document document, OutputStream file) throws IOException {
            file.write('x');
            action.accept(document);
        }
    }

    /** Returns the start design, and says that the objective rises by 10 for each unit of beta. */
    private static final class Outsider implements Algorithm {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("outsider", "A test's algorithm.").withReference("The outsider's paper");
        }

        @Override
        public Suitability suitability(Problem problem) {
            return new Suitability(Suitability.Rating.POSSIBLE, 0, "it was asked for");
        }

        @Override
        public Solution solve(Search search) {
            Finding.Row rate = new Finding.Row("rupture", List.of(10.0));
            Columns corners = Columns.of(2, new double[] {15, 25}, new double[] {1, 2});
            Picture.Layer box = new Picture.Layer("box", Picture.Mark.OUTLINE, corners);
            return Solution.of(
                            Candidate.of(search.problem().design().start(), 41, true),
                            Solution.Status.CONVERGED,
                            "it knew")
                    .withFindings(List.of(
                            new Finding("target_costs", "", "", List.of("objective_per_tightening"), List.of(rate))))
                    .withPictures(List.of(new Picture("Its own picture", List.of("b", "c"), List.of(box))));
        }
    }

    private Jobs jobs(Plugin... further) {
        Workbench workbench = Workbench.create().with(new Outsider(), new Listener("report.txt", documents::add));
        return new Jobs(workbench.with(further), folder);
    }

    private static Request outsider() {
        return new Request().algorithm("outsider").verifyBudget(200_000);
    }

    @Test
    void aThirdPartysMethodGetsItsPictureItsCostsAndItsReference() throws IOException {
        jobs().run(Jobs.TIE_ROD, outsider());

        assertThat(parts("The search", Part.Chart.class))
                .singleElement()
                .satisfies(chart -> assertThat(chart.picture().axes()).containsExactly("b [kN]", "c"));
        assertThat(rows("What another target would cost"))
                .containsExactly("rupture | 0.1 in beta | +1 +2.4% | -1 -2.4%");
        assertThat(rows("References")).contains("outsider | The outsider's paper");
        assertThat(rows("Design")).contains("b | 20 kN | 12 to 40 kN", "c | 1 at its lower bound | 1 to 2");
        assertThat(opening().tone()).isEqualTo(Tone.GOOD);
    }

    @Test
    void withoutAMethodsFindingTheDriversComeFromTheCheck() throws IOException {
        jobs().run(Jobs.TIE_ROD, outsider().estimator("importance"));

        // The failure point of a linear margin: both inputs at 10 + 2 * 4 * 0.8 = 16.4.
        assertThat(rows("What drives the result"))
                .satisfiesExactly(
                        load -> assertThat(load).startsWith("load | 0.64 | 16.4 | 1.6"),
                        strength -> assertThat(strength).startsWith("strength | 0.36 | 16.4 | -1.2"));
    }

    @Test
    void aStraySampleIsNotShownAsAFailurePoint() throws IOException {
        String idleInputs = "random:\n  noise: {distribution: normal, mean: 0, std: 1, size: 60}\n";
        String study = Jobs.TIE_ROD.replace("random:\n", idleInputs).replace("- load", "- load + " + IDLE_TERMS);

        jobs().run(study, outsider().estimator("subset").verifyBudget(5000));

        assertThat(rows("What drives the result")).noneMatch(row -> row.startsWith("noise"));
        assertThat(rows("Uncertain inputs")).contains("noise 60 elements | normal | 0 | 1");
    }

    @Test
    void noFailureSeenIsABoundAndNotAZero() throws IOException {
        jobs().analyze(
                        Jobs.TIE_ROD + "estimate: {risk: prob(g < 0)}\n",
                        new Request().at("b=40").estimator("monte-carlo").budget(1000));

        assertThat(rows("Estimates")).singleElement().asString().contains("| below 0.003");
        assertThat(rows("Constraints")).singleElement().asString().contains("| above 2.");
    }

    @Test
    void anUncheckedObjectiveSaysSoAtTheTop() throws IOException {
        String unconstrained = Jobs.TIE_ROD.substring(0, Jobs.TIE_ROD.indexOf("minimize")) + "minimize: mean(g)\n";

        jobs().run(unconstrained, outsider().verifyBudget(0));

        assertThat(opening().tone()).isEqualTo(Tone.CAUTION);
        assertThat(parts("Answer", Part.Paragraph.class).get(1).text()).contains("the check was turned off");
    }

    @Test
    void anInterruptedRunIsReportedAsUncheckedUntilItIsResumed() throws IOException {
        Jobs jobs = jobs();
        jobs.interrupted(Jobs.TIE_ROD, new Request().algorithm("tsm"));

        assertThat(opening().tone()).isEqualTo(Tone.CAUTION);
        assertThat(jobs.report()).content().contains("Interrupted", ">unverified<");

        resume(jobs.workbench(), jobs);

        assertThat(jobs.report()).content().contains("meets every constraint").doesNotContain(">unverified<");
    }

    @Test
    void anEarlierReportDoesNotOutliveItsResult() throws IOException {
        Jobs jobs = jobs();
        jobs.interrupted(Jobs.TIE_ROD, new Request().algorithm("tsm"));

        resume(jobs.workbench().without("html"), jobs);

        assertThat(jobs.report()).doesNotExist();
    }

    @Test
    void aFailingReporterCostsOnlyItsOwnFile() throws IOException {
        Jobs jobs = jobs(new Listener("report.txt", document -> {
            throw new NoClassDefFoundError("a missing library");
        }));

        Finished job = jobs.run(Jobs.TIE_ROD, outsider());

        assertThat(jobs.out().resolve("result.json")).hasContent(job.json());
        assertThat(jobs.report()).isNotEmptyFile();
        assertThat(jobs.out()).isDirectoryNotContaining("glob:**/report.txt*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"result.json", "../run/result.json"})
    void aReporterCannotTakeAnotherFilesName(String name) throws IOException {
        Jobs jobs = jobs(new Listener(name, documents::add));

        Finished job = jobs.run(Jobs.TIE_ROD, outsider());

        assertThat(jobs.out().resolve("result.json")).hasContent(job.json());
    }

    private static void resume(Workbench workbench, Jobs jobs) {
        new Operations(workbench.catalogue())
                .resume(new Resumption(jobs.out(), List.of(), Optional.empty(), false, false))
                .execute(new Progress() {});
    }

    private Part.Paragraph opening() {
        return parts("Answer", Part.Paragraph.class).get(0);
    }

    private <P extends Part> List<P> parts(String heading, Class<P> kind) {
        return documents.get(documents.size() - 1).sections().stream()
                .filter(section -> section.heading().equals(heading))
                .flatMap(section -> section.parts().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private List<String> rows(String heading) {
        return parts(heading, Part.Table.class).stream()
                .flatMap(table -> table.rows().stream())
                .map(row -> row.stream()
                        .map(cell -> (cell.text() + " " + cell.remark()).strip())
                        .collect(Collectors.joining(" | ")))
                .toList();
    }
}
