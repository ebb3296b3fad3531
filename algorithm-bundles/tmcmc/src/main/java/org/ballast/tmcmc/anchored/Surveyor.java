package org.ballast.tmcmc.anchored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.RandomStream;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.StandardNormal;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.CommonSample;
import org.ballast.tmcmc.scoring.Draws;
import org.ballast.tmcmc.scoring.Goals;
import org.ballast.tmcmc.scoring.Readings;
import org.ballast.tmcmc.scoring.Tail;
import org.ballast.tmcmc.scoring.TailLine;

/** Makes anchors, each from fresh random numbers, with samples that grow with the effort and shrink with the budget. */
final class Surveyor {
    private static final int USUAL_LEVEL = 512;
    private static final int SLACK_LEVEL = 128;
    private static final int LEAST_LEVEL = 32;
    private static final int MOST_VALUES_IN_LEVEL = 1 << 23;
    private static final int LEAST_POINTS = 4;
    private static final int USUAL_MOMENT_SAMPLE = 64;
    private static final int FAILURES_TO_COUNT = 50;
    private static final int MOST_COUNTED = 200_000;

    /** A rule that is expected to be met by so many betas gets a small survey. */
    private static final double SLACK = 1.2;

    private final Goals goals;
    private final Calls calls;
    private final Draws draws;
    private final FailurePoints failurePoints;
    private final RandomStream random;
    private int surveys;

    Surveyor(Goals goals, Calls calls, Draws draws, FailurePoints failurePoints, RandomStream random) {
        this.failurePoints = failurePoints;
        this.goals = goals;
        this.calls = calls;
        this.draws = draws;
        this.random = random;
    }

    /**
     * Surveys a design.
     *
     * @param effort from 0; each unit about halves the variance of a tail and quarters that of a moment
     * @param expected what the design is thought to read
     */
    Anchor survey(Design design, int effort, Readings expected) {
        RandomStream stream = random.split(surveys++);
        int momentSample = Math.max(
                8, affordable(USUAL_MOMENT_SAMPLE << (2 * effort), goals.momentsUseModel(), designsInSearch()));
        CommonSample sample = goals.moments().isEmpty()
                ? new CommonSample(List.of())
                : draws.matched(Integer.highestOneBit(momentSample), stream.split("moments"));
        List<LocalTail> tails = goals.tails().isEmpty() ? List.of() : surveyTails(design, effort, expected, stream);
        List<Accuracy> accuracies =
                Collections.nCopies(goals.problem().constraints().size(), Accuracy.EXACT);
        return new Anchor(design, tails, new LocalMoments(goals, calls, sample), accuracies);
    }

    /** Says whether the calls pay for another anchor about as good as this one. */
    boolean canMatch(Anchor anchor) {
        return calls.remaining() >= anchor.callsPerDesign() * designsInSearch() * 0.75;
    }

    private List<LocalTail> surveyTails(Design design, int effort, Readings expected, RandomStream stream) {
        List<Tail> tails = goals.tails();
        boolean usesModel = tails.stream().anyMatch(Tail::usesModel);
        List<Integer> near = IntStream.range(0, tails.size())
                .filter(index -> !(tails.get(index).slack(expected.tails().get(index)) > SLACK))
                .boxed()
                .toList();
        double shares = near.size() + 0.25 * (tails.size() - near.size());
        boolean seeksRegions = effort > 0 && failurePoints.canFind();
        int level = levelSize(seeksRegions ? 0 : effort, usesModel, shares);
        int wantedPoints = (goals.hasManyRandomVariables() ? 64 : 16) << effort;
        int points = Math.max(LEAST_POINTS, affordable(wantedPoints, usesModel, designsInSearch() * shares));

        PlainSample plain = plain(design, level, usesModel, stream.split("plain"));
        List<LocalTail> surveyed = new ArrayList<>();
        for (int index = 0; index < tails.size(); index++) {
            Tail tail = tails.get(index);
            Site site = new Site(design, Margin.scaledBy(plain, tail, calls), effort, stream.split(index));
            Optional<LocalTail> slack = near.contains(index) ? Optional.empty() : ifStillSlack(site, plain);
            LocalTail local = slack.orElseGet(() -> bySubsets(site, plain, points));
            if (slack.isEmpty() && seeksRegions) {
                int larger = levelSize(effort, usesModel, shares);
                int samples = Math.max(LEAST_LEVEL, affordable(USUAL_LEVEL << effort, usesModel, 4 * shares));
                Optional<LocalTail> regional = byRegions(site, plain, local, samples, points);
                boolean worthRepeating =
                        regional.isEmpty() && larger > 1.5 * level && local.slackAt(design) < Anchor.NEAR;
                local = worthRepeating
                        ? bySubsets(site, plain(design, larger, usesModel, site.random()), points)
                        : regional.orElse(local);
            }
            surveyed.add(local);
        }
        return surveyed;
    }

