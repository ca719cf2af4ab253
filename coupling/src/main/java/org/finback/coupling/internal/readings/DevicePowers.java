package org.finback.coupling.internal.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.coupled.Coupled;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.subdomains.internal.part.Powers;

/**
 * The terms of a device's power balance at one frequency.
 *
 * @param parts one for each of the layout's
 * @param outflows the net power that leaves by each terminal
 * @param screens what each absorbs
 * @param velocities each driver's
 */
public record DevicePowers(List<Part> parts, double[] outflows, double[] screens, ZMatrixRMaj velocities) {
    /** As in {@link Powers}. */
    public record Part(double viscous, double thermal, double inFill, double supplied, double radiated) {}

    /** Takes each instance's powers. */
    static DevicePowers of(Coupled coupled, List<Powers> powers) {
        Plan plan = coupled.plan();
        return new DevicePowers(
                powers.subList(0, plan.layout().parts().size()).stream()
                        .map(own ->
                                new Part(own.viscous(), own.thermal(), own.inFill(), own.supplied(), own.radiated()))
                        .toList(),
                plan.terminals().stream()
                        .mapToDouble(duct -> powers.get(duct.instance()).outflow(duct.port()))
                        .toArray(),
                IntStream.range(0, plan.screens().size())
                        .mapToDouble(coupled::absorbed)
                        .toArray(),
                coupled.velocities());
    }

    List<ZMatrixRMaj> toEntry() {
        var writer = new EntryWriter().numbers(outflows).numbers(screens).matrix(velocities);
        parts.forEach(part ->
                writer.numbers(new double[] {part.viscous, part.thermal, part.inFill, part.supplied, part.radiated}));
        return writer.entry();
    }

    static DevicePowers fromEntry(List<ZMatrixRMaj> entry) {
        var reader = new EntryReader(entry);
        var powers = new DevicePowers(new ArrayList<>(), reader.numbers(), reader.numbers(), reader.matrix());
        while (reader.hasMore()) {
            double[] terms = reader.numbers();
            powers.parts.add(new Part(terms[0], terms[1], terms[2], terms[3], terms[4]));
        }
        return powers;
    }
}
