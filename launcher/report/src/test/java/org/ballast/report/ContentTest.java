package org.ballast.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.Columns;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Gauge;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;
import org.ballast.api.search.Picture;
import org.junit.jupiter.api.Test;

class ContentTest {
    @Provide
    Arbitrary<String> markup() {
        return Arbitraries.of(
                        "<", ">", "\"", "'", "&", "&lt;", "</script>", "<!--", "\\", "\u0000", "σ", "%s", "\n", "a")
                .list()
                .ofMinSize(1)
                .ofMaxSize(12)
                .map(pieces -> "x" + String.join("", pieces));
    }

    @Property(seed = "1", tries = 200)
    void noTextChangesTheMarkup(@ForAll("markup") String text) {
        assertThat(skeleton(text)).isEqualTo(skeleton("plain"));
    }

    private static String skeleton(String text) {
        return Content.of(Documents.saying(text), Allowance.FULL)
                .replaceAll("=\"[^\"<>]*\"", "")
                .replaceAll(">[^<>]*<", "><");
    }

    @Property(seed = "2", tries = 100)
    void thinningKeepsBothEndsOfALineAndSmallLayersWhole(@ForAll @IntRange(min = 2, max = 3000) int size) {
        double[] order = IntStream.range(0, size).asDoubleStream().toArray();
        Picture picture = new Picture(
                "",
                List.of("x", "y"),
                List.of(
                        new Picture.Layer("line", Picture.Mark.LINE, Columns.of(size, order, order)),
                        new Picture.Layer("result", Picture.Mark.POINTS, Columns.ofRows(2, List.of(new double[] {
                            -7, Double.NaN
                        })))));

        ChartData data = new ChartData(picture, new Allowance(4, 4, 4, 200, 256));

        assertThat(data.json())
                .contains("[[0.0,0.0],", "[" + (size - 1.0) + "," + (size - 1.0) + "]]", "[[-7.0,null]]");
        assertThat(data.json().split("\\],\\[", -1).length).isLessThanOrEqualTo(100);
        assertThat(data.omissions().isEmpty()).isEqualTo(size < 100);
    }

    @Test
    void aGaugePlacesItsMarksByTheScale() {
        Html html = new Html();
        Gauge.Span interval = new Gauge.Span(2.5, Double.POSITIVE_INFINITY);

        GaugeMarkup.write(new Gauge(new Gauge.Span(1, 3), Double.NaN, interval, new Gauge.Span(1, 2)), Tone.GOOD, html);

        assertThat(html.toString())
                .contains("\"forbidden\" style=\"left:0.0%;width:50.0%", "\"interval\" style=\"left:75.0%;width:25.0%")
                .doesNotContain("value");
    }

    @Test
    void aTableWiderThanAPageIsCutIntoPiecesThatLoseNoCell() {
        List<String> names =
                IntStream.range(0, 20).mapToObj(column -> "c" + column + ";").toList();
        Part table =
                new Part.Table("", names, List.of(names.stream().map(Cell::of).toList()));

        String content = Content.of(Documents.of(table), Allowance.FULL);

        assertThat(content.split("<table", -1)).hasSize(1 + 3);
        assertThat(names).allSatisfy(name -> assertThat(content).contains("<span>" + name + "</span>"));
    }
}
