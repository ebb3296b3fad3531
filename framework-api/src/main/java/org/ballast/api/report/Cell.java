package org.ballast.api.report;

import java.util.Optional;

/**
 * One cell of a table.
 *
 * @param remark a lesser line below the text, or empty
 * @param gauge an illustration of figures that the row also gives as text
 */
public record Cell(String text, String remark, Tone tone, Optional<Gauge> gauge) {
    public static Cell of(String text) {
        return new Cell(text, "", Tone.PLAIN, Optional.empty());
    }

    public Cell withRemark(String line) {
        return new Cell(text, line, tone, gauge);
    }

    public Cell withTone(Tone meaning) {
        return new Cell(text, remark, meaning, gauge);
    }

    public Cell withGauge(Gauge drawn) {
        return new Cell(text, remark, tone, Optional.of(drawn));
    }
}
