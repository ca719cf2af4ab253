package org.finback.study.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.MapCounts;
import org.finback.Scattering;
import org.finback.Sweep;
import org.finback.coupling.internal.store.EntryKind;

/**
 * All that a study keeps of one design.
 *
 * @param values those of the varied parameters
 * @param failure why it has no results; empty if it has them
 * @param pressures the real and the imaginary part, by frequency and then by probe
 * @param reflections shares of power, by frequency and then by terminal
 * @param revision that of the sweeps which made it; records of the first have none written
 */
public record Trial(
        double[] values,
        String failure,
        double[] frequencies,
        double[] pressures,
        double[] reflections,
        MapCounts maps,
        List<String> warnings,
        double seconds,
        int revision) {

    static Trial of(double[] values, Sweep sweep) {
        DoubleStream.Builder pressures = DoubleStream.builder();
        DoubleStream.Builder reflections = DoubleStream.builder();
        for (int index = 0; index < sweep.frequencies().count(); index++) {
            for (String probe : sweep.device().probes().keySet()) {
                Complex pressure = sweep.pressure(index, probe);
                pressures.add(pressure.getReal()).add(pressure.getImaginary());
            }
            Scattering scattering = sweep.scattering(index);
            sweep.device().terminals().forEach(terminal -> reflections.add(scattering.reflection(terminal)));
        }
        return new Trial(
                values,
                "",
                sweep.frequencies().toArray(),
                pressures.build().toArray(),
                reflections.build().toArray(),
                sweep.maps(),
                sweep.warnings(),
                sweep.seconds(),
                EntryKind.RESULTS.revision());
    }

    static Trial failed(double[] values, String failure) {
        double[] none = {};
        return new Trial(
                values, failure, none, none, none, new MapCounts(0, 0, 0), List.of(), 0, EntryKind.RESULTS.revision());
    }

    public boolean isSolved() {
        return failure.isEmpty();
    }

    public Complex pressure(int index, int probe) {
        int real = index * (pressures.length / frequencies.length) + 2 * probe;
        return new Complex(pressures[real], pressures[real + 1]);
    }

    public double reflection(int index, int terminal) {
        return reflections[index * (reflections.length / frequencies.length) + terminal];
    }

    /** A design's values in a form that can be looked up. */
    public static List<Double> key(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    public byte[] encode() {
        return Wire.encode(out -> {
            Wire.write(out, values);
            Wire.write(out, failure.getBytes(StandardCharsets.UTF_8));
            Wire.write(out, frequencies);
            Wire.write(out, pressures);
            Wire.write(out, reflections);
            out.writeLong(maps.built());
            out.writeLong(maps.fromCache());
            out.writeLong(maps.interpolated());
            Wire.write(out, warnings);
            out.writeDouble(seconds);
            out.writeInt(revision);
        });
    }

    public static Trial decode(byte[] bytes) {
        return Wire.decode(
                bytes,
                in -> new Trial(
                        Wire.numbers(in),
                        new String(Wire.bytes(in), StandardCharsets.UTF_8),
                        Wire.numbers(in),
                        Wire.numbers(in),
                        Wire.numbers(in),
                        new MapCounts(in.readLong(), in.readLong(), in.readLong()),
                        Wire.texts(in),
                        in.readDouble(),
                        in.available() > 0 ? in.readInt() : 1));
    }
}
