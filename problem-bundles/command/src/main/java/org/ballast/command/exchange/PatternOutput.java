package org.ballast.command.exchange;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.ballast.api.Entry;
import org.ballast.api.execution.FailedRunException;
import org.ballast.command.text.SolverNumber;
import org.ballast.command.text.SolverText;

/** An output that is the one group of a regular expression, in a file of any size. */
public record PatternOutput(String name, String file, Pattern pattern, Match match) {
    /** Which of several matches counts. */
    public enum Match {
        /** All must agree: the first of a solver's iterations is rarely its answer. */
        ONLY,
        FIRST,
        LAST
    }

    public static PatternOutput read(Entry entry, String file) {
        entry.allowOnly(List.of("file", "regex", "match"));
        Match match = entry.field("match")
                .map(word -> word.keyword(List.of("only", "first", "last")))
                .map(word -> Match.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Match.ONLY);
        return new PatternOutput(entry.key(), file, compile(entry.required("regex")), match);
    }

    private static Pattern compile(Entry regex) {
        Pattern pattern;
        try {
            pattern = Pattern.compile(regex.text(), Pattern.MULTILINE);
        } catch (PatternSyntaxException malformed) {
            throw regex.mistake(
                    "the regex is malformed: " + malformed.getDescription(),
                    "Write it in Java's syntax, in single quotes.");
        }
        int groups = pattern.matcher("").groupCount();
        if (groups != 1) {
            throw regex.mistake(
                    "the regex has " + groups + " groups",
                    "Put the number alone in parentheses, as in 'U2\\s+(\\S+)', and write other groups as (?:...).");
        }
        return pattern;
    }

    double find(Path folder) throws FailedRunException {
        String what = name + " in " + file;
        try (Reader reader = SolverText.open(folder, file)) {
            WindowedSearch search = new WindowedSearch(reader, pattern, what);
            Capture chosen = search.next()
                    .orElseThrow(() -> new FailedRunException("nothing in " + file + " matches the regex of " + name));
            while (match != Match.FIRST) {
                Optional<Capture> later = search.next();
                if (later.isEmpty()) {
                    break;
                }
                if (match == Match.ONLY && later.get().value(what) != chosen.value(what)) {
                    throw new FailedRunException(what + " matches both " + SolverNumber.quoted(chosen.text()) + " and "
                            + SolverNumber.quoted(later.get().text())
                            + "; add match: first or match: last, or narrow the regex");
                }
                chosen = later.get();
            }
            return chosen.value(what);
        } catch (IOException failure) {
            throw SolverText.unreadable(file, failure);
        }
    }
}
