package org.finback.core.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.finback.core.Point;
import org.finback.core.internal.region.Region;

/** The panels of a region, edge after edge, with their nodes numbered through. */
public final class Mesh {
    private final Region region;
    private final List<Division> divisions;
    private final List<Panel> panels = new ArrayList<>();
    private final int[] firstPanel;
    private final int[] firstNode;
    private final int[] edgeOf;

    public Mesh(Region region, List<Division> divisions) {
        this.region = region;
        this.divisions = divisions;
        int count = divisions.stream().mapToInt(Division::panels).sum();
        firstPanel = new int[divisions.size() + 1];
        firstNode = new int[count + 1];
        edgeOf = new int[count];
        for (int edge = 0; edge < divisions.size(); edge++) {
            Division division = divisions.get(edge);
            Point endVertex = region.edge(region.next(edge)).curve().start();
            for (int index = 0; index < division.panels(); index++) {
                int order = division.orders()[index];
                edgeOf[panels.size()] = edge;
                firstNode[panels.size() + 1] = firstNode[panels.size()] + order;
                panels.add(Panel.of(
                        region.edge(edge).curve(),
                        endVertex,
                        division.breaks()[index],
                        division.breaks()[index + 1],
                        order));
            }
            firstPanel[edge + 1] = panels.size();
        }
    }

    public Region region() {
        return region;
    }

    public Division division(int edge) {
        return divisions.get(edge);
    }

    public List<Panel> panels() {
        return panels;
    }

    public Panel panel(int index) {
        return panels.get(index);
    }

    public int nodes() {
        return firstNode[panels.size()];
    }

    /** An edge's panels run up to the first panel of edge + 1. */
    public int firstPanel(int edge) {
        return firstPanel[edge];
    }

    /** A panel's nodes run up to the first node of panel + 1. */
    public int firstNode(int panel) {
        return firstNode[panel];
    }

    /** One panel of some order in place of a run of them on one edge. */
    public Panel spanning(int first, int last, int order) {
        int edge = edgeOf[first];
        return Panel.of(
                region.edge(edge).curve(),
                region.edge(region.next(edge)).curve().start(),
                parameter(first, -1),
                parameter(last, 1),
                order);
    }

    /** The panel that ends where this one starts, or −1 if the axis does. */
    public int before(int panel) {
        int edge = edgeOf[panel];
        int previous = region.previous(edge);
        return panel > firstPanel[edge]
                ? panel - 1
                : !region.edge(previous).isMeshed() ? -1 : firstPanel[previous + 1] - 1;
    }

    public Point normal(int node) {
        return panel(panelOf(node)).normal(node - firstNode[panelOf(node)]);
    }

    public int panelOf(int node) {
        int found = Arrays.binarySearch(firstNode, node);
        return found >= 0 ? found : -found - 2;
    }

    /** The node at about a share of the length of all panels. */
    public int nodeAlong(double share) {
        double left = share * panels.stream().mapToDouble(panel -> panel.length).sum();
        int index = 0;
        for (; index < panels.size() - 1 && left >= panels.get(index).length; index++) {
            left -= panels.get(index).length;
        }
        Panel panel = panels.get(index);
        return firstNode[index] + Math.min(panel.order() - 1, (int) (panel.order() * left / panel.length));
    }

    public int edgeOf(int panel) {
        return edgeOf[panel];
    }

    /** The edge's parameter at u on a panel. */
    public double parameter(int panel, double u) {
        double[] breaks = divisions.get(edgeOf[panel]).breaks();
        int index = panel - firstPanel[edgeOf[panel]];
        return (breaks[index] * (1 - u) + breaks[index + 1] * (1 + u)) / 2;
    }

    public int panelAt(int edge, double parameter) {
        return firstPanel[edge] + divisions.get(edge).panelAt(parameter);
    }

    /** The u on a panel at a parameter of its edge. */
    public double local(int panel, double parameter) {
        double from = parameter(panel, -1);
        return Math.max(-1, Math.min(1, 2 * (parameter - from) / (parameter(panel, 1) - from) - 1));
    }
}
