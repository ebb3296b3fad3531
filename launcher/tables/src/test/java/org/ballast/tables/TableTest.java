package org.ballast.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ballast.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    /** Parses a table whose lines are separated by bars. */
    private static Table table(String text) {
        return Table.parse(text.replace('|', '\n'), "t.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,area,load|T 1,1.5,20|T 2,2.25,-3000",
                "\uFEFFname,area,load\r|T 1,1.5,20\r|T 2,2.25,-3e3\r|",
                "name;area;load|T 1;1,5;20|T 2;2,25;-3000",
                "sep=;|name;area;load|T 1;1,5;20|T 2;2,25;-3.000,0",
                "name\tarea\tload|T 1\t1,5\t20|T 2\t2,25\t−3000",
                "name   area    load|T 1     1.5      20|T 2    2.25   -3000",
                "name area [mm2] load|\"T 1\" 1.5 20|\"T 2\" 2.25 -3.0D+03",
                "\"name\", \"area\", \"load\"|\"T 1\", 1.5, 20|\"T 2\", 2.25, -3000",
                "name,\tarea,\tload|T 1,\t1.5,\t20|T 2,\t2.25,\t-3000",
                "name,area,load|T 1,\"1,5\",20|T 2,\"2,25\",'-3000",
                "Tubes of 2024,,|,,|name,area,load|T 1,1.5,20|,,||T 2,2.25,-3000|,,",
                "Tubes, round, steel||name,area,load|T 1,1.5,20|T 2,2.25,-3000",
                "Supplier,Acme|Rows,2|Year,2024|Sheet,1|name,area,load|T 1,1.5,20|T 2,2.25,-3000",
                ",Tubes,,|,name,area,load|,T 1,1.5,20|,T 2,2.25,-3000",
                "name,area,load|T 1,1.5,20|T 2,2.25,-3000|Total,3.75,-2980",
                "name,area,load,|T 1,1.5,20,|T 2,2.25,-3000,",
                "name,area,load|T 1,1.5,20,|T 2,2.25,-3000,",
                "name,area (mm2),load[kN]|T 1,1.5,20|T 2,2.25,-3000",
                "name,area,load|,[mm2],[kN]|T 1,1.5,20|T 2,2.25,-3000",
                "name,\"area|[mm2]\",load|T 1,1.5,20|T 2,2.25,-3000",
                "# made by a script|# name,area,load|T 1,1.5,20|# T 9,9,9|T 2,2.25,-3000",
                "name,area,load|# small, light, cheap|T 1,1.5,20|name,area,load|T 2,2.25,-3000",
                ",name,area,load|0,T 1,1.5,20|1,T 2,2.25,-3000",
                "```csv|name,area,load|T 1,1.5,20|T 2,2.25,-3000|```",
                "name  area  load|----  ----  ----|T 1  1.5  20|T 2  2.25  -3000",
            })
    void howeverItWasSavedATableReadsTheSame(String text) {
        Table table = table(text);

        assertThat(table.names()).containsExactly("name", "area", "load");
        assertThat(table.column("name").texts()).containsExactly("T 1", "T 2");
        assertThat(table.column("area").numbers()).containsExactly(1.5, 2.25);
        assertThat(table.column("load").numbers()).containsExactly(20, -3000);
        assertThat(table.columns().stream().map(Column::isNumeric)).containsExactly(false, true, true);
    }

    @Test
    void unitsAreSplitFromNames() {
        Table table = table("area [mm2],E (N/(mm2)),z[1],f(x),strain [1]|1,2,3,4,5");

        assertThat(table.names()).containsExactly("area", "E", "z[1]", "f(x)", "strain");
        assertThat(table.columns().stream().map(Column::unit)).containsExactly("mm2", "N/(mm2)", "", "", "1");
        assertThat(table.column("area [mm2]").numbers()).containsExactly(1);
    }

    @Test
    void dakotasTabularFileGivesItsVariablesAndResponses() {
        Table table =
                table("%eval_id interface       x1    x2 response_fn_1 |1 NO_ID  0.5 -1.25 3e-05 |2 NO_ID 1 2 3 ");

        assertThat(table.names()).containsExactly("x1", "x2", "response_fn_1");
        assertThat(table.column("response_fn_1").numbers()).containsExactly(3e-5, 3);
    }

    @Test
    void whatIsSkippedIsTold() {
        Table table = table("Tubes||a,b|1,2|# 3,4|a,b|5,6");

        assertThat(table.notes())
                .containsExactly(
                        "t.csv: skipped line 1 above the column names",
                        "t.csv: skipped line 5 as a comment",
                        "t.csv: skipped line 6 for repeating the column names");
        assertThat(table.placeOf(1)).isEqualTo("t.csv:7");
    }

    @Test
    void aNameMayBeginWithAHashOrAGuardingApostrophe() {
        assertThat(table("bar,area|#4,129|'=1+1,5|'tis,6").column("bar").texts())
                .containsExactly("#4", "=1+1", "'tis");
    }

    @Test
    void aFailedFirstRunIsARowAndNotTheHeader() {
        Table table = table("run,x,y||first,,n/a|second,1,2|third,2,NaN");

        assertThat(table.column("y").numbersOrMissing()).containsExactly(Double.NaN, 2, Double.NaN);
    }

    @Test
    void oneColumnIsATable() {
        assertThat(table("wall thickness|1.5|2").column("wall thickness").numbers())
                .containsExactly(1.5, 2);
        assertThat(table("x|1,5|2").column("x").numbers()).containsExactly(1.5, 2);
    }

    @Test
    void threeDigitsAfterAMarkAreReadAsTheOtherCellsSuggest() {
        assertThat(table("a;b|1,234;2").column("a").numbers()).containsExactly(1.234);
        assertThat(table("a\tb|1,234\t0,5").column("a").numbers()).containsExactly(1.234);
        assertThat(table("a;b|1.234;2.5").column("a").numbers()).containsExactly(1.234);
        assertThat(table("a\tb|1,234,567\t1,234.5").column("a").numbers()).containsExactly(1234567);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
                    a,b|"1,234",2           @ t.csv:2: '1,234' may mean 1.234 or 1234
                    a;b|1.234;2             @ t.csv:2: '1.234' may mean 1.234 or 1234
                    a;b|1.234;2,5           @ t.csv:2: '1.234' may mean 1.234 or 1234
                    a,b|1,2|3,4|1,5,2       @ t.csv:4: this row has 3 cells, but line 1 names 2
                    a,b|1,5,2,5|3,5,4,5     @ t.csv:2: this row has 4 cells
                    a,b|1,2|3,4|5           @ t.csv:4: this row has 1 cell
                    a,b|1,2|3|4|5           @ t.csv:3: this row has 1 cell
                    1,2|3,4                 @ t.csv:1: the table has no line of column names
                    1,2|failed,failed|3,4   @ t.csv:1: the table has no line of column names
                    a,a|1,2                 @ t.csv:1: two columns are named 'a'
                    a,b|1,2|,3              @ t.csv:3: the cell of 'a' is empty
                    a,b|1,2|3 mm,4          @ t.csv:3: 'a' must be a finite number, not '3 mm'
                    a,b|1,2|1e999,4         @ t.csv:3: 'a' must be a finite number
                    a,b|mm,kN|1,2           @ Units belong in the heading
                    a,b|1,x|2,"y|3,z|4,w    @ t.csv:3: a quoted cell runs on
                    a,b                     @ no rows of numbers
                    """)
    void whatIsUnclearGetsAPlaceAndACause(String text, String message) {
        assertThatThrownBy(() -> table(text).column("a").numbers())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 300)
    void writtenNumbersComeBack(
            @ForAll @Size(min = 2, max = 20) List<Double> values, @ForAll @IntRange(max = 4) int style) {
        String separator = List.of(",", "\t", " ", "   ", ";").get(style);
        String text = values.stream()
                .map(value -> "1" + separator + (style == 4 ? value.toString().replace('.', ',') : value))
                .collect(Collectors.joining("|", "x" + separator + "y|", ""));

        assertThat(Arrays.stream(table(text).column("y").numbers()).boxed()).containsExactlyElementsOf(values);
    }

    @Property(seed = "1", tries = 200)
    void groupedThousandsComeBackInEveryStyle(
            @ForAll @IntRange(max = Integer.MAX_VALUE) int count,
            @ForAll boolean whole,
            @ForAll @IntRange(max = 4) int style) {
        String marks = List.of(",.", ".,", " ,", "'.", "\u00A0,").get(style);
        String cells = String.format(
                Locale.ROOT, whole ? "%,.0f;%,.1f" : "%,.3f;%,.1f", whole ? count : count / 1000.0, 1234.5);
        String row = cells.replace('.', 'D').replace(',', marks.charAt(0)).replace('D', marks.charAt(1));

        assertThat(table("x;y|" + row).column("x").numbers()).containsExactly(whole ? count : count / 1000.0);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "a", "b", "1", "2.5", "1,234", ",", ",", ";", "\t", " ", "|", "|", "\"", "#", "%", "[m]", "(",
                        "'", "-", "NaN")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 1000)
    void anyTextIsATableOrAMistakeWithAPlace(@ForAll("scraps") String text) {
        try {
            Table table = table(text);
            table.columns()
                    .forEach(column -> assertThat(column.numbersOrMissing()).hasSize(table.rowCount()));
        } catch (InputException mistake) {
            assertThat(mistake).hasMessageStartingWith("t.csv");
        }
    }
}
