package org.finback.solids.internal.gmsh;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.text.Words;
import org.finback.solids.internal.tetrahedra.Element;
import org.finback.solids.internal.tetrahedra.Lattice;
import org.finback.solids.internal.tetrahedra.TetMesh;

/** Reads a mesh in the text form of Gmsh's formats 2.2 and 4.1. */
public final class MshReader {
    /** Gmsh's numbers for tetrahedra and for triangles of the degrees 1 to 4. */
    private static final List<Integer> TETRAHEDRA = List.of(4, 11, 29, 30);

    private static final List<Integer> TRIANGLES = List.of(2, 9, 21, 23);

    /** And for the points and lines, which are passed over. */
    private static final Set<Integer> LOWER = Set.of(15, 1, 8, 26, 27);

    private static final Pattern GROUP = Pattern.compile("(\\d+)\\s+(\\d+)\\s+\"(.*)\"");

    private final Iterator<String> lines;
    private final double metres;
    private final Map<Long, Point3> nodes = new HashMap<>();
    private final Map<Integer, String> groups = new HashMap<>();
    private final Map<Integer, Integer> groupOfSurface = new HashMap<>();
    private final Map<Long, Integer> vertices = new HashMap<>();
    private final Map<Integer, int[]> orders = new HashMap<>();
    private final List<int[]> corners = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final Set<List<Long>> seen = new HashSet<>();
    private final Map<List<Long>, TetMesh.Tag> triangles = new HashMap<>();
    private int line;
    private boolean inBlocks;

