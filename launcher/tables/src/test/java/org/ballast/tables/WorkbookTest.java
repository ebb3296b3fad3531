package org.ballast.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.ballast.api.InputException;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static byte[] bytesOf(Consumer<org.dhatim.fastexcel.Workbook> filling) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            filling.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static Table read(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("table", ".xlsx"), bytes);
        try {
            return Table.read(file, "t.xlsx");
        } finally {
            Files.delete(file);
        }
    }

    /** A table that begins in B3, under a title, with a blank row in it. */
    private static Worksheet tubes(org.dhatim.fastexcel.Workbook workbook) {
        Worksheet sheet = workbook.newWorksheet("Tubes");
        sheet.value(0, 0, "Steel tubes");
        List<String> names = List.of("name", "area [mm2]", "share", "remark");
        IntStream.range(0, 4).forEach(column -> sheet.value(2, column + 1, names.get(column)));
        sheet.value(3, 1, "T 1");
        sheet.value(3, 2, 1.234);
        sheet.style(3, 2).format("0.0 \"mm\"").set();
        sheet.value(3, 3, 0.1);
        sheet.style(3, 3).format("0%").set();
        sheet.value(5, 1, "T 2");
        sheet.value(5, 2, "2,5");
        sheet.value(5, 3, -3000);
        return sheet;
    }

    @Test
    void cellsAreReadAsTheyAreHeldAndNotAsTheyAreShown() throws IOException {
        Table table = read(bytesOf(WorkbookTest::tubes));

        assertThat(table.names()).containsExactly("name", "area", "share", "remark");
        assertThat(table.column("name").texts()).containsExactly("T 1", "T 2");
        assertThat(table.column("area").numbers()).containsExactly(1.234, 2.5);
        assertThat(table.column("share").numbers()).containsExactly(0.1, -3000);
        assertThat(table.placeOf(1)).isEqualTo("t.xlsx:6");
    }

    @Test
    void theFirstVisibleSheetWithCellsIsReadAndNamed() throws IOException {
        Table table = read(bytesOf(workbook -> {
            workbook.newWorksheet("Empty");
            Worksheet hidden = workbook.newWorksheet("Hidden");
            hidden.value(0, 0, "x");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            tubes(workbook);
            workbook.newWorksheet("Other").value(0, 0, "x");
        }));

        assertThat(table.notes().get(0)).contains("only the first sheet, 'Tubes'");
    }

    @Test
    void aDateOrAFormulaWithNoValueIsNoNumber() throws IOException {
        Table table = read(bytesOf(workbook -> {
            Worksheet sheet = tubes(workbook);
            sheet.value(5, 2, LocalDate.of(2024, 5, 1));
            sheet.style(5, 2).format("dd.mmm").set();
            sheet.formula(5, 3, "D4*2");
        }));

        assertThatThrownBy(table.column("area")::numbersOrMissing)
                .hasMessageContainingAll("t.xlsx:6", "date 2024-05-01");
        assertThatThrownBy(table.column("share")::numbersOrMissing)
                .hasMessageContainingAll("t.xlsx:6", "uncomputed formula =D4*2");
    }

    @Test
    void otherKindsOfFileAreNamed() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
        }

        assertThatThrownBy(() -> read(archive.toByteArray())).hasMessageContaining("no .xlsx workbook");
        assertThatThrownBy(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContainingAll(".xls", "password");
        assertThatThrownBy(() -> read(Arrays.copyOf(bytesOf(WorkbookTest::tubes), 900)))
                .hasMessageContaining("cut short");
    }

    @Property(seed = "1", tries = 30)
    void writtenNumbersComeBack(@ForAll @Size(min = 1, max = 100) List<@Scale(3) Double> values) throws IOException {
        Table table = read(bytesOf(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Runs");
            sheet.value(0, 0, "y");
            IntStream.range(0, values.size()).forEach(row -> sheet.value(row + 1, 0, values.get(row)));
        }));

        assertThat(Arrays.stream(table.column("y").numbers()).boxed()).containsExactlyElementsOf(values);
    }

    @Test
    void aDamagedWorkbookGivesItsNumbersOrAMistakeWithAPlace() throws IOException {
        byte[] whole = bytesOf(WorkbookTest::tubes);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(read(damaged).column("share").numbers()).containsExactly(0.1, -3000);
            } catch (InputException mistake) {
                assertThat(mistake).hasMessageStartingWith("t.xlsx");
            }
        }
    }
}
