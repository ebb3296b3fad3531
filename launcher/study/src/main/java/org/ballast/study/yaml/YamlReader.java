package org.ballast.study.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds entries from the YAML parser's events. Every scalar stays the text that was written, so {@code no} is a name
 * and {@code .5} a number; and size and depth are limited while they are read.
 */
public final class YamlReader {
    private static final int DEEPEST_NESTING = 20;
    private static final int MOST_VALUES = 200_000;
    private static final String MERGE_KEY = "<<";

    private final String source;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    /** What an alias stands for, and how many values it counts as. */
    private record Anchored(Entry entry, int values) {}

    /** Where a value stands: under which key, how deep, and whether inside braces or brackets. */
    private record Position(String key, String place, int depth, boolean inFlow) {}

    private YamlReader(String text, String source) {
        this.source = source;
        // The parser's buffer holds the whole text, so that no refill can split a surrogate pair.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        this.events = new Parse(settings).parseString(text).iterator();
    }

    /** Reads one document. Only its top-level keys may have empty values. */
    public static Entry read(String text, String source) {
        // Text from web pages brings no-break spaces and code fences, and JSON may be indented by tabs.
        String spaced = text.replace('\u00A0', ' ').replaceAll("(?m)^```\\w*+ *+$", "");
        String cleaned = spaced.stripLeading().startsWith("{") ? spaced.replace('\t', ' ') : spaced;
        try {
            return new YamlReader(cleaned, source).document();
        } catch (YamlEngineException failure) {
            throw YamlMistakes.ofSyntax(failure, cleaned, source);
        }
    }

    private Entry document() {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            throw new InputException(source, "the file is empty", "Make a first study with: ballast new study FILE");
        }
        Event first = events.next();
        Entry root = value(first, new Position("study", placeOf(first), 0, false));
        events.next();
        Event next = events.next();
        if (next.getEventId() != Event.ID.StreamEnd && !isEmptyScalar(events.next())) {
            throw new InputException(placeOf(next), "a second YAML document begins here", "Keep one study to a file.");
        }
        return root;
    }

    private Entry value(Event event, Position position) {
        if (event instanceof AliasEvent alias) {
            return aliased(alias).withKey(position.key());
        }
        int valuesBefore = values;
        count(1, event);
        YamlMistakes.checkTag(event, placeOf(event));
        if (position.depth() > DEEPEST_NESTING) {
            throw new InputException(
                    placeOf(event), "the YAML nests more than " + DEEPEST_NESTING + " deep", "Check its brackets.");
        }
        Entry entry = event instanceof ScalarEvent scalar ? text(scalar, position) : collection(event, position);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(entry, values - valuesBefore)));
        return entry;
    }

    private Entry aliased(AliasEvent alias) {
        String name = alias.getAlias().getValue();
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw InputException.unknown(placeOf(alias), "YAML anchor", name, new TreeSet<>(anchors.keySet()));
        }
        count(anchored.values(), alias);
        return anchored.entry();
    }

    private void count(int more, Event event) {
        values += more;
        if (values > MOST_VALUES) {
            throw new InputException(
                    placeOf(event),
                    "the study has more than " + MOST_VALUES + " values, aliases expanded",
                    "Use a grid, a catalogue or a vector for a long list.");
        }
    }

    private static Entry text(ScalarEvent scalar, Position position) {
        Entry entry = Entry.ofText(position.key(), position.place(), scalar.getValue());
        if (isEmptyScalar(scalar) && position.depth() > 1) {
            throw YamlMistakes.ofEmptyValue(entry, position.inFlow());
        }
        if (position.inFlow() && scalar.isPlain()) {
            YamlMistakes.checkNotSplitAtComma(entry);
        }
        return entry;
    }

    private static boolean isEmptyScalar(Event event) {
        return event instanceof ScalarEvent scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    private Entry collection(Event start, Position position) {
        boolean flow = ((CollectionStartEvent) start).isFlow();
        if (start.getEventId() == Event.ID.MappingStart) {
            return Entry.ofMapping(position.key(), position.place(), fields(position.depth() + 1, flow));
        }
        List<Entry> items = new ArrayList<>();
        List<Event> starts = new ArrayList<>();
        for (Event item = events.next(); item.getEventId() != Event.ID.SequenceEnd; item = events.next()) {
            items.add(value(item, new Position(position.key(), placeOf(item), position.depth() + 1, flow)));
            starts.add(item);
        }
        YamlMistakes.checkNoCommasInNumbers(starts, position.place());
        return Entry.ofList(position.key(), position.place(), items);
    }

    private List<Entry> fields(int depth, boolean flow) {
        Map<String, Entry> fields = new LinkedHashMap<>();
        for (Event key = events.next(); key.getEventId() != Event.ID.MappingEnd; key = events.next()) {
            if (!(key instanceof ScalarEvent name)) {
                throw new InputException(placeOf(key), "a key must be a single word", YamlMistakes.QUOTE_IT);
            }
            Entry field = value(events.next(), new Position(name.getValue(), placeOf(key), depth, flow));
            Entry earlier = fields.putIfAbsent(field.key(), field);
            if (earlier != null) {
                throw new InputException(
                        placeOf(key),
                        "'" + field.key() + "' is given twice, first at " + earlier.place(),
                        "Keep one of the two, or rename one.");
            }
        }
        Entry merged = fields.remove(MERGE_KEY);
        if (merged != null) {
            merged.fields().forEach(field -> fields.putIfAbsent(field.key(), field));
        }
        return List.copyOf(fields.values());
    }

    private String placeOf(Event event) {
        return event.getStartMark()
                .map(mark -> source + ":" + (mark.getLine() + 1))
                .orElse(source);
    }
}
