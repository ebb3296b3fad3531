package org.ballast.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.evaluation.Results;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Response;
import org.ballast.api.search.Search;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.StandardNormal;

/**
 * Makes a new expansion at a design from calls of its own (Lee, Jahanbin and Rahman, equations 28 and 29). The sample
 * is the same in normal space every time, which for shifted and scaled laws is the paper's fixed sample of Z.
 */
final class Expansions {
    /** How far a design variable that is a plain input of the model is varied, so that a fit can see its effect. */
    private static final double PARAMETER_SPREAD = 0.02;

    private final Search search;
    private final Problem problem;
    private final Archive archive;
    private final Surrogate surrogate;
    private final Settings settings;
    private final int size;
    private final int[] parameters;
    private final Columns shares;
    private final Columns normals;
    private Surface.Target target;
    private Optional<String> brokenAssumption = Optional.empty();
    private boolean checked;

    Expansions(Search search, Archive archive) {
        this.search = search;
        this.archive = archive;
        problem = search.problem();
        Settings own = search.settings();
        target = own.get(RobustOptions.FIT);
        int inputs = Math.max(
                problem.model().inputs().size(),
                target == Surface.Target.OUTPUTS ? 0 : problem.mapping().dimension());
        FixedBasis basis = FixedBasis.of(search, inputs);
        size = basis.points();
        surrogate = basis.surrogate();
        settings = basis.settings();
        parameters = new DesignEffect(problem).parameters();
        int dimension = problem.mapping().dimension();
        UnitPoints source = new UnitPoints(
                search.plugins(),
                own.get(RobustOptions.SAMPLER),
                search.random().split("sample"));
        shares = source.draw(archive.affordable(size) < size ? 0 : size, dimension + parameters.length);
        double[][] random =
                IntStream.range(0, dimension).mapToObj(shares::column).toArray(double[][]::new);
        normals = StandardNormal.fromUnit(Columns.of(shares.size(), random));
    }

    /** Returns the calls of one expansion. */
    int size() {
        return size;
    }

    boolean affordable() {
        return archive.affordable(size) == size;
    }

    Columns normals() {
        return normals;
    }

    /** Says whether score functions give the right sensitivities; known after the first expansion. */
    boolean scoresHold() {
        return brokenAssumption.isEmpty();
    }

    /** Runs the sample and fits it; empty if more than half of the calls fail. */
    Optional<Surface> at(Design design) {
        Results results = archive.evaluate(pointsAbout(design));
        if (2 * results.failures() > size) {
            return Optional.empty();
        }
        checkAssumptions(results);
        int[] rows =
                IntStream.range(0, size).filter(row -> !results.failed(row)).toArray();
        Columns inputs =
                target.inputs(problem.mapping().realize(results.points())).select(rows);
        boolean outputs = target == Surface.Target.OUTPUTS;
        List<Distribution> laws = outputs ? Laws.ofModelInputs(problem, design) : Laws.at(problem, design);
        Columns values = (outputs ? results.outputs() : modelResponses(results)).select(rows);
        RandomStream random = search.random().split("fit");
        List<Fit> fits = search.workers()
                .map(
                        values.width(),
                        index -> surrogate.fit(
                                new TrainingData(inputs, values.column(index), laws), settings, random.split(index)));
        return Optional.of(new Surface(target, fits.stream().map(Predictor::of).toList(), problem));
    }

    private Columns modelResponses(Results results) {
        Stream<Response> fitted = problem.mapping().responses().stream().filter(Response::usesModel);
        return Columns.of(size, fitted.map(results::response).toArray(double[][]::new));
    }

    private void checkAssumptions(Results results) {
        if (checked) {
            return;
        }
        checked = true;
        brokenAssumption = PaperAssumptions.brokenBy(problem, results);
        if (brokenAssumption.isPresent() && target == Surface.Target.RESPONSES) {
            target = Surface.Target.OUTPUTS;
            search.warn("The model's outputs were fitted in place of the responses, because " + brokenAssumption.get()
                    + ".");
        }
    }

    private Points pointsAbout(Design design) {
        if (parameters.length == 0) {
            return Points.at(design, normals);
        }
        DesignScale scale = new DesignScale(problem.design());
        List<Design> designs = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            double[] position = scale.position(design);
            for (int index = 0; index < parameters.length; index++) {
                double lowest =
                        Math.max(0, Math.min(1 - 2 * PARAMETER_SPREAD, position[parameters[index]] - PARAMETER_SPREAD));
                position[parameters[index]] =
                        lowest + 2 * PARAMETER_SPREAD * shares.column(normals.width() + index)[row];
            }
            designs.add(scale.design(position));
        }
        return new Points(designs, normals);
    }
}
