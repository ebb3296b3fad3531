package org.ballast.api.report;

import java.util.List;
import org.ballast.api.search.Picture;
import org.osgi.annotation.versioning.ProviderType;

/** One piece of a section. Later versions may add kinds, and a reporter skips those that it does not know. */
@ProviderType
public interface Part {
    /** Running text. */
    record Paragraph(String text, Tone tone) implements Part {}

    /** Text whose lines and spaces matter, such as a command or a study file. The caption may be empty. */
    record Listing(String caption, String text) implements Part {}

    /** Rows with a cell for each heading; the first cell names its row. The caption may be empty. */
    record Table(String caption, List<String> headings, List<List<Cell>> rows) implements Part {
        public Table {
            headings = List.copyOf(headings);
            rows = rows.stream().map(List::copyOf).toList();
            for (List<Cell> row : rows) {
                if (row.size() != headings.size()) {
                    throw new IllegalArgumentException("a row has " + row.size() + " cells, not " + headings.size());
                }
            }
        }
    }

    /** A picture, with a remark on how to read it, which may be empty. */
    record Chart(Picture picture, String remark) implements Part {}
}
