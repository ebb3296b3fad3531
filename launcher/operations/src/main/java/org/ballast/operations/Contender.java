package org.ballast.operations;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.Entry;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.search.Algorithm;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Flag;
import org.ballast.kernel.Request;

/**
 * An algorithm in a comparison.
 *
 * @param label as the user wrote it: {@code NAME} or {@code NAME:PRESET}
 * @param flags those of each of its runs, but for the seed
 */
public record Contender(String label, String algorithm, List<Flag> flags) {
    /** An option that names no plugin goes to each algorithm that has it, and to all if none does, which refuse it. */
    static List<Contender> of(List<String> labels, Request shared, ConfiguredPlugins plugins) {
        List<Descriptor> all =
                labels.stream().map(label -> descriptorOf(label, plugins)).toList();
        List<Contender> contenders = new ArrayList<>();
        for (String label : labels) {
            Descriptor own = descriptorOf(label, plugins);
            List<Flag> flags = new ArrayList<>();
            Flag.of(shared).stream()
                    .filter(flag -> !isForAnother(flag, own, all))
                    .forEach(flags::add);
            flags.add(new Flag("--algorithm", own.name()));
            if (label.contains(":")) {
                flags.add(new Flag("--set", "preset=" + label.substring(label.indexOf(':') + 1)));
            }
            contenders.add(new Contender(label, own.name(), flags));
        }
        return contenders;
    }

    private static Descriptor descriptorOf(String label, ConfiguredPlugins plugins) {
        Entry name = Entry.ofText("algorithm", "--algorithms", label.split(":", -1)[0]);
        return plugins.named(Algorithm.class, name).descriptor();
    }

    private static boolean isForAnother(Flag flag, Descriptor own, List<Descriptor> all) {
        String option = flag.value().split("=", -1)[0];
        return flag.name().equals("--set")
                && own.option(option).isEmpty()
                && all.stream().anyMatch(other -> other.option(option).isPresent());
    }

    Request request(long seed, int jobs) {
        return Flag.toRequest(flags).seed(seed).jobs(jobs);
    }
}
