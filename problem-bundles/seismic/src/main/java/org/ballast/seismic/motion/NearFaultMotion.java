package org.ballast.seismic.motion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.seismic.history.Excitation;
import org.ballast.seismic.history.Lanes;

/**
 * A near-fault ground acceleration: windowed noise with a {@link SourceSpectrum}, and a {@link VelocityPulse} whose
 * amplitude is taken out of that noise, as in Taflanidis and Beck (2008), section 5. They only cite the parts, so the
 * constants, the window and the padding are Ballast's choice. Immutable.
 */
final class NearFaultMotion {
    /** The window peaks at this share of the duration, and has fallen to 5% at its end. */
    private static final double CREST_SHARE = 0.2;

    private static final double WINDOW_EXPONENT =
            -CREST_SHARE * Math.log(0.05) / (1 + CREST_SHARE * (Math.log(CREST_SHARE) - 1));

    private static final int SAMPLES_IN_TILE = 32;

    private final int samples;
    private final double interval;
    private final int paddedSamples;
    private final double[] windowRise;
    private final SourceSpectrum spectrum;
    private final FourierTransform transform;

    /** What a motion needs besides its noise. */
    record Event(Scenario scenario, double[] pulseNormals) {}

    NearFaultMotion(int samples, double interval) {
        this.samples = samples;
        this.interval = interval;
        // A power of two with a quarter to spare, so that the filtered noise does not wrap around.
        paddedSamples = 2 * Integer.highestOneBit(samples + samples / 4 - 1);
        transform = new FourierTransform(paddedSamples);
        windowRise = IntStream.range(0, samples)
                .mapToDouble(sample -> Math.pow(sample * interval, WINDOW_EXPONENT))
                .toArray();
        spectrum = new SourceSpectrum(IntStream.rangeClosed(0, paddedSamples / 2)
                .mapToDouble(line -> line / (interval * paddedSamples))
                .toArray());
    }

    /** Returns each event's acceleration in m/s2 at each sample. The noise has a lane for each event. */
    double[][] accelerations(List<Event> events, Excitation.Records noise) {
        Lanes lanes = Lanes.forRows(events.size());
        double[][] records = events.stream().map(this::pulse).toArray(double[][]::new);
        // One complex transform serves two real signals.
        double[][] real = lanes.columns(paddedSamples);
        double[][] imaginary = lanes.columns(paddedSamples);
        double[] noiseScale = window(events, noise, real, lanes);
        Excitation.Records pulses = new TransposedRecords(records);
        for (int sample = 0; sample < samples; sample++) {
            pulses.next(imaginary[sample]);
        }
        transform.forward(real, imaginary);
        shapeNoise(real, imaginary, noiseScale, new TransposedRecords(amplitudes(events)), lanes);
        addToRecords(transform.realSignals(real, imaginary), records);
        return records;
    }

    /** Returns the time of the window's peak. A long earthquake is squeezed into a short record. */
    double crest(Scenario scenario) {
        return CREST_SHARE * Math.min(SourceSpectrum.duration(scenario), (samples - 1) * interval);
    }

    private double[] pulse(Event event) {
        return VelocityPulse.of(event.scenario(), event.pulseNormals(), crest(event.scenario()))
                .accelerations(samples, interval);
    }

    private double[][] amplitudes(List<Event> events) {
        Map<Scenario, double[]> byScenario = new HashMap<>();
        return events.stream()
                .map(event -> byScenario.computeIfAbsent(event.scenario(), spectrum::amplitudes))
                .toArray(double[][]::new);
    }

