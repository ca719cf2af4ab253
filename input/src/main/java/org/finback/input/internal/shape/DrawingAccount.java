package org.finback.input.internal.shape;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.drawing.Drawing;
import org.finback.input.internal.drawing.Mark;
import org.finback.input.internal.drawing.Role;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Notes;
import org.locationtech.jts.geom.Envelope;

/** Says how a drawing was read, and notices a frame round it. */
record DrawingAccount(String file, List<List<Mark>> loops, Drawing drawing, Function<String, Role> roles) {
    private static final int MOST_NAMED = 12;

    String text(double metresPerUnit, Point origin, LengthUnit unit) {
        var extent = new Envelope();
        loops.forEach(loop -> extent.expandToInclude(bounds(loop)));
        Set<String> used = new LinkedHashSet<>();
        loops.forEach(loop -> loop.stream()
                .sorted(Comparator.comparing(piece -> piece.role().equals(Role.PLAIN)))
                .map(DrawingAccount::use)
                .forEach(used::add));
        List<String> omitted = Stream.concat(
                        drawing.layers().stream()
                                .filter(layer -> roles.apply(layer).ignored())
                                .map(layer -> Words.quote(layer) + " (ignored)"),
                        drawing.hiddenLayers().stream().map(layer -> Words.quote(layer) + " (hidden)"))
                .toList();
        BiFunction<Double, Double, String> length = (drawn, shift) ->
                Phrases.number(Math.rint(1e12 * (drawn * metresPerUnit - shift)) * unit.fromMetres(1e-12));
        return file + ": " + loops.size() + (loops.size() == 1 ? " loop" : " loops") + " in units of "
                + Phrases.number(unit.fromMetres(metresPerUnit)) + " " + unit.symbol()
                + ", with x from " + length.apply(extent.getMinX(), origin.x()) + " to "
                + length.apply(extent.getMaxX(), origin.x())
                + " and y from " + length.apply(extent.getMinY(), origin.y()) + " to "
                + length.apply(extent.getMaxY(), origin.y()) + " " + unit.symbol()
                + "; layers used: " + some(used) + "; left out: " + (omitted.isEmpty() ? "none" : some(omitted));
    }

    private static String use(Mark piece) {
        Wall wall = piece.role().wall();
        return (piece.layer().isEmpty() ? "no name" : Words.quote(piece.layer()))
                + (piece.role().port() != null
                        ? " as port " + piece.role().port()
                        : wall != null ? " as " + wall.type().name().toLowerCase(Locale.ROOT) + " wall" : "");
    }

    private static String some(Collection<String> all) {
        return all.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
    }

    /** Ports on an island can be meant, as for a source in a closed room. Within two frames they cannot be. */
    void checkFrame(Notes notes) {
        var ported = new Envelope();
        Predicate<List<Mark>> hasPort =
                loop -> loop.stream().anyMatch(piece -> piece.role().port() != null);
        loops.stream().filter(hasPort).forEach(loop -> ported.expandToInclude(bounds(loop)));
        List<Mark> frames = loops.stream()
                .filter(loop -> !hasPort.test(loop) && bounds(loop).contains(ported))
                .map(loop -> loop.get(0))
                .toList();
        if (frames.isEmpty() || (frames.size() == 1 && frames.get(0).role().wall() != null)) {
            return;
        }
        Mark frame = frames.get(0);
        String problem =
                "a loop" + frame.onLayer() + " is a frame round the drawing, which leaves all ports on an island";
        boolean shared = loops.stream()
                .filter(hasPort)
                .flatMap(List::stream)
                .anyMatch(piece -> piece.layer().equals(frame.layer()));
        String remedy = "If it is a border or a background, " + Mark.ignoring(shared ? "" : frame.layer());
        if (frames.size() > 1) {
            throw frame.place().error(problem, remedy);
        }
        notes.warn(frame.place() + ": " + problem + ", with the fluid between the two. " + remedy
                + "; if it is a wall, give its layer one there.");
    }

    private static Envelope bounds(List<Mark> loop) {
        var bounds = new Envelope();
        for (Mark piece : loop) {
            bounds.expandToInclude(piece.stroke().bounds());
        }
        return bounds;
    }
}
