package org.finback.coupling.internal.part;

/**
 * What others need to know of a part's mesh.
 *
 * @param formulation the name that summaries show
 * @param bytes about what one solve takes
 * @param resolved false if it could not be made as fine as the tolerance asks
 * @param leaks whether its errors scale with the pressure, rather than with the pressure's variation
 */
public record PartMesh(String formulation, int unknowns, long bytes, boolean resolved, boolean leaks) {}
