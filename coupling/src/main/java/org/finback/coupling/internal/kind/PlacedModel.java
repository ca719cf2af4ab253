package org.finback.coupling.internal.kind;

import java.util.List;
import java.util.Map;
import org.finback.core.Spectrum;
import org.finback.core.internal.curve.Motion;
import org.finback.coupling.internal.layout.Layout;

/**
 * The model that stands for one piece.
 *
 * @param toModel from the device's coordinates
 * @param ports for each of the piece's ports, its place among the site's
 * @param wallDrives the amplitudes of its moving walls, in the order of the model's columns
 * @param sources likewise
 */
public record PlacedModel(
        PartSite site,
        PartModel model,
        Motion toModel,
        Map<String, Integer> ports,
        List<Spectrum> wallDrives,
        List<Layout.Source> sources) {}
