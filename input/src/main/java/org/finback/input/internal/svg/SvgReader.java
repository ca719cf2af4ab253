package org.finback.input.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.drawing.Doubt;
import org.finback.input.internal.drawing.Drawing;
import org.finback.input.internal.drawing.Drawing.Context;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Notes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Turns the shapes of an SVG file that a browser shows into strokes, with y upwards from the page's lower left corner. */
public final class SvgReader {
    private static final Set<String> GROUPS = Set.of("g", "a", "svg", "switch", "use");
    private static final Set<String> PICTURES = Set.of("text", "image", "foreignObject");

    private final SvgDocument document;
    private final Notes notes;
    private int elements;

    /** Where an element is drawn. The top is the root, or within a clone the original. */
    private record Site(Drawing drawing, Context context, SvgViewport viewport, SvgElement top, int depth) {
        Site with(Context inner, SvgViewport within) {
            return new Site(drawing, inner, within, top, depth + 1);
        }
    }

    private SvgReader(SvgDocument document, Notes notes) {
        this.document = document;
        this.notes = notes;
    }

    public static Drawing read(byte[] bytes, String file, Notes notes) {
        var document = SvgDocument.read(bytes, file, notes);
        var drawing = new Drawing(file);
        try {
            new SvgReader(document, notes).page(drawing);
        } catch (InputException e) {
            throw document.root().place().claim(e);
        }
        return drawing;
    }

    /** Sets the drawing's unit if the page has a size on paper, and turns y upwards. */
    private void page(Drawing drawing) {
        SvgElement root = document.root();
        double width = SvgViewport.onPaper(root.text("width"));
        double height = SvgViewport.onPaper(root.text("height"));
        List<Point> box = SvgViewport.box(root);
        Point size = box.isEmpty() ? new Point(side(root.text("width")), side(root.text("height"))) : box.get(1);
        Point corner = box.isEmpty()
                ? new Point(0, Double.isNaN(size.y()) ? 0 : size.y())
                : box.get(0).plus(new Point(0, size.y()));
        double across = width > 0 ? width / size.x() : height / size.y();
        double down = height > 0 ? height / size.y() : across;
        String rule = root.text("preserveAspectRatio");
        if (rule.equals("none") && Math.abs(across - down) > 1e-6 * across) {
            throw new InputException("the page is stretched one way", "Give it the proportions of its viewBox");
        }
        if (box.isEmpty() ? height > 0 : across > 0) {
            drawing.setMetresPerUnit(
                    box.isEmpty()
                            ? SvgViewport.PIXEL
                            : rule.endsWith("slice") ? Math.max(across, down) : Math.min(across, down));
        }
        var upwards = AffineTransformation.translationInstance(-corner.x(), -corner.y())
                .scale(1, -1);
        visit(
                root,
                null,
                new Site(drawing, new Context(root.place(), List.of(), upwards), new SvgViewport(size), root, 0));
        if (size.x() > 0 && size.y() > 0) {
            drawing.setPage(new Envelope(0, size.x(), 0, size.y()));
        }
    }

    private static double side(String text) {
        return text.matches("|auto|.*(?:%|em|ex|vw|vh)") ? Double.NaN : SvgViewport.length(text, Double.NaN);
    }

    private void visit(SvgElement element, @Nullable SvgStyle outer, Site site) {
        boolean shape = SvgShapes.NAMES.contains(element.name());
        if (!(shape || GROUPS.contains(element.name()) || (element.name().equals("symbol") && element.equals(site.top)))
                || !applies(element)) {
            return;
        }
        if (++elements > Limits.VALUES || site.depth > 2 * Limits.NESTING) {
            throw element.place()
                    .error(
                            "clones contain themselves, or repeat beyond the limit of " + Limits.VALUES + " elements",
                            "Unlink the clones");
        }
        try {
            var style = new SvgStyle(element, document.sheet().declared(element, site.top), outer);
            // A clone's own name comes before that of its original.
            List<String> layers = new ArrayList<>(site.context.layers());
            layers.addAll(
                    outer != null && element.equals(site.top)
                            ? document.names(outer.element()).size()
                            : 0,
                    document.names(element));
            if (!style.isDisplayed() || (shape && !style.isVisible())) {
                site.drawing.addHidden(
                        document.names(element).isEmpty()
                                ? layers.subList(0, Math.min(1, layers.size()))
                                : document.names(element));
                return;
            }
            var named = new Context(element.place(), layers, site.context.transformation())
                    .doubted(style.isClipped() ? Doubt.CLIPPED : site.context.doubt());
            draw(
                    style,
                    site.with(
                            named.then(CssTransform.of(style, site.viewport, () -> bounds(style, site))),
                            site.viewport));
        } catch (InputException e) {
            throw element.place().claim(e);
        }
    }

