package org.ballast.operations;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.kernel.Flag;

/** The command line that repeats a job, quoted for a POSIX shell. */
public final class RepeatCommand {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./=,:+@%-]+");

    private RepeatCommand() {}

    /** Leaves out {@code --jobs}, which changes no result. */
    public static String of(String kind, String subject, List<Flag> flags) {
        Stream<String> rest = flags.stream()
                .filter(flag -> !flag.name().equals("--jobs"))
                .flatMap(
                        flag -> flag.value().isEmpty() ? Stream.of(flag.name()) : Stream.of(flag.name(), flag.value()));
        return Stream.concat(Stream.of("ballast", kind, subject), rest)
                .map(RepeatCommand::quoted)
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
