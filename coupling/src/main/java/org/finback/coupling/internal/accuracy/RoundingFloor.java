package org.finback.coupling.internal.accuracy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.part.PartSite;
import org.finback.coupling.internal.plan.Plan;
import org.finback.subdomains.internal.identity.WallTraits;

/**
 * The error that no mesh removes. A surface Laplacian's large entries cancel on a constant only to rounding, which leaks. That competes with
 * the flux that a unit pressure drives through the part's ports and into its compliance, kw + k²A, and so grows as the frequency falls.
 */
final class RoundingFloor {
    /** The false flux for a unit pressure. It is the most that was measured in slits, tubes and steps. */
    private static final double LEAK = 3e-12;

    private RoundingFloor() {}

    static Optional<String> warning(Plan plan, double[] frequencies, double tolerance) {
        double lowest = Arrays.stream(frequencies).min().orElseThrow();
        return plan.sites().stream()
                .filter(site -> !site.contour().region().unbounded()
                        && site.contour().region().edges().stream().anyMatch(WallTraits::hasLayer))
                .max(Comparator.comparingDouble(site -> floor(site, lowest)))
                .filter(site -> floor(site, lowest) > tolerance)
                .map(site -> String.format(
                        Locale.ROOT,
                        "The results may miss the tolerance: rounding at the lossy walls of part %s leaves an error of up to %.0e at %s Hz, and less at higher frequencies.",
                        site.part(),
                        floor(site, lowest),
                        Phrases.number(lowest, 5)));
    }

    private static double floor(PartSite site, double frequency) {
        double k = site.conditions().wavenumber(frequency);
        double width = site.surroundings().bases().keySet().stream()
                .mapToDouble(site.contour()::length)
                .sum();
        return LEAK / (k * width + k * k * site.contour().area());
    }
}
