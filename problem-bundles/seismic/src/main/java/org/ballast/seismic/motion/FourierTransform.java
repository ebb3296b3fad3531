package org.ballast.seismic.motion;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The discrete Fourier transform of one length, of a signal in each lane, by decimation in frequency with radix four. A
 * butterfly is a loop across the lanes and takes vector instructions, which no library's transform of a single signal
 * does. Immutable.
 */
final class FourierTransform {
    private final int length;
    private final double[] cosines;
    private final double[] sines;

    /** Prepares for a length that is a power of two, and at least 4. */
    FourierTransform(int length) {
        this.length = length;
        cosines = IntStream.range(0, length)
                .mapToDouble(index -> Math.cos(2 * Math.PI * index / length))
                .toArray();
        sines = IntStream.range(0, length)
                .mapToDouble(index -> -Math.sin(2 * Math.PI * index / length))
                .toArray();
    }

    /** Replaces the signals, a column for each sample, by their transforms: the plain sums. */
    void forward(double[][] real, double[][] imaginary) {
        decimate(real, imaginary, 0, length);
        undoBitReversal(real, length);
        undoBitReversal(imaginary, length);
    }

    /** Returns the length times the real signals that have these lines, from the 0th to the middle one. Spoils the lines. */
    double[][] realSignals(double[][] real, double[][] imaginary) {
        int half = length / 2;
        for (int line = 0; line <= half / 2; line++) {
            foldLines(real, imaginary, line, half - line);
        }
        // Exchanging the two parts reverses the sense of rotation.
        decimate(/* real= */ imaginary, /* imaginary= */ real, 0, half);
        undoBitReversal(real, half);
        undoBitReversal(imaginary, half);
        double[][] signals = new double[length][];
        Arrays.setAll(signals, sample -> sample % 2 == 0 ? real[sample / 2] : imaginary[sample / 2]);
        return signals;
    }

    /** Makes two lines of the transform of half the length whose signal is the even samples plus i times the odd ones. */
    private void foldLines(double[][] real, double[][] imaginary, int line, int mirror) {
        double[] lineReal = real[line];
        double[] lineImaginary = imaginary[line];
        double[] mirrorReal = real[mirror];
        double[] mirrorImaginary = imaginary[mirror];
        double cosine = cosines[line];
        double sine = sines[line];
        for (int lane = 0; lane < lineReal.length; lane++) {
            double evenReal = lineReal[lane] + mirrorReal[lane];
            double evenImaginary = lineImaginary[lane] - mirrorImaginary[lane];
            double gapReal = lineReal[lane] - mirrorReal[lane];
            double gapImaginary = lineImaginary[lane] + mirrorImaginary[lane];
            double oddReal = cosine * gapReal + sine * gapImaginary;
            double oddImaginary = cosine * gapImaginary - sine * gapReal;
            lineReal[lane] = evenReal - oddImaginary;
            lineImaginary[lane] = oddReal + evenImaginary;
            mirrorReal[lane] = evenReal + oddImaginary;
            mirrorImaginary[lane] = oddReal - evenImaginary;
        }
    }

    /** Goes depth first, so that all but the first passes find their columns in a near cache. */
    private void decimate(double[][] real, double[][] imaginary, int first, int size) {
        if (size == 2) {
            sumAndDifference(real[first], real[first + 1]);
            sumAndDifference(imaginary[first], imaginary[first + 1]);
        } else if (size > 2) {
            int quarter = size / 4;
            for (int offset = 0; offset < quarter; offset++) {
                int column = first + offset;
                int angle = offset * (length / size);
                butterfly(real, imaginary, column, quarter);
                rotate(real[column + quarter], imaginary[column + quarter], 2 * angle);
                rotate(real[column + 2 * quarter], imaginary[column + 2 * quarter], angle);
                rotate(real[column + 3 * quarter], imaginary[column + 3 * quarter], 3 * angle);
            }
            for (int part = 0; part < 4; part++) {
                decimate(real, imaginary, first + part * quarter, quarter);
            }
        }
    }

    /** The transform of four points, with its lines in bit-reversed order. */
    private static void butterfly(double[][] real, double[][] imaginary, int first, int quarter) {
        double[] firstReal = real[first];
        double[] firstImaginary = imaginary[first];
        double[] secondReal = real[first + quarter];
        double[] secondImaginary = imaginary[first + quarter];
        double[] thirdReal = real[first + 2 * quarter];
        double[] thirdImaginary = imaginary[first + 2 * quarter];
        double[] fourthReal = real[first + 3 * quarter];
        double[] fourthImaginary = imaginary[first + 3 * quarter];
        for (int lane = 0; lane < firstReal.length; lane++) {
            double evenSumReal = firstReal[lane] + thirdReal[lane];
            double evenGapReal = firstReal[lane] - thirdReal[lane];
            double evenSumImaginary = firstImaginary[lane] + thirdImaginary[lane];
            double evenGapImaginary = firstImaginary[lane] - thirdImaginary[lane];
            double oddSumReal = secondReal[lane] + fourthReal[lane];
            double oddGapReal = secondReal[lane] - fourthReal[lane];
            double oddSumImaginary = secondImaginary[lane] + fourthImaginary[lane];
            double oddGapImaginary = secondImaginary[lane] - fourthImaginary[lane];
            firstReal[lane] = evenSumReal + oddSumReal;
            firstImaginary[lane] = evenSumImaginary + oddSumImaginary;
            secondReal[lane] = evenSumReal - oddSumReal;
            secondImaginary[lane] = evenSumImaginary - oddSumImaginary;
            thirdReal[lane] = evenGapReal + oddGapImaginary;
            thirdImaginary[lane] = evenGapImaginary - oddGapReal;
            fourthReal[lane] = evenGapReal - oddGapImaginary;
            fourthImaginary[lane] = evenGapImaginary + oddGapReal;
        }
    }

    private void rotate(double[] real, double[] imaginary, int angle) {
        if (angle == 0) {
            return;
        }
        double cosine = cosines[angle];
        double sine = sines[angle];
        for (int lane = 0; lane < real.length; lane++) {
            double turnedReal = cosine * real[lane] - sine * imaginary[lane];
            imaginary[lane] = cosine * imaginary[lane] + sine * real[lane];
            real[lane] = turnedReal;
        }
    }

    private static void sumAndDifference(double[] first, double[] second) {
        for (int lane = 0; lane < first.length; lane++) {
            double sum = first[lane] + second[lane];
            second[lane] = first[lane] - second[lane];
            first[lane] = sum;
        }
    }

    private static void undoBitReversal(double[][] columns, int size) {
        for (int index = 0; index < size; index++) {
            int partner = Integer.reverse(index) >>> (Integer.SIZE - Integer.numberOfTrailingZeros(size));
            if (index < partner) {
                double[] column = columns[index];
                columns[index] = columns[partner];
                columns[partner] = column;
            }
        }
    }
}
