package org.ballast.seismic.motion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Keeps a bounded number of records by the fingerprint of their inputs. Thread-safe.
 *
 * <p>Once full it overwrites a scattered choice of record: dropping the oldest would miss every time when a search goes
 * round a sample a little larger than the cache. Records are copied in and out, so a stream of fresh samples leaves no
 * long-lived garbage.
 */
final class MotionCache {
    /** A generous allowance for the map's entry, the key and the array's header. */
    private static final int BYTES_BESIDE_RECORD = 128;

    private final long capacity;
    private final Map<Long, double[]> records = new HashMap<>();
    private final List<Long> fingerprints = new ArrayList<>();
    private long evictions;

    MotionCache(long bytes, int samples) {
        capacity = bytes / ((long) samples * Double.BYTES + BYTES_BESIDE_RECORD);
    }

    /** Returns a copy of a record, if it is kept. */
    synchronized Optional<double[]> find(long fingerprint) {
        return Optional.ofNullable(records.get(fingerprint)).map(double[]::clone);
    }

    synchronized void keep(long fingerprint, double[] made) {
        if (capacity == 0 || records.containsKey(fingerprint)) {
            return;
        }
        if (fingerprints.size() < capacity) {
            fingerprints.add(fingerprint);
            records.put(fingerprint, made.clone());
            return;
        }
        // Fingerprints are hashes, so they scatter the choice.
        int victim = (int) Math.floorMod(fingerprint + evictions++, capacity);
        double[] reused = Objects.requireNonNull(records.remove(fingerprints.set(victim, fingerprint)));
        System.arraycopy(made, 0, reused, 0, made.length);
        records.put(fingerprint, reused);
    }
}
