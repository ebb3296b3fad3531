package org.ballast.study.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Computes some nodes for many rows, a block at a time so that the registers stay in the cache. Thread-safe. */
final class ColumnProgram {
    private static final int BLOCK_ROWS = 256;

    private final List<Node> inputs;
    private final Instruction[] instructions;
    private final int registerCount;
    private final int resultCount;

    /** For each root, its index among the inputs followed by the results. */
    private final int[] rootColumns;

    /** Compiles the roots down to the nodes that {@code isInput} accepts, which must include every leaf. */
    ColumnProgram(List<Node> roots, Predicate<Node> isInput) {
        List<Node> nodes = Node.inOrder(roots, isInput);
        inputs = nodes.stream().filter(isInput).toList();
        List<Node> steps = nodes.stream()
                .filter(node -> !isInput.test(node) && !node.isConstant())
                .toList();
        List<Node> results = roots.stream().filter(isInput.negate()).distinct().toList();
        ColumnCompiler compiler = new ColumnCompiler(inputs, steps, results);
        instructions = compiler.instructions();
        registerCount = compiler.registerCount();
        resultCount = results.size();
        Map<Node, Integer> columns = new HashMap<>();
        inputs.forEach(input -> columns.put(input, columns.size()));
        results.forEach(result -> columns.put(result, columns.size()));
        rootColumns = roots.stream()
                .mapToInt(root -> Objects.requireNonNull(columns.get(root)))
                .toArray();
    }

    List<Node> inputs() {
        return inputs;
    }

    /** Returns a column for each root, given one for each input. A root that is an input is passed on, not copied. */
    double[][] evaluate(int rows, double[][] inputColumns) {
        double[][] results = newColumns(resultCount, rows);
        Instruction.Block block =
                new Instruction.Block(inputColumns, results, newColumns(registerCount, Math.min(rows, BLOCK_ROWS)));
        for (block.start = 0; block.start < rows; block.start += BLOCK_ROWS) {
            block.rows = Math.min(BLOCK_ROWS, rows - block.start);
            for (Instruction instruction : instructions) {
                instruction.run(block);
            }
        }
        double[][] roots = new double[rootColumns.length][];
        for (int root = 0; root < roots.length; root++) {
            int column = rootColumns[root];
            roots[root] = column < inputColumns.length ? inputColumns[column] : results[column - inputColumns.length];
        }
        return roots;
    }

    /** Java's own two-dimensional allocation calls into the runtime, which would dominate a batch of one. */
    private static double[][] newColumns(int count, int rows) {
        double[][] columns = new double[count][];
        for (int column = 0; column < count; column++) {
            columns[column] = new double[rows];
        }
        return columns;
    }
}
