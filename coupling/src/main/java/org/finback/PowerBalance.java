package org.finback;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.ports.TerminalDuct;
import org.finback.coupling.internal.readings.DeviceField;
import org.finback.coupling.internal.readings.DevicePowers;

/**
 * Where the mean power goes at one frequency: in W, or W per metre of depth in the plane. Each term is an integral of its
 * own, so {@link #residual} checks the solution.
 */
public final class PowerBalance {
    private final Map<String, Loss> losses = new LinkedHashMap<>();
    private final Map<String, Double> outgoing = new LinkedHashMap<>();
    private final Map<String, Double> fills = new LinkedHashMap<>();
    private final Map<String, Double> screens = new LinkedHashMap<>();
    private final Map<String, Double> coils = new LinkedHashMap<>();
    private final Map<String, Double> suspensions = new LinkedHashMap<>();
    private double supplied;
    private double radiated;

    /**
     * What one part's walls absorb.
     *
     * @param part its name
     * @param viscous through c₁, or to the viscosity of exact boundary layers
     * @param thermal through c₂: by heat conduction, or into a wall with an impedance
     */
    public record Loss(String part, double viscous, double thermal) {}

    PowerBalance(DeviceField field) {
        Plan plan = field.plan();
        DevicePowers powers = field.powers();
        for (int part = 0; part < plan.layout().parts().size(); part++) {
            DevicePowers.Part power = powers.parts().get(part);
            String name = plan.instances().get(part).name();
            losses.merge(
                    name,
                    new Loss(name, power.viscous(), power.thermal()),
                    (first, more) -> new Loss(name, first.viscous + more.viscous, first.thermal + more.thermal));
            if (plan.sites()
                    .get(plan.instances().get(part).model())
                    .conditions()
                    .fluid()
                    .isDamped()) {
                fills.merge(name, power.inFill(), Double::sum);
            }
            supplied += power.supplied();
            radiated += power.radiated();
        }
        for (int screen = 0; screen < plan.screens().size(); screen++) {
            screens.put(plan.screens().get(screen).name(), powers.screens()[screen]);
        }
        plan.layout().drivers().forEach((name, driver) -> {
            var result =
                    new DriverResult(driver, field.frequency(), Matrices.get(powers.velocities(), coils.size(), 0));
            coils.put(name, result.coilLoss());
            suspensions.put(name, result.suspensionLoss());
            // The rest of its electrical power is its walls' work, which their parts have counted.
            supplied += result.coilLoss() + result.suspensionLoss();
        });
        double impedance =
                plan.layout().medium().density() * plan.layout().medium().soundSpeed();
        for (TerminalDuct duct : plan.terminals()) {
            double incident = Math.pow(duct.terminal().drive().abs(), 2) * duct.area() / (2 * impedance);
            supplied += incident;
            outgoing.put(duct.terminal().name(), incident + powers.outflows()[outgoing.size()]);
        }
    }

    /** Returns what terminals send in, what sources, moving walls and amplifiers put in, and what is taken out of plane waves. */
    public double supplied() {
        return supplied;
    }

    /** Returns what leaves through each terminal, reflections included. */
    public Map<String, Double> outgoing() {
        return Collections.unmodifiableMap(outgoing);
    }

    /** Returns what goes off into open air. */
    public double radiated() {
        return radiated;
    }

    /** Returns what each part's walls absorb. */
    public List<Loss> losses() {
        return List.copyOf(losses.values());
    }

    /** Returns what each narrow or porous fill absorbs, by the name of its part. */
    public Map<String, Double> fills() {
        return Collections.unmodifiableMap(fills);
    }

    /** Returns what each screen absorbs, by the name of its joint, such as {@code a.out – b.in}. */
    public Map<String, Double> screens() {
        return Collections.unmodifiableMap(screens);
    }

    /** Returns what each driver loses in its coil. */
    public Map<String, Double> coils() {
        return Collections.unmodifiableMap(coils);
    }

    /** Returns what each driver loses in its suspension. */
    public Map<String, Double> suspensions() {
        return Collections.unmodifiableMap(suspensions);
    }

    /** Returns what all walls, fills, screens and drivers absorb. */
    public double absorbed() {
        return losses.values().stream()
                        .mapToDouble(loss -> loss.viscous + loss.thermal)
                        .sum()
                + sum(fills)
                + sum(screens)
                + sum(coils)
                + sum(suspensions);
    }

    private static double sum(Map<String, Double> powers) {
        return powers.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Returns what is supplied less all that is accounted for, which is zero for an exact solution. */
    public double residual() {
        return supplied - radiated - absorbed() - sum(outgoing);
    }
}
