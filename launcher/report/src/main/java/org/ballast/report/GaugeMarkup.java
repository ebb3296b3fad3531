package org.ballast.report;

import java.util.Locale;
import org.ballast.api.report.Gauge;
import org.ballast.api.report.Tone;

/** Lays a gauge out as boxes on a track, which need no script and print as they are. */
final class GaugeMarkup {
    private GaugeMarkup() {}

    static void write(Gauge gauge, Tone tone, Html html) {
        double length = gauge.scale().to() - gauge.scale().from();
        if (!(length > 0 && Double.isFinite(length))) {
            return;
        }
        html.open("div", "class", ("gauge " + Html.classOf(tone)).strip(), "aria-hidden", "true");
        box("forbidden", gauge.forbidden(), gauge.scale(), html);
        box("interval", gauge.interval(), gauge.scale(), html);
        box("value", new Gauge.Span(gauge.value(), gauge.value()), gauge.scale(), html);
        html.close("div");
    }

    private static void box(String style, Gauge.Span span, Gauge.Span scale, Html html) {
        double left = percent(span.from(), scale);
        double right = percent(span.to(), scale);
        if (left <= right) {
            String place = String.format(Locale.ROOT, "left:%.1f%%;width:%.1f%%", left, right - left);
            html.open("i", "class", style, "style", place).close("i");
        }
    }

    private static double percent(double value, Gauge.Span scale) {
        return 100 * Math.max(0, Math.min(1, (value - scale.from()) / (scale.to() - scale.from())));
    }
}
