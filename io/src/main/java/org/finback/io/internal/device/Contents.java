package org.finback.io.internal.device;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finback.Frequencies;
import org.finback.coupling.Device;
import org.finback.io.internal.text.LengthUnit;
import org.finback.io.internal.text.Place;
import org.finback.io.internal.text.Words;
import org.finback.io.internal.yaml.Node;
import org.jspecify.annotations.Nullable;

/** All that a device file says, with its tree, in which later errors find their lines, and the values that name files. */
public record Contents(
        Node root,
        Map<Node, Path> links,
        Device device,
        @Nullable Frequencies frequencies,
        double tolerance,
        LengthUnit unit,
        Map<String, Double> parameters,
        List<Band> bands,
        List<String> warnings,
        List<String> accounts) {

    /** The frequencies that a wall's table covers, and where the table is named. */
    public record Band(Place place, double lowest, double highest) {
        public void requireCovers(Frequencies frequencies) {
            for (double frequency : frequencies.toArray()) {
                if (frequency < lowest * (1 - 1e-12) || frequency > highest * (1 + 1e-12)) {
                    throw place.error(
                            Words.number(frequency) + " Hz lies outside this table, which covers "
                                    + Words.number(lowest) + " to " + Words.number(highest) + " Hz",
                            "Extend the table or narrow the frequencies");
                }
            }
        }
    }
}
