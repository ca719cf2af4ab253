package org.finback.output.internal.results;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Tetrahedron;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.part.Footprint;

/** The enclosed air of a device in space as straight cells, and a field on those as a VTK file. */
final class VolumeCells {
    /** About so many cells lie along a wavelength, and along the device. */
    private static final double TO_A_WAVELENGTH = 8;

    private static final double TO_THE_DEVICE = 10;

    /** VTK's number for a tetrahedron. */
    private static final int TETRAHEDRON = 10;

    private final List<Point3> points = new ArrayList<>();
    private final int[] corners;

    VolumeCells(Layout layout, double highest) {
        double whole = layout.extent().size();
        double size = Math.min(whole / TO_THE_DEVICE, layout.medium().soundSpeed() / highest / TO_A_WAVELENGTH);
        Map<Footprint, List<Tetrahedron>> cells = new HashMap<>();
        Map<List<Long>, Integer> numbers = new HashMap<>();
        ToIntFunction<Point3> number = point -> numbers.computeIfAbsent(
                Stream.of(point.x(), point.y(), point.z())
                        .map(value -> Math.round(1e7 * value / whole))
                        .toList(),
                unused -> {
                    points.add(point);
                    return points.size() - 1;
                });
        corners = layout.parts().stream()
                .filter(part ->
                        !part.footprint().isOpenAir() && !part.interior().mayOverlap())
                .flatMap(part -> cells.computeIfAbsent(part.footprint(), footprint -> footprint.cells(size)).stream()
                        .flatMap(cell -> cell.volume() > 0 != part.toDevice().mirrors()
                                ? cell.corners().stream()
                                : Stream.of(cell.b(), cell.a(), cell.c(), cell.d()))
                        .map(part.toDevice()::apply))
                .mapToInt(number)
                .toArray();
    }

    List<Point3> points() {
        return points;
    }

    /** Takes the pressure at each point. */
    void write(double frequency, List<Complex> pressures, Path file) throws IOException {
        try (DataOutputStream out = FieldFiles.startVtk(frequency, "UNSTRUCTURED_GRID", file)) {
            out.writeBytes("POINTS " + points.size() + " double\n");
            for (Point3 point : points) {
                out.writeDouble(point.x());
                out.writeDouble(point.y());
                out.writeDouble(point.z());
            }
            int count = corners.length / 4;
            out.writeBytes("\nCELLS " + count + " " + 5 * count + "\n");
            for (int corner = 0; corner < corners.length; corner++) {
                if (corner % 4 == 0) {
                    out.writeInt(4);
                }
                out.writeInt(corners[corner]);
            }
            out.writeBytes("\nCELL_TYPES " + count + "\n");
            for (int cell = 0; cell < count; cell++) {
                out.writeInt(TETRAHEDRON);
            }
            out.write('\n');
            FieldFiles.pointData(out, pressures);
        }
    }
}
