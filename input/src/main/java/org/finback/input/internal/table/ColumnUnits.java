package org.finback.input.internal.table;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.LengthUnit;

/** The units that a heading may name. All take the spelling of {@link #compact}. */
public final class ColumnUnits {
    /** The unit of what is divided by ρc, or is said to have none. */
    public static final String NORMALIZED = "ρc";

    public static final Map<String, Double> HERTZ =
            Map.of("hz", 1.0, "hertz", 1.0, "1/s", 1.0, "khz", 1e3, "rad/s", 0.5 / Math.PI);
    public static final Map<String, Double> RADIANS = Map.of(
            "deg",
            Math.PI / 180,
            "degree",
            Math.PI / 180,
            "degrees",
            Math.PI / 180,
            "°",
            Math.PI / 180,
            "rad",
            1.0,
            "radians",
            1.0);
    public static final Map<String, Double> SPEEDS =
            Map.of("m/s", 1.0, "ms1", 1.0, "cm/s", 1e-2, "mm/s", 1e-3, "um/s", 1e-6, "μm/s", 1e-6);

    private static final Pattern SQUARE = Pattern.compile("sq(?:uare)?(.+)|(.+)2");
    private static final Pattern SPECIFIC =
            Pattern.compile("(|k|m|g|cgs)(?:pas/?m1?|ns/?m3|kg/?(?:m2/?s1?|sm2)|(?:mks)?rayls?)");
    private static final Pattern ACOUSTIC = Pattern.compile(
            "(|k|m|g|cgs)(?:pas/?m3|pa/m3/s|ns/?m5|kg/?(?:m4/?s1?|sm4)|(?:(?<=cgs)|mks)(?:acoustic)?ohms?)");
    private static final Pattern OHMS = Pattern.compile("(?:acoustic)?(?:ohms?|ω)");

    /** No impedance comes in thousandths, so an m is mega. */
    private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "k", 1e3, "m", 1e6, "g", 1e9);

    private ColumnUnits() {}

    /** "Pa·s/m³" and "Pa*s/(m^3)" are both pas/m3. */
    static String compact(String unit) {
        return Words.keyword(Words.plainSigns(Words.keyword(unit))).replaceAll("[_*.^()\\[\\]{}]", "");
    }

    static boolean isUnit(String unit) {
        return HERTZ.containsKey(unit)
                || RADIANS.containsKey(unit)
                || SPEEDS.containsKey(unit)
                || unit.matches("db|pa|ft|m3/s")
                || LengthUnit.named(unit).isPresent()
                || squared(unit).isPresent()
                || specific(unit).isPresent()
                || acoustic(unit).isPresent()
                || isOhms(unit);
    }

    /** The length of which an area's unit is the square. */
    public static Optional<LengthUnit> squared(String unit) {
        Matcher square = SQUARE.matcher(unit);
        return square.matches() ? LengthUnit.named(square.group(square.group(1) != null ? 1 : 2)) : Optional.empty();
    }

    /** In Pa·s/m. */
    public static OptionalDouble specific(String unit) {
        return prefixed(SPECIFIC.matcher(unit), 10);
    }

    /** In Pa·s/m³. */
    public static OptionalDouble acoustic(String unit) {
        return prefixed(ACOUSTIC.matcher(unit), 1e5);
    }

    /** Programs for loudspeakers write ohms over any impedance. */
    public static boolean isOhms(String unit) {
        return OHMS.matcher(unit).matches();
    }

    private static OptionalDouble prefixed(Matcher unit, double cgs) {
        return unit.matches() ? OptionalDouble.of(PREFIXES.getOrDefault(unit.group(1), cgs)) : OptionalDouble.empty();
    }
}