    private MshReader(byte[] bytes, double metres) {
        lines = new String(bytes, StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .iterator();
        this.metres = metres;
    }

    /**
     * Takes the metres in a unit of the file. It is empty if the file has no tetrahedra.
     *
     * @throws InputException if the file is damaged or of another kind
     */
    public static Optional<TetMesh> read(byte[] bytes, double metres) {
        var reader = new MshReader(bytes, metres);
        try {
            reader.sections();
        } catch (NumberFormatException | IndexOutOfBoundsException damaged) {
            throw reader.damaged("a line is not what its section calls for");
        }
        Map<List<Integer>, TetMesh.Tag> tags = new HashMap<>();
        reader.triangles.forEach((triangle, tag) -> tags.put(
                triangle.stream()
                        .map(node -> reader.vertices.getOrDefault(node, -1))
                        .sorted()
                        .toList(),
                tag));
        return reader.elements.isEmpty()
                ? Optional.empty()
                : Optional.of(new TetMesh(reader.corners, reader.elements, tags));
    }

    private InputException damaged(String fault) {
        return new InputException("the mesh is damaged at its line " + line + ": " + fault, "Save it again from Gmsh");
    }

    private String next() {
        while (lines.hasNext()) {
            line++;
            String text = lines.next().strip();
            if (!text.isEmpty()) {
                return text;
            }
        }
        throw damaged("the file ends too soon");
    }

    private String[] words() {
        var words = new StringTokenizer(next());
        return Stream.generate(words::nextToken).limit(words.countTokens()).toArray(String[]::new);
    }

    private long[] numbers() {
        return Arrays.stream(words()).mapToLong(Long::parseLong).toArray();
    }

    private void sections() {
        String first = lines.hasNext() ? next() : "";
        if (!first.equals("$MeshFormat")) {
            throw new InputException(
                    first.startsWith("solid")
                            ? "the file is STL, which has no elements in the air"
                            : "the file is not a Gmsh mesh",
                    "Save the mesh from Gmsh as .msh, or export the shape as STEP and give that as the `shape`");
        }
        String[] format = words();
        if (!List.of("2.2", "4.1").contains(format[0]) || !format[1].equals("0")) {
            throw new InputException(
                    "the mesh is " + (format[1].equals("0") ? "of version " + Words.quote(format[0]) : "binary"),
                    "Save it from Gmsh as ASCII, in version 2.2 or 4.1");
        }
        inBlocks = format[0].equals("4.1");
        while (lines.hasNext()) {
            line++;
            String section = lines.next().strip();
            switch (section) {
                case "$PhysicalNames" -> groups();
                case "$Entities" -> entities();
                case "$Nodes" -> nodes();
                case "$Elements" -> elements();
                default -> {
                    continue;
                }
            }
            if (!next().equals("$End" + section.substring(1))) {
                throw damaged("the section has more lines than it says");
            }
        }
    }

    private void groups() {
        for (long count = numbers()[0]; count > 0; count--) {
            Matcher group = GROUP.matcher(next());
            if (!group.matches()) {
                throw damaged("a physical name is not in quotes");
            } else if (group.group(1).equals("2")) {
                groups.put(Integer.parseInt(group.group(2)), Words.name(group.group(3)));
            }
        }
    }

    /** A surface's line has its number, its box, and then the count and the numbers of its groups. */
    private void entities() {
        long[] counts = numbers();
        for (int dimension = 0; dimension < 4; dimension++) {
            for (long count = counts[dimension]; count > 0; count--) {
                String[] words = words();
                if (dimension == 2 && Integer.parseInt(words[7]) > 0) {
                    groupOfSurface.put(Integer.parseInt(words[0]), Math.abs(Integer.parseInt(words[8])));
                }
            }
        }
    }

    private void nodes() {
        for (long count = numbers()[0]; count > 0; count--) {
            if (inBlocks) {
                List<Long> names = new ArrayList<>();
                for (long size = numbers()[3]; size > 0; size--) {
                    names.add(numbers()[0]);
                }
                names.forEach(name -> node(name, words(), 0));
            } else {
                String[] words = words();
                node(Long.parseLong(words[0]), words, 1);
            }
        }
    }

    private void node(long name, String[] words, int first) {
        Point3 position = new Point3(
                        Double.parseDouble(words[first]),
                        Double.parseDouble(words[first + 1]),
                        Double.parseDouble(words[first + 2]))
                .times(metres);
        if (!Double.isFinite(position.norm())) {
            throw damaged("a coordinate is not finite");
        }
        nodes.put(name, position);
    }

    private void elements() {
        for (long count = numbers()[0]; count > 0; count--) {
            long[] head = numbers();
            if (inBlocks) {
                for (long size = head[3]; size > 0; size--) {
                    element((int) head[2], numbers(), 1, (int) head[1], groupOfSurface.getOrDefault((int) head[1], 0));
                }
            } else {
                element(
                        (int) head[1],
                        head,
                        3 + (int) head[2],
                        head[2] > 1 ? (int) head[4] : 0,
                        head[2] > 0 ? (int) head[3] : 0);
            }
        }
    }

    private void element(int type, long[] numbers, int first, int surface, int group) {
        if (TRIANGLES.contains(type)) {
            triangles.put(
                    List.of(numbers[first], numbers[first + 1], numbers[first + 2]),
                    new TetMesh.Tag(surface, groups.getOrDefault(group, "")));
        } else if (TETRAHEDRA.contains(type)) {
            tetrahedron(
                    Lattice.of(1 + TETRAHEDRA.indexOf(type)),
                    Arrays.copyOfRange(numbers, Math.min(first, numbers.length), numbers.length));
        } else if (!LOWER.contains(type)) {
            throw new InputException(
                    "the mesh has an element of Gmsh's type " + type + " at its line " + line,
                    "Mesh it with tetrahedra alone, of order 1 to 4");
        }
    }

    private void tetrahedron(Lattice lattice, long[] names) {
        if (names.length != lattice.size()
                || !Arrays.stream(names).allMatch(nodes::containsKey)
                || Arrays.stream(names).distinct().count() < names.length) {
            throw damaged("an element's nodes are not all listed, or are not all different");
        }
        // Version 2.2 lists an element once for each group that it is in.
        if (seen.add(Arrays.stream(names, 0, 4).boxed().toList())) {
            int[] order = orders.computeIfAbsent(lattice.degree(), unused -> NodeOrder.of(lattice));
            corners.add(Arrays.stream(names, 0, 4)
                    .mapToInt(name -> vertices.computeIfAbsent(name, unused -> vertices.size()))
                    .toArray());
            elements.add(Element.of(lattice, node -> Objects.requireNonNull(nodes.get(names[order[node]]))));
        }
    }
}
