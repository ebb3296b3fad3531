package org.ballast.seismic.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.model.Variable;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.seismic.history.Excitation;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.ListOptions;

/** White noise times an envelope: the input of the ground filter in Jensen, Jerez and Beer (2022), Eq. 34. */
public final class ModulatedNoise implements Excitation {
    private static final Option<Double> INTENSITY = Option.number(
            "noise_intensity", "2 pi times the white noise's two-sided spectral density (m2/s3).", 0.036, 0, 1e3);
    private static final Option<Double> SCALE =
            Option.number("envelope_scale", "The factor c of the envelope c (exp(-a t) - exp(-b t)).", 4, 0, 1e3);
    private static final Option<Double> DECAY = Option.number("envelope_decay", "The envelope's a (1/s).", 0.5, 0, 100);
    private static final Option<Double> RISE = Option.number("envelope_rise", "The envelope's b (1/s).", 1, 0, 100);

    private final Variable noise;
    private final double[] amplitudes;

    public ModulatedNoise(Variable noise, double interval, Settings settings) {
        this.noise = noise;
        double level = Math.sqrt(settings.get(INTENSITY) / interval) * settings.get(SCALE);
        double decay = settings.get(DECAY);
        double rise = settings.get(RISE);
        if (rise <= decay) {
            throw ListOptions.mistake(
                    settings, RISE, "envelope_rise is not above envelope_decay", "Raise the one or lower the other.");
        }
        amplitudes = IntStream.range(0, noise.size())
                .mapToDouble(sample -> sample * interval)
                .map(time -> level * (Math.exp(-decay * time) - Math.exp(-rise * time)))
                .toArray();
    }

    public static List<Option<?>> options() {
        return List.of(INTENSITY, SCALE, DECAY, RISE);
    }

    @Override
    public List<Variable> inputs() {
        return List.of(noise);
    }

    @Override
    public int samples() {
        return noise.size();
    }

    @Override
    public Records start(Columns inputs, int[] rows, Lanes lanes) {
        Records normals = new InputRecords(inputs, 0, rows);
        return new Records() {
            private int sample;

            @Override
            public void next(double[] target) {
                normals.next(target);
                Lanes.scale(target, target, amplitudes[sample++]);
            }
        };
    }
}
