package org.finback.input.internal.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.internal.text.Phrases;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Notes;
import org.finback.input.internal.text.Place;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The pieces of a DXF or SVG file, in its own units with y upwards. */
public final class Drawing {
    private static final double LARGEST_COORDINATE = 1e15;

    private final String file;
    private final List<Item> items = new ArrayList<>();
    private final Set<String> hidden = new LinkedHashSet<>();
    private OptionalDouble metresPerUnit = OptionalDouble.empty();

    /**
     * Where something is drawn.
     *
     * @param layers from the innermost out
     * @param transformation the map to the whole drawing
     * @param holders the layers of the blocks that it lies in: they give it no role, but it is ignored with them
     */
    public record Context(
            Place place, List<String> layers, AffineTransformation transformation, List<String> holders, Doubt doubt) {
        public Context(Place place, List<String> layers, AffineTransformation transformation) {
            this(place, layers, transformation, List.of(), Doubt.NONE);
        }

        public Context then(AffineTransformation inner) {
            return new Context(place, layers, new AffineTransformation(inner).compose(transformation), holders, doubt);
        }

        public Context doubted(Doubt other) {
            return new Context(place, layers, transformation, holders, other);
        }
    }

    /** A stroke, or the name of something that we cannot read and that is an error unless its layer is ignored. */
    private record Item(Context context, @Nullable Stroke stroke, boolean closing, String unreadable) {}

    public Drawing(String file) {
        this.file = file;
    }

    /** Empty if the drawing does not say. */
    public OptionalDouble metresPerUnit() {
        return metresPerUnit;
    }

    public Set<String> layers() {
        Set<String> layers = new LinkedHashSet<>();
        for (Item item : items) {
            layers.addAll(item.context.layers);
            layers.addAll(item.context.holders);
        }
        return layers;
    }

    /** The layers on which the file itself hides something. */
    public Set<String> hiddenLayers() {
        return Collections.unmodifiableSet(hidden);
    }

    /**
     * Joins the pieces into closed chains.
     *
     * @param roles what a layer stands for; a piece takes the innermost role that is not plain
     * @param gap the widest gap to close, in the drawing's units, if the user has set one
     */
    public List<List<Mark>> loops(Function<String, Role> roles, OptionalDouble gap, Notes notes) {
        var choice = new Choice(new Place(file, 1), gap, notes);
        Map<String, Role> known = new HashMap<>();
        Function<String, Role> role = layer -> known.computeIfAbsent(layer, roles);
        for (Item item : items) {
            Context context = item.context;
            if (Stream.concat(context.layers.stream(), context.holders.stream())
                    .map(role)
                    .anyMatch(Role::ignored)) {
                continue;
            }
            String layer = context.layers.stream()
                    .filter(name -> role.apply(name).isMarked())
                    .findFirst()
                    .or(() -> context.layers.stream().findFirst())
                    .orElse("");
            if (item.stroke == null) {
                throw context.place.error(
                        item.unreadable + " cannot be part of an outline",
                        "Redraw it as lines, arcs or splines in the xy plane, or " + Mark.ignoring(layer));
            }
            Role own = layer.isEmpty() ? Role.PLAIN : role.apply(layer);
            choice.add(
                    new Mark(item.stroke, own, context.place, item.closing, layer),
                    own.isMarked() ? Doubt.NONE : context.doubt);
        }
        return choice.loops();
    }

    public Envelope bounds() {
        var bounds = new Envelope();
        items.stream()
                .flatMap(item -> Stream.ofNullable(item.stroke))
                .forEach(stroke -> bounds.expandToInclude(stroke.bounds()));
        return bounds;
    }

    /** Doubts each element that lies wholly beside the page, and beside all that is on it. */
    public void setPage(Envelope page) {
        IdentityHashMap<Context, Envelope> extents = new IdentityHashMap<>();
        for (Item item : items) {
            Stream.ofNullable(item.stroke)
                    .flatMap(stroke -> Stream.of(stroke.start(), stroke.middle(), stroke.end()))
                    .forEach(point -> extents.computeIfAbsent(item.context, unused -> new Envelope())
                            .expandToInclude(point.x(), point.y()));
        }
        var shown = new Envelope(page);
        extents.values().stream().filter(page::intersects).forEach(shown::expandToInclude);
        items.replaceAll(item -> extents.getOrDefault(item.context, page).intersects(shown)
                ? item
                : new Item(item.context.doubted(Doubt.OFF_PAGE), item.stroke, item.closing, item.unreadable));
    }

    public void addHidden(List<String> layers) {
        hidden.addAll(layers);
    }

    public void setMetresPerUnit(double metres) {
        metresPerUnit = OptionalDouble.of(metres);
    }

    public void add(Context context, List<Stroke> strokes) {
        strokes.forEach(stroke -> add(context, stroke, false));
    }

    /** A closing stroke is one that the format adds to shut a path, and that nobody drew. */
    public void add(Context context, Stroke stroke, boolean closing) {
        Stroke placed = stroke.transformed(context.transformation);
        for (Point point : List.of(placed.start(), placed.middle(), placed.end())) {
            if (!(point.norm() < LARGEST_COORDINATE)) {
                throw context.place.error(
                        "a piece reaches " + Phrases.number(point.norm()) + " units from the origin",
                        "Remove it, or export the drawing again");
            }
        }
        add(new Item(context, placed, closing, ""));
    }

    public void addUnreadable(Context context, String what) {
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
