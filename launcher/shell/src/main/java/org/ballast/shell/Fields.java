package org.ballast.shell;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ballast.api.InputException;
import org.ballast.console.Product;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * An object of a {@code result.json}, for scripts: a map whose keys also work as methods, as in {@code $r design t}.
 * Gogo's values are untyped, so these are too.
 */
public final class Fields extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> values;
    private final Optional<String> summary;

    private Fields(Map<String, @Nullable Object> values, Optional<String> summary) {
        this.values = Collections.unmodifiableMap(values);
        this.summary = summary;
    }

    /** Reads a result, and adds its {@code folder} and the {@code exit_status} that the command line would give. */
    static Fields of(Product.Stored result, int exitStatus, String summary) {
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), result.json())) {
            parser.nextToken();
            Map<String, @Nullable Object> values = members(parser);
            values.put("folder", result.folder().toString());
            values.put("exit_status", (long) exitStatus);
            return new Fields(values, Optional.of(summary));
        }
    }

    private static Map<String, @Nullable Object> members(JsonParser parser) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            members.put(name, value(parser));
        }
        return members;
    }

    private static List<@Nullable Object> items(JsonParser parser) {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser));
        }
        return items;
    }

    private static @Nullable Object value(JsonParser parser) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> new Fields(members(parser), Optional.empty());
            case START_ARRAY -> items(parser);
            case VALUE_NUMBER_INT -> parser.getLongValue();
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getString();
        };
    }

    /** Gogo calls this for a method that the class lacks, with its name first. Items of a list count from 0. */
    public @Nullable Object _main(String[] path) {
        Object value = this;
        for (String step : path) {
            value = child(value, step);
        }
        return value;
    }

    private static @Nullable Object child(@Nullable Object parent, String step) {
        if (parent instanceof Fields fields) {
            if (!fields.containsKey(step)) {
                throw InputException.unknown("", "field", step, fields.keySet());
            }
            return fields.get(step);
        }
        if (parent instanceof List<?> items && !items.isEmpty()) {
            return items.get(
                    (int) org.ballast.api.Entry.ofText("the index", "", step).wholeNumber(0, items.size() - 1));
        }
        throw new InputException("", "the value " + parent + " has no part '" + step + "'", "Leave that word out.");
    }

    /** Returns what the command line would have printed, if this is a whole result. */
    Optional<String> summary() {
        return summary;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return values.entrySet();
    }
}
