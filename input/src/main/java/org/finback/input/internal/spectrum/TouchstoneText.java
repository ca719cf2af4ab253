package org.finback.input.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Place;

/** The options and the numbers of a Touchstone file, as they are written. */
final class TouchstoneText {
    private static final Map<String, Double> HERTZ = Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9);
    private static final Pattern KEYWORD = Pattern.compile("\\[([^]]*)](.*)");
    private static final Set<String> IDLE =
            Set.of("number of frequencies", "number of noise frequencies", "network data", "end information");
    private static final int MOST_PORTS = 200;

    /** The numbers on a line of noise data. */
    private static final int NOISE = 5;

    private final List<Double> frequencies = new ArrayList<>();
    private final List<ZMatrixRMaj> matrices = new ArrayList<>();
    private final List<Double> references = new ArrayList<>();
    private final List<Double> pending = new ArrayList<>();
    private Place place;
    private int ports;
    private boolean secondVersion;
    private boolean hasOptions;
    private double hertz = 1e9;
    private char parameter = 's';
    private String format = "ma";
    private double reference = 50;
    private boolean byColumns = true;
    private String triangle = "full";
    private String section = "";

    /** Takes the number of ports that the file's name gives, or 0. */
    TouchstoneText(String text, String file, int namedPorts) {
        ports = namedPorts;
        place = new Place(file, 1);
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size() && !section.equals("end") && !section.equals("noise data"); index++) {
            String line = lines.get(index).replaceFirst("!.*", "").strip().toLowerCase(Locale.ROOT);
            if (!line.isEmpty()) {
                place = new Place(file, index + 1);
                read(line);
            }
        }
        if (matrices.isEmpty() || !pending.isEmpty()) {
            throw place.error(
                    matrices.isEmpty() && pending.isEmpty()
                            ? "the file has no network data"
                            : "the data end within a frequency, so they are not those of " + ports + " ports",
                    "Check the number of ports in the file's ending, and that the file is whole");
        }
    }

    private void read(String line) {
        Matcher keyword = KEYWORD.matcher(line);
        if (section.equals("begin information") && !line.startsWith("[end information")) {
            return;
        }
        if (keyword.matches()) {
            section = keyword.group(1).strip().replaceAll("[\\s_]+", " ");
            keyword(keyword.group(2).strip());
        } else if (line.startsWith("#")) {
            options(hasOptions ? List.of() : words(line.substring(1)));
        } else if (section.equals("reference") && references.size() < ports) {
            words(line).forEach(word -> references.add(positive(word)));
        } else {
            data(words(line));
        }
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private void keyword(String value) {
        switch (section) {
            case "version" -> secondVersion = true;
            case "number of ports" -> ports = (int) Math.min(MOST_PORTS + 1, positive(value));
            case "two-port data order" -> byColumns = value.equals("21_12");
            case "matrix format" -> triangle = value;
            case "reference" -> words(value).forEach(word -> references.add(positive(word)));
            case "begin information", "noise data", "end" -> {}
            default -> {
                if (!IDLE.contains(section)) {
                    throw place.error(
                            "the keyword " + Words.quote(section) + " is not one that Finback reads",
                            "Export single-ended S, Z or Y parameters");
                }
            }
        }
    }

    private void options(List<String> words) {
        hasOptions = true;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            switch (word) {
                case "hz", "khz", "mhz", "ghz" -> hertz = HERTZ.getOrDefault(word, 1.0);
                case "s", "y", "z" -> parameter = word.charAt(0);
                case "ri", "ma", "db" -> format = word;
                // A real reference that a program held as a complex number.
                case "r" ->
                    reference = positive(rest.hasNext() ? rest.next().replaceAll("^\\((.*)[+-]0j\\)$", "$1") : "");
                default ->
                    throw place.error(
                            Words.quote(word) + " is not an option that Finback reads",
                            "Export S, Z or Y parameters as RI, MA or DB");
            }
        }
    }

    private void data(List<String> words) {
        if (ports < 1 || ports > MOST_PORTS) {
            throw place.error(
                    "the number of ports is not known, or is over " + MOST_PORTS,
                    "End the file's name in .s1p, .s2p and so on, or add [Number of Ports]");
        }
        if (pending.isEmpty()
                && !frequencies.isEmpty()
                && !(number(words.get(0)) * hertz > frequencies.get(frequencies.size() - 1))) {
            if (ports != 2 || words.size() != NOISE) {
                throw place.error(
                        "the frequencies do not rise here",
                        "List them in rising order, and check the number of ports in the file's ending");
            }
            section = "noise data";
            return;
        }
        words.forEach(word -> pending.add(number(word)));
        int count = 1 + (triangle.equals("full") ? 2 * ports * ports : ports * (ports + 1));
        if (pending.size() > count
                || pending.size() % 2 == 0
                || (!secondVersion && ports <= 2 && pending.size() < count)) {
            throw place.error(
                    "a frequency has " + pending.size() + " numbers, where " + ports + " ports have " + count,
                    "Check the number of ports in the file's ending");
        }
        if (pending.size() == count) {
            frequencies.add(pending.get(0) * hertz);
            matrices.add(matrix());
            pending.clear();
        }
    }

    private ZMatrixRMaj matrix() {
        var matrix = new ZMatrixRMaj(ports, ports);
        int next = 1;
        for (int row = 0; row < ports; row++) {
            for (int column = triangle.equals("upper") ? row : 0;
                    column < (triangle.equals("lower") ? row + 1 : ports);
                    column++) {
                double first = pending.get(next++);
                double second = pending.get(next++);
                Complex value = format.equals("ri")
                        ? new Complex(first, second)
                        : ComplexUtils.polar2Complex(1, Math.toRadians(second))
                                .multiply(format.equals("db") ? Math.pow(10, first / 20) : first);
                boolean swapped = ports == 2 && byColumns;
                matrix.set(swapped ? column : row, swapped ? row : column, value.getReal(), value.getImaginary());
                if (!triangle.equals("full")) {
                    matrix.set(swapped ? row : column, swapped ? column : row, value.getReal(), value.getImaginary());
                }
            }
        }
        return matrix;
    }

    /** Silence is −inf dB. */
    private double number(String word) {
        if (word.equals("-inf") && format.equals("db") && pending.size() % 2 == 1) {
            return Double.NEGATIVE_INFINITY;
        }
        if (!Words.NUMBER.matcher(word).matches() || Double.isInfinite(Double.parseDouble(word))) {
            throw place.error(
                    Words.quote(word) + " is not a finite number",
                    "Write numbers with a decimal point, and start a comment with !");
        }
        return Double.parseDouble(word);
    }

    private double positive(String word) {
        if (!(number(word) > 0)) {
            throw place.error(Words.quote(word) + " is not above zero", "Give a positive number");
        }
        return number(word);
    }

    double[] frequencies() {
        return frequencies.stream().mapToDouble(Double::doubleValue).toArray();
    }

    List<ZMatrixRMaj> matrices() {
        return matrices;
    }

    /** One for each port. */
    double[] references() {
        if (!references.isEmpty() && references.size() != ports) {
            throw place.error(
                    "there are " + references.size() + " references for " + ports + " ports", "Give one for each port");
        }
        return IntStream.range(0, ports)
                .mapToDouble(port -> references.isEmpty() ? reference : references.get(port))
                .toArray();
    }

    char parameter() {
        return parameter;
    }

    boolean isSecondVersion() {
        return secondVersion;
    }
}
