package org.finback.input.internal.svg;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Notes;
import org.finback.input.internal.text.Place;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.HandlerBase;
import org.htmlunit.cssparser.parser.InputSource;
import org.htmlunit.cssparser.parser.LexicalUnit;
import org.htmlunit.cssparser.parser.Locator;
import org.htmlunit.cssparser.parser.javacc.CSS3Parser;
import org.htmlunit.cssparser.parser.media.MediaQuery;
import org.htmlunit.cssparser.parser.media.MediaQueryList;
import org.htmlunit.cssparser.parser.selector.Selector;
import org.htmlunit.cssparser.parser.selector.SelectorList;
import org.jspecify.annotations.Nullable;

/** Parses CSS, and keeps what can hide, move or size a shape on a screen. */
final class CssRules extends HandlerBase {
    private static final Set<String> PROPERTIES = Set.of(
            "display",
            "visibility",
            "opacity",
            "fill",
            "stroke",
            "clip-path",
            "mask",
            "transform",
            "transform-origin",
            "transform-box",
            "translate",
            "rotate",
            "scale",
            "x",
            "y",
            "width",
            "height",
            "cx",
            "cy",
            "r",
            "rx",
            "ry",
            "d");

    private final List<Rule> rules = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final Deque<Boolean> onScreen = new ArrayDeque<>();
    private final Consumer<String> doubts;

    record Declaration(String property, String value, boolean important) {}

    record Rule(Selector selector, List<Declaration> declarations, Place place) {}

    private final Place place;

    private CssRules(Place place, Notes notes) {
        this.place = place;
        doubts = what -> notes.warn(
                place + ": " + what
                        + " was passed over, so a browser may show another shape. Export the drawing with its styles as attributes.");
    }

    /** The rules of a style sheet, one for each selector. */
    static List<Rule> sheet(String text, Place place, Notes notes) {
        return new CssRules(place, notes).parse(text, true).rules;
    }

    static List<Declaration> attribute(String text, Place place, Notes notes) {
        return new CssRules(place, notes).parse(text, false).declarations;
    }

    private CssRules parse(String text, boolean sheet) {
        var parser = new CSS3Parser();
        parser.setDocumentHandler(this);
        parser.setErrorHandler(this);
        // The parser stumbles over a comment between two spaces.
        try (var source = new InputSource(new StringReader(
                text.replaceAll("/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?", " ").strip()))) {
            if (sheet) {
                parser.parseStyleSheet(source);
            } else {
                parser.parseStyleDeclaration(source);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    @Override
    public void property(String name, @Nullable LexicalUnit value, boolean important, Locator locator) {
        String property = name.toLowerCase(Locale.ROOT);
        if (PROPERTIES.contains(property) && value != null) {
            declarations.add(new Declaration(property, text(value), important));
        }
    }

    /** The parser's own text would round to four decimals. */
    private static String text(@Nullable LexicalUnit first) {
        var text = new StringJoiner(" ");
        for (LexicalUnit unit = first; unit != null; unit = unit.getNextLexicalUnit()) {
            text.add(
                    switch (unit.getLexicalUnitType()) {
                        case INTEGER -> String.valueOf(unit.getIntegerValue());
                        case REAL -> String.valueOf(unit.getDoubleValue());
                        case FUNCTION -> unit.getFunctionName() + "(" + text(unit.getParameters()) + ")";
                        case STRING_VALUE -> unit.getStringValue();
                        default ->
                            unit.getDimensionUnitText().isEmpty()
                                    ? unit.toString()
                                    : unit.getDoubleValue() + unit.getDimensionUnitText();
                    });
        }
        return text.toString();
    }

    @Override
    public void startSelector(SelectorList selectors, Locator locator) {
        declarations.clear();
    }

    @Override
    public void endSelector(SelectorList selectors) {
        if (!declarations.isEmpty() && !onScreen.contains(false)) {
            List<Declaration> own = List.copyOf(declarations);
            selectors.forEach(selector -> rules.add(new Rule(selector, own, place)));
        }
    }

    @Override
    public void startMedia(MediaQueryList media, Locator locator) {
        List<MediaQuery> queries = media.getMediaQueries();
        if (queries.stream().anyMatch(query -> !query.getProperties().isEmpty())) {
            doubts.accept("the style for " + Words.quote(media.toString()));
        }
        onScreen.push(queries.stream()
                .anyMatch(query -> query.getProperties().isEmpty()
                        && String.valueOf(query.getMedia()).matches("(?i)all|screen") != query.isNot()));
    }

    @Override
    public void endMedia(MediaQueryList media) {
        onScreen.pop();
    }

    @Override
    public void importStyle(String uri, MediaQueryList media, @Nullable String namespace, Locator locator) {
        doubts.accept("the style sheet " + Words.quote(uri));
    }

    @Override
    public void ignorableAtRule(String rule, Locator locator) {
        if (rule.matches("(?is)@(?:supports|layer|container|scope).*")) {
            doubts.accept("the rule " + Words.quote(rule));
        }
    }

    /** A browser passes over a declaration that it cannot read, and so does the parser. */
    @Override
    public void warning(CSSParseException error) {}

    @Override
    public void error(CSSParseException error) {
        if (String.valueOf(error.getMessage()).contains("selector")) {
            doubts.accept("a rule with a selector that cannot be read");
        }
    }

    @Override
    public void fatalError(CSSParseException error) {
        doubts.accept("the rest of a style that cannot be read");
    }
}
