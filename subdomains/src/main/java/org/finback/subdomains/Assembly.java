package org.finback.subdomains;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.finback.core.Fill;
import org.finback.core.InputException;
import org.finback.core.Screen;
import org.finback.subdomains.internal.part.Filling;
import org.finback.subdomains.internal.wiring.SharedPorts;
import org.jspecify.annotations.Nullable;

/**
 * Joined parts that are a component again. The first part fixes the assembly's own coordinates, and each port of a part
 * is either joined or one of the assembly's named ports. In a device, part {@code slot1} of an assembly used as {@code
 * plug} is called {@code plug/slot1}. Whether the parts fit together is checked when the device is built.
 */
public final class Assembly implements Shape {
    /** The most outlines that an assembly or a device may hold, those of nested assemblies included. */
    public static final int MOST_PARTS = 1_000_000;

    private final List<Member> members;
    private final List<Link> links;
    private final Map<String, End> ends;
    private final int outlines;

    /**
     * A part.
     *
     * @hidden
     */
    public record Member(String name, Shape shape, boolean mirrored) {}

    /**
     * A port of the member with this index.
     *
     * @hidden
     */
    public record End(int member, String port) {}

    /**
     * A joint, with its screen if it has one.
     *
     * @hidden
     */
    public record Link(End first, End second, @Nullable Screen screen, boolean stepped, double turn) {
        /** Makes a joint that is not turned. */
        public Link(End first, End second, @Nullable Screen screen, boolean stepped) {
            this(first, second, screen, stepped, 0);
        }

        /** Makes an open joint. */
        public Link(End first, End second) {
            this(first, second, null, false);
        }
    }

    private Assembly(List<Member> members, List<Link> links, Map<String, End> ends, int outlines) {
        this.members = List.copyOf(members);
        this.links = List.copyOf(links);
        this.ends = Collections.unmodifiableMap(ends);
        this.outlines = outlines;
    }

    /** Begins an assembly. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns copies of a cell in a row, with each one's port {@code out} joined to the next one's {@code in}. */
    public static Assembly repeat(Component cell, int count) {
        return repeat(cell, count, "in", "out");
    }

    /**
     * Returns copies of a cell in a row, named {@code 1}, {@code 2} and so on, with each one's outlet joined to the next
     * one's inlet. The row's ports are the first inlet and the last outlet, under the same names, and every other port
     * with its cell's number appended, such as {@code side3}.
     */
    public static Assembly repeat(Component cell, int count, String inlet, String outlet) {
        Shape shape = cell.shape();
        if (count < 1 || (long) count * outlines(shape) > MOST_PARTS) {
            throw new InputException(
                            "the cell is repeated " + count + " times",
                            "Give a count from 1 to " + MOST_PARTS / outlines(shape))
                    .at("count");
        }
        List<String> others = new ArrayList<>(shape.ports());
        for (String port : List.of(inlet, outlet)) {
            if (!others.remove(port)) {
                throw new InputException(
                        "the cell has no free port '" + port + "' to repeat it by", Names.suggestion(port, others));
            }
        }
        Builder row = builder().port(inlet, "1." + inlet).port(outlet, count + "." + outlet);
        for (int number = 1; number <= count; number++) {
            row.part(Integer.toString(number), shape);
            if (number > 1) {
                row.connect((number - 1) + "." + outlet, number + "." + inlet);
            }
            for (String port : others) {
                row.port(port + number, number + "." + port);
            }
        }
        return row.build();
    }

    private static int outlines(Shape shape) {
        return shape instanceof Assembly assembly ? assembly.outlines : 1;
    }

    @Override
    public Assembly withFill(Fill fill) {
        Map<Shape, Shape> filled = new HashMap<>();
        return new Assembly(
                members.stream()
                        .map(member -> new Member(
                                member.name,
                                filled.computeIfAbsent(
                                        member.shape,
                                        shape -> shape instanceof Outline outline
                                                        && !outline.interior().equals(Filling.NONE)
                                                ? shape
                                                : shape.withFill(fill)),
                                member.mirrored))
                        .toList(),
                links,
                ends,
                outlines);
    }

    @Override
    public List<String> ports() {
        return List.copyOf(ends.keySet());
    }

    /**
     * Returns the parts in the order given.
     *
     * @hidden
     */
    public List<Member> members() {
        return members;
    }

    /**
     * Returns the joints in the order given.
     *
     * @hidden
     */
    public List<Link> links() {
        return links;
    }

    /**
     * Returns what each named port stands for.
     *
     * @hidden
     */
    public Map<String, End> ends() {
        return ends;
    }

    /** Collects parts, joints and ports, in any order. A port of a part is written {@code part.port}. */
    public static final class Builder {
        private final Map<Component, Shape> shapes = new HashMap<>();
        private final Map<Shape, Set<String>> portNames = new HashMap<>();
        private final Map<String, Integer> indices = new LinkedHashMap<>();
        private final List<Member> members = new ArrayList<>();
        private final List<Connection> connections = new ArrayList<>();
        private final Map<String, String> ports = new LinkedHashMap<>();
        private int outlines;

        private record Connection(
                String first, String second, @Nullable Screen screen, boolean stepped, double turn) {}

