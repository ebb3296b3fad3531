package org.ballast.store;

import java.io.StringWriter;
import java.util.Collection;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.kernel.Outcome;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** A {@code result.json} in the making: strict JSON, in which a number that is not finite is {@code null}. */
final class JsonText {
    private static final int FORMAT = 1;

    private final JsonGenerator generator;

    private JsonText(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Writes the fields that every result begins with, and then the body. */
    static String result(String kind, Consumer<JsonText> body) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = new JsonFactory().createGenerator(new Indented(), text)) {
            JsonText json = new JsonText(generator);
            json.object(() -> {
                json.name("format").count(FORMAT);
                json.name("kind").text(kind);
                body.accept(json);
            });
        }
        return text + "\n";
    }

    JsonText name(String name) {
        generator.writeName(name);
        return this;
    }

    void object(Runnable fields) {
        generator.writeStartObject();
        fields.run();
        generator.writeEndObject();
    }

    <T> void array(Collection<T> items, Consumer<T> writer) {
        generator.writeStartArray();
        items.forEach(writer);
        generator.writeEndArray();
    }

    void text(String value) {
        generator.writeString(value);
    }

    void number(double value) {
        if (Double.isFinite(value)) {
            generator.writeNumber(value + 0.0);
        } else {
            nothing();
        }
    }

    void count(long value) {
        generator.writeNumber(value);
    }

    void count(OptionalLong value) {
        value.ifPresentOrElse(this::count, this::nothing);
    }

    void truth(boolean value) {
        generator.writeBoolean(value);
    }

    /** Writes a field for each design variable. */
    void design(DesignSpace space, Design design) {
        for (int index = 0; index < design.size(); index++) {
            double value = design.get(index);
            name(space.get(index).name());
            Names.ofRow(space.get(index), value).ifPresentOrElse(this::rowName, () -> number(value));
        }
    }

    /** A catalogue with no text column names its rows by their numbers. */
    private void rowName(String label) {
        if (label.matches("[1-9][0-9]{0,8}")) {
            count(Long.parseLong(label));
        } else {
            text(label);
        }
    }

    void evaluations(Outcome.Calls calls) {
        name("evaluations").object(() -> {
            name("search").count(calls.search());
            name("verification").count(calls.verification());
            name("failed").count(calls.failed());
            name("reused").count(calls.reused());
        });
    }

    void nothing() {
        generator.writeNull();
    }

    /** Writes a field for each plugin, holding its options as the user would write them. */
    void settings(Map<String, Settings> settings) {
        settings.forEach((plugin, values) -> name(plugin).object(() -> {
            values.entries().forEach(entry -> name(entry.key()).text(entry.toString()));
        }));
    }

    void versions(Map<String, String> bundles) {
        name("bundles")
                .object(() -> bundles.forEach((bundle, version) -> name(bundle).text(version)));
    }

    private static final class Indented extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            return new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines);
        }
    }
}
