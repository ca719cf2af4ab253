package org.finback.input.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds a tree from the parser's events, so that limits apply as it grows and no tag can make an object. */
public final class YamlReader {
    private static final Pattern INDENTING_TAB = Pattern.compile("(?m)^ *+\\t[ \\t]*+[^\\s#]");
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final String file;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private Place place;
    private int values;
    private int deepest;

    private record Anchored(Node node, int values, int height) {}

    private YamlReader(String text, String file) {
        // With a smaller buffer the library takes quadratic time over a long line.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        this.file = file;
        this.parser = new ParserImpl(settings, new StreamReader(settings, text));
        this.place = new Place(file, 1);
    }

    /** YAML forbids indenting with tabs. We allow it if the usual widths that give YAML at all give the same. */
    public static Node read(String text, String file) {
        Matcher tab = INDENTING_TAB.matcher(text);
        if (!tab.find()) {
            return parse(text.replace('\t', ' '), file);
        }
        List<Node> readings = new ArrayList<>();
        String failure = "";
        for (int width = 8; width >= 2; width /= 2) {
            try {
                readings.add(parse(expandTabs(text, width), file));
            } catch (InputException e) {
                failure = " (with a tab as " + width + " spaces, " + e.place() + ": " + e.problem() + ")";
            }
        }
        // Too narrow a tab turns what a key holds into its neighbours, and leaves the key empty.
        long fewest = readings.stream().mapToLong(Node::emptyValues).min().orElse(0);
        readings.removeIf(reading -> reading.emptyValues() > fewest);
        if (readings.stream().map(Node::shape).distinct().count() == 1) {
            return readings.get(0);
        }
        throw new Place(file, lineAt(text, tab.start()))
                .error("tabs leave the indentation unclear" + failure, "Indent with spaces");
    }

    private static String expandTabs(String text, int width) {
        var expanded = new StringBuilder();
        int column = 0;
        boolean indenting = true;
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            indenting = c == '\n' || (indenting && (c == ' ' || c == '\t') && column < 8 * Limits.NESTING);
            int advance = c == '\t' && indenting ? width - column % width : 1;
            expanded.append(c == '\t' ? " ".repeat(advance) : c);
            column = c == '\n' ? 0 : column + advance;
            if (expanded.length() > 2 * Limits.TEXT_BYTES) {
                throw new InputException("the file is too large", "Indent with spaces");
            }
        }
        return expanded.toString();
    }

    private static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    private static Node parse(String text, String file) {
        var reader = new YamlReader(text, file);
        try {
            return reader.document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            int start = e.getContextMark().map(Mark::getLine).orElse(line - 1) + 1;
            String context = start == line ? "" : ", in what starts on line " + start;
            throw new Place(file, line)
                    .error(
                            "this is not valid YAML: " + e.getProblem().strip() + context,
                            "Check the indentation, brackets and quotes, and put a space after each colon");
        } catch (ReaderException e) {
            throw new Place(file, lineAt(text, Math.max(0, text.indexOf(e.getCodePoint()))))
                    .error("YAML does not allow the character " + e.getCodePoint(), "Remove it, or save as UTF-8");
        } catch (YamlEngineException | NumberFormatException e) {
            throw reader.place.error("this is not valid YAML: " + e.getMessage(), "Save the file as YAML 1.2");
        }
    }

    private Node document() {
        Node root = new Node(place, "", null, null, null);
        next();
        while (next().getEventId() == Event.ID.DocumentStart) {
            Node document = node("", 1);
            if (!root.isEmpty() && !document.isEmpty()) {
                throw document.error("a second YAML document starts here", "Keep one device to a file");
            }
            root = document.isEmpty() ? root : document;
            next();
        }
        if (root.isEmpty()) {
            throw root.error("the file is empty", "Write a device in it; 'finback new' makes a starter file");
        }
        return root;
    }

    private Event next() {
        Event event = parser.next();
        int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        place = line == place.line() ? place : new Place(file, line);
        return event;
    }

    private Node node(String key, int depth) {
        Event event = next();
        Place start = place;
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw start.error(
                        "the alias " + Words.quote("*" + alias.getAlias()) + " has no finished anchor before it",
                        "Mark an earlier value with & and that name; an alias cannot lie within its own anchor");
            }
            count(anchored.values, depth + anchored.height);
            return anchored.node.under(key, start);
        }
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = 0;
        count(1, depth);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean nothing = scalar.getScalarStyle() == ScalarStyle.PLAIN && NULLS.contains(scalar.getValue());
            node = new Node(start, key, nothing ? null : scalar.getValue(), null, null);
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            node = new Node(start, key, null, sequence(key, depth), null);
        } else {
            node = new Node(start, key, null, null, mapping(key, depth));
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name ->
                        anchors.put(name.getValue(), new Anchored(node, values - valuesBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private List<Node> sequence(String key, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(key, depth + 1));
        }
        next();
        return List.copyOf(items);
    }

    private Map<String, Node> mapping(String outerKey, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>(4);
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node name = node(outerKey, depth + 1);
            if (!name.isText() || name.text().isEmpty()) {
                throw name.error("a key is empty or is not text", "Write a name before the colon");
            }
            String key = name.text();
            Node earlier = entries.put(key, node(key, depth + 1).under(key, name.place()));
            if (earlier != null) {
                throw name.error(
                        "the key " + Words.quote(key) + " is a duplicate of that on line "
                                + earlier.place().line(),
                        "Remove or rename one of them");
            }
        }
        next();
        Node merged = entries.remove("<<");
        if (merged != null) {
            for (Node source : merged.isList() ? merged.items() : List.of(merged)) {
                source.entries().forEach(entries::putIfAbsent);
            }
        }
        return entries;
    }

    private void count(int more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > Limits.NESTING) {
            throw place.error(
                    "lists and mappings are nested deeper than the limit of " + Limits.NESTING,
                    "Check that each bracket is closed");
        }
        if (values > Limits.VALUES) {
            throw place.error(
                    "the file has more than the limit of " + Limits.VALUES + " values, counting each alias as a copy",
                    "Use 'repeat' or an assembly for what recurs");
        }
    }
}
