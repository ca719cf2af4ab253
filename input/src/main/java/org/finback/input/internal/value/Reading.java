package org.finback.input.internal.value;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Notes;
import org.finback.input.internal.text.Originals;
import org.finback.input.internal.text.TextFile;
import org.finback.input.internal.yaml.Node;
import org.finback.input.internal.yaml.YamlReader;
import org.finback.subdomains.Component;

/** What is shared while one device is read: its files, its warnings, and the counts that the limits apply to. */
public final class Reading implements Notes {
    private final Set<String> accounts = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<TableRange> ranges = new ArrayList<>();
    private final Map<String, Fields> files = new HashMap<>();
    private final Map<Object, Object> imports = new HashMap<>();
    private final Deque<Frame> building = new ArrayDeque<>();
    private final IdentityHashMap<Node, Path> links = new IdentityHashMap<>();
    private final Originals originals;
    private final ComponentTypes types;
    private Wall deviceWall = Wall.lossy();
    private Medium medium = Medium.air();
    private Geometry geometry = Geometry.PLANAR;
    private int components;
    private long parameters;
    private long deviceParts;

    /** A component and the number of parts that it flattens to. */
    public record Built(Component component, long parts) {}

    private static final class Frame {
        private final Node definition;
        private long parts;

        Frame(Node definition) {
            this.definition = definition;
        }
    }

    public Reading(Originals originals, ComponentTypes types) {
        this.types = types;
        this.originals = originals;
    }

    ComponentTypes types() {
        return types;
    }

    public byte[] bytes(Path file, int limit) {
        return originals.bytes(file, limit);
    }

    public String text(Path file) {
        return TextFile.decode(bytes(file, Limits.TEXT_BYTES), file.toString(), null, this::warn);
    }

    /** Notes that a value names a file. */
    Path link(Node name, Path file) {
        links.put(name, file);
        return file;
    }

    public Map<Node, Path> links() {
        return Collections.unmodifiableMap(links);
    }

    /** Each file is opened once, so that a definition is the same object however it is reached. */
    public Fields opened(Path file, Function<Node, Fields> open) {
        String identity = originals.identity(file);
        Fields fields = files.get(identity);
        if (fields == null) {
            countFile();
            fields = open.apply(YamlReader.read(text(file), file.toString()));
            files.put(identity, fields);
        }
        return fields;
    }

    /** Reads a table or a drawing once for each key, which holds all that the result depends on. */
    public <T> T imported(Object key, Class<T> type, Supplier<T> read) {
        Object known = imports.get(key);
        if (known == null) {
            countFile();
            known = read.get();
            imports.put(key, known);
        }
        return type.cast(known);
    }

    private void countFile() {
        if (files.size() + imports.size() >= Limits.FILES) {
            throw new InputException(
                    "the device reads more than the limit of " + Limits.FILES + " files",
                    "Gather components in fewer files");
        }
    }

    /** Builds a component, unless it lies within itself or breaks a limit. */
    @SuppressWarnings("ReferenceEquality") // Equal text in two places is two definitions.
    Built build(Node definition, Supplier<Component> maker) {
        if (building.stream().anyMatch(frame -> frame.definition == definition)) {
            List<Frame> path = new ArrayList<>();
            building.descendingIterator().forEachRemaining(path::add);
            String cycle = path.stream()
                    .dropWhile(frame -> frame.definition != definition)
                    .map(frame -> Words.quote(frame.definition.key()) + " (" + frame.definition.place() + ")")
                    .collect(Collectors.joining(", which uses "));
            throw definition.error(
                    "components or files include one another in a cycle: " + cycle + " uses "
                            + Words.quote(definition.key()),
                    "Remove one of these uses");
        }
        if (building.size() >= Limits.NESTING || ++components > Limits.COMPONENTS) {
            throw definition.error(
                    "there are more than the limit of " + Limits.COMPONENTS + " different components, or of "
                            + Limits.NESTING + " within one another",
                    "Let more parts share a component and its parameters");
        }
        var frame = new Frame(definition);
        building.push(frame);
        Component component = definition.within(maker);
        building.pop();
        return new Built(component, Math.max(1, frame.parts));
    }

    /** Counts parts towards the component that is being built, or else towards the device. */
    public void addParts(long parts, Node at) {
        Frame frame = building.peek();
        long total = frame == null ? (deviceParts += parts) : (frame.parts += parts);
        if (total > Limits.PARTS) {
            throw at.error(
                    "there are " + total + " parts, which is more than the limit of " + Limits.PARTS,
                    "Use fewer, larger parts");
        }
    }

    void countParameters(int count) {
        parameters += count;
        if (parameters > Limits.VALUES) {
            throw new InputException(
                    "parameters are worked out more than the limit of " + Limits.VALUES + " times",
                    "Use 'set' on fewer parts, or in a file with fewer parameters");
        }
    }

    Wall deviceWall() {
        return deviceWall;
    }

    public void setDeviceWall(Wall wall) {
        deviceWall = wall;
    }

    public Geometry geometry() {
        return geometry;
    }

    public void setGeometry(Geometry newGeometry) {
        geometry = newGeometry;
    }

    public Medium medium() {
        return medium;
    }

    public void setMedium(Medium newMedium) {
        medium = newMedium;
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public void account(String account) {
        accounts.add(account);
    }

    public List<String> accounts() {
        return List.copyOf(accounts);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void addRange(TableRange range) {
        ranges.add(range);
    }

    public List<TableRange> ranges() {
        return List.copyOf(ranges);
    }
}
