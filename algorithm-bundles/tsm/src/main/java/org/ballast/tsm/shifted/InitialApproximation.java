package org.ballast.tsm.shifted;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Response;
import org.ballast.numerics.tail.Site;

/** Another approximation, held at the study's start. It is estimated again only on a new stand-in or more precisely. */
record InitialApproximation(Approximation held, Site start) implements Approximation {
    @Override
    public Approximation movedTo(Site site) {
        if (site.standIn().equals(start.standIn()) && site.fidelity().compareTo(start.fidelity()) <= 0) {
            return this;
        }
        Site again = site.at(start.design());
        return new InitialApproximation(held.movedTo(again), again);
    }

    @Override
    public Design designFor(Design design) {
        return start.design();
    }

    @Override
    public Columns normals() {
        return held.normals();
    }

    @Override
    public List<Response> responses() {
        return held.responses();
    }

    @Override
    public double value(Columns responses) {
        return held.value(responses);
    }

    @Override
    public double[] influences(Columns responses, Columns changed) {
        return held.influences(responses, changed);
    }

    @Override
    public double miss(Columns predicted, Columns observed) {
        return held.miss(predicted, observed);
    }

    @Override
    public double statistic(double value) {
        return held.statistic(value);
    }

    @Override
    public double unitPerBeta() {
        return held.unitPerBeta();
    }

    @Override
    public double[] sharedErrors(double[] deviations) {
        return new double[deviations.length];
    }
}
