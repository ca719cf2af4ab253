package org.finback.subdomains.library;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Fill;
import org.finback.core.Screen;
import org.finback.core.Wall;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Outline;

/** The loads on which earphones and hearing aids are measured. Each runs along +x from port {@code in} to a rigid microphone. */
public final class Couplers {
    private static final double MM = 1e-3;
    private static final double COUPLER_RADIUS = 9.5 * MM;
    private static final double COUPLER_VOLUME = 2e-6;

    // The ear simulator's sizes are those that Luan, Sgard, Benacchio, Nélisse and Doutres (2019) measured by
    // tomography.
    // Only the slits' gaps and the side volumes' depths are not: they are fitted to the standard's transfer impedance.
    private static final double[] GAPS = {0.186 * MM, 0.079 * MM};
    private static final double[] DEPTHS = {2.47 * MM, 1.56 * MM};
    private static final double CANAL_RADIUS = 3.77 * MM;
    private static final double[] CANAL_LENGTHS = {3.12 * MM, 4.75 * MM, 4.69 * MM};
    private static final double OUTER_RADIUS = 9.01 * MM;

    private Couplers() {}

    /** Returns the 2 cm³ cylinder of IEC 60318-5, 19 mm across and 7.05 mm long, with a port of some radius in one end. */
    public static Outline twoCubicCentimetres(double portRadius) {
        return Round.cavity(COUPLER_RADIUS, COUPLER_VOLUME / (Math.PI * COUPLER_RADIUS * COUPLER_RADIUS), portRadius);
    }

    /**
     * Returns an occluded-ear simulator after IEC 60318-4: a canal of 3.77 mm radius and 12.56 mm length with two side volumes. Their
     * slits do not go all round, so each is lumped with its volume into a side branch.
     */
    public static Assembly earSimulator(Wall walls) {
        double arc = 3 * Math.toRadians(95.33);
        return Assembly.builder()
                .part("entry", Round.tube(CANAL_RADIUS, CANAL_LENGTHS[0]).withWalls(walls))
                .part("middle", Round.tube(CANAL_RADIUS, CANAL_LENGTHS[1]).withWalls(walls))
                .part("end", Round.endCap(CANAL_RADIUS, CANAL_LENGTHS[2], walls).withWalls(walls))
                .connect("entry.out", "middle.in", branch(GAPS[0], 2.53 / 2.35, 2.35 * MM, 6.30 * MM, DEPTHS[0]))
                .connect(
                        "middle.out",
                        "end.in",
                        branch(GAPS[1], Math.log(4.66 / 3.77) / arc, arc * CANAL_RADIUS, 4.66 * MM, DEPTHS[1]))
                .port("in", "entry.in")
                .build();
    }

    /**
     * A slit with Zwikker and Kosten's density, and a ring of air that exchanges heat with its faces. Each mouth of the slit adds the
     * length (gap/π)(1/2 + ln(2 width/gap)) of a flanged one.
     *
     * @param squares the slit's length over its width
     */
    private static Screen branch(double gap, double squares, double width, double innerRadius, double depth) {
        double ends = 2 * gap / Math.PI * (0.5 + Math.log(2 * width / gap)) / width;
        double volume = Math.PI * (OUTER_RADIUS * OUTER_RADIUS - innerRadius * innerRadius) * depth;
        // The slit with the ring's ratio of volume to surface.
        Fill ring = Fill.slit(1 / (1 / depth + 1 / (OUTER_RADIUS - innerRadius)));
        return Screen.branch("ear simulator " + gap, (medium, frequency) -> {
            var omega = new Complex(0, 2 * Math.PI * frequency);
            return Fill.slit(gap)
                    .density(medium, frequency)
                    .multiply(omega)
                    .multiply((squares + ends) / gap)
                    .add(ring.bulkModulus(medium, frequency).divide(omega.multiply(volume)));
        });
    }
}
