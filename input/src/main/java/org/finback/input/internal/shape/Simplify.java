package org.finback.input.internal.shape;

import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.Fields;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/** The key "simplify" of tables and drawings, and the hint that it would help. */
final class Simplify {
    static final Key KEY = Key.optional(
            "simplify", Type.NUMBER, "smooths walls of many short lines, to within this distance; true corners stay");

    /** So many pieces cost more than any wavelength is likely to. */
    private static final int MANY = 200;

    private Simplify() {}

    /** A distance of zero leaves the walls, so that the effect can be seen with a parameter. */
    static boolean isAsked(Fields owner) {
        return owner.number("simplify", 0) != 0;
    }

    static Loop loop(Loop loop, Fields owner) {
        return isAsked(owner) ? loop.simplified(owner.size("simplify")) : loop;
    }

    static Outline table(Outline outline, Fields owner) {
        double distance = isAsked(owner) ? owner.size("simplify") : 0;
        return hinted(
                distance == 0 ? outline : owner.get("simplify").node().within(() -> outline.simplified(distance)),
                owner);
    }

    static Outline hinted(Outline outline, Fields owner) {
        int pieces = outline.region().edges().size();
        if (pieces > MANY) {
            owner.scope()
                    .reading()
                    .warn(
                            owner.node().place() + ": the shape has " + pieces
                                    + " pieces, and each corner between two costs unknowns. "
                                    + (isAsked(owner)
                                            ? "Raise 'simplify' above the noise of its points."
                                            : "If its points are measured, 'simplify: DISTANCE' gives a smooth wall within that distance, and a far quicker solve."));
        }
        return outline;
    }
}
