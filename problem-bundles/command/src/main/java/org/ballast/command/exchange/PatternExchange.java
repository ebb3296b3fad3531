package org.ballast.command.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.execution.FailedRunException;
import org.ballast.api.model.Outputs;

/** Outputs that are picked from the program's own files by regular expressions. */
public record PatternExchange(JsonExchange json, List<PatternOutput> outputs) implements Exchange {
    @Override
    public List<String> fileNames() {
        return Stream.concat(Stream.of(JsonExchange.INPUTS), outputs.stream().map(PatternOutput::file))
                .toList();
    }

    @Override
    public void write(Path folder, long firstCall, Columns points) throws IOException {
        json.write(folder, firstCall, points);
    }

    @Override
    public Outputs read(Path folder, long firstCall, int points) throws FailedRunException {
        double[] values = new double[outputs.size()];
        for (int output = 0; output < values.length; output++) {
            values[output] = outputs.get(output).find(folder);
        }
        return Outputs.of(Columns.ofRows(values.length, List.of(values)));
    }
}
