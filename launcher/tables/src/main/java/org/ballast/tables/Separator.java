package org.ballast.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.api.InputException;

/** What may stand between the cells of a row, in order of preference. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    /** Two or more spaces, so that a cell may hold single ones. */
    WIDE_GAP(' '),
    SPACE(' ');

    private static final Pattern WIDE_GAP_PATTERN = Pattern.compile("\\s{2,}+|\\t");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\[[^\\[\\]]*+]|\\S++");
    private static final Pattern UNIT = Pattern.compile("\\[.*]|\\(.*\\)");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    boolean isSpace() {
        return character == ' ';
    }

    RowSource rowsOf(EncodedText text, String source) {
        return taker -> {
            try (BufferedReader reader = text.open()) {
                if (isSpace()) {
                    splitAtSpaces(reader, taker);
                } else {
                    splitAsCsv(reader, taker);
                }
            } catch (IOException | CsvParseException failure) {
                throw new InputException(
                        source,
                        "a row has too many cells, or a cell is too long, to be part of a table",
                        "Look for a quotation mark that is not closed.");
            }
        };
    }

    private void splitAtSpaces(BufferedReader reader, Predicate<Row> taker) throws IOException {
        int number = 1;
        String line = reader.readLine();
        while (line != null && taker.test(Row.of(number++, words(line.strip())))) {
            line = reader.readLine();
        }
    }

    private void splitAsCsv(BufferedReader reader, Predicate<Row> taker) {
        CsvReader<CsvRecord> rows = CsvReader.builder()
                .fieldSeparator(character)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(2 * TableLimits.CHARACTERS_IN_A_LINE)
                .ofCsvRecord(reader);
        for (CsvRecord row : rows) {
            if (!taker.test(Row.of((int) row.getStartingLineNumber(), row.getFields()))) {
                return;
            }
        }
    }

    private List<String> words(String line) {
        if (this == WIDE_GAP) {
            return List.of(WIDE_GAP_PATTERN.split(line, -1));
        }
        List<String> words = new ArrayList<>();
        boolean unitMayFollow = false;
        for (Matcher matcher = WORD.matcher(line); matcher.find(); ) {
            String word = matcher.group();
            boolean unit = UNIT.matcher(word).matches();
            words.add(unit && unitMayFollow ? words.remove(words.size() - 1) + " " + word : word);
            unitMayFollow = !unit;
        }
        return words;
    }
}
