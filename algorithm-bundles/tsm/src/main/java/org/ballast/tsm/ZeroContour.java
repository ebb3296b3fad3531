package org.ballast.tsm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.numerics.Vectors;

/** Traces where values on a square grid change sign, by marching triangles, which have no ambiguous case. */
final class ZeroContour {
    private final double[] values;
    private final int side;
    private final Map<Edge, List<Edge>> links = new LinkedHashMap<>();

    /** An edge of the grid that the contour crosses, by the nodes at its ends. */
    private record Edge(int negative, int positive) {}

    private ZeroContour(double[] values, int side) {
        this.values = values;
        this.side = side;
    }

    /** Returns the pieces of the contour, each point as a row and a column. The values are given row by row. */
    static List<List<double[]>> of(double[] values, int side) {
        ZeroContour contour = new ZeroContour(values, side);
        for (int row = 0; row < side - 1; row++) {
            for (int corner = row * side; corner < (row + 1) * side - 1; corner++) {
                contour.cross(corner, corner + 1, corner + side);
                contour.cross(corner + 1, corner + side, corner + side + 1);
            }
        }
        return contour.pieces();
    }

    private void cross(int... nodes) {
        List<Edge> crossed = new ArrayList<>();
        for (int first : nodes) {
            for (int second : nodes) {
                if (values[first] < 0 && values[second] >= 0 && Double.isFinite(values[second] - values[first])) {
                    crossed.add(new Edge(first, second));
                }
            }
        }
        if (crossed.size() == 2) {
            linksOf(crossed.get(0)).add(crossed.get(1));
            linksOf(crossed.get(1)).add(crossed.get(0));
        }
    }

    /** Open pieces are followed first, from one of their ends; what is left are loops. */
    private List<List<double[]>> pieces() {
        List<Edge> endsFirst = links.keySet().stream()
                .sorted(Comparator.comparingInt(edge -> linksOf(edge).size()))
                .toList();
        List<List<double[]>> pieces = new ArrayList<>();
        for (Edge start : endsFirst) {
            if (!linksOf(start).isEmpty()) {
                pieces.add(follow(start));
            }
        }
        return pieces;
    }

    private List<double[]> follow(Edge start) {
        List<double[]> points = new ArrayList<>(List.of(crossing(start)));
        Edge edge = start;
        while (!linksOf(edge).isEmpty()) {
            Edge next = linksOf(edge).remove(0);
            linksOf(next).remove(edge);
            points.add(crossing(next));
            edge = next;
        }
        return points;
    }

    private List<Edge> linksOf(Edge edge) {
        return links.computeIfAbsent(edge, unlinked -> new ArrayList<>());
    }

    private double[] crossing(Edge edge) {
        double share = values[edge.negative()] / (values[edge.negative()] - values[edge.positive()]);
        double[] from = place(edge.negative());
        return Vectors.plus(from, share, Vectors.plus(place(edge.positive()), -1, from));
    }

    private double[] place(int node) {
        int row = node / side;
        return new double[] {row, node % side};
    }
}
