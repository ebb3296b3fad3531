package org.ballast.tmcmc.anchored;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.CommonSample;

/** Standard normal points, and the responses of one design at them. */
record PlainSample(Design design, Columns normals, Columns responses) {
    static PlainSample evaluated(Design design, Columns normals, Calls calls, boolean usesModel) {
        return new PlainSample(
                design,
                normals,
                calls.across(List.of(design), CommonSample.of(normals), usesModel)
                        .get(0));
    }

    PlainSample first(int most) {
        int size = Math.min(most, normals.size());
        return new PlainSample(design, normals.slice(0, size), responses.slice(0, size));
    }
}