        private Builder() {}

        /** Adds a part. */
        public Builder part(String name, Component component) {
            return add(name, component, false);
        }

        /** Adds a part with y → −y in its own coordinates. */
        public Builder mirroredPart(String name, Component component) {
            return add(name, component, true);
        }

        /** Joins two ports of equal width. */
        public Builder connect(String first, String second) {
            connections.add(new Connection(first, second, null, false, 0));
            return this;
        }

        /** Joins two ports of equal width, with a screen between them. */
        public Builder connect(String first, String second, Screen screen) {
            connections.add(new Connection(first, second, screen, false, 0));
            return this;
        }

        /** Joins two ports of any widths, centred, with the rest of the wider one a wall. The screen may be null. */
        public Builder step(String first, String second, @Nullable Screen screen) {
            connections.add(new Connection(first, second, screen, true, 0));
            return this;
        }

        /** Joins two equal ports in space, with the second part turned about the first port's normal by an angle in radians. The screen may be null. */
        public Builder turn(String first, String second, double angle, @Nullable Screen screen) {
            if (!Double.isFinite(angle)) {
                throw new InputException("the turn is " + angle, "Give a finite angle")
                        .at("connect[" + connections.size() + "]");
            }
            connections.add(new Connection(first, second, screen, false, angle));
            return this;
        }

        /** Makes a port of a part a port of the assembly. */
        public Builder port(String name, String partPort) {
            if (name.isBlank() || ports.putIfAbsent(name, partPort) != null) {
                throw badName(name).at("ports." + name);
            }
            return this;
        }

        /**
         * Returns the assembly.
         *
         * @throws InputException if a name is unknown, or a port is left open or used twice
         */
        public Assembly build() {
            if (members.isEmpty()) {
                throw new InputException("there are no parts", "Add at least one").at("parts");
            }
            Set<End> used = new HashSet<>();
            List<Link> links = new ArrayList<>();
            for (Connection pair : connections) {
                String place = "connect[" + links.size() + "]";
                links.add(new Link(
                        claim(pair.first, place, used),
                        claim(pair.second, place, used),
                        pair.screen,
                        pair.stepped,
                        pair.turn));
            }
            Map<String, End> ends = new LinkedHashMap<>();
            ports.forEach((name, port) -> ends.put(name, claim(port, "ports." + name, used)));
            for (int index = 0; index < members.size(); index++) {
                String name = members.get(index).name;
                for (String port : portsOf(index)) {
                    if (!used.contains(new End(index, port))) {
                        throw new InputException(
                                        "port '" + name + "." + port + "' is left open",
                                        "Connect it, or make it a terminal of the device or a port of the assembly")
                                .at("parts." + name);
                    }
                }
            }
            return new Assembly(members, links, ends, outlines);
        }

        private Builder add(String name, Component component, boolean mirrored) {
            try {
                if (name.isBlank() || indices.containsKey(name)) {
                    throw badName(name);
                }
                Shape shape = shapes.computeIfAbsent(component, Component::shape);
                if (outlines + outlines(shape) > MOST_PARTS) {
                    throw new InputException("there are more than " + MOST_PARTS + " parts", "Use fewer, larger ones");
                }
                outlines += outlines(shape);
                indices.put(name, members.size());
                members.add(new Member(name, shape, mirrored));
                return this;
            } catch (InputException error) {
                throw error.at("parts." + name);
            }
        }

        private static InputException badName(String name) {
            return new InputException(
                    name.isBlank() ? "a name is empty" : "the name '" + name + "' is given twice",
                    "Give each a name of its own");
        }

        private Set<String> portsOf(int member) {
            return portNames.computeIfAbsent(members.get(member).shape, shape -> new LinkedHashSet<>(shape.ports()));
        }

        private End claim(String reference, String place, Set<End> used) {
            try {
                End end = resolve(reference);
                if (!used.add(end) && !(members.get(end.member).shape instanceof SharedPorts)) {
                    throw new InputException(
                            "port '" + reference + "' is used twice", "Use each port once; a tee makes a branch");
                }
                return end;
            } catch (InputException error) {
                throw error.at(place);
            }
        }

        /** Names may hold dots themselves, so each dot is tried in turn. */
        private End resolve(String reference) {
            InputException unknownPort = null;
            for (int dot = reference.indexOf('.'); dot >= 0; dot = reference.indexOf('.', dot + 1)) {
                String part = reference.substring(0, dot);
                String port = reference.substring(dot + 1);
                Integer member = indices.get(part);
                if (member != null) {
                    if (portsOf(member).contains(port)) {
                        return new End(member, port);
                    }
                    unknownPort = new InputException(
                            "part '" + part + "' has no port '" + port + "'", Names.suggestion(port, portsOf(member)));
                }
            }
            if (unknownPort != null) {
                throw unknownPort;
            }
            if (!reference.contains(".")) {
                throw new InputException("'" + reference + "' does not name a port", "Write it as part.port");
            }
            String part = reference.substring(0, reference.lastIndexOf('.'));
            throw new InputException("there is no part '" + part + "'", Names.suggestion(part, indices.keySet()));
        }
    }
}
