package org.finback.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.finback.Finback;
import org.finback.FormulationChoice;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.input.internal.device.Origin;
import org.finback.input.internal.text.Originals;
import org.finback.io.DeviceFile;
import org.slf4j.LoggerFactory;

/** What all designs of a study share: the device's files, the names of the varied parameters, and the settings. */
public record Subject(Origin origin, List<String> names, Settings settings) {
    private static final int VERSION = 1;

    public Map<String, Double> named(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int index = 0; index < values.length; index++) {
            named.put(names.get(index), values[index]);
        }
        return named;
    }

    public DeviceFile read(double[] values) {
        return DeviceFile.read(origin.with(named(values)));
    }

    /** Solves one design. Whatever is wrong with that design alone is its failure. */
    public Trial solve(Finback finback, double[] values) {
        try {
            DeviceFile file = read(values);
            try {
                return Trial.of(values, finback.sweep(file.device(), file.frequencies()));
            } catch (InputException e) {
                throw file.locate(e);
            }
        } catch (InputException | SolveException e) {
            return Trial.failed(values, String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Subject.class).debug("The design {} met a fault", named(values), e);
            return Trial.failed(values, e + ". This is a fault in Finback.");
        }
    }

    /**
     * Whether a journal's trial may be wrong. Fitted sweeps of revision 1 missed what a table or a formula does between their
     * samples, and gave numbers at singular frequencies.
     */
    public boolean isOutdated(Trial trial) {
        return trial.revision() == 1
                && trial.frequencies().length > 1
                && (trial.warnings().stream().anyMatch(warning -> warning.contains("may miss"))
                        || (settings.interpolation()
                                && read(trial.values()).device().layout().hasWallsOfFrequency()));
    }

    /** A digest of each thing that results depend on, by the words for it. Where the files lie plays no role. */
    public Map<String, String> identity() {
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("the device file or a file that it names", digest(out -> {
            for (byte[] content : origin.originals().contents().values()) {
                Wire.write(out, content);
            }
        }));
        identity.put("the choice of parameters to vary", digest(out -> Wire.write(out, names)));
        identity.put(
                "the values set for parameters",
                digest(out -> Wire.write(out, origin.with(Map.of()).overrides())));
        identity.put("the frequencies", digest(out -> Wire.write(out, frequencies())));
        identity.put("the tolerance", digest(out -> out.writeDouble(settings.tolerance())));
        identity.put("the formulation", settings.formulation().name());
        identity.put("the use of interpolation", String.valueOf(settings.interpolation()));
        identity.put("the version of the solver", String.valueOf(EntryKind.MAP.revision()));
        return identity;
    }

    /** Leaves out the settings that belong to one machine: the cache and the threads. */
    public byte[] encode() {
        return Wire.encode(out -> {
            out.writeInt(VERSION);
            out.writeUTF(Originals.key(origin.file()));
            Wire.write(out, origin.originals().contents().keySet());
            for (byte[] content : origin.originals().contents().values()) {
                Wire.write(out, content);
            }
            Wire.write(out, origin.originals().identities());
            Wire.write(out, origin.overrides());
            Wire.write(out, frequencies());
            Wire.write(out, names);
            out.writeDouble(settings.tolerance());
            out.writeUTF(settings.formulation().name());
            out.writeBoolean(settings.interpolation());
        });
    }

    public static Subject decode(byte[] bytes) {
        return Wire.decode(bytes, in -> {
            if (in.readInt() != VERSION) {
                throw new IOException("The study comes from another version of Finback.");
            }
            Path file = Path.of(in.readUTF());
            Map<String, byte[]> contents = new LinkedHashMap<>();
            for (String path : Wire.texts(in)) {
                contents.put(path, Wire.bytes(in));
            }
            var originals = new Originals(contents, Wire.namedTexts(in));
            Map<String, String> overrides = Wire.namedTexts(in);
            double[] frequencies = Wire.numbers(in);
            return new Subject(
                    new Origin(
                            file, originals, overrides, frequencies.length == 0 ? null : Frequencies.of(frequencies)),
                    Wire.texts(in),
                    Settings.defaults()
                            .withTolerance(in.readDouble())
                            .withFormulation(FormulationChoice.valueOf(in.readUTF()))
                            .withInterpolation(in.readBoolean()));
        });
    }

    private double[] frequencies() {
        return origin.frequencies() == null
                ? new double[0]
                : origin.frequencies().toArray();
    }

    private static String digest(Wire.Writer writer) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Wire.encode(writer)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256.", e);
        }
    }
}
