package org.ballast.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ballast.api.InputException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Finds the table in an {@code .xlsx} file: that of the first visible sheet that is not empty. */
final class Workbook {
    private static final int MOST_UNPACKED_MEGABYTES = 300;
    /** Texts and styles are held in memory whole, unlike the sheets. */
    private static final int MOST_SHARED_MEGABYTES = 20;

    private Workbook() {}

    static Table read(Path file, String source) {
        try {
            checkParts(file, source);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                return tableIn(workbook, source);
            }
        } catch (InputException mistake) {
            throw mistake;
        } catch (IOException | RuntimeException damaged) {
            // The library meets a damaged part with whatever exception its parsing runs into.
            throw new InputException(
                    source,
                    "the workbook is damaged or cut short: " + damaged.getMessage(),
                    "Save it again, or save the sheet as CSV.");
        }
    }

    private static void checkParts(Path file, String source) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            if (archive.stream().noneMatch(part -> part.getName().matches("(?i)xl/workbook\\d*\\.xml"))) {
                throw new InputException(
                        source,
                        "the file is an archive or a document, but no .xlsx workbook",
                        "Save the table as .xlsx or as CSV.");
            }
            checkSize(archive, "(?i).*\\.xml", MOST_UNPACKED_MEGABYTES, "the workbook unpacks", source);
            checkSize(
                    archive,
                    "(?i)xl/[^/]*\\.xml",
                    MOST_SHARED_MEGABYTES,
                    "the workbook's texts and styles unpack",
                    source);
            for (ZipEntry part : Collections.list(archive.entries())) {
                if (part.getName().endsWith(".xml")) {
                    checkIntact(archive, part);
                }
            }
        }
    }

    /** Neither Java's nor the library's unpacking looks at the checksum, so a damaged digit would pass. */
    private static void checkIntact(ZipFile archive, ZipEntry part) throws IOException {
        try (CheckedInputStream stream = new CheckedInputStream(archive.getInputStream(part), new CRC32())) {
            long unpacked = stream.skip(part.getSize() + 1);
            if (unpacked != part.getSize() || stream.getChecksum().getValue() != part.getCrc()) {
                throw new IOException(part.getName() + " fails its checksum");
            }
        }
    }

    private static void checkSize(ZipFile archive, String names, long mostMegabytes, String subject, String source) {
        long bytes = archive.stream()
                .filter(part -> part.getName().matches(names))
                .mapToLong(ZipEntry::getSize)
                .sum();
        if (bytes > mostMegabytes << 20) {
            throw new InputException(
                    source, subject + " to more than " + mostMegabytes + " MB", "Save the sheet as CSV.");
        }
    }

    private static Table tableIn(ReadableWorkbook workbook, String source) {
        List<Sheet> filled = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE && !new SheetRows(sheet).isEmpty())
                .toList();
        if (filled.isEmpty()) {
            throw new InputException(
                    source, "the workbook's visible sheets are empty", "Check that it is the right file.");
        }
        Map<Separator, RowSource> readings = Map.of(Separator.TAB, new SheetRows(filled.get(0)));
        if (filled.size() == 1) {
            return TableParser.parse(readings, List.of(), source);
        }
        String choice =
                "the first sheet, '" + filled.get(0).getName() + "', is read; to use another, move it to the front";
        try {
            return TableParser.parse(readings, List.of(source + ": only " + choice), source);
        } catch (InputException mistake) {
            throw mistake.withAdvice("Only " + choice + ".");
        }
    }
}
