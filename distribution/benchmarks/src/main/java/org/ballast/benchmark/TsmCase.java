package org.ballast.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ballast.api.problem.Constraint;
import org.ballast.kernel.Outcome;
import org.ballast.testkit.Judge;

/** A reliability-based study, with its verified optimum. */
record TsmCase(String name, double optimum) {
    private static final double WITHIN = 0.01;

    /** The paper's training sizes are its largest for any constraint, since one call gives every output. */
    static final List<Published> PAPER = List.of(
            new Published(new TsmCase("sine-limit-state", 1.32591), 1.33, 0.001, 32),
            new Published(new TsmCase("nonlinear-limit-state", -1.73278), -1.731, -0.010, 128),
            new Published(new TsmCase("i-beam-axle", 2024.83), 2015.14, -0.508, 128),
            new Published(new TsmCase("bracket", 1390.73), 1495, 0.194, 128),
            new Published(new TsmCase("roof-truss", 36.3153), 36.504, -0.051, 164),
            new Published(new TsmCase("roof-truss-beta2", 33.0075), 33.22, 0.013, 164),
            new Published(new TsmCase("side-impact", 30.916), 26.63, -5.58, 256),
            new Published(new TsmCase("side-impact-90", 25.2319), 22.13, -5.09, 256));

    /** Optima by SciPy's SLSQP on quantiles of the true model, from 32,768 importance points. */
    static final List<TsmCase> OTHERS = List.of(
            new TsmCase("short-column", 216.209),
            new TsmCase("cantilever", 9.51954),
            new TsmCase("three-curves", 6.72899),
            new TsmCase("speed-reducer", 3038.61),
            new TsmCase("welded-beam", 2.59133),
            new TsmCase("coil-spring", 0.02317),
            new TsmCase("hock-schittkowski-113", 27.7469),
            new TsmCase("oscillator", 4.61545),
            new TsmCase("steel-column", 6026.36),
            new TsmCase("series-cantilever", 9.55571),
            new TsmCase("parallel-cantilever", 9.1053),
            new TsmCase("quantile-cantilever", 10.2123),
            new TsmCase("mixed-cantilever", 10.073),
            new TsmCase("grid-cantilever", 9.5686),
            new TsmCase("noisy-cantilever", 9.51954),
            new TsmCase("failing-cantilever", 9.51954),
            new TsmCase("bordering-cantilever", 9.62076),
            new TsmCase("stepped-beam", 3.5447));

    /** Modes that hide in one output, a sharp resonance, and an objective that is very sensitive to beta. */
    static final List<TsmCase> HARD = List.of(
            new TsmCase("two-parameters", 26.482),
            new TsmCase("kinked-cantilever", 9.55571),
            new TsmCase("four-branches", 7.63562),
            new TsmCase("tuned-damper", 0.03554));

    /** What the paper reports for a study, and by how much the least true beta of its design passes the target. */
    record Published(TsmCase study, double objective, double reserve, int calls) {}

    /** The true objective's distance above the optimum, and the least of the true betas less their targets. */
    record Judged(double gap, double reserve, boolean success) {}

    static List<TsmCase> ofPaper() {
        return PAPER.stream().map(Published::study).toList();
    }

    /** Returns the study's text if the benchmarks hold it, and else the name under which it is installed. */
    String source() {
        try (InputStream stream = TsmCase.class.getResourceAsStream("reliability/" + name + ".yaml")) {
            return stream == null ? name : new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    double gap(double objective) {
        return (objective - optimum) / Math.abs(optimum);
    }

    /** The sample is sized for a standard error of at most 0.006 in beta. */
    Judged judge(Outcome outcome) {
        List<Constraint> rules = outcome.study().problem().constraints().stream()
                .filter(rule -> rule.reliability().isPresent())
                .toList();
        boolean rare =
                rules.stream().anyMatch(rule -> rule.reliability().orElseThrow().beta() > 2.4);
        Judge judge = Judge.at(outcome.study(), outcome.chosen().design(), rare ? 2_000_000 : 500_000);
        double gap = gap(judge.objective());
        double reserve = -rules.stream().mapToDouble(judge::excess).max().orElseThrow();
        return new Judged(gap, reserve, Math.abs(gap) <= WITHIN && judge.isFeasible());
    }
}
