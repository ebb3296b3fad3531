package org.ballast.seismic.history;

import java.util.Arrays;

/** A sum of weighted columns in one loop. Each length is written out, since a loop over the terms would not vectorize. */
sealed interface WeightedSum {
    int MOST_SHARED_TERMS = 9;
    int MOST_OWN_TERMS = 6;

    /** Returns the number of sources that it reads. Those beyond the weights given have none. */
    int terms();

    void write(double[] target, double[][] sources);

    /** Takes weights that all lanes share. */
    static WeightedSum shared(double[] weights) {
        if (weights.length <= 3) {
            return new ThreeShared(Arrays.copyOf(weights, 3));
        }
        return weights.length <= 6
                ? new SixShared(Arrays.copyOf(weights, 6))
                : new NineShared(Arrays.copyOf(weights, 9));
    }

    /** Takes a column of weights for each term. */
    static WeightedSum own(double[][] weights, Lanes lanes) {
        double[][] padded = new double[weights.length <= 3 ? 3 : 6][];
        Arrays.setAll(padded, term -> term < weights.length ? weights[term] : lanes.zeros());
        return padded.length == 3 ? new ThreeOwn(padded) : new SixOwn(padded);
    }

    record ThreeShared(double[] weights) implements WeightedSum {
        @Override
        public int terms() {
            return weights.length;
        }

        @Override
        public void write(double[] target, double[][] sources) {
            double[] first = sources[0];
            double[] second = sources[1];
            double[] third = sources[2];
            double firstWeight = weights[0];
            double secondWeight = weights[1];
            double thirdWeight = weights[2];
            for (int lane = 0; lane < target.length; lane++) {
                target[lane] = firstWeight * first[lane] + secondWeight * second[lane] + thirdWeight * third[lane];
            }
        }
    }

    record SixShared(double[] weights) implements WeightedSum {
        @Override
        public int terms() {
            return weights.length;
        }

        @Override
        public void write(double[] target, double[][] sources) {
            double[] first = sources[0];
            double[] second = sources[1];
            double[] third = sources[2];
            double[] fourth = sources[3];
            double[] fifth = sources[4];
            double[] sixth = sources[5];
            double firstWeight = weights[0];
            double secondWeight = weights[1];
            double thirdWeight = weights[2];
            double fourthWeight = weights[3];
            double fifthWeight = weights[4];
            double sixthWeight = weights[5];
            for (int lane = 0; lane < target.length; lane++) {
                target[lane] = firstWeight * first[lane]
                        + secondWeight * second[lane]
                        + thirdWeight * third[lane]
                        + fourthWeight * fourth[lane]
                        + fifthWeight * fifth[lane]
                        + sixthWeight * sixth[lane];
            }
        }
    }

    record NineShared(double[] weights) implements WeightedSum {
        @Override
        public int terms() {
            return weights.length;
        }

        @Override
        public void write(double[] target, double[][] sources) {
            double[] first = sources[0];
            double[] second = sources[1];
            double[] third = sources[2];
            double[] fourth = sources[3];
            double[] fifth = sources[4];
            double[] sixth = sources[5];
            double[] seventh = sources[6];
            double[] eighth = sources[7];
            double[] ninth = sources[8];
            double firstWeight = weights[0];
            double secondWeight = weights[1];
            double thirdWeight = weights[2];
            double fourthWeight = weights[3];
            double fifthWeight = weights[4];
            double sixthWeight = weights[5];
            double seventhWeight = weights[6];
            double eighthWeight = weights[7];
            double ninthWeight = weights[8];
            for (int lane = 0; lane < target.length; lane++) {
                target[lane] = firstWeight * first[lane]
                        + secondWeight * second[lane]
                        + thirdWeight * third[lane]
                        + fourthWeight * fourth[lane]
                        + fifthWeight * fifth[lane]
                        + sixthWeight * sixth[lane]
                        + seventhWeight * seventh[lane]
                        + eighthWeight * eighth[lane]
                        + ninthWeight * ninth[lane];
            }
        }
    }

    record ThreeOwn(double[][] weights) implements WeightedSum {
        @Override
        public int terms() {
            return weights.length;
        }

        @Override
        public void write(double[] target, double[][] sources) {
            double[] first = sources[0];
            double[] second = sources[1];
            double[] third = sources[2];
            double[] firstWeight = weights[0];
            double[] secondWeight = weights[1];
            double[] thirdWeight = weights[2];
            for (int lane = 0; lane < target.length; lane++) {
                target[lane] = firstWeight[lane] * first[lane]
                        + secondWeight[lane] * second[lane]
                        + thirdWeight[lane] * third[lane];
            }
        }
    }

    record SixOwn(double[][] weights) implements WeightedSum {
        @Override
        public int terms() {
            return weights.length;
        }

        @Override
        public void write(double[] target, double[][] sources) {
            double[] first = sources[0];
            double[] second = sources[1];
            double[] third = sources[2];
            double[] fourth = sources[3];
            double[] fifth = sources[4];
            double[] sixth = sources[5];
            double[] firstWeight = weights[0];
            double[] secondWeight = weights[1];
            double[] thirdWeight = weights[2];
            double[] fourthWeight = weights[3];
            double[] fifthWeight = weights[4];
            double[] sixthWeight = weights[5];
            for (int lane = 0; lane < target.length; lane++) {
                target[lane] = firstWeight[lane] * first[lane]
                        + secondWeight[lane] * second[lane]
                        + thirdWeight[lane] * third[lane]
                        + fourthWeight[lane] * fourth[lane]
                        + fifthWeight[lane] * fifth[lane]
                        + sixthWeight[lane] * sixth[lane];
            }
        }
    }
}
