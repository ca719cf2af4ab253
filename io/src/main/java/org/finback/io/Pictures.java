package org.finback.io;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.finback.Solution;
import org.finback.core.InputException;
import org.finback.coupling.Device;
import org.finback.output.internal.canvas.Figure;
import org.finback.output.internal.files.OutputFolder;
import org.finback.output.internal.scene.FieldGrid;
import org.finback.output.internal.scene.FieldMaps;
import org.finback.output.internal.scene.Scene;
import org.finback.output.internal.scene.SpaceDrawing;

/**
 * Writes single pictures, as PNG or SVG by the ending of the file's name. It needs no display and no installed fonts.
 * Missing folders are made, and a file appears whole or not at all.
 *
 * <p>Any other ending throws {@link InputException}, and a file that cannot be written {@link UncheckedIOException}.
 */
public final class Pictures {
    private Pictures() {}

    /** Draws a device with its parts, joints, terminals, walls, sources and probes. */
    public static void device(Device device, Path file) {
        write(file, () -> SpaceDrawing.of(device.layout(), device.name()));
    }

    /** Draws the level and the real part of the field in the device that was solved. In space, that is a slice along x and y. */
    public static void field(Solution solution, Device device, Path file) {
        write(
                file,
                () -> new FieldMaps(new FieldGrid(Scene.of(device.layout()).get(0), solution, FieldGrid.AUTOMATIC)));
    }

    /** Draws the field from a grid with so many points along its longer side, from 8 to 2,000. */
    public static void field(Solution solution, Device device, int gridSize, Path file) {
        write(
                file,
                () -> new FieldMaps(
                        new FieldGrid(Scene.of(device.layout()).get(0), solution, FieldGrid.requireSize(gridSize))));
    }

    private static void write(Path file, Supplier<Figure> figure) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".png")) {
            OutputFolder.replace(file, fresh -> Files.write(fresh, figure.get().png()));
        } else if (name.endsWith(".svg")) {
            OutputFolder.replace(
                    file, fresh -> Files.writeString(fresh, figure.get().svg("figure")));
        } else {
            throw new InputException("'" + file + "' is not the name of a picture", "End it in .png or .svg");
        }
    }
}
