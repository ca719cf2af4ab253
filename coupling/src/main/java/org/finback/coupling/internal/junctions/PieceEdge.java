package org.finback.coupling.internal.junctions;

/** An edge of a piece's region or of a group's form, by the numbers of both. */
public record PieceEdge(int piece, int edge) {}
