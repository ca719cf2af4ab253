package org.finback.io.internal.results;

import java.util.List;

/**
 * What a user wants written.
 *
 * @param report whether the page and the pictures are
 * @param fields the frequencies of the field maps in Hz, or none to have them chosen
 * @param grid the number of points along a field's longer side, or {@code FieldGrid.AUTOMATIC}
 */
public record Choices(boolean report, List<Double> fields, int grid) {}
