package org.finback.io.internal.drawing;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.io.internal.drawing.Drawing.Context;
import org.finback.io.internal.text.Limits;
import org.finback.io.internal.text.Place;
import org.finback.io.internal.text.TextFile;
import org.finback.io.internal.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Turns the visible shapes of an SVG file into strokes, with y upwards from the page's lower left corner. */
final class SvgReader extends DefaultHandler {
    private static final Set<String> NAMESPACES = Set.of("", "http://www.w3.org/2000/svg");
    private static final Set<String> DRAWN = Set.of(
            "svg", "g", "a", "switch", "path", "line", "polyline", "polygon", "rect", "circle", "ellipse", "use");
    private static final double PIXEL = 0.0254 / 96;
    private static final Map<String, Double> METRES =
            Map.of("mm", 1e-3, "cm", 1e-2, "in", 0.0254, "pt", 0.0254 / 72, "pc", 0.0254 / 6);
    private static final Pattern HIDDEN = Pattern.compile("display\\s*:\\s*none|visibility\\s*:\\s*hidden");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"'](\\p{Alnum}[\\w.-]*)");

    private final String file;
    private final Drawing drawing;
    private final Deque<Context> open = new ArrayDeque<>();
    private int skipped;
    private @Nullable Locator locator;

    private SvgReader(String file) {
        this.file = file;
        this.drawing = new Drawing(file);
    }

    static Drawing read(byte[] bytes, String file, Consumer<String> warnings) {
        Matcher declared =
                ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1));
        Charset charset =
                declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : null;
        String text = TextFile.decode(bytes, file, StandardCharsets.UTF_8.equals(charset) ? null : charset, warnings);
        // The declaration has served, and XML would refuse it after a blank line.
        text = text.replaceFirst("^(\\s*+)<\\?xml[^>\\n]*+>", "$1");
        var reader = new SvgReader(file);
        try {
            parser().parse(new InputSource(new StringReader(text)), reader);
        } catch (SAXException | IOException e) {
            int line = e instanceof SAXParseException located ? located.getLineNumber() : 1;
            throw new Place(file, Math.max(line, 1))
                    .error(
                            "this is not valid XML: "
                                    + String.valueOf(e.getMessage()).replaceAll("\\.$", ""),
                            "Save the drawing again as plain SVG");
        }
        return reader.drawing;
    }

    /** Entities declared in the file itself are allowed, since Illustrator writes them; nothing outside it is read. */
    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", String.valueOf(Limits.TEXT_BYTES));
            parser.setProperty("jdk.xml.entityExpansionLimit", "2000");
            parser.setProperty("jdk.xml.maxElementDepth", String.valueOf(Limits.NESTING));
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a feature that it documents", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
        locator = newLocator;
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        var place = new Place(file, locator == null ? 1 : locator.getLineNumber());
        Context outer = open.peek();
        if (outer == null && skipped == 0 && !name.equals("svg")) {
            throw place.error("the file holds " + Words.quote(name) + " and not 'svg'", "Save the drawing as SVG");
        }
        String style = text(attributes, "style") + ";display:" + text(attributes, "display") + ";visibility:"
                + text(attributes, "visibility");
        if (skipped > 0
                || !NAMESPACES.contains(namespace)
                || !DRAWN.contains(name)
                || HIDDEN.matcher(style).find()) {
            skipped++;
            return;
        }
        try {
            List<String> layers = names(attributes);
            layers.addAll(outer == null ? List.of() : outer.layers());
            Context context = new Context(place, layers, outer == null ? page(attributes) : outer.transformation())
                    .then(new SvgNumbers(text(attributes, "transform")).transformation());
            open.push(context);
            if (outer != null) {
                draw(name, attributes, context);
            }
        } catch (InputException e) {
            throw place.claim(e);
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        if (skipped > 0) {
            skipped--;
        } else {
            open.pop();
        }
    }

    private static List<String> names(Attributes attributes) {
        List<String> names = new ArrayList<>();
        for (String attribute : List.of("inkscape:label", "data-name", "id", "class")) {
            // Illustrator writes the layer port_in as port_x5F_in.
            String name = Words.name(text(attributes, attribute).replace("_x5F_", "_"));
            if (!name.isEmpty()) {
                names.add(name);
            }
        }
        return names;
    }

    /** Sets the drawing's unit if the page has a size on paper, and returns the map that turns y upwards. */
    private AffineTransformation page(Attributes attributes) {
        double width = onPaper(text(attributes, "width"));
        double height = onPaper(text(attributes, "height"));
        var box = new SvgNumbers(text(attributes, "viewBox"));
        Point corner = Point.ORIGIN;
        if (!box.atEnd()) {
            Point topLeft = box.point();
            Point size = box.point();
            if (!(size.x() > 0 && size.y() > 0)) {
                throw new InputException("the viewBox has no area", "Save the drawing again as plain SVG");
            }
            corner = new Point(topLeft.x(), topLeft.y() + size.y());
            double across = (width > 0 ? width / size.x() : height / size.y());
            double down = (height > 0 ? height / size.y() : across);
            if (text(attributes, "preserveAspectRatio").equals("none") && Math.abs(across - down) > 1e-6 * across) {
                throw new InputException("the page is stretched one way", "Give it the proportions of its viewBox");
            }
            if (across > 0) {
                drawing.setMetresPerUnit(Math.min(across, down));
            }
        } else if (height > 0) {
            drawing.setMetresPerUnit(PIXEL);
            corner = new Point(0, height / PIXEL);
        } else if (!text(attributes, "height").endsWith("%")) {
            corner = new Point(0, length(attributes, "height"));
        }
        return AffineTransformation.translationInstance(-corner.x(), -corner.y())
                .scale(1, -1);
    }

    /** Metres, or 0 for a size in pixels or per cent. */
    private static double onPaper(String size) {
        var numbers = new SvgNumbers(size);
        return numbers.atNumber()
                ? numbers.number() * METRES.getOrDefault(numbers.rest().toLowerCase(Locale.ROOT), 0.0)
                : 0;
    }

    private void draw(String name, Attributes attributes, Context context) {
        switch (name) {
            case "path" -> new SvgPath(text(attributes, "d"), drawing, context).draw();
            case "polyline", "polygon" -> {
                String points = text(attributes, "points");
                if (!points.isEmpty()) {
                    new SvgPath("M" + points + (name.equals("polygon") ? "Z" : ""), drawing, context).draw();
                }
            }
            case "line" ->
                drawing.add(context, Stroke.line(point(attributes, "x1", "y1"), point(attributes, "x2", "y2")), false);
            case "circle", "ellipse" -> {
                Point radii = name.equals("circle") ? point(attributes, "r", "r") : point(attributes, "rx", "ry");
                Point center = point(attributes, "cx", "cy");
                drawing.add(
                        context,
                        Stroke.ellipse(center, new Point(radii.x(), 0), new Point(0, radii.y()), 0, 2 * Math.PI));
            }
            case "rect" -> new SvgPath(rectangle(attributes), drawing, context).draw();
            case "use" -> drawing.addUnreadable(context, "a clone (a 'use' element)");
            case "svg" -> drawing.addUnreadable(context, "a page within the page");
            default -> {}
        }
    }

    private static String rectangle(Attributes attributes) {
        Point corner = point(attributes, "x", "y");
        Point size = point(attributes, "width", "height");
        double rx =
                Math.min(size.x() / 2, length(attributes, text(attributes, "rx").isEmpty() ? "ry" : "rx"));
        double ry =
                Math.min(size.y() / 2, length(attributes, text(attributes, "ry").isEmpty() ? "rx" : "ry"));
        var path = new StringBuilder("M" + (corner.x() + rx) + " " + corner.y());
        String arc = "a" + rx + " " + ry + " 0 0 1 ";
        for (int sign = 1; sign >= -1; sign -= 2) {
            path.append("h" + sign * (size.x() - 2 * rx) + arc + sign * rx + " " + sign * ry);
            path.append("v" + sign * (size.y() - 2 * ry) + arc + -sign * rx + " " + sign * ry);
        }
        return path.toString();
    }

    private static Point point(Attributes attributes, String x, String y) {
        return new Point(length(attributes, x), length(attributes, y));
    }

    /** In user units, which SVG takes for pixels wherever a length names a unit. */
    private static double length(Attributes attributes, String name) {
        var numbers = new SvgNumbers(text(attributes, name));
        double value = numbers.atEnd() ? 0 : numbers.number();
        String unit = numbers.rest().toLowerCase(Locale.ROOT);
        if (unit.isEmpty() || unit.equals("px")) {
            return value;
        }
        Double metres = METRES.get(unit);
        if (metres == null) {
            throw new InputException(
                    "the length " + Words.quote(text(attributes, name)) + " has no fixed size",
                    "Convert the shape to a path");
        }
        return value * metres / PIXEL;
    }

    private static String text(Attributes attributes, String name) {
        return Objects.requireNonNullElse(attributes.getValue(name), "").strip();
    }
}
