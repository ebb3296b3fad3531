package org.ballast.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The module's tests run in a heap of 256 MB. */
class LimitsTest {
    @TempDir
    Path folder;

    private Table read(String header, String row, int rows) throws IOException {
        Path file = folder.resolve("t.csv");
        try (Writer writer = Files.newBufferedWriter(file)) {
            writer.write(header);
            for (int count = 0; count < rows; count++) {
                writer.write(row);
            }
        }
        return Table.read(file, "t.csv");
    }

    private static String names(int count) {
        return IntStream.range(0, count).mapToObj(column -> "σ" + column).collect(Collectors.joining(",", "", "\r\n"));
    }

    @Test
    void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256 << 20);
    }

    @Test
    void aTableNearEveryLimitIsRead() throws IOException {
        Table table = read(names(5), "123456789,223456789,323456789,423456789,523456789\r\n", 999_999);

        assertThat(table.rowCount()).isEqualTo(999_999);
        assertThat(table.column("σ4").texts().get(999_998)).isEqualTo("523456789");
    }

    @Test
    void aTextBeyondALimitIsRefused() {
        assertThatThrownBy(() -> read(names(1), "1234567\r", 6_000_000))
                .hasMessageContaining("more than 1000000 lines");
        assertThatThrownBy(() -> read(names(1), "1 ".repeat(1000), 25_000))
                .hasMessageContaining("more than 1000000 characters");
        assertThatThrownBy(() -> read(names(10_001), "1,".repeat(10_001) + "\n", 2000))
                .hasMessageContaining("more than 10000 columns");
        assertThatThrownBy(() -> read(names(10_000), "1,".repeat(10_000) + "\n", 2000))
                .hasMessageContaining("more than 5000000 cells");
        assertThatThrownBy(() -> read("a,b\n1,\"", "1,2".repeat(1000) + "\n", 15_000))
                .hasMessageContaining("quotation mark");
    }

    @Test
    void aHugeFileIsRefusedUnread() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("t.csv").toFile(), "rw")) {
            sparse.setLength(300L << 20);
        }

        assertThatThrownBy(() -> Table.read(folder.resolve("t.csv"), "t.csv"))
                .hasMessageContaining("larger than 50 MB");
    }

    @ParameterizedTest
    @CsvSource({"xl/sharedStrings.xml, 20", "xl/worksheets/sheet1.xml, 300"})
    void aWorkbookThatUnpacksTooFarIsRefused(String part, int megabytes) throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.putNextEntry(new ZipEntry(part));
            for (int written = 0; written <= megabytes; written++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> Table.read(file, "t.xlsx")).hasMessageContaining("to more than " + megabytes + " MB");
    }
}
