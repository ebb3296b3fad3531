package org.ballast.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.ballast.api.InputException;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.problem.Problem;
import org.ballast.kernel.AutoAlgorithm;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.Comparison;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Flag;
import org.ballast.kernel.Job;
import org.ballast.kernel.Kernel;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.operations.report.ComparisonDocument;
import org.ballast.operations.report.Provenance;
import org.ballast.operations.report.Reports;
import org.ballast.operations.text.Numbers;
import org.ballast.store.ComparisonFiles;
import org.ballast.store.RunFolder;
import org.ballast.study.Study;

/** Runs several algorithms on one study over the same seeds. It is executed once. */
public final class ComparisonJob {
    private final Catalogue catalogue;
    private final Order order;
    private final Study study;
    private final List<Contender> contenders;
    private final List<Long> seeds;
    private final double mostCalls;
    private final RunFolder folder;
    private final Set<Consumer<String>> running = ConcurrentHashMap.newKeySet();
    private volatile Optional<String> interruption = Optional.empty();

    /** Checks every contender before the first call. With no labels, each algorithm that takes the study runs. */
    ComparisonJob(Catalogue catalogue, Order order, List<String> labels, int seedCount) {
        Kernel kernel = new Kernel(catalogue);
        ConfiguredPlugins plugins = new ConfiguredPlugins(catalogue, List.of());
        this.catalogue = catalogue;
        this.order = order;
        this.study = kernel.read(order.study(), order.request());
        requireOneObjective(study.problem());
        this.contenders = Contender.of(
                labels.isEmpty() ? takers(plugins) : labels.stream().distinct().toList(), order.request(), plugins);
        long first = order.request().seed().orElse(study.seed());
        this.seeds = LongStream.range(first, first + seedCount).boxed().toList();
        List<Job.Effort> efforts = contenders.stream()
                .map(contender -> kernel.run(study, contender.request(first, 1)).effort())
                .toList();
        this.mostCalls = seedCount
                * efforts.stream()
                        .mapToDouble(effort -> effort.mostSearch().orElse(0) + effort.mostCheck())
                        .sum();
        requireBudgetIfCostly();
        this.folder = RunFolder.create(order.out(), "compare-" + study.problem().name());
        folder.requireRoomFor(study);
        folder.keep(study);
    }

    private void requireOneObjective(Problem problem) {
        if (problem.objectives().size() != 1 || problem.design().size() == 0) {
            throw new InputException(
                    order.study(),
                    "compare needs design variables and exactly one objective",
                    "Use 'ballast run' for this study.");
        }
    }

    private void requireBudgetIfCostly() {
        if (study.problem().model().costly()
                && order.request().budget().isEmpty()
                && study.budget().isEmpty()) {
            throw new InputException(
                    order.study(),
                    "these " + runs() + " runs could make " + Numbers.count((long) mostCalls)
                            + " calls of a costly model",
                    "Give --budget, the most calls of each search; fewer --seeds and --algorithms help too.");
        }
    }

    /** Returns what the user should hear before the work begins. */
    public List<String> notices() {
        return study.problem().model().costly()
                ? List.of("Expect at most " + Numbers.count((long) mostCalls) + " calls, in " + runs() + " runs.")
                : List.of();
    }

    private List<String> takers(Plugins plugins) {
        AutoAlgorithm.choose(study.problem(), plugins);
        return AutoAlgorithm.rank(study.problem(), plugins).stream()
                .filter(rated -> rated.suitability().takes())
                .map(AutoAlgorithm.Rated::name)
                .toList();
    }

    /** Returns the number of runs that it makes. */
    public int runs() {
        return contenders.size() * seeds.size();
    }

    /** Makes the runs side by side, tells the listener how many are done, and stores what comes of them. */
    public Compared execute(IntConsumer done) throws IOException {
        long start = System.nanoTime();
        int threads = Math.min(runs(), order.request().jobs());
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        List<Future<Optional<Comparison.Run>>> pending = new ArrayList<>();
        for (long seed : seeds) {
            for (Contender contender : contenders) {
                pending.add(
                        pool.submit(() -> run(contender, seed, order.request().jobs() / threads)));
            }
        }
        pool.shutdown();
        List<Comparison.Run> runs = new ArrayList<>();
        for (Future<Optional<Comparison.Run>> run : pending) {
            await(run).ifPresent(runs::add);
            done.accept(runs.size());
        }
        List<String> labels = contenders.stream().map(Contender::label).toList();
        double seconds = (System.nanoTime() - start) / 1e9;
        return store(new Comparison(study, labels, seeds, runs, interruption, seconds));
    }

    /** Ends the runs under way and starts no more; from any thread. */
    public void interrupt(String reason) {
        interruption = Optional.of(reason);
        running.forEach(run -> run.accept(reason));
    }

    private Optional<Comparison.Run> await(Future<Optional<Comparison.Run>> run) {
        try {
            return run.get();
        } catch (InterruptedException interrupted) {
            interrupt("it was interrupted");
            return await(run);
        } catch (ExecutionException failure) {
            interrupt("a run could not start");
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    /** A costly model's runs each get a folder with a journal, so that none of their calls is lost. */
    private Optional<Comparison.Run> run(Contender contender, long seed, int jobs) {
        if (interruption.isPresent()) {
            return Optional.empty();
        }
        Request request = contender.request(seed, jobs);
        Outcome outcome;
        if (study.problem().model().costly()) {
            Path own = folder.path().resolve("runs").resolve(contender.label().replace(':', '-') + "-" + seed);
            Order ofRun = new Order(order.study(), request, Optional.of(own), List.of(), false);
            StoredJob job = NewJob.prepare(new WatchedCatalogue(catalogue), NewJob.RUN, ofRun, study);
            outcome = interruptibly(
                    job::interrupt, () -> job.execute(new Progress() {}).outcome());
        } else {
            WatchedCatalogue watched = new WatchedCatalogue(catalogue);
            Job job = new Kernel(watched).run(study, request);
            try (Catalogue.Subscription unused = watched.guard(job, study.model())) {
                outcome = interruptibly(job::interrupt, () -> job.execute(new Progress() {}));
            }
        }
        if (outcome.ending().status() == Outcome.Status.INTERRUPTED) {
            interrupt(outcome.ending().reason());
            return Optional.empty();
        }
        return Optional.of(Comparison.Run.of(contender.label(), outcome));
    }

    private Outcome interruptibly(Consumer<String> interrupt, Supplier<Outcome> work) {
        running.add(interrupt);
        try {
            interruption.ifPresent(interrupt);
            return work.get();
        } finally {
            running.remove(interrupt);
        }
    }

    private Compared store(Comparison comparison) throws IOException {
        String json = ComparisonFiles.json(comparison, catalogue.bundleVersions());
        folder.write(comparison, json);
        List<Flag> flags = new ArrayList<>(Flag.of(order.request()));
        flags.add(new Flag("--algorithms", String.join(",", comparison.labels())));
        flags.add(new Flag("--seeds", Integer.toString(seeds.size())));

        Provenance provenance = new Provenance(RepeatCommand.of("compare", order.study(), flags), catalogue);
        Reports.write(catalogue, folder.path(), () -> ComparisonDocument.of(comparison, json, provenance));
        return new Compared(comparison, json, folder.path());
    }
}
