package org.finback.study;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.finback.input.internal.text.Originals;
import org.finback.input.internal.yaml.Node;
import org.finback.io.DeviceFile;
import org.finback.output.internal.files.TextRows;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/**
 * Writes a device file that stands for one that was read with overrides: they are written into it, and its paths lead from
 * its new place to the same files. Expressions stay expressions. Comments are lost, and aliases are written out.
 */
final class DeviceText {
    private static final int WIDTH = 120;

    private final DeviceFile file;
    private final Path destination;
    private final List<Event> events = new ArrayList<>();

    private DeviceText(DeviceFile file, Path destination) {
        this.file = file;
        this.destination = destination;
    }

    /** The destination's folder must exist. */
    static String of(DeviceFile file, double tolerance, Path destination, String comment) throws IOException {
        var text = new DeviceText(file, real(destination));
        text.events.add(new StreamStartEvent());
        text.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        text.add(text.root(tolerance), 0);
        text.events.add(new DocumentEndEvent(false));
        text.events.add(new StreamEndEvent());
        var settings = DumpSettings.builder()
                .setWidth(WIDTH)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        return "# " + TextRows.comment(comment) + "\n" + new Present(settings).emitToString(text.events.iterator());
    }

    private Node root(double tolerance) {
        Node root = file.contents().root();
        Node parameters = Objects.requireNonNull(root.find("parameters"));
        Map<String, Node> values = new LinkedHashMap<>(parameters.entries());
        file.origin().overrides().forEach((name, value) -> values.put(name, text(value)));
        Map<String, Node> entries = new LinkedHashMap<>(root.entries());
        entries.put(parameters.key(), new Node(root.place(), "", null, null, values));
        if (tolerance != file.tolerance()) {
            entries.put(key("tolerance"), number(tolerance));
        }
        if (file.origin().frequencies() != null) {
            List<Node> list = Arrays.stream(file.frequencies().toArray())
                    .mapToObj(this::number)
                    .toList();
            entries.put(key("frequencies"), new Node(root.place(), "", null, list, null));
        }
        return new Node(root.place(), "", null, null, entries);
    }

    /** A keyword as the file spells it. */
    private String key(String keyword) {
        Node node = file.contents().root().find(keyword);
        return node == null ? keyword : node.key();
    }

    private Node number(double value) {
        return text(NumberOutput.toString(value, true));
    }

    private Node text(String value) {
        return new Node(file.contents().root().place(), "", value, null, null);
    }

    private void add(Node node, int depth) throws IOException {
        if (node.isMapping()) {
            events.add(new MappingStartEvent(
                    Optional.empty(),
                    Optional.empty(),
                    true,
                    style(node.entries().values(), depth > 1)));
            for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
                add(entry.getKey());
                add(entry.getValue(), depth + 1);
            }
            events.add(new MappingEndEvent());
        } else if (node.isList()) {
            events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style(node.items(), true)));
            for (Node item : node.items()) {
                add(item, depth + 1);
            }
            events.add(new SequenceEndEvent());
        } else if (node.isEmpty()) {
            add("null", ScalarStyle.PLAIN);
        } else {
            Path link = file.contents().links().get(node);
            add(link == null ? node.rawText() : path(link));
        }
    }

    private void add(String text) {
        add(text, text.matches("(?i)|~|null") ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN);
    }

    private void add(String text, ScalarStyle style) {
        events.add(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
    }

    private static FlowStyle style(Collection<Node> children, boolean mayFlow) {
        return mayFlow && children.stream().noneMatch(child -> child.isList() || child.isMapping())
                ? FlowStyle.FLOW
                : FlowStyle.BLOCK;
    }

    /** A file that includes from itself sees its own overrides, so the new one must include from itself too. */
    private String path(Path link) throws IOException {
        Originals originals = file.origin().originals();
        Path target =
                originals.identity(link).equals(originals.identity(file.origin().file())) ? destination : real(link);
        Path folder = Objects.requireNonNull(destination.getParent());
        return Originals.key(Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target);
    }

    /** With no link among its folders, so that ".." leads where it seems to. */
    private static Path real(Path path) throws IOException {
        Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
        return (Files.exists(folder) ? folder.toRealPath() : folder).resolve(path.getFileName());
    }
}
