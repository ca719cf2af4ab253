package org.finback.coupling.internal.pieces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.ports.EndlessDuct;
import org.finback.subdomains.internal.part.Filling;
import org.finback.subdomains.internal.part.Footprint;

/**
 * Puts a stub of rigid duct before each modal terminal of a drawn part, and before each port whose kind asks for one. A stub takes up the singular flux at a
 * joint's corners, so that a few modes are exact at its far end.
 */
final class Stubs {
    private final PartKinds kinds;
    private final List<Layout.Part> all;
    private final List<Layout.Joint> joints = new ArrayList<>();

    private Stubs(Layout layout, PartKinds kinds) {
        this.kinds = kinds;
        all = new ArrayList<>(layout.parts());
    }

    static Pieces addTo(Layout layout, PartKinds kinds) {
        var stubs = new Stubs(layout, kinds);
        for (Layout.Joint joint : layout.joints()) {
            stubs.joints.add(joint.renumbered(stubs::exposed));
        }
        List<Layout.Port> ends = new ArrayList<>();
        layout.terminals().forEach(terminal -> ends.add(stubs.end(terminal)));
        return new Pieces(layout, stubs.all, stubs.joints, ends);
    }

    /** The port that others meet in place of a part's own. */
    private Layout.Port exposed(Layout.Port port) {
        Layout.Part part = all.get(port.part());
        if (!kinds.of(part).needsStubs()) {
            return port;
        }
        int stub = add(
                part.name(),
                part,
                part.footprint()
                        .stub(port.name(), true, EndlessDuct.STUB_LENGTH)
                        .orElseThrow());
        joints.add(new Layout.Joint(new Layout.Port(stub, Footprint.STUB_FAR), port, null));
        return new Layout.Port(stub, Footprint.STUB_NEAR);
    }

    private Layout.Port end(Layout.Terminal terminal) {
        Layout.Port port = exposed(terminal.port());
        Layout.Part part = all.get(port.part());
        Optional<Footprint> duct = terminal.modal()
                ? part.footprint().stub(port.name(), false, EndlessDuct.STUB_LENGTH)
                : Optional.empty();
        if (duct.isEmpty()) {
            return port;
        }
        int stub = add("terminal " + terminal.name(), part, duct.get());
        joints.add(new Layout.Joint(port, new Layout.Port(stub, Footprint.STUB_NEAR), null));
        return new Layout.Port(stub, Footprint.STUB_FAR);
    }

    private int add(String name, Layout.Part owner, Footprint footprint) {
        all.add(new Layout.Part(name, footprint, Filling.NONE, owner.placement(), owner.frame()));
        return all.size() - 1;
    }
}
