package org.ballast.boot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The flags that must be known before any bundle starts. The console sees them too, and documents them. */
record BundleFlags(List<String> added, List<String> without, List<String> only, boolean debug, boolean shell) {
    static BundleFlags parse(List<String> arguments) {
        int end = arguments.indexOf("--");
        List<String> flags = end < 0 ? arguments : arguments.subList(0, end);
        return new BundleFlags(
                values(flags, "--bundle"),
                names(flags, "--without"),
                names(flags, "--only"),
                flags.contains("--debug"),
                command(flags).equals("shell"));
    }

    /** Returns the first argument that is neither a flag nor the value of one. */
    private static String command(List<String> arguments) {
        for (int index = 0; index < arguments.size(); index++) {
            boolean isValue =
                    index > 0 && List.of("--bundle", "--without", "--only").contains(arguments.get(index - 1));
            if (!isValue && !arguments.get(index).startsWith("-")) {
                return arguments.get(index);
            }
        }
        return "";
    }

    private static List<String> names(List<String> arguments, String flag) {
        return values(arguments, flag).stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    private static List<String> values(List<String> arguments, String flag) {
        List<String> values = new ArrayList<>();
        for (int index = 0; index < arguments.size(); index++) {
            String argument = arguments.get(index);
            if (argument.equals(flag) && index + 1 < arguments.size()) {
                values.add(arguments.get(index + 1));
            } else if (argument.startsWith(flag + "=")) {
                values.add(argument.substring(flag.length() + 1));
            }
        }
        return values;
    }
}
