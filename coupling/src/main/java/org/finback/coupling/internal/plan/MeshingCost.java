package org.finback.coupling.internal.plan;

import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.layout.Layout;

/** Tells from the drawing alone whether a device can be meshed in well under a second. */
public final class MeshingCost {
    /** Each of these takes about a second on its own: edges and wavelengths of distinct parts, parts, and wavelengths across a port. */
    private static final double EDGES = 600;

    private static final double WAVELENGTHS = 3000;
    private static final double PARTS = 2000;
    private static final double PORT = 15;

    private MeshingCost() {}

    public static boolean isSmall(Layout layout, double frequency) {
        double wavelength = layout.medium().soundSpeed() / frequency;
        double cost = layout.parts().size() / PARTS;
        for (Region region :
                layout.parts().stream().map(Layout.Part::region).distinct().toList()) {
            cost += region.edges().size() / EDGES + SizeLimits.perimeter(region) / wavelength / WAVELENGTHS;
            // A port's functions are made orthogonal, which takes the cube of their number.
            cost += region.edges().stream()
                    .filter(edge -> edge.port() != null)
                    .mapToDouble(edge -> Math.pow(Curves.length(edge.curve()) / wavelength / PORT, 3))
                    .sum();
        }
        return cost <= 1;
    }
}
