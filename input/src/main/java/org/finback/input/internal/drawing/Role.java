package org.finback.input.internal.drawing;

import org.finback.core.Wall;
import org.jspecify.annotations.Nullable;

/** What a layer stands for: a wall, a port, nothing at all, or with none of these, the component's own walls. */
public record Role(@Nullable Wall wall, @Nullable String port, boolean ignored) {
    public static final Role PLAIN = new Role(null, null, false);
    public static final Role IGNORED = new Role(null, null, true);

    boolean isMarked() {
        return wall != null || port != null;
    }
}
