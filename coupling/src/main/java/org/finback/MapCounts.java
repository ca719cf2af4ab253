package org.finback;

/**
 * Where a sweep's maps came from. Equal parts share a map, which counts once.
 *
 * @param built exact solves of a part
 * @param fromCache exact maps that were there already, those behind a stored fit included
 * @param interpolated maps read off a fit
 */
public record MapCounts(long built, long fromCache, long interpolated) {}
