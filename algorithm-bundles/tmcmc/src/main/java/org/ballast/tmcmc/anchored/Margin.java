package org.ballast.tmcmc.anchored;

import java.util.List;
import java.util.function.Function;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.local.Layout;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.CommonSample;
import org.ballast.tmcmc.scoring.Tail;

/** A tail's margin on the scale that one survey gave it, and the way to evaluate it. */
record Margin(Tail tail, Function<Columns, double[]> ofResponses, Calls calls) {
    static Margin scaledBy(PlainSample plain, Tail tail, Calls calls) {
        return new Margin(tail, tail.margin(plain.responses()), calls);
    }

    /** Returns the margins of the same samples at each design. */
    List<double[]> across(List<Design> designs, Columns normals) {
        return calls.across(designs, CommonSample.of(normals), tail.usesModel()).stream()
                .map(ofResponses)
                .toList();
    }

    Function<Columns, double[]> at(Design design) {
        return normals -> across(List.of(design), normals).get(0);
    }

    /** Follows the band of the whole tail, from the design of the plain sample. */
    LocalTail followed(Band band, PlainSample plain) {

        return followed(new TailPoints(plain.design(), band, this::across), plain);
    }

    LocalTail followed(TailModel model, PlainSample plain) {
        return LocalTail.of(tail, isRuleOnGrid() ? new GuardedTail(model, this, plain) : model);
    }

    /** Then a design may be returned at which no survey was made. */
    private boolean isRuleOnGrid() {
        return tail.rule().isPresent() && !new Layout(calls.space()).hasContinuous();
    }
}