    /** Results do not depend on the locale, so the language is English. */
    private static boolean applies(SvgElement element) {
        return (!element.has("requiredExtensions")
                        || element.text("requiredExtensions")
                                .matches("http://www.w3.org/(?:1999/xhtml|1998/Math/MathML)"))
                && (!element.has("systemLanguage")
                        || element.text("systemLanguage").matches("(?is)(?:.*,\\s*)?en\\b.*"));
    }

    private Envelope bounds(SvgStyle style, Site site) {
        var alone = new Drawing(style.element().place().file());
        draw(
                style,
                new Site(
                        alone,
                        new Context(style.element().place(), List.of(), new AffineTransformation()),
                        site.viewport,
                        site.top,
                        site.depth + 1));
        return alone.bounds();
    }

    private void draw(SvgStyle style, Site site) {
        SvgElement element = style.element();
        if (SvgShapes.NAMES.contains(element.name())) {
            new SvgShapes(
                            style,
                            site.viewport,
                            site.drawing,
                            style.isPainted() ? site.context : site.context.doubted(Doubt.UNPAINTED))
                    .draw();
        } else if (element.name().equals("use")) {
            clone(style, site);
        } else if (element.name().equals("switch")) {
            element.children().stream()
                    .filter(child ->
                            Stream.of(SvgShapes.NAMES, GROUPS, PICTURES).anyMatch(names -> names.contains(child.name()))
                                    && applies(child))
                    .findFirst()
                    .ifPresent(child -> visit(child, style, site));
        } else {
            Site within = element.name().matches("svg|symbol") && style.outer() != null ? inset(style, site) : site;
            element.children().forEach(child -> visit(child, style, within));
        }
    }

    private void clone(SvgStyle style, Site site) {
        SvgElement use = style.element();
        String link = use.text(use.has("href") ? "href" : "xlink:href");
        if (!link.startsWith("#")) {
            site.drawing.addUnreadable(site.context, "a clone of something in another file");
            return;
        }
        Point shift = site.viewport.point(style.own("x"), style.own("y"));
        Context shifted = site.context.then(AffineTransformation.translationInstance(shift.x(), shift.y()));
        document.byId(link.substring(1))
                .ifPresentOrElse(
                        original -> visit(
                                original, style, new Site(site.drawing, shifted, site.viewport, original, site.depth)),
                        () -> notes.warn(use.place() + ": the original " + Words.quote(link)
                                + " of a clone is missing, so nothing is drawn there. Remove the clone."));
    }

    /** A page within the page, or a symbol. A clone of it may set its size. */
    private static Site inset(SvgStyle style, Site site) {
        SvgElement element = style.element();
        SvgElement sizing =
                element.equals(site.top) ? Objects.requireNonNull(style.outer()).element() : element;
        UnaryOperator<String> side =
                name -> sizing.has(name) ? sizing.text(name) : element.has(name) ? element.text(name) : "100%";
        List<Point> box = SvgViewport.box(element);
        boolean unsized = Double.isNaN(site.viewport.size().norm()) && box.isEmpty();
        var viewport = unsized
                ? site.viewport
                : new SvgViewport(site.viewport.point(side.apply("width"), side.apply("height")));
        Point corner = site.viewport.point(element.text("x"), element.text("y"));
        return site.with(
                site.context.then(viewport.fit(element).translate(corner.x(), corner.y())),
                box.isEmpty() ? viewport : new SvgViewport(box.get(1)));
    }
}
