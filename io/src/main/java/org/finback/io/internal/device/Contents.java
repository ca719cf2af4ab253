package org.finback.io.internal.device;

import java.util.List;
import java.util.Map;
import org.finback.coupling.Device;
import org.finback.io.internal.text.LengthUnit;
import org.finback.io.internal.text.Place;
import org.finback.io.internal.yaml.Node;
import org.jspecify.annotations.Nullable;

/** All that a device file says, with its tree, in which later errors find their lines. */
public record Contents(
        Node root,
        Device device,
        double @Nullable [] frequencies,
        double tolerance,
        LengthUnit unit,
        Map<String, Double> parameters,
        List<Band> bands,
        List<String> warnings) {

    /** The frequencies that a wall's table covers, and where the table is named. */
    public record Band(Place place, double lowest, double highest) {}
}
