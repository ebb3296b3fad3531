package org.ballast.report;

import java.util.List;
import java.util.Locale;
import org.ballast.api.report.Document;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;

/** A document's sections as markup, within an allowance. */
final class Content {
    private final Html html = new Html();
    private final Allowance allowance;

    private Content(Allowance allowance) {
        this.allowance = allowance;
    }

    static String of(Document document, Allowance allowance) {
        Content content = new Content(allowance);
        content.header(document);
        content.sections(document.sections());
        content.signatures();
        return content.html.toString();
    }

    private void header(Document document) {
        html.open("header")
                .element("p", allowance.shorten(document.subtitle()))
                .element("h1", allowance.shorten(document.title()))
                .close("header");
    }

    private void sections(List<Document.Section> sections) {
        html.open("main");
        sections.stream().limit(allowance.parts()).forEach(this::section);
        leftOut(sections.size() - allowance.parts(), "sections");
        html.close("main");
    }

    private void section(Document.Section section) {
        html.open("section").element("h2", allowance.shorten(section.heading()));
        Allowance.gravest(section.parts(), allowance.parts(), Content::toneOf).forEach(this::part);
        leftOut(section.parts().size() - allowance.parts(), "parts of this section");
        html.close("section").text("\n");
    }

    private static Tone toneOf(Part part) {
        return part instanceof Part.Paragraph paragraph ? paragraph.tone() : Tone.PLAIN;
    }

    private void part(Part part) {
        if (part instanceof Part.Paragraph paragraph) {
            html.element("p", allowance.shorten(paragraph.text()), "class", Html.classOf(paragraph.tone()));
        } else if (part instanceof Part.Listing listing) {
            html.element("h3", allowance.shorten(listing.caption())).element("pre", allowance.shorten(listing.text()));
        } else if (part instanceof Part.Table table) {
            new TableMarkup(html, allowance).write(table);
            leftOut(table.rows().size() - allowance.rows(), "rows");
            leftOut(table.headings().size() - allowance.columns(), "columns");
        } else if (part instanceof Part.Chart chart) {
            chart(chart);
        }
    }

    /** The data stand in an attribute, where they are text like any other and cannot end a script. */
    private void chart(Part.Chart chart) {
        ChartData data = new ChartData(chart.picture(), allowance);
        if (data.isEmpty()) {
            return;
        }
        html.open("figure")
                .element("h3", allowance.shorten(chart.picture().title()))
                .open("div", "class", "chart", "data-chart", data.json())
                .element("noscript", "This chart needs JavaScript.")
                .close("div")
                .element("figcaption", (allowance.shorten(chart.remark()) + " " + data.omissions()).strip())
                .close("figure");
    }

    private void leftOut(int count, String things) {
        if (count > 0) {
            String line = String.format(Locale.ROOT, "Left out for size: %,d more %s.", count, things);
            html.element("p", line + " The run folder's other files hold the whole result.", "class", "remark");
        }
    }

    private void signatures() {
        html.open("footer");
        List.of("Prepared by", "Checked by", "Date").forEach(line -> html.element("span", line));
        html.close("footer");
    }
}
