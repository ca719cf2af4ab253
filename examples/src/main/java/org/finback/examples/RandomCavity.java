package org.finback.examples;

import java.util.List;
import java.util.SplittableRandom;
import org.finback.Frequencies;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/**
 * A seeded device with thermoviscous walls: a piston, and one to three sections behind it, each from 0.02 to 2 mm high and to 3 mm long.
 * So it may be a chamber, a capillary, a pinhole or a squeezed film. Some walls slip, though none at a protruding corner.
 *
 * @param frequencies one each from 0.1 to 10 Hz, from 10 to 500 Hz and from 500 Hz to 10 kHz
 */
public record RandomCavity(Device device, Frequencies frequencies) {
    private static final double MM = 1e-3;
    private static final Medium AIR = Medium.of(343.2, 1.2, 1.5e-5, 0.71, 1.4);

    /** An open one ends in a soft wall. */
    public static RandomCavity of(long seed, Geometry geometry, boolean open) {
        var random = new SplittableRandom(seed);
        int count = random.nextInt(1, 4);
        double[] starts = new double[count + 1];
        double[] heights = new double[count];
        for (int section = 0; section < count; section++) {
            starts[section + 1] = starts[section] + between(random, 0.02, 3) * MM;
            do {
                heights[section] = between(random, 0.02, 2) * MM;
            } while (section > 0 && Math.abs(Math.log(heights[section] / heights[section - 1])) < 0.2);
        }
        // A quarter of the round ones are rings.
        double floor = geometry == Geometry.AXISYMMETRIC && random.nextInt(4) == 0 ? between(random, 0.1, 2) * MM : 0;
        Loop.Path path = Loop.from(new Point(0, floor))
                .line(new Point(starts[count], floor))
                .line(new Point(starts[count], floor + heights[count - 1]))
                .wall(open ? Wall.soft() : wall(random, true));
        for (int section = count - 1; section >= 0; section--) {
            boolean highest = (section == 0 || heights[section] > heights[section - 1])
                    && (section == count - 1 || heights[section] > heights[section + 1]);
            path.line(new Point(starts[section], floor + heights[section]))
                    .wall(wall(random, count > 1 && highest))
                    .line(new Point(starts[section], floor + (section > 0 ? heights[section - 1] : 0)));
        }
        Loop loop = path.wall(wall(random, true).moving(MM)).close();
        return new RandomCavity(
                Device.builder()
                        .medium(AIR)
                        .geometry(geometry)
                        .part("cavity", Outline.inside(List.of(loop)).withWalls(Wall.thermoviscous()))
                        .probe("front", new Point(0.4 * starts[1], floor + 0.35 * heights[0]))
                        .probe(
                                "back",
                                new Point(
                                        0.4 * starts[count - 1] + 0.6 * starts[count],
                                        floor + 0.6 * heights[count - 1]))
                        .build(),
                Frequencies.of(between(random, 0.1, 10), between(random, 10, 500), between(random, 500, 10_000)));
    }

    private static Wall wall(SplittableRandom random, boolean maySlip) {
        return random.nextInt(4) == 0 && maySlip ? Wall.rigid() : Wall.thermoviscous();
    }

    private static double between(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
