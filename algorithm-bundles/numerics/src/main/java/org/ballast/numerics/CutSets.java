package org.ballast.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Response;

/**
 * Expands an event, or its opposite, into the sets of comparisons that each make it happen: one for each part of a
 * series system, and one for all parts of a parallel system. A comparison is given by its margin.
 */
public final class CutSets {
    private CutSets() {}

    /** Counts them without listing them, since they can be far too many. */
    public static double count(Event event, boolean opposite) {
        if (event instanceof Event.Comparison) {
            return 1;
        }
        DoubleStream counts = partsOf(event).stream().mapToDouble(part -> count(part, opposite));
        return isUnion(event, opposite) ? counts.sum() : counts.reduce(1, (left, right) -> left * right);
    }

    public static List<List<Response>> of(Event event, boolean opposite) {
        if (event instanceof Event.Comparison comparison) {
            return List.of(List.of(comparison.margin()));
        }
        Stream<List<List<Response>>> ofParts = partsOf(event).stream().map(part -> of(part, opposite));
        return isUnion(event, opposite)
                ? ofParts.flatMap(List::stream).toList()
                : ofParts.reduce(List.of(List.of()), CutSets::everyPair);
    }

    private static boolean isUnion(Event system, boolean opposite) {
        return (system instanceof Event.AnyOf) != opposite;
    }

    private static List<Event> partsOf(Event system) {
        return system instanceof Event.AnyOf union ? union.parts() : ((Event.AllOf) system).parts();
    }

    private static List<List<Response>> everyPair(List<List<Response>> firsts, List<List<Response>> seconds) {
        List<List<Response>> joined = new ArrayList<>();
        for (List<Response> first : firsts) {
            for (List<Response> second : seconds) {
                joined.add(Stream.concat(first.stream(), second.stream())
                        .distinct()
                        .toList());
            }
        }
        return joined;
    }
}
