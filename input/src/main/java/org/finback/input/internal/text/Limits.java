package org.finback.input.internal.text;

/** The most that the readers take. Each lies above any real use and is checked before the memory is spent. */
public final class Limits {
    /** Bytes of a device file or a table. */
    public static final int TEXT_BYTES = 4 << 20;

    public static final int DRAWING_BYTES = 16 << 20;

    /** Levels of lists, brackets, groups, blocks or assemblies within one another. */
    public static final int NESTING = 64;

    /** Values in a device file, with each alias counted as a copy. */
    public static final int VALUES = 500_000;

    public static final int EXPRESSION_CHARACTERS = 4_000;

    /** Files that one device reads. */
    public static final int FILES = 1_000;

    /** Parts of a device, with assemblies flattened. */
    public static final int PARTS = 100_000;

    /** Components, each counted once for every set of parameters that it is used with. */
    public static final int COMPONENTS = 20_000;

    public static final int FREQUENCIES = 100_000;

    public static final int TABLE_ROWS = 100_000;

    public static final int TABLE_COLUMNS = 100;

    /** Lines, arcs and spline spans of a drawing. */
    public static final int PIECES = 20_000;

    private Limits() {}
}
