package org.ballast.tables;

import java.util.function.Predicate;

/** The rows of a text or a sheet, which can be gone through more than once and are never all held. */
@FunctionalInterface
interface RowSource {
    /** Hands over the rows, blank ones included, for as long as the taker returns true. */
    void readWhile(Predicate<Row> taker);
}
