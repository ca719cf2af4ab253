package org.finback.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finback.Frequencies;
import org.finback.core.InputException;
import org.finback.coupling.Device;
import org.finback.input.internal.device.Contents;
import org.finback.input.internal.device.DeviceReader;
import org.finback.input.internal.device.JsonSchema;
import org.finback.input.internal.device.Origin;
import org.finback.input.internal.text.Originals;
import org.finback.input.internal.value.TableRange;

/** A device file that has been read and checked, with the drawings, tables and other files that it names. */
public final class DeviceFile {
    private final Contents contents;

    private final Origin origin;

    private DeviceFile(Contents contents, Origin origin) {
        this.contents = contents;
        this.origin = origin;
    }

    /**
     * Reads a device file in YAML or JSON.
     *
     * @throws InputException with the place {@code file:line}, if it cannot be read or describes no valid device
     */
    public static DeviceFile read(Path file) {
        return read(file, Map.of());
    }

    /**
     * Reads a device file with other values for some of its parameters. Each is a number or an expression in the
     * parameters before it, and those after it follow.
     *
     * @throws InputException with the place {@code file:line}, if it cannot be read or describes no valid device
     */
    public static DeviceFile read(Path file, Map<String, String> overrides) {
        return read(new Origin(file, new Originals(), Map.copyOf(overrides), null));
    }

    /**
     * Reads a device from files that may have been read before.
     *
     * @hidden
     */
    public static DeviceFile read(Origin origin) {
        return new DeviceFile(DeviceReader.read(origin), origin);
    }

    /**
     * Returns all that it takes to read this device again.
     *
     * @hidden
     */
    public Origin origin() {
        return origin;
    }

    /**
     * Returns what was read.
     *
     * @hidden
     */
    public Contents contents() {
        return contents;
    }

    /** Returns the JSON Schema of device files, which gives editors completion. */
    public static String schema() {
        return JsonSchema.text();
    }

    /** Returns the device, in SI units. */
    public Device device() {
        return contents.device();
    }

    /**
     * Returns the frequencies to solve at.
     *
     * @throws InputException if there are none, or a wall's table does not cover them
     */
    public Frequencies frequencies() {
        Frequencies frequencies = origin.frequencies() != null ? origin.frequencies() : contents.frequencies();
        if (frequencies == null) {
            throw contents.root().error("there are no frequencies", "Add a line such as 'frequencies: [500, 1000]'");
        }
        for (TableRange range : contents.ranges()) {
            range.requireCovers(frequencies);
        }
        return frequencies;
    }

    /** Returns this file with other frequencies in place of its own. */
    public DeviceFile withFrequencies(Frequencies newFrequencies) {
        return new DeviceFile(
                contents, new Origin(origin.file(), origin.originals(), origin.overrides(), newFrequencies));
    }

    /** Returns the error allowed at the probes, relative to the largest of them. */
    public double tolerance() {
        return contents.tolerance();
    }

    /** Returns the values of the file's parameters, in its order and as it writes them, with no unit converted. */
    public Map<String, Double> parameters() {
        return contents.parameters();
    }

    /** Returns the symbol of the file's unit of length, such as {@code mm}. */
    public String unitName() {
        return contents.unit().symbol();
    }

    /** Returns the file's unit of length in metres. */
    public double unitMetres() {
        return contents.unit().toMetres(1);
    }

    /** Returns what had to be assumed in reading the files, each with its file and line. */
    public List<String> warnings() {
        return Stream.concat(contents.warnings().stream(), contents.unitsHint(origin.frequencies()).stream())
                .toList();
    }

    /** Returns an error that the solver raised about this device with {@code file:line} as its place. */
    public InputException locate(InputException error) {
        return contents.root().locate(error);
    }
}
