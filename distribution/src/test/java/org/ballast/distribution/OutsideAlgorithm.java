package org.ballast.distribution;

import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;

/** A third party's algorithm, which the tests pack into a bundle of its own. It answers with the start design. */
public class OutsideAlgorithm implements Algorithm {
    /** The same, under the name of a shipped algorithm. */
    public static final class Rival extends OutsideAlgorithm {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("saa", "Replaces the shipped one.");
        }
    }

    /** One that cannot be activated. */
    public static final class Throwing extends OutsideAlgorithm {
        public Throwing() {
            throw new IllegalStateException("no licence");
        }
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("stay", "Keeps the start design.");
    }

    @Override
    public Suitability suitability(Problem problem) {
        return new Suitability(Suitability.Rating.SPECIALIZED, 0, "it needs no call");
    }

    @Override
    public Solution solve(Search search) {
        return Solution.of(
                Candidate.of(search.problem().design().start(), 0, true), Solution.Status.CONVERGED, "it never moves");
    }
}
