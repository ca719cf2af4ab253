package org.finback;

import java.util.List;

/**
 * What a solve would take. A sharp resonance can make it take more.
 *
 * @param parts each part's unknowns
 * @param bytes the memory to solve the largest part
 * @param warnings those that are known before solving
 */
public record Estimate(List<PartSummary> parts, long bytes, List<String> warnings) {}
