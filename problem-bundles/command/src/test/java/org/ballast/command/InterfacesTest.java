package org.ballast.command;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ballast.command.Solver.values;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ballast.api.Columns;
import org.ballast.api.execution.Launch;
import org.ballast.api.execution.ProgramModel;
import org.ballast.api.model.Model;
import org.ballast.api.model.Variable;
import org.ballast.kernel.execution.CallRunner.Call;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program is given, by each interface. */
class InterfacesTest {
    private static final String VARIABLES = """
            constants: {k: 0.1}
            design: {n: {values: [2, 3]}}
            random: {σ: {distribution: normal, mean: 0, std: 1, size: 2}}
            minimize: mean(g)
            model:
            """;
    private static final double[] POINT = {3, 0.1 + 0.2, -1e-7 / 3, 0.1};

    private Solver solver;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        solver = new Solver(folder);
    }

    /** The expected digits in this class are those of C's printf. */
    @Test
    void jsonHoldsEveryDigitInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(prepared("", POINT).folder().resolve("inputs.json"))
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasContent(
                            "{\"n\":3.0,\"σ\":[0.30000000000000004,-3.3333333333333334e-08],\"k\":0.10000000000000001}");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void inputsChoosesOrdersAndFormats() throws IOException {
        Launch launch = prepared("interface: csv\ninputs: [σ, 'n:%d']", new double[] {0.5, -2, 3});

        assertThat(Files.readString(launch.folder().resolve("inputs.csv"))).isEqualTo("σ[1],σ[2],n\n0.5,-2.0,3\n");
    }

    @Test
    void theParametersFileIsDakotas() throws IOException {
        Launch launch = prepared("interface: dakota\ninputs: [k, 'n:%d']", new double[] {0.1, 3});

        List<String> lines = Files.readAllLines(launch.folder().resolve("params.in"));
        assertThat(lines).allMatch(line -> line.lastIndexOf(' ') == 43);
        assertThat(lines)
                .map(String::strip)
                .containsExactly(
                        "2 variables",
                        "1.0000000000000001e-01 k",
                        "3 n",
                        "1 functions",
                        "1 ASV_1:g",
                        "2 derivative_variables",
                        "1 DVV_1:k",
                        "2 DVV_2:n",
                        "0 analysis_components",
                        "7 eval_id",
                        "0 metadata");
        assertThat(launch.arguments()).endsWith("-i=params.in", "params.in", "results.out");
    }

    @Test
    void theStudyNamesDakotasFiles() throws IOException {
        Launch launch = prepared(
                "interface: dakota\nparameters_file: p.txt\nresults_file: r.txt\nfile_tag: true\nverbatim: true",
                POINT);

        assertThat(launch.folder().resolve("p.txt.7")).exists();
        assertThat(launch.arguments()).endsWith("-i=p.txt.7");
        assertThat(launch.environment())
                .containsEntry("DAKOTA_PARAMETERS_FILE", "p.txt.7")
                .containsEntry("DAKOTA_RESULTS_FILE", "r.txt.7");
    }

    @Test
    void aDakotaDriverFindsItsHelpersAndMayExitWithAlmostAnyStatus() throws IOException {
        solver.executable("helper", "#!/bin/sh\nawk '$2 == \"eval_id\" { print $1, \"g\" }' \"$1\"\n");
        solver.executable("driver", "#!/bin/sh\nhelper $1 > $2\nexit $(awk '$2 == \"x\" { print int($1) }' $1)\n");
        Model model = solver.model("command: driver\ninterface: dakota\nfile_tag: true\noutputs: [g]");

        assertThat(values(solver.run(model, 4, 0, 1, 255, 128 + 11))).containsExactly(1, 2, NaN, NaN);
    }

    @Test
    void aTemplateIsFilledAndItsModelReadsThePlaceholdersAlone() throws IOException {
        solver.write("job.template", "U2 {σ[2]}\nN {n:%d}\n");
        Model model = solver.study(VARIABLES + """
                  command: [cp, job.inp, job.dat]
                  templates: {job.inp: job.template}
                  outputs:
                    g: {file: job.dat, regex: 'U2\\s+(\\S+)'}
                    count: {file: job.dat, regex: '^N (\\S+)'}
                """).model();

        assertThat(model.inputs()).map(Variable::name).containsExactly("n", "σ");
        assertThat(solver.run(model, 1, List.of(new Call(1, Arrays.copyOf(POINT, 3))))
                        .get(0)
                        .outputs())
                .containsExactly(POINT[2], 3);
    }

    @Test
    void everyFileOfTheSolverIsNamedForResume() throws IOException {
        solver.executable("bin/solver", "#!/bin/sh\n");
        for (String name : List.of("post.py", "pre.py", "mesh/a.inp", "mesh/__pycache__/a.pyc", "calls.log")) {
            solver.write(name, "");
        }
        solver.write("job.template", "{x}");

        Model model = solver.model("""
                command: [bin/solver, pre.py, '{study_dir}/post.py', '{study_dir}/calls.log']
                files: [mesh]
                templates: {job.inp: job.template}
                outputs: [g]
                """);

        assertThat(model.files()).containsExactly("bin/solver", "job.template", "mesh/a.inp", "post.py", "pre.py");
    }

    private Launch prepared(String options, double[] point) throws IOException {
        String section = "command: [echo, '-i={PARAMETERS}']\noutputs: [g]\n" + options;
        ProgramModel model =
                (ProgramModel) solver.study(VARIABLES + section.indent(2)).model();
        Path folder = Files.createDirectory(solver.folder().resolve("call"));
        return model.prepare(folder, 7, Columns.ofRows(point.length, List.of(point)));
    }
}
