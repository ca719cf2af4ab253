package org.finback.coupling.internal.boundary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.finback.core.Fill;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.layout.Layout;

/** Finds narrow fills that are too short for their model, which knows nothing of how the flow enters and leaves. */
public final class ShortFills {

    /** At this length the mouths add 12 % to the resistance, which is 1 dB. */
    private static final double LEAST_WIDTHS = 5;

    /** The resistance of a passage's two mouths is about that of so many widths more (Weissberg, 1962: 3π/16). */
    private static final double MOUTHS = 0.6;

    private ShortFills() {}

    /** Joined parts with one fill count as one passage. */
    static List<String> warnings(Layout layout, Set<Integer> drawn) {
        int[] leaders = IntStream.range(0, layout.parts().size()).toArray();
        for (Layout.Joint joint : layout.joints()) {
            Optional<Fill> fill = layout.parts().get(joint.first().part()).fill();
            if (fill.isPresent()
                    && fill.equals(layout.parts().get(joint.second().part()).fill())) {
                leaders[leader(leaders, joint.second().part())] =
                        leader(leaders, joint.first().part());
            }
        }
        Map<Integer, Double> widths = new LinkedHashMap<>();
        for (int part = 0; part < leaders.length; part++) {
            OptionalDouble width =
                    layout.parts().get(part).fill().map(Fill::width).orElse(OptionalDouble.empty());
            if (width.isPresent() && drawn.contains(part)) {
                widths.merge(
                        leader(leaders, part),
                        length(layout.parts().get(part).outline()) / width.getAsDouble(),
                        Double::sum);
            }
        }
        return widths.entrySet().stream()
                .filter(passage -> passage.getValue() < LEAST_WIDTHS * (1 - 1e-9))
                .map(passage -> "The narrow fill is out of its range in part "
                        + layout.parts().get(passage.getKey()).name() + ": the passage is only "
                        + Phrases.number(passage.getValue(), 2)
                        + " widths long, and the losses at its mouths are left out. Its resistance is too low by about "
                        + Phrases.number(20 * Math.log10(1 + MOUTHS / passage.getValue()), 1)
                        + " dB. Use `walls: thermoviscous` in its place, there and in the parts at its mouths.")
                .toList();
    }

    private static int leader(int[] leaders, int part) {
        int found = part;
        while (leaders[found] != found) {
            leaders[found] = leaders[leaders[found]];
            found = leaders[found];
        }
        return found;
    }

    /** Half of all its walls, or of its wall and the axis. */
    private static double length(Region region) {
        return region.edges().stream()
                        .filter(edge -> !edge.isPort())
                        .mapToDouble(edge -> Curves.length(edge.curve()))
                        .sum()
                / 2;
    }
}
