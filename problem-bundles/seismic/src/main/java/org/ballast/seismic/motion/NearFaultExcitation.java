package org.ballast.seismic.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.model.Variable;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.seismic.history.Excitation;
import org.ballast.seismic.history.Lanes;

/** The {@link NearFaultMotion} of each row, made once for all the designs that share its sample. */
public final class NearFaultExcitation implements Excitation {
    public static final Option<Integer> CACHE = Option.integer(
            "cache_mb", "The megabytes of ground motions kept for other designs; 0 keeps none.", 256, 0, 65_536);

    /** More would push the columns of a Fourier transform out of the processor's caches. */
    private static final int MOST_MOTIONS_AT_ONCE = 134;

    private final Seismicity seismicity;
    private final Variable noise;
    private final NearFaultMotion motion;
    private final MotionCache cache;

    public NearFaultExcitation(Seismicity seismicity, Variable noise, double interval, Settings settings) {
        this.seismicity = seismicity;
        this.noise = noise;
        this.motion = new NearFaultMotion(noise.size(), interval);
        long bytes =
                Math.min((long) settings.get(CACHE) << 20, Runtime.getRuntime().maxMemory() / 2);
        this.cache = new MotionCache(bytes, noise.size());
    }

    @Override
    public List<Variable> inputs() {
        return Stream.concat(
                        seismicity.inputs().stream(), Stream.of(new Variable("pulse", VelocityPulse.NORMALS), noise))
                .toList();
    }

    @Override
    public int samples() {
        return noise.size();
    }

    @Override
    public Records start(Columns inputs, int[] rows, Lanes lanes) {
        Columns block = inputs.slice(rows[0], rows[rows.length - 1] + 1);
        long[] fingerprints = block.fingerprints(0, block.width());
        int[] blockRows = IntStream.of(rows).map(row -> row - rows[0]).toArray();
        Map<Long, double[]> records = new HashMap<>();
        int[] unknown = findKnown(blockRows, fingerprints, records);
        int parts = (unknown.length + MOST_MOTIONS_AT_ONCE - 1) / MOST_MOTIONS_AT_ONCE;
        for (int part = 0; part < parts; part++) {
            int[] some =
                    Arrays.copyOfRange(unknown, part * unknown.length / parts, (part + 1) * unknown.length / parts);
            double[][] made = accelerations(block, some);
            for (int index = 0; index < some.length; index++) {
                cache.keep(fingerprints[some[index]], made[index]);
                records.put(fingerprints[some[index]], made[index]);
            }
        }
        return new TransposedRecords(IntStream.of(blockRows)
                .mapToObj(row -> Objects.requireNonNull(records.get(fingerprints[row])))
                .toArray(double[][]::new));
    }

    /** Collects the records that are kept, and returns the first row of each other sample. */
    private int[] findKnown(int[] rows, long[] fingerprints, Map<Long, double[]> records) {
        Set<Long> seen = new HashSet<>();
        IntStream.Builder unknown = IntStream.builder();
        for (int row : rows) {
            long fingerprint = fingerprints[row];
            if (seen.add(fingerprint)) {
                cache.find(fingerprint).ifPresentOrElse(kept -> records.put(fingerprint, kept), () -> unknown.add(row));
            }
        }
        return unknown.build().toArray();
    }

    private double[][] accelerations(Columns inputs, int[] rows) {
        int noiseStart = inputs.width() - noise.size();
        List<NearFaultMotion.Event> events = new ArrayList<>();
        for (int row : rows) {
            double[] pulseNormals = IntStream.range(noiseStart - VelocityPulse.NORMALS, noiseStart)
                    .mapToDouble(column -> inputs.column(column)[row])
                    .toArray();
            events.add(new NearFaultMotion.Event(seismicity.scenario(inputs, row), pulseNormals));
        }
        return motion.accelerations(events, new InputRecords(inputs, noiseStart, rows));
    }
}
