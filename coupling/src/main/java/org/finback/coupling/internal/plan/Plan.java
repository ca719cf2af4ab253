package org.finback.coupling.internal.plan;

import java.util.List;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.MergeTree;
import org.finback.subdomains.internal.map.Conditions;

/**
 * All that solving a device in one band takes. The tree's nodes are the instances and then the terminals; its kinds are the
 * variants and then the terminals.
 *
 * @param instances the parts, in order, and then the stubs
 * @param probeRows each probe's place among its variant's
 */
public record Plan(
        Layout layout,
        Conditions conditions,
        List<Variant> variants,
        List<Instance> instances,
        List<Outlet> outlets,
        int[] probeRows,
        MergeTree tree) {}
