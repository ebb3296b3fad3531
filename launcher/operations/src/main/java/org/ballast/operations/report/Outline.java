package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.report.Document;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;

/** A document in the making. A section with nothing to say is left out. */
public final class Outline {
    private final List<Document.Section> sections = new ArrayList<>();

    /** Adds a section, without those of its tables that have no rows. */
    public Outline section(String heading, List<? extends Part> parts) {
        List<Part> shown = parts.stream()
                .filter(part ->
                        !(part instanceof Part.Table table && table.rows().isEmpty()))
                .map(Part.class::cast)
                .toList();
        if (!shown.isEmpty()) {
            sections.add(new Document.Section(heading, shown));
        }
        return this;
    }

    public Outline warnings(List<String> warnings) {
        return section(
                "Warnings",
                warnings.stream()
                        .map(warning -> new Part.Paragraph(warning, Tone.CAUTION))
                        .toList());
    }

    public Document titled(String title, String subtitle, String resultJson) {
        return new Document(title, subtitle, sections, resultJson);
    }
}
