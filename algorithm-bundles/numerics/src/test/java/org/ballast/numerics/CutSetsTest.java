package org.ballast.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Response;

class CutSetsTest {
    private static final int MARGINS = 5;

    @Property(tries = 200, seed = "1")
    void someCutSetHoldsExactlyWhereTheEventDoes(@ForAll long seed, @ForAll boolean opposite) {
        RandomStream random = SeededStream.of(seed);
        Event event = randomEvent(3, random);
        Columns responses = random.normals(1, MARGINS);

        List<List<Response>> sets = CutSets.of(event, opposite);
        boolean someHolds = sets.stream()
                .anyMatch(set ->
                        set.stream().allMatch(margin -> (responses.column(margin.index())[0] < 0) != opposite));

        assertThat(someHolds).isEqualTo(event.happens(responses, 0) != opposite);
        assertThat(CutSets.count(event, opposite)).isEqualTo(sets.size());
    }

    private static Event randomEvent(int depth, RandomStream random) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return new Event.Comparison(new Response(random.nextInt(MARGINS), "margin", true), false);
        }
        List<Event> parts = List.of(randomEvent(depth - 1, random), randomEvent(depth - 1, random));
        return random.nextInt(2) == 0 ? new Event.AnyOf(parts) : new Event.AllOf(parts);
    }
}
