package org.finback.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Sweep;
import org.finback.io.DeviceFile;

/** A device of examples/devices/reference, with its known pressures: for each frequency, one for each probe in order. */
public record ReferenceDevice(Path path, DeviceFile file, List<List<Complex>> pressures) {
    /** Reads one by name, from the repository's root or a module's folder. */
    public static ReferenceDevice named(String name) {
        Path folder = Path.of(Files.isDirectory(Path.of("examples")) ? "" : "..", "examples", "devices", "reference");
        DeviceFile file = DeviceFile.read(folder.resolve(name + ".yaml"));
        List<List<Complex>> pressures = new ArrayList<>();
        try {
            List<String> lines = Files.readAllLines(folder.resolve(name + ".csv"));
            for (int row = 0; row < lines.size() - 1; row++) {
                if (row % file.device().probes().size() == 0) {
                    pressures.add(new ArrayList<>());
                }
                String[] cells = lines.get(row + 1).split(",", -1);
                pressures
                        .get(pressures.size() - 1)
                        .add(new Complex(Double.parseDouble(cells[2]), Double.parseDouble(cells[3])));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new ReferenceDevice(folder.resolve(name + ".yaml"), file, pressures);
    }

    /** The pressures at a sweep's probes, in order. */
    public static List<Complex> probes(Sweep sweep, int index) {
        return sweep.device().probes().keySet().stream()
                .map(probe -> sweep.pressure(index, probe))
                .toList();
    }

    /** The worst error of a sweep over the file's own frequencies. */
    public double error(Sweep sweep) {
        return IntStream.range(0, pressures.size())
                .mapToDouble(index -> Paper.error(probes(sweep, index), pressures.get(index)))
                .max()
                .orElseThrow();
    }
}
