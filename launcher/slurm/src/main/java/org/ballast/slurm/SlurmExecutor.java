package org.ballast.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.execution.Executor;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.osgi.service.component.annotations.Component;

/** Serves {@code --executor slurm}. The nodes must see the run folder and the study under the same paths as Ballast. */
@Component(service = Executor.class)
public final class SlurmExecutor implements Executor {
    private static final Option<String> PARTITION = text("partition", "The partition; by default the cluster's.");
    private static final Option<String> ACCOUNT = text("account", "The account to charge.");
    private static final Option<String> TIME = text("time", "The time limit of a task, such as 90 or 2:00:00.");
    private static final Option<String> MEMORY = text("memory", "The memory of a task, such as 4G.");
    private static final Option<Integer> CPUS = Option.integer("cpus", "The processors of a task.", 1, 1, 100_000);
    private static final Option<List<String>> FLAGS = Option.custom(
            "flags",
            "Further flags for sbatch, such as --qos=long.",
            "words of the form --name=value",
            "",
            SlurmExecutor::flags);
    private static final Option<Optional<Integer>> CALLS_PER_TASK = Option.integer(
                    "calls_per_task",
                    "How many runs of the program one task makes; auto fills half a minute.",
                    1,
                    1,
                    Packing.MOST_CALLS)
            .automaticByDefault();
    private static final Option<Integer> MAX_TASKS =
            Option.integer("max_tasks", "The most tasks in the queue at once.", 500, 1, 100_000);

    /** Ballast relies on its own values for these. */
    private static final Pattern RESERVED =
            Pattern.compile("--(array|job-name|comment|wrap|wait|requeue|clusters?|test-only)(=.*)?");

    private final Map<String, String> environment;

    public SlurmExecutor() {
        this(Map.of());
    }

    /** Takes what to add to the environment of Slurm's commands, such as {@code SLURM_CONF}. */
    SlurmExecutor(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("slurm", "Runs a command model's calls as job arrays on a Slurm cluster.")
                .withOptions(PARTITION, ACCOUNT, TIME, MEMORY, CPUS, FLAGS, CALLS_PER_TASK, MAX_TASKS);
    }

    @Override
    public Session open(Settings settings, Path folder, int jobs) throws IOException {
        Cluster cluster = new Cluster(folder, sbatchFlags(settings), environment);
        Packing packing = new Packing(settings.get(CALLS_PER_TASK), settings.get(MAX_TASKS), cluster.largestArray());
        return new SlurmSession(folder, cluster, packing);
    }

    private static List<String> sbatchFlags(Settings settings) {
        Stream<String> named = Stream.of(
                "--partition=" + settings.get(PARTITION),
                "--account=" + settings.get(ACCOUNT),
                "--time=" + settings.get(TIME),
                "--mem=" + settings.get(MEMORY),
                "--cpus-per-task=" + settings.get(CPUS));
        return Stream.concat(named.filter(flag -> !flag.endsWith("=")), settings.get(FLAGS).stream())
                .toList();
    }

    private static Option<String> text(String name, String summary) {
        return Option.custom(
                name, summary, "as for sbatch", "", entry -> entry.text().strip());
    }

    private static List<String> flags(Entry entry) {
        List<String> flags = Stream.of(entry.text().split("\\s+", -1))
                .filter(flag -> !flag.isEmpty())
                .toList();
        for (String flag : flags) {
            if (!flag.startsWith("--")) {
                throw entry.mistake("'" + flag + "' is not a long flag of sbatch", "Write it like --qos=long.");
            }
            if (RESERVED.matcher(flag).matches()) {
                throw entry.mistake("Ballast could not follow its tasks with " + flag, "Leave it out.");
            }
        }
        return flags;
    }
}
