package org.ballast.robust;

import java.util.List;
import org.ballast.api.search.Finding;

/** The fits of all outputs that serve one subregion. */
interface SubregionFits {
    Surface surface();

    /** Says for each output how it was fitted, and how well. */
    List<Finding> findings();

    static Finding finding(String output, String description, int points, double typicalError) {
        Finding.Row row = new Finding.Row("fit", List.of((double) points, typicalError));
        String title = "The last fit of " + output + ", by " + description;
        return new Finding("surrogate", output, title, List.of("points", "typical_error"), List.of(row));
    }
}
