package org.ballast.command.exchange;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.InputException;
import org.ballast.api.model.Variable;
import org.ballast.command.text.DecodingReader;
import org.ballast.command.text.NumberFormat;

/** A solver's input file with placeholders for the variables. Immutable. */
public final class Template {
    private static final int MOST_MEGABYTES = 32;

    private final List<Placeholder> placeholders;
    private final String ending;
    private final Charset charset;
    private final boolean executable;

    /**
     * A place for a value.
     *
     * @param before the text since the last placeholder
     * @param column the variable, or its element such as {@code z[3]}
     */
    record Placeholder(String before, String variable, String column, Optional<NumberFormat> format) {}

    Template(List<Placeholder> placeholders, String ending, Charset charset, boolean executable) {
        this.placeholders = List.copyOf(placeholders);
        this.ending = ending;
        this.charset = charset;
        this.executable = executable;
    }

    /**
     * Reads a template, however it was saved.
     *
     * @param source what messages call the file
     */
    public static Template read(Path file, String source, List<Variable> variables) {
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw new InputException(
                        source,
                        "the template is larger than " + MOST_MEGABYTES + " MB",
                        "Move the mesh to a file that it includes, and list that under files.");
            }
            Charset charset = charsetToWrite(file);
            StringWriter text = new StringWriter();
            try (Reader reader = DecodingReader.open(file)) {
                reader.transferTo(text);
            }
            TemplateParser parser = new TemplateParser(source, variables);
            String ending = parser.parse(text.toString());
            return new Template(parser.placeholders(), ending, charset, Files.isExecutable(file));
        } catch (IOException failure) {
            throw new InputException("", "cannot read " + source + ": " + failure.getMessage(), "Check the file.");
        }
    }

    /** A file in a code page stays in it, which keeps its columns. Solvers read neither UTF-16 nor a byte-order mark. */
    private static Charset charsetToWrite(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            boolean wide = IntStream.range(0, bytes.length).anyMatch(index -> bytes[index] == 0);
            return wide ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
        }
    }

    /** Returns the names of the variables that it uses. */
    public List<String> variables() {
        return placeholders.stream().map(Placeholder::variable).distinct().toList();
    }

    public void write(Path target, Inputs inputs, double[] point) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Placeholder placeholder : placeholders) {
            String column = placeholder.column();
            text.append(placeholder.before());
            text.append(placeholder
                    .format()
                    .map(format -> format.format(column, inputs.value(column, point)))
                    .orElseGet(() -> inputs.text(column, point, NumberFormat.exact())));
        }
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.write(target, text.append(ending).toString().getBytes(charset));
        if (executable && !target.toFile().setExecutable(true)) {
            throw new IOException("cannot make " + target + " executable");
        }
    }
}
