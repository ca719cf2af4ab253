package org.finback.output.internal.results;

import java.util.List;

/**
 * What a user wants written.
 *
 * @param report whether the page and the pictures are
 * @param fields the frequencies of the field maps in Hz, or none to have them chosen
 * @param grid the number of points along a field's longer side, or {@code FieldGrid.AUTOMATIC}
 * @param angles those that get an FRD file, in degrees
 * @param resonances whether they are wanted even of a sweep with no fits
 */
public record Choices(boolean report, List<Double> fields, int grid, List<Double> angles, boolean resonances) {}