    private record Site(Design design, Margin margin, int effort, RandomStream random) {
        Tail tail() {
            return margin.tail();
        }
    }

    private PlainSample plain(Design design, int size, boolean usesModel, RandomStream stream) {
        return PlainSample.evaluated(design, draws.normals(size, stream), calls, usesModel);
    }

    private int levelSize(int effort, boolean usesModel, double shares) {
        int wanted = Math.min(USUAL_LEVEL << effort, MOST_VALUES_IN_LEVEL / calls.dimension());
        return Math.max(LEAST_LEVEL, affordable(wanted, usesModel, 16 * shares)) / 4 * 4;
    }

    private Optional<LocalTail> ifStillSlack(Site site, PlainSample plain) {
        int size = Math.max(LEAST_LEVEL, Math.min(SLACK_LEVEL, plain.normals().size() / 16 * 4));

        return Optional.of(bySubsets(site, plain.first(size), LEAST_POINTS))
                .filter(local -> local.slackAt(site.design()) > 0.7 * SLACK);
    }

    private LocalTail bySubsets(Site site, PlainSample plain, int points) {
        double[] margins = site.margin().ofResponses().apply(plain.responses());
        TailSurvey survey = new TailSurvey(
                site.tail(),
                plain.normals(),
                margins,
                site.margin().at(site.design()),
                site.random().split(margins.length));
        Optional<Band> band = survey.band(points);
        if (band.isPresent()) {
            return site.margin().followed(band.get(), plain);
        }
        if (site.tail().isEvent()) {
            return LocalTail.of(site.tail(), counted(site, survey.failureProbability()));
        }
        double beta = site.tail().level().orElseThrow();
        return LocalTail.of(
                site.tail(), new FlatTail(new TailLine(beta, survey.quantile(StandardNormal.cdf(-beta)), 0)));
    }

    /** Returns nothing unless the regions give a more precise probability than the subsets did, and no smaller one. */
    private Optional<LocalTail> byRegions(Site site, PlainSample plain, LocalTail bySubsets, int samples, int points) {
        Design design = site.design();
        double slack = bySubsets.slackAt(design);
        if (!(site.tail().statistic() instanceof Statistic.Probability probability)
                || !bySubsets.model().isSmooth()
                || Math.abs(slack) > SLACK) {
            return Optional.empty();
        }
        List<double[]> centres =
                failurePoints.find(design, probability, site.random().split("design points"));
        if (centres.isEmpty()) {
            return Optional.empty();
        }
        int each = Integer.highestOneBit(Math.min(samples, Math.max(8, 2 * samples / centres.size())));
        RegionSurvey survey = new RegionSurvey(
                centres,
                draws.normals(each, site.random().split("regions")),
                site.margin().at(site.design()));
        List<TailPoints> regions =
                survey.bands(Math.max(LEAST_POINTS, 2 * points / Math.min(4, centres.size()))).stream()
                        .map(band -> new TailPoints(design, band, site.margin()::across))
                        .toList();
        if (regions.isEmpty()) {
            return Optional.empty();
        }
        LocalTail regional = site.margin().followed(new RegionalTail(design, bySubsets.at(design), regions), plain);
        double missed = regional.at(design).reliability() - bySubsets.at(design).reliability();
        boolean complete = missed < 2 * bySubsets.standardError() + 0.2 * Math.abs(slack);
        return Optional.of(regional).filter(local -> complete && local.standardError() < bySubsets.standardError());
    }

    private CountedTail counted(Site site, double seen) {
        double probability = site.tail().level().isPresent()
                ? Math.max(seen / 4, StandardNormal.cdf(-site.tail().level().getAsDouble()))
                : seen;
        int wanted = (int) Math.min(MOST_COUNTED, (FAILURES_TO_COUNT << site.effort()) / probability);
        int size = Math.max(LEAST_LEVEL, affordable(wanted, site.tail().usesModel(), designsInSearch()));
        return new CountedTail(
                site.design(), site.margin(), draws.matched(size, site.random().split("counted")));
    }

    /** Returns about how many designs the local searches from a few anchors read. */
    private double designsInSearch() {
        return 12.0 * (goals.space().size() + 2);
    }

    private int affordable(int wanted, boolean usesModel, double callsPerUnit) {
        return usesModel ? (int) Math.min(wanted, (double) calls.remaining() / callsPerUnit) : wanted;
    }
}
