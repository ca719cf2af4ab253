package org.finback.coupling.internal.sweep;

import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.readings.DeviceField;
import org.finback.coupling.internal.readings.FieldBatch;
import org.finback.coupling.internal.readings.Readings;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.subdomains.internal.problem.Band;

/** What is read off a fitted sweep once its results are known: its fields and its resonances. Those that were kept need no fit. */
public final class FittedReadings {
    private final Readings readings;
    private final Lazy<FittedDevice> device;
    private final Workers workers;

    public FittedReadings(Plan plan, double fitTolerance, Supplier<FittedDevice> device, Services services) {
        readings = new Readings(plan, fitTolerance, services.store());
        this.device = new Lazy<>(device);
        workers = services.workers();
    }

    public Plan plan() {
        return readings.plan();
    }

    public List<DeviceField> fields(List<Double> frequencies) {
        double[] all = frequencies.stream().mapToDouble(Double::doubleValue).toArray();
        // The device itself is made only if it is needed.
        var couplings = new Lazy<>(() -> device.get().couplings(all));
        return new FieldBatch(
                        readings,
                        all,
                        place -> couplings.get().apply(place),
                        (model, frequency) -> device.get().blend(model, frequency),
                        workers)
                .fields();
    }

    public PoleSearch poles() {
        var reader = new EntryReader(readings.of(
                EntryKind.POLES, this::findPoles, readings.plan().conditions().frequencies()));
        return new PoleSearch(new Band(reader.number(), reader.number()), reader.values());
    }

    private List<ZMatrixRMaj> findPoles() {
        Band searched = device.get().smoothBand();
        return new EntryWriter()
                .number(searched.low())
                .number(searched.high())
                .values(device.get().poles())
                .entry();
    }
}
