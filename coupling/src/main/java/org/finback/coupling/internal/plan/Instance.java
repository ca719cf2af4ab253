package org.finback.coupling.internal.plan;

import java.util.List;
import org.finback.core.internal.geometry.Motion;
import org.finback.coupling.internal.layout.Layout;

/**
 * A part or a stub, as a placed variant.
 *
 * @param toDevice from the variant's coordinates
 * @param sources in the order of the variant's
 */
public record Instance(String name, int variant, Motion toDevice, List<Layout.Source> sources) {}
