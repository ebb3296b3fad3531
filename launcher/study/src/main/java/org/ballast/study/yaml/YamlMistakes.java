package org.ballast.study.yaml;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Says what went wrong in a YAML text in terms of what the user should change. */
final class YamlMistakes {
    static final String QUOTE_IT =
            "Inside {...} or [...], put quotes around a value that holds a comma, a brace or a square bracket.";

    private YamlMistakes() {}

    static InputException ofSyntax(YamlEngineException failure, String text, String source) {
        if (failure instanceof ReaderException unreadable) {
            int offset = Math.max(0, text.indexOf(unreadable.getCodePoint()));
            long line = text.substring(0, offset)
                            .chars()
                            .filter(character -> character == '\n')
                            .count()
                    + 1;
            return new InputException(
                    source + ":" + line,
                    String.format(
                            Locale.ROOT, "the line holds the control character U+%04X", unreadable.getCodePoint()),
                    "Remove it, and save the file as UTF-8.");
        }
        if (failure instanceof MarkedYamlEngineException marked) {
            return ofMarked(marked, text.lines().toList(), source);
        }
        return new InputException(source, "this is not valid YAML: " + failure.getMessage(), "Check its first lines.");
    }

    private static InputException ofMarked(MarkedYamlEngineException failure, List<String> lines, String source) {
        String context = Objects.requireNonNullElse(failure.getContext(), "");
        int problemLine = failure.getProblemMark().map(Mark::getLine).orElse(0);
        int contextLine = failure.getContextMark().map(Mark::getLine).orElse(problemLine);
        String line = problemLine < lines.size() ? lines.get(problemLine) : "";
        String here = source + ":" + (problemLine + 1);
        String begun = source + ":" + (contextLine + 1);
        if (line.matches(" *\t.*") || failure.getProblem().contains("TAB")) {
            return new InputException(here, "the line holds a tab, where YAML needs spaces", "Replace it with spaces.");
        }
        if (context.contains("flow")) {
            return new InputException(
                    begun,
                    "a {...} or [...] that begins here is not closed, or cannot be read: " + failure.getProblem(),
                    "Close it, and put a comma between its entries. " + QUOTE_IT);
        }
        if (context.contains("quoted")) {
            return new InputException(
                    begun,
                    "a quoted value that begins here cannot be read: " + failure.getProblem(),
                    "Close its quotation mark; a backslash needs single quotes.");
        }
        if (context.contains("simple key")) {
            return new InputException(begun, "the line is not KEY: VALUE", "Put a colon and a space after the key.");
        }
        return new InputException(
                here,
                "this is not valid YAML: " + failure.getProblem(),
                "Indent the keys of one level alike, put a colon and a space after each (also on the line above),"
                        + " and quote a value that holds a colon or begins with a symbol.");
    }

    static InputException ofEmptyValue(Entry entry, boolean inFlow) {
        String key = entry.key();
        if (inFlow && key.matches("\\d.*")) {
            return entry.mistake(
                    "a comma split a number, and left '" + key + "'", "Write numbers like 1500.25, with no comma.");
        }
        if (inFlow && key.matches(".+[:= ].+")) {
            return entry.mistake("'" + key + "' is not KEY: VALUE", "Put a colon and a space after the key.");
        }
        return entry.mistake(
                "'" + key + "' has no value", "Give it one, or remove it." + (inFlow ? " " + QUOTE_IT : ""));
    }

    /** YAML ends an unquoted value at a comma, even inside the brackets of a function. */
    static void checkNotSplitAtComma(Entry entry) {
        String text = entry.text();
        if (occurrences(text, '(') > occurrences(text, ')')) {
            throw entry.mistake(
                    "the value ends at \"" + text + "\", with a bracket still open",
                    QUOTE_IT + " For example: {mean: 'max(b, 2)'}.");
        }
    }

    /** In [0,5, 1,2] or [750, 1,500] the spacing says two numbers, and YAML would read more. */
    static void checkNoCommasInNumbers(List<Event> items, String place) {
        boolean joinedDigits = false;
        boolean spaced = false;
        for (int index = 1; index < items.size(); index++) {
            if (items.get(index - 1) instanceof ScalarEvent before && items.get(index) instanceof ScalarEvent after) {
                Mark end = before.getEndMark().orElseThrow();
                Mark start = after.getStartMark().orElseThrow();
                boolean joined = start.getIndex() == end.getIndex() + 1;
                joinedDigits |= joined
                        && before.getValue().matches("[-+]?[\\d.]+")
                        && after.getValue().matches("\\d.*");
                spaced |= !joined && start.getLine() == end.getLine();
            }
        }
        if (joinedDigits && spaced) {
            throw new InputException(
                    place,
                    "the list looks like numbers with commas inside them",
                    "Write numbers like 1500.25, and put a space after each comma of the list.");
        }
    }

    private static long occurrences(String text, char wanted) {
        return text.chars().filter(character -> character == wanted).count();
    }

    /** YAML takes a leading ! for a tag and drops it from the value, which would change a formula silently. */
    static void checkTag(Event event, String place) {
        Optional<String> tag =
                event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (tag.isPresent()) {
            throw new InputException(
                    place,
                    "a value begins with !, which YAML takes for a tag",
                    "Remove it; to negate a condition, write not.");
        }
    }
}
