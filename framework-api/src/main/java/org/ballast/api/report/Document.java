package org.ballast.api.report;

import java.util.List;

/**
 * What a job has to say, in reading order. All text is plain and may be the user's, so a reporter escapes it. Nothing
 * is limited in size.
 *
 * @param subtitle the kind of job, in words
 * @param sections the first gives the answer
 * @param resultJson the text of {@code result.json}, for a reporter that wants the figures themselves
 */
public record Document(String title, String subtitle, List<Section> sections, String resultJson) {
    /** Parts under one heading. */
    public record Section(String heading, List<Part> parts) {
        public Section {
            parts = List.copyOf(parts);
        }
    }

    public Document {
        sections = List.copyOf(sections);
    }
}