    /** Writes the windowed noise, and returns the factor that gives it a mean square Fourier amplitude of one. */
    private double[] window(List<Event> events, Excitation.Records noise, double[][] windowed, Lanes lanes) {
        double[] decayPerSample =
                lanes.column(events, event -> Math.exp(-WINDOW_EXPONENT * interval / crest(event.scenario())));
        double[] decay = lanes.column(events, event -> 1);
        double[] energy = lanes.column();
        for (int sample = 0; sample < samples; sample++) {
            noise.next(windowed[sample]);
            windowSample(windowed[sample], windowRise[sample], decay, decayPerSample, energy);
        }
        double[] scale = lanes.column();
        // Noise of all zeros, the median sample, leaves the pulse alone.
        Arrays.setAll(scale, lane -> energy[lane] == 0 ? 0 : 1 / (interval * Math.sqrt(energy[lane])));
        return scale;
    }

    private static void windowSample(
            double[] values, double rise, double[] decay, double[] decayPerSample, double[] energy) {
        for (int lane = 0; lane < values.length; lane++) {
            double value = values[lane] * rise * decay[lane];
            values[lane] = value;
            energy[lane] += value * value;
            decay[lane] *= decayPerSample[lane];
        }
    }

    /** Turns the transform of noise + i pulse into that of the noise with the source's amplitudes less the pulse's. */
    private void shapeNoise(
            double[][] real, double[][] imaginary, double[] noiseScale, Excitation.Records amplitudes, Lanes lanes) {
        double[] amplitude = lanes.column();
        double[] pulsePower = lanes.column();
        amplitudes.next(amplitude);
        Arrays.fill(real[0], 0);
        Arrays.fill(imaginary[0], 0);
        for (int line = 1; line <= paddedSamples / 2; line++) {
            amplitudes.next(amplitude);
            separate(real, imaginary, line, pulsePower);
            attenuate(real[line], imaginary[line], amplitude, noiseScale, pulsePower);
        }
    }

    /** Leaves twice the noise's transform in the line, and the square of twice the pulse's in the power. */
    private void separate(double[][] real, double[][] imaginary, int line, double[] pulsePower) {
        double[] lineReal = real[line];
        double[] lineImaginary = imaginary[line];
        double[] mirrorReal = real[paddedSamples - line];
        double[] mirrorImaginary = imaginary[paddedSamples - line];
        for (int lane = 0; lane < pulsePower.length; lane++) {
            double pulseReal = lineImaginary[lane] + mirrorImaginary[lane];
            double pulseImaginary = mirrorReal[lane] - lineReal[lane];
            pulsePower[lane] = pulseReal * pulseReal + pulseImaginary * pulseImaginary;
        }
        for (int lane = 0; lane < lineReal.length; lane++) {
            lineReal[lane] += mirrorReal[lane];
            lineImaginary[lane] -= mirrorImaginary[lane];
        }
    }

    /** Also undoes that doubling, and divides by the length for the inverse transform. */
    private void attenuate(
            double[] real, double[] imaginary, double[] amplitude, double[] noiseScale, double[] pulsePower) {
        double norm = 0.5 / paddedSamples;
        for (int lane = 0; lane < real.length; lane++) {
            double noisePower = real[lane] * real[lane] + imaginary[lane] * imaginary[lane] + Double.MIN_NORMAL;
            double gain = amplitude[lane] * noiseScale[lane] - Math.sqrt(pulsePower[lane] / noisePower);
            amplitude[lane] = norm * Math.max(0, gain);
        }
        for (int lane = 0; lane < real.length; lane++) {
            real[lane] *= amplitude[lane];
            imaginary[lane] *= amplitude[lane];
        }
    }

    private void addToRecords(double[][] bySample, double[][] records) {
        for (int from = 0; from < samples; from += SAMPLES_IN_TILE) {
            addTile(bySample, records, from, Math.min(samples, from + SAMPLES_IN_TILE));
        }
    }

    private static void addTile(double[][] bySample, double[][] records, int from, int to) {
        for (int lane = 0; lane < records.length; lane++) {
            double[] values = records[lane];
            for (int sample = from; sample < to; sample++) {
                values[sample] += bySample[sample][lane];
            }
        }
    }
}
