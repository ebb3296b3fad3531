package org.ballast.tsm.shifted;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.problem.Response;
import org.ballast.numerics.tail.Site;

/** A response that depends on no random variable, taken at the origin of normal space. */
record ValueApproximation(Response response, Columns normals) implements Approximation {
    static Approximation of(Response response, Site site) {
        return new ValueApproximation(response, Columns.of(1, new double[site.dimension()][1]));
    }

    @Override
    public List<Response> responses() {
        return List.of(response);
    }

    @Override
    public double value(Columns responses) {
        return responses.column(response.index())[0];
    }

    @Override
    public double[] influences(Columns responses, Columns changed) {
        return new double[] {miss(responses, changed)};
    }

    @Override
    public double miss(Columns predicted, Columns observed) {
        return value(observed) - value(predicted);
    }

    @Override
    public Approximation movedTo(Site site) {
        return this;
    }
}
