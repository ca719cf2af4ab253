package org.finback.subdomains.internal.problem;

/** How a wall with a surface Laplacian ends. */
public enum WallEnd {
    /** Its derivative there is given. */
    FREE,
    /** It goes on in another part, so its flux is an unknown of the joint. */
    LINKED,
    /** It meets a soft wall, which fixes the pressure. */
    PINNED
}
