package org.finback;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finback.coupling.internal.part.TerminalDuct;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.sweep.DeviceField;
import org.finback.subdomains.internal.field.Powers;

/**
 * Where the mean power goes at one frequency: in W, or W per metre of depth in the plane. Each term is an integral of its
 * own, so {@link #residual} checks the solution.
 */
public final class PowerBalance {
    private final List<Loss> losses = new ArrayList<>();
    private final Map<String, Double> outgoing = new LinkedHashMap<>();
    private double supplied;
    private double radiated;

    /**
     * What one part's walls absorb.
     *
     * @param part its name
     * @param viscous through c₁
     * @param thermal through c₂: by heat conduction, or into a wall with an impedance
     */
    public record Loss(String part, double viscous, double thermal) {}

    PowerBalance(DeviceField field) {
        Plan plan = field.plan();
        for (int part = 0; part < plan.layout().parts().size(); part++) {
            Powers power = field.power(part);
            losses.add(new Loss(plan.instances().get(part).name(), power.viscous(), power.thermal()));
            supplied += power.supplied();
            radiated += power.radiated();
        }
        double impedance =
                plan.layout().medium().density() * plan.layout().medium().soundSpeed();
        for (TerminalDuct duct : plan.terminals()) {
            double incident = Math.pow(duct.terminal().drive().abs(), 2) * duct.area() / (2 * impedance);
            supplied += incident;
            outgoing.put(
                    duct.terminal().name(),
                    incident + field.power(duct.instance()).outflow(duct.edge()));
        }
    }

    /** Returns what terminals send in, what sources and moving walls put in, and what is taken out of plane waves. */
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

    /** Returns what each part absorbs. */
    public List<Loss> losses() {
        return Collections.unmodifiableList(losses);
    }

    /** Returns what all parts absorb. */
    public double absorbed() {
        return losses.stream().mapToDouble(loss -> loss.viscous + loss.thermal).sum();
    }

    /** Returns what is supplied less all that is accounted for, which is zero for an exact solution. */
    public double residual() {
        return supplied
                - radiated
                - absorbed()
                - outgoing.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
