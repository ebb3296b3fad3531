package org.ballast.tsm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.api.problem.Points;
import org.ballast.numerics.standin.Surrogates;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.tsm.doubt.Doubts;
import org.ballast.tsm.doubt.Probe;
import org.ballast.tsm.shifted.Optimum;

/** Chooses calls that run side by side: each as if those before it had come out as predicted. */
final class Batch {
    private Batch() {}

    static List<Probe> beginningWith(Probe first, Doubts given, Training training, int count) {
        List<Probe> probes = new ArrayList<>(List.of(first));
        Surrogates believed = training.surrogates();
        Doubts doubts = count > 1 ? withTailPoints(given) : given;
        while (probes.size() < count) {
            believed = believed.believing(probes.get(probes.size() - 1).point());
            Optional<Probe> next = doubts.on(believed).probes().stream()
                    .filter(probe -> probes.stream().noneMatch(probe::isAt) && !training.hasCalled(probe.point()))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            probes.add(next.get());
        }
        return probes;
    }

    /** Design points alone offer only one place to call for each region of failure. */
    private static Doubts withTailPoints(Doubts doubts) {
        Optimum optimum = doubts.optimum();
        if (optimum.site().fidelity() != Fidelity.COARSE) {
            return doubts;
        }
        return Doubts.at(
                new Optimum(optimum.problem().movedTo(optimum.site().with(Fidelity.SAMPLED)), optimum.outcome()));
    }

    static Points points(List<Probe> probes) {
        return new Points(
                probes.stream().map(Probe::design).toList(),
                Columns.concat(
                        probes.stream().map(probe -> probe.point().normals()).toList()));
    }
}
