package org.finback.io.internal.drawing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.finback.core.Point;
import org.finback.io.internal.text.Limits;
import org.finback.io.internal.text.Place;
import org.finback.io.internal.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The pieces of a DXF or SVG file, in its own units with y upwards. */
public final class Drawing {
    private static final double LARGEST_COORDINATE = 1e15;

    private final String file;
    private final List<Item> items = new ArrayList<>();
    private OptionalDouble metresPerUnit = OptionalDouble.empty();

    /** Where something is drawn: its line, its layers from the innermost out, and the map to the whole drawing. */
    record Context(Place place, List<String> layers, AffineTransformation transformation) {
        Context then(AffineTransformation inner) {
            return new Context(place, layers, new AffineTransformation(inner).compose(transformation));
        }
    }

    /** A stroke, or the name of something that we cannot read and that is an error unless its layer is ignored. */
    private record Item(Context context, @Nullable Stroke stroke, boolean closing, String unreadable) {}

    Drawing(String file) {
        this.file = file;
    }

    public static Drawing dxf(byte[] bytes, String file, Consumer<String> warnings) {
        return new DxfReader(DxfFile.read(bytes, file, warnings), new Drawing(file)).read();
    }

    public static Drawing svg(byte[] bytes, String file, Consumer<String> warnings) {
        return SvgReader.read(bytes, file, warnings);
    }

    /** Empty if the drawing does not say. */
    public OptionalDouble metresPerUnit() {
        return metresPerUnit;
    }

    public Set<String> layers() {
        Set<String> layers = new LinkedHashSet<>();
        items.forEach(item -> layers.addAll(item.context.layers));
        return layers;
    }

    /**
     * Joins the pieces into closed chains.
     *
     * @param roles what a layer stands for; a piece takes the innermost role that is not plain
     * @param gap the widest gap to close, in the drawing's units, if the user has set one
     */
    public List<List<Mark>> loops(Function<String, Role> roles, OptionalDouble gap, Consumer<String> warnings) {
        List<Mark> pieces = new ArrayList<>();
        for (Item item : items) {
            List<Role> all = item.context.layers.stream().map(roles).toList();
            if (all.stream().anyMatch(Role::ignored)) {
                continue;
            }
            if (item.stroke == null) {
                throw item.context.place.error(
                        item.unreadable + " cannot be part of an outline",
                        "Redraw it as lines, arcs or splines in the xy plane, or set its layer to 'ignore' under 'layers'");
            }
            Role role = all.stream().filter(Role::isMarked).findFirst().orElse(Role.PLAIN);
            pieces.add(new Mark(item.stroke, role, item.context.place, item.closing));
        }
        return new Stitcher(pieces, new Place(file, 1), gap).loops(warnings);
    }

    void setMetresPerUnit(double metres) {
        metresPerUnit = OptionalDouble.of(metres);
    }

    void add(Context context, List<Stroke> strokes) {
        strokes.forEach(stroke -> add(context, stroke, false));
    }

    /** A closing stroke is one that the format adds to shut a path, and that nobody drew. */
    void add(Context context, Stroke stroke, boolean closing) {
        Stroke placed = stroke.transformed(context.transformation);
        for (Point point : List.of(placed.start(), placed.middle(), placed.end())) {
            if (!(point.norm() < LARGEST_COORDINATE)) {
                throw context.place.error(
                        "a piece reaches " + Words.number(point.norm()) + " units from the origin",
                        "Remove it, or export the drawing again");
            }
        }
        add(new Item(context, placed, closing, ""));
    }

    void addUnreadable(Context context, String what) {
        add(new Item(context, null, false, what));
    }

    private void add(Item item) {
        if (items.size() == Limits.PIECES) {
            throw item.context.place.error(
                    "the drawing has more than the limit of " + Limits.PIECES + " pieces",
                    "Export only the outline, with curves as arcs or splines and not as short lines");
        }
        items.add(item);
    }
}
