package org.finback.input.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The words that give a column its meaning in one kind of table: R is a radius in one, and a resistance in the other. */
public final class Vocabulary {
    private static final String NOTES =
            "ignore note notes comment comments remark remarks label name description index row no nr n point";
    private static final String FILLERS = "the of in at along from to a s part value 0 1 2";

    public static final Vocabulary LENGTHS = new Vocabulary(
                    FILLERS
                            + " inner inside internal coordinate coord cross sectional half semi horn tube duct pipe profile wall"
                            + " i lips equivalent start begin inlet throat left end out outlet mouth right glottis cumulative total")
            .add(0, Meaning.RADIUS, "radius radii radial rayon")
            .add(0, Meaning.DIAMETER, "diameter diameters dia diam durchmesser diamètre diametre φ ø ⌀")
            .add(0, Meaning.WIDTH, "width widths height gap breite largeur")
            .add(0, Meaning.HALF_WIDTH, "halfwidth")
            .add(0, Meaning.AREA, "area areas csa fläche")
            .add(0, Meaning.SEGMENT_LENGTH, "dx dz dl")
            .add(-1, Meaning.NOTE, "side top flare")
            .add(1, Meaning.X, "x axial axis abscissa")
            .add(1, Meaning.Y, "y")
            .add(1, Meaning.Z, "z")
            .add(1, Meaning.RADIUS, "r")
            .add(1, Meaning.DIAMETER, "d id")
            .add(1, Meaning.WIDTH, "w")
            .add(2, Meaning.X, "position pos distance dist station")
            .add(3, Meaning.LENGTH, "length len l länge longueur")
            .add(4, Meaning.DIAMETER, "bore")
            .add(4, Meaning.SHAPE, "type shape")
            .add(5, Meaning.NOTE, NOTES + " param params parameter parameters section segment");

    public static final Vocabulary SPECTRA = new Vocabulary(FILLERS
                    + " specific surface acoustic acoustical input normal wall complex peak angular coefficient acpr")
            .add(
                    0,
                    Meaning.UNFIT,
                    "absorption alpha α reflection transmission admittance y conductance susceptance spl level pressure displacement acceleration")
            .add(0, Meaning.NOTE, "reference")
            .add(1, Meaning.FREQUENCY, "frequency frequencies freq frequenz fréquence omega")
            .add(1, Meaning.REAL, "re real resistance realteil")
            .add(1, Meaning.IMAGINARY, "im imag imaginary reactance imaginärteil")
            .add(1, Meaning.MAGNITUDE, "magnitude mag abs amp amplitude modulus betrag")
            .add(1, Meaning.PHASE, "phase angle arg argument phi φ")
            .add(2, Meaning.FREQUENCY, "f")
            .add(2, Meaning.REAL, "r ra rs")
            .add(2, Meaning.IMAGINARY, "x xa xs")
            .add(3, Meaning.VALUE, "impedance z zs za zin velocity v u value")
            .add(3, Meaning.TERMINAL, "terminal")
            .add(4, Meaning.NOTE, NOTES);

    private final Map<String, Entry> entries = new HashMap<>();
    private final Set<String> fillers;

    /** The word of the lowest rank decides, so that "bore radius" is a radius and "y position" a y. */
    private record Entry(int rank, Meaning meaning) {}

    private Vocabulary(String fillers) {
        this.fillers = Set.of(fillers.split(" ", -1));
    }

    private Vocabulary add(int rank, Meaning meaning, String words) {
        for (String word : words.split(" ", -1)) {
            entries.put(word, new Entry(rank, meaning));
        }
        return this;
    }

    public Meaning meaning(Heading heading) {
        Meaning meaning =
                deciding(heading).stream().map(Entry::meaning).findFirst().orElse(Meaning.UNKNOWN);
        return equals(SPECTRA) ? inSpectrum(meaning, heading) : amongLengths(meaning, heading);
    }

    private static Meaning inSpectrum(Meaning meaning, Heading heading) {
        // In Re(R), R is a reflection factor.
        if (heading.has("r")
                && !heading.isVelocity()
                && heading.has("re", "im", "real", "imag", "abs", "arg", "phase")) {
            return Meaning.UNFIT;
        }
        if (meaning != Meaning.UNKNOWN) {
            return meaning;
        }
        if (ColumnUnits.HERTZ.containsKey(heading.unit())) {
            return Meaning.FREQUENCY;
        }
        return ColumnUnits.RADIANS.containsKey(heading.unit()) ? Meaning.PHASE : Meaning.UNKNOWN;
    }

    private static Meaning amongLengths(Meaning meaning, Heading heading) {
        if ((meaning == Meaning.UNKNOWN || heading.has("section"))
                && ColumnUnits.squared(heading.unit()).isPresent()) {
            return Meaning.AREA;
        }
        if (meaning == Meaning.LENGTH && heading.has("segment", "section")) {
            return Meaning.SEGMENT_LENGTH;
        }
        boolean halved = heading.has("half", "semi");
        return halved && meaning == Meaning.DIAMETER
                ? Meaning.RADIUS
                : halved && (meaning == Meaning.WIDTH || meaning == Meaning.UNKNOWN) ? Meaning.HALF_WIDTH : meaning;
    }

    /** Whether every word is accounted for: "outer diameter" and "radius of curvature" are not. */
    boolean understands(Heading heading) {
        return meaning(heading) != Meaning.UNKNOWN
                && deciding(heading).stream().distinct().count() <= 1
                && words(heading).allMatch(word -> entries.containsKey(word) || fillers.contains(word));
    }

    int rank(Heading heading) {
        return words(heading)
                .filter(entries::containsKey)
                .mapToInt(word -> Objects.requireNonNull(entries.get(word)).rank)
                .min()
                .orElse(0);
    }

    private List<Entry> deciding(Heading heading) {
        int rank = rank(heading);
        return words(heading)
                .flatMap(word -> Stream.ofNullable(entries.get(word)))
                .filter(entry -> entry.rank == rank)
                .toList();
    }

    /** In v_x, x is a direction and no reactance. */
    private static Stream<String> words(Heading heading) {
        return heading.words().stream().filter(word -> !(heading.isVelocity() && word.matches("[xyzrn]")));
    }
}
