package org.finback.input.internal.svg;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Notes;
import org.finback.input.internal.text.Place;
import org.finback.input.internal.text.TextFile;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The tree of an SVG file, with its style sheets. */
final class SvgDocument extends DefaultHandler {
    private static final Set<String> NAMESPACES = Set.of("", "http://www.w3.org/2000/svg");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"'](\\p{Alnum}[\\w.-]*)");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{2,4})_");
    private static final Pattern COPY = Pattern.compile("_\\d++_$");

    private final String file;
    private final Notes notes;
    private final StyleSheet sheet;
    private final Map<String, SvgElement> byId = new HashMap<>();
    private final StringBuilder style = new StringBuilder();
    private @Nullable SvgElement root;
    private @Nullable SvgElement open;
    private @Nullable Locator locator;
    private int values;
    private boolean numbered;

    private SvgDocument(String file, Notes notes) {
        this.file = file;
        this.notes = notes;
        sheet = new StyleSheet(notes);
    }

    static SvgDocument read(byte[] bytes, String file, Notes notes) {
        Matcher declared =
                ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1));
        Charset charset =
                declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : null;
        String text =
                TextFile.decode(bytes, file, StandardCharsets.UTF_8.equals(charset) ? null : charset, notes::warn);
        // The declaration has served, and XML would refuse it after a blank line.
        text = text.replaceFirst("^(\\s*+)<\\?xml[^>\\n]*+>", "$1");
        var reader = new SvgDocument(file, notes);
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
        reader.numbered = text.contains("Creator: CorelDRAW");
        return reader;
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
    public void processingInstruction(String target, String data) {
        if (target.equals("xml-stylesheet")) {
            notes.warn(place()
                    + ": a style sheet in another file is not read. Export the drawing with its styles inside.");
        }
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        if (root == null && !name.equals("svg")) {
            throw place().error("the file holds " + Words.quote(name) + " and not 'svg'", "Save the drawing as SVG");
        }
        values += 1 + attributes.getLength();
        if (values > Limits.VALUES) {
            throw place().error(
                            "the drawing has more than the limit of " + Limits.VALUES + " values",
                            "Export only the outline");
        }
        Map<String, String> all = new HashMap<>();
        for (int index = 0; index < attributes.getLength(); index++) {
            boolean link = attributes.getURI(index).endsWith("/xlink")
                    && attributes.getLocalName(index).equals("href");
            all.put(link ? "xlink:href" : attributes.getQName(index), attributes.getValue(index));
        }
        open = new SvgElement(NAMESPACES.contains(namespace) ? name : "", all, place(), open);
        root = root == null ? open : root;
        byId.putIfAbsent(open.text("id"), open);
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (open != null && open.name().equals("style")) {
            style.append(text, start, length);
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        SvgElement element = Objects.requireNonNull(open);
        if (element.name().equals("style")) {
            if (element.text("type").matches("(?i)|text/css")) {
                String media = element.text("media");
                sheet.add(media.isEmpty() ? style.toString() : "@media " + media + " {" + style + "}", element.place());
            }
            style.setLength(0);
        }
        open = element.parent().orElse(null);
    }

    private Place place() {
        return new Place(file, locator == null ? 1 : locator.getLineNumber());
    }

    SvgElement root() {
        return Objects.requireNonNull(root);
    }

    StyleSheet sheet() {
        return sheet;
    }

    Optional<SvgElement> byId(String id) {
        return id.isEmpty() ? Optional.empty() : Optional.ofNullable(byId.get(id));
    }

    /**
     * What an element may be called under "layers", the likeliest first. Illustrator writes "port_in" as port_x5F_in and a second
     * one as port_x5F_in_1_; CorelDRAW writes a space as _x0020_, and adds _0, _1 and so on to a name that it has used.
     */
    List<String> names(SvgElement element) {
        String id = element.text("id");
        String decoded = decode(id);
        String original = numbered ? id.replaceFirst("_\\d+$", "") : id;
        return Stream.concat(
                        Stream.of(
                                decode(element.text("inkscape:label")),
                                decode(element.text("data-name")),
                                element.text("serif:id"),
                                decoded,
                                id.replace("_x5F_", "_"),
                                byId.containsKey(original) ? decode(original) : ""),
                        Stream.concat(element.classes().stream(), Stream.of(element.text("class")))
                                .map(SvgDocument::decode))
                .map(Words::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private static String decode(String name) {
        if (name.indexOf('_') < 0) {
            return name;
        }
        return ESCAPE.matcher(COPY.matcher(name).replaceFirst(""))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
