package org.ballast.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.report.Document;
import org.ballast.api.report.Part;
import org.ballast.api.search.Picture;
import org.ballast.fitting.FitRequest;
import org.ballast.kernel.Request;
import org.ballast.operations.Operations;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports of every kind in a real browser. {@link Browser#open} asserts what holds for all of them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)><!-- \"{a|b}\" &amp; σ";

    private final Workbench workbench = Workbench.create();
    private Browser browser;
    private Jobs jobs;

    @BeforeAll
    void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        jobs = new Jobs(workbench, folder);
    }

    @ParameterizedTest
    @CsvSource({
        "tsm, bracket, 100, added calls",
        "tmcmc, cross-in-tray, 5000, stage 0",
        "sso, tuned-mass-damper, 10000, subsets",
        "isso, holder-table, 2000, kept cells",
        "robust-mpss, robust-smooth, 200, path"
    })
    void aRunShowsItsConvergenceAndItsMethodsOwnPicture(String algorithm, String study, long budget, String layer)
            throws IOException {
        jobs.run(study, new Request().algorithm(algorithm).budget(budget).verifyBudget(5000));

        browser.open(jobs.report(), Browser.PHONE);

        assertThat(browser.texts("figure h3")).contains("Convergence");
        assertThat(browser.texts(".legend span")).anyMatch(entry -> entry.contains(layer));
        assertThat(browser.texts("pre")).anyMatch(text -> text.startsWith("ballast run " + study));
        assertThat(browser.texts("section:last-child th")).anyMatch(names -> names.contains(algorithm));
    }

    @Test
    void aFrontIsDrawnAndListed() throws IOException {
        jobs.run("design:\n  x: {min: 0, max: 1}\nminimize: [x, (1 - x)^2]\n", new Request().set("pareto.points=4"));

        browser.open(jobs.report(), Browser.DESKTOP);

        assertThat(browser.texts("section:has(figure) h2")).contains("Pareto front");
        assertThat(browser.texts("section:has(figure) tbody th")).anyMatch(number -> number.endsWith("★"));
    }

    @Test
    void anAnalysisOpensWithItsVerdict() throws IOException {
        jobs.analyze(Jobs.TIE_ROD, new Request().at("b=15").budget(20_000).withSensitivity());

        browser.open(jobs.report(), Browser.PHONE);

        assertThat(browser.texts("section:first-child p.bad")).containsExactly("This design VIOLATES a constraint.");
        assertThat(browser.texts("h3")).anyMatch(caption -> caption.startsWith("Sobol indices of g"));
    }

    @Test
    void aFitShowsPredictedAgainstObserved() throws IOException {
        String rows = IntStream.range(0, 30)
                .mapToObj(row -> row % 6 + "," + row / 6 + "," + (3 * (row % 6) + Math.sin(row)))
                .collect(Collectors.joining("\n"));
        Path table = Files.writeString(jobs.folder().resolve("runs.csv"), "span,depth,sag\n" + rows);
        FitRequest request = new FitRequest(table, "pce", Optional.empty(), List.of(), Optional.empty(), 1);
        new Operations(workbench.catalogue()).fit(request, List.of(), Optional.of(jobs.out()));

        browser.open(jobs.report(), Browser.PHONE);

        assertThat(browser.texts("svg text")).contains("observed sag", "predicted sag");
        assertThat(browser.texts("svg path[fill='#0072b2']")).hasSize(30);
    }

    @Test
    void aComparisonDrawsEveryRunAndDoesNotCallATieAWin() throws IOException {
        jobs.compare("design:\n  x: {values: [1, 2, 3]}\nminimize: (x - 2)^2\n", 2, "tmcmc", "isso");

        browser.open(jobs.report(), Browser.PHONE);

        assertThat(browser.texts("section:first-child p").get(0)).endsWith("so its lead may be chance.");
        assertThat(browser.texts("svg path[fill='#0072b2'], svg path[fill='#e69f00']"))
                .hasSize(4);
    }

    @Test
    void aFailedRunShowsItsFailedCalls() throws IOException {
        jobs.run(
                Jobs.TIE_ROD.replace("strength - load", "sqrt(-1 - load^2) + strength"),
                new Request().algorithm("tmcmc"));

        browser.open(jobs.report(), Browser.PHONE);

        assertThat(browser.texts("section:first-child p.bad")).containsExactly("The job failed.");
        assertThat(browser.texts("pre")).anyMatch(call -> call.contains("load = "));
    }

    @Test
    void usersTextStaysText() throws IOException {
        open(Documents.saying(HOSTILE));

        assertThat(browser.texts("title, h1, h2, h3, p, pre, small, figcaption"))
                .containsOnly(HOSTILE);
        assertThat(browser.texts("svg text")).contains(HOSTILE);
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.texts("script")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"1e-16, 3e-16, 2e-16", "1e25, 3e25, 2e25", "1000.001, 1000.003, 1000.002", "1e-20, 1e-12, 1e-16"})
    void anAxisHasTicksInAnyUnits(double least, double most, String tick) throws IOException {
        Columns rows = Columns.of(2, new double[] {0, 1}, new double[] {least, most});
        open(Documents.of(new Part.Chart(
                new Picture("", List.of("x", "y"), List.of(new Picture.Layer("line", Picture.Mark.LINE, rows))), "")));

        assertThat(browser.texts("svg text")).contains(tick);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "4, 6", "5, 1", "40, 1"})
    void everyMarkIsDrawnOnAnyNumberOfAxes(int axes, int panels) throws IOException {
        double[][] columns = new double[axes][];
        Arrays.setAll(columns, axis -> new double[] {axis, axis + 1, Double.NaN, Double.POSITIVE_INFINITY});
        Columns rows = Columns.of(4, columns);
        List<Picture.Layer> layers = Stream.of(Picture.Mark.values())
                .map(mark -> new Picture.Layer(mark.name(), mark, rows))
                .toList();
        open(Documents.of(new Part.Chart(new Picture("", Collections.nCopies(axes, "x"), layers), "")));

        assertThat(browser.texts(".panel:has(path[stroke='#009e73'])")).hasSize(panels);
    }

    @Test
    void aHugeRunFitsInFiveMegabytesAndKeepsItsBadNews() throws IOException {
        Path report = open(Documents.huge());

        assertThat(Files.size(report)).isLessThan(5_000_000);
        assertThat(browser.texts("tr:has(.bad) th")).containsExactly("rule 99990");
        assertThat(browser.texts(".remark")).anyMatch(remark -> remark.startsWith("Left out for size"));
        assertThat(browser.texts("figcaption")).hasSize(12).allMatch(remark -> remark.endsWith("of 1,000,000 points."));
    }

    private Path open(Document document) throws IOException {
        Path report = Files.write(jobs.folder().resolve("report.html"), Documents.html(document));
        browser.open(report, Browser.DESKTOP);
        return report;
    }
}
