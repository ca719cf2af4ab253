package org.finback.solids.internal.body;

import org.finback.core.Point3;
import org.jspecify.annotations.Nullable;

/**
 * A face that is given a role, by a point on it or by its physical group.
 *
 * @param inherited whether it comes from a planar component. Then it is only the face that the component's edge has made, and may have been cut away.
 * @param place for errors
 */
public record Pick(@Nullable Point3 at, @Nullable String group, FaceRole role, boolean inherited, String place) {}
