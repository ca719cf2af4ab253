package org.finback.coupling.internal.sweep;

import java.util.List;
import org.finback.core.SolveException;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.coupled.Coupled;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.Singular;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.readings.DeviceField;
import org.finback.coupling.internal.readings.FieldBatch;
import org.finback.coupling.internal.readings.Readings;
import org.finback.coupling.internal.training.JointBases;

/** One frequency, with exact maps on meshes that serve it. */
public final class ExactSweep {
    private final Plan plan;
    private final Services services;
    private final double frequency;
    private final Lazy<List<PartResponse>> responses;

    ExactSweep(Plan plan, double frequency, Services services) {
        this.plan = plan;
        this.services = services;
        this.frequency = frequency;
        responses = new Lazy<>(() -> {
            List<Integer> order = plan.largestFirst();
            PartResponse[] found = new PartResponse[order.size()];
            services.workers()
                    .forEach(
                            found.length,
                            rank -> found[order.get(rank)] =
                                    plan.models().get(order.get(rank)).at(frequency));
            return List.of(found);
        });
    }

    public Plan plan() {
        return plan;
    }

    /**
     * The results with their gains.
     *
     * @throws SolveException if a system is singular to rounding
     */
    public FrequencyResult result() {
        return couple().result();
    }

    /** The error that names what resonates with a gain: a part, or else the parts together. */
    public SolveException singular(double resonance) {
        for (int model = 0; model < plan.models().size(); model++) {
            if (!(responses.get().get(model).gain() < resonance)) {
                return Singular.part(plan.sites().get(model).part(), frequency);
            }
        }
        return Singular.device(frequency);
    }

    public DeviceField field() {
        return new FieldBatch(
                        new Readings(plan, 0, services.store()),
                        new double[] {frequency},
                        place -> couple(),
                        (model, own) -> Blend.exact(own),
                        services.workers())
                .fields()
                .get(0);
    }

    private Coupled couple() {
        return new Coupled(
                plan, JointBases.whole(plan), frequency, responses.get(), services.algebra(), services.workers());
    }
}
