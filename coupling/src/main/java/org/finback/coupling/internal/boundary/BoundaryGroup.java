package org.finback.coupling.internal.boundary;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.coupling.internal.junctions.Forms;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.problem.Conditions;

/**
 * A device's pieces of fluid.
 *
 * @param own their indices among all the device's pieces
 */
record BoundaryGroup(BoundaryKind kind, Layout layout, Forms forms, List<Integer> own) implements PartGroup {
    @Override
    public Map<String, Bounds> shapes() {
        return forms.forms().stream()
                .collect(Collectors.toMap(
                        Forms.Form::name, form -> form.contour().region().meshedBounds()));
    }

    @Override
    public Draft draft(Conditions conditions, Function<Layout.Port, Optional<Imposition>> imposed) {
        SizeLimits.checkWavelengths(forms, conditions);
        return new BoundaryDraft(this, conditions, imposed);
    }

    @Override
    public List<String> warnings(double[] frequencies) {
        return Stream.concat(
                        Narrowing.in(forms, layout.medium(), frequencies).stream()
                                .map(Narrowing::warning),
                        ShortFills.warnings(layout, new HashSet<>(own)).stream())
                .toList();
    }

    @Override
    public OptionalDouble lossyWallsFailUpTo(double[] frequencies) {
        return Narrowing.in(forms, layout.medium(), frequencies).stream()
                .mapToDouble(Narrowing::upTo)
                .max();
    }

    @Override
    public Optional<String> advice() {
        return SlipCorner.sharpest(own.stream()
                        .filter(piece -> piece < layout.parts().size())
                        .map(layout.parts()::get)
                        .toList())
                .map(SlipCorner::advice)
                .or(() -> layout.has(Wall.Type.THERMOVISCOUS)
                        ? Optional.of(
                                "That happens where the probes are far quieter than the flow round them, or a gap is under a hundredth of a boundary layer. Use --verify to see the error at more frequencies.")
                        : Optional.empty());
    }
}
