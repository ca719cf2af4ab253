package org.finback.core.internal.mesh;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.mesh.Singularity.Growth;
import org.jspecify.annotations.Nullable;

/**
 * The fluid round a vertex of a device, as sectors from one wall to another or round a whole turn. Where their densities differ,
 * or a screen lies between two, the field is more singular than the walls alone make it.
 *
 * @param first null if the fan closes
 * @param second likewise
 */
public record Fan(List<Sector> sectors, Corners.@Nullable Side first, Corners.@Nullable Side second, boolean screened) {

    /** The step in the exponent with which its first root is sought. Meshes need the exponent to no more than this. */
    private static final double STEP = 1.0 / 256;

    /** A larger ratio of densities moves the exponent no further than a rigid wall would. */
    private static final double MOST_CONTRAST = 1e4;

    /** Takes the sector's density at each end of the band. */
    public record Sector(double angle, List<Complex> densities) {}

    /** Returns null if the field is smooth there. */
    public @Nullable Growth growth(double room, double reach) {
        double angle = sectors.stream().mapToDouble(Sector::angle).sum();
        boolean uniform =
                !screened && sectors.stream().allMatch(sector -> sector.densities.equals(sectors.get(0).densities));
        if (first == null || second == null) {
            return uniform ? null : Growth.power(room, 1, screened ? Math.min(0.5, exponent()) : exponent(), reach);
        }
        Growth walls = Corners.growth(angle, first, second, room, reach);
        boolean square =
                sectors.stream().allMatch(sector -> Math.abs(sector.angle - Math.PI / 2) < Corners.ANGLE_SLACK);
        if (uniform || (walls == null && square && first.layer() == 0 && second.layer() == 0)) {
            return walls != null ? walls : Corners.profile(first, second, room, reach);
        }
        // A layer ends here, and within its thickness it is soft.
        double outer = Math.min(exponent(), walls == null ? 1 : walls.outer());
        double layer = Math.min(room, Math.max(first.layer(), second.layer()));
        double thinnest = Math.min(layer, Math.min(first.thinnest(), second.thinnest()));
        return new Growth(
                room, 1, outer, Math.min(1, 3 * layer / room), thinnest, Math.min(outer, Math.PI / (2 * angle)), reach);
    }

    /** The least power λ, up to 1, of a field r^λ whose pressure and (∂p/∂θ)/ρ are continuous from sector to sector. */
    private double exponent() {
        double least = 1;
        for (int end = 0; end < sectors.get(0).densities.size(); end++) {
            double power = STEP;
            while (power + STEP <= least && !isPastRoot(power + STEP, end)) {
                power += STEP;
            }
            least = power;
        }
        return least;
    }

    /** By the transfer matrix [[a, b], [c, d]] of those two round the fan. */
    private boolean isPastRoot(double power, int end) {
        double[] m = {1, 0, 0, 1};
        for (Sector sector : sectors) {
            double density =
                    contrast(sector.densities.get(end), sectors.get(0).densities.get(end));
            double cosine = Math.cos(power * sector.angle);
            double sine = Math.sin(power * sector.angle);
            m = new double[] {
                cosine * m[0] + density * sine * m[2],
                cosine * m[1] + density * sine * m[3],
                cosine * m[2] - sine / density * m[0],
                cosine * m[3] - sine / density * m[1]
            };
        }
        if (first == null || second == null) {
            return m[0] + m[3] >= 2;
        }
        boolean softSecond = second.kind() == Corners.Kind.DIRICHLET;
        return first.kind() == Corners.Kind.DIRICHLET ? m[softSecond ? 1 : 3] <= 0 : softSecond ? m[0] <= 0 : m[2] >= 0;
    }

    /** The real ratio of densities that reflects as strongly as a complex one. */
    private static double contrast(Complex density, Complex reference) {
        double reflection =
                density.subtract(reference).divide(density.add(reference)).abs();
        double ratio = reflection < 1 ? Math.min(MOST_CONTRAST, (1 + reflection) / (1 - reflection)) : MOST_CONTRAST;
        return density.abs() >= reference.abs() ? ratio : 1 / ratio;
    }
}
