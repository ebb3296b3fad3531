package org.ballast.seismic.motion;

import org.ballast.seismic.history.Excitation;

/** Reads records that are stored one to an array across the lanes, some samples ahead so that each is fetched once. */
final class TransposedRecords implements Excitation.Records {
    private static final int SAMPLES_AHEAD = 16;

    private final double[][] records;
    private final double[][] ahead;
    private int sample;

    TransposedRecords(double[][] records) {
        this.records = records;
        this.ahead = new double[SAMPLES_AHEAD][records.length];
    }

    @Override
    public void next(double[] target) {
        if (sample % SAMPLES_AHEAD == 0) {
            readAhead();
        }
        System.arraycopy(ahead[sample % SAMPLES_AHEAD], 0, target, 0, records.length);
        sample++;
    }

    private void readAhead() {
        int count = Math.min(SAMPLES_AHEAD, records[0].length - sample);
        for (int offset = 0; offset < count; offset++) {
            gather(ahead[offset], sample + offset);
        }
    }

    private void gather(double[] target, int index) {
        for (int lane = 0; lane < records.length; lane++) {
            target[lane] = records[lane][index];
        }
    }
}
