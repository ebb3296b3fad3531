package org.ballast.study.random;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.distribution.Parameter;

/**
 * A law whose map from normal space is replaced by a piecewise polynomial, built when it is first needed. A piece that
 * misses the exact map by more than 1e-12 of the law's local scale is not used.
 */
final class TabulatedLaw implements Distribution {
    private static final int REACH = 6;
    private static final int PIECES_PER_UNIT = 32;
    private static final int PIECES_EACH_SIDE = REACH * PIECES_PER_UNIT;
    private static final int TERMS = 6;
    private static final double TOLERANCE = 1e-12;

    private final Distribution exact;

    /** Empty until it is needed. Threads that race to build it get equal tables. */
    private volatile Piece[] pieces = new Piece[0];

    /** A polynomial in the offset from the piece's middle. Fields, unlike an array, need no check of bounds. */
    private record Piece(double constant, double linear, double square, double cube, double fourth, double fifth) {
        static final Piece UNUSABLE = new Piece(Double.NaN, 0, 0, 0, 0, 0);

        /** Estrin's grouping lets the processor work on several terms at once. */
        double at(double offset) {
            double squared = offset * offset;
            double higher = square + cube * offset + squared * (fourth + fifth * offset);
            return constant + (linear * offset + squared * higher);
        }
    }

    TabulatedLaw(Distribution exact) {
        this.exact = exact;
    }

    @Override
    public double fromNormal(double normal) {
        return lookUp(table(), normal);
    }

    @Override
    public double[] fromNormal(double[] normals) {
        Piece[] table = table();
        double[] values = new double[normals.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = lookUp(table, normals[row]);
        }
        return values;
    }

    private double lookUp(Piece[] table, double normal) {
        double position = normal * PIECES_PER_UNIT;
        if (Math.abs(position) < PIECES_EACH_SIDE) {
            double middle = Math.rint(position);
            double value = table[(int) middle + PIECES_EACH_SIDE].at(position - middle);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return exact.fromNormal(normal);
    }

    private Piece[] table() {
        Piece[] table = pieces;
        if (table.length == 0) {
            double deviation = exact.standardDeviation();
            table = IntStream.rangeClosed(-PIECES_EACH_SIDE, PIECES_EACH_SIDE)
                    .mapToObj(piece -> checkedFit(piece, deviation))
                    .toArray(Piece[]::new);
            pieces = table;
        }
        return table;
    }

    private double exactAt(int piece, double offset) {
        return exact.fromNormal((piece + offset) / PIECES_PER_UNIT);
    }

    /** Interpolates at Chebyshev's nodes, and checks between them and at the ends, where the error peaks. */
    private Piece checkedFit(int piece, double deviation) {
        double centre = exactAt(piece, 0);
        double[] nodes = new double[TERMS];
        Arrays.setAll(nodes, node -> -0.5 * Math.cos(Math.PI * (node + 0.5) / TERMS));
        double[] rises =
                Arrays.stream(nodes).map(node -> exactAt(piece, node) - centre).toArray();
        double[] terms =
                new DividedDifferenceInterpolator().interpolate(nodes, rises).getCoefficients();
        Piece fitted = new Piece(centre + terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]);
        for (int peak = 0; peak <= TERMS; peak++) {
            double offset = 0.5 * Math.cos(Math.PI * peak / TERMS);
            if (!isClose(fitted.at(offset), exactAt(piece, offset), deviation)) {
                return Piece.UNUSABLE;
            }
        }
        return fitted;
    }

    private boolean isClose(double fitted, double value, double deviation) {
        double toNearerEnd = Math.min(value - exact.lowerBound(), exact.upperBound() - value);
        double allowed = TOLERANCE * Math.min(deviation, toNearerEnd) + 4 * Math.ulp(value);
        return Math.abs(fitted - value) <= allowed && toNearerEnd > 100 * allowed;
    }

    @Override
    public boolean mapsCheaply() {
        return true;
    }

    @Override
    public double toNormal(double value) {
        return exact.toNormal(value);
    }

    @Override
    public double logDensity(double value) {
        return exact.logDensity(value);
    }

    @Override
    public double mean() {
        return exact.mean();
    }

    @Override
    public double standardDeviation() {
        return exact.standardDeviation();
    }

    @Override
    public double lowerBound() {
        return exact.lowerBound();
    }

    @Override
    public double upperBound() {
        return exact.upperBound();
    }

    @Override
    public List<Parameter> parameters() {
        return exact.parameters();
    }
}
