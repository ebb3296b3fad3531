package org.ballast.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lines of one kind that the user is told of, with the numbers of the first few. */
final class LinesOfNote {
    private static final int MOST_LISTED = 5;

    private final String before;
    private final String after;
    private final List<String> listed = new ArrayList<>();
    private int count;

    /** Takes the words around "line 3". */
    LinesOfNote(String before, String after) {
        this.before = before;
        this.after = after;
    }

    void add(Row row) {
        if (++count <= MOST_LISTED) {
            listed.add(Integer.toString(row.line()));
        }
    }

    Optional<String> note(String source) {
        if (count == 0) {
            return Optional.empty();
        }
        String lines = (count == 1 ? "line " : "lines ") + String.join(", ", listed);
        String more = count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "";
        return Optional.of(source + ": " + before + " " + lines + more + " " + after);
    }
}
