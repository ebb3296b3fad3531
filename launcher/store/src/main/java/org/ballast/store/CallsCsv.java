package org.ballast.store;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ballast.fitting.TableFit;
import org.ballast.kernel.journal.JournaledCall;
import org.ballast.store.database.CallTable;
import org.ballast.store.database.Layout;

/** Every journaled call as CSV: the inputs, two text columns, and then the outputs, which a failed call leaves empty. */
public final class CallsCsv {
    private CallsCsv() {}

    /** Returns the number of calls written. */
    public static int write(CallTable table, Writer out) throws IOException {
        List<CallTable.Row> rows = table.rows();
        Collection<Layout> layouts = table.layouts().values();
        Layout all = new Layout(
                layouts.stream()
                        .flatMap(layout -> layout.inputs().stream())
                        .distinct()
                        .toList(),
                layouts.stream()
                        .flatMap(layout -> layout.outputs().stream())
                        .distinct()
                        .toList());
        out.write(heading(all));
        Map<Layout, UnaryOperator<JournaledCall>> converters = new HashMap<>();
        for (CallTable.Row row : rows) {
            out.write(line(converters
                    .computeIfAbsent(row.layout(), own -> own.converterTo(all))
                    .apply(row.call())));
        }
        out.flush();
        return rows.size();
    }

    private static String heading(Layout layout) {
        CsvText csv = new CsvText();
        layout.inputs().forEach(csv::text);
        csv.text(TableFit.PHASE_COLUMN).text(TableFit.STATUS_COLUMN);
        layout.outputs().forEach(csv::text);
        csv.endRow();
        return csv.toString();
    }

    private static String line(JournaledCall call) {
        CsvText csv = new CsvText();
        Arrays.stream(call.inputs()).forEach(csv::number);
        csv.text(Names.of(call.phase()));
        csv.text(call.failure()
                .map(cause -> "failed: " + cause.replaceAll("\\s+", " "))
                .orElse("ok"));
        Arrays.stream(call.outputs()).forEach(csv::number);
        csv.endRow();
        return csv.toString();
    }
}
