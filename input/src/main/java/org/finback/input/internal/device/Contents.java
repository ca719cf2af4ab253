package org.finback.input.internal.device;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finback.Frequencies;
import org.finback.core.Geometry;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.Device;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.value.TableRange;
import org.finback.input.internal.yaml.Node;
import org.jspecify.annotations.Nullable;

/** All that a device file says, with its tree, in which later errors find their lines, and the values that name files. */
public record Contents(
        Node root,
        Map<Node, Path> links,
        Device device,
        @Nullable Frequencies frequencies,
        double tolerance,
        LengthUnit unit,
        Map<String, Double> parameters,
        List<TableRange> ranges,
        List<String> warnings,
        List<String> accounts) {

    /** In wavelengths. */
    private static final double HUGE = 100;

    /** Asks after the unit of a file that names none, if its device is huge at its own frequencies or at others that replace them. */
    public Optional<String> unitsHint(@Nullable Frequencies replacing) {
        Frequencies band = replacing != null ? replacing : frequencies;
        if (band == null || root.find("units") != null) {
            return Optional.empty();
        }
        double size = device.geometry() == Geometry.SPATIAL
                ? device.layout().extent().size()
                : device.layout().parts().stream()
                        .map(part -> part.outline().bounds().moved(part.placement()))
                        .reduce(Bounds::union)
                        .orElseThrow()
                        .size();
        double wavelengths = size
                * Arrays.stream(band.toArray()).max().orElseThrow()
                / device.layout().medium().soundSpeed();
        return wavelengths < HUGE
                ? Optional.empty()
                : Optional.of(
                        root.place() + ": the device is " + Phrases.length(size, 3) + " across, which is "
                                + Math.round(wavelengths)
                                + " wavelengths, and the file has no 'units'. Are its lengths in millimetres? Add 'units: mm', or 'units: m' if not.");
    }
}
