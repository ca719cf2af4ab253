package org.finback.coupling.internal.plan;

import java.util.IdentityHashMap;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Spectrum;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.Network;
import org.finback.subdomains.internal.identity.Fingerprint;

/** Names all that the results of a planned device depend on, but for the frequency. */
public final class DeviceKey {
    private DeviceKey() {}

    public static String of(Plan plan) {
        var print = new Fingerprint().add(plan.instances().size());
        IdentityHashMap<Spectrum, String> drives = new IdentityHashMap<>();
        for (Instance instance : plan.instances()) {
            print.add(plan.models().get(instance.model()).key())
                    .add(instance.toDevice().mirrored() ? 1 : 0);
            add(print, instance.toDevice().axis());
            add(print, instance.toDevice().shift());
            instance.wallDrives()
                    .forEach(drive -> print.add(drives.computeIfAbsent(
                            drive,
                            unused -> new Fingerprint().add(drive.toString()).finish())));
            instance.sources().forEach(source -> add(print, source.amplitude()));
        }
        for (Network.Link link : plan.tree().network().links()) {
            print.add(link.first()).add(link.firstOffset()).add(link.second()).add(link.secondOffset());
        }
        plan.terminals()
                .forEach(duct -> add(print.add(duct.key()), duct.terminal().drive()));
        plan.screens().forEach(screen -> print.add(screen.part().key()));
        print.add(plan.layout().drivers().toString()).add(plan.layout().probes().size());
        plan.layout().probes().forEach(probe -> add(print.add(probe.part()), probe.local()));
        plan.layout().parts().stream()
                .map(Layout.Part::frame)
                .filter(frame -> !frame.equals(Frame.IDENTITY))
                .forEach(frame -> Stream.of(frame.origin(), frame.x(), frame.y(), frame.z())
                        .forEach(axis -> add(print, axis)));
        return print.finish();
    }

    private static void add(Fingerprint print, Point3 point) {
        add(print.addExactly(point.z()), point.inPlane());
    }

    private static void add(Fingerprint print, Point point) {
        print.addExactly(point.x()).addExactly(point.y());
    }

    private static void add(Fingerprint print, Complex value) {
        print.addExactly(value.getReal()).addExactly(value.getImaginary());
    }
}
