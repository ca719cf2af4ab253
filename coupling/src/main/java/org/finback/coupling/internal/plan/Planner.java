package org.finback.coupling.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Contour;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.Layout.Port;
import org.finback.coupling.internal.matching.MergeTree;
import org.finback.coupling.internal.matching.Network;
import org.finback.coupling.internal.plan.Grouping.Group;
import org.finback.coupling.internal.plan.Grouping.Member;
import org.finback.subdomains.internal.map.Conditions;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.map.PartProblem;
import org.finback.subdomains.internal.map.PortBasis;
import org.finback.subdomains.internal.map.Vertices;

/** Makes the plan of one device for one band and tolerance. */
public final class Planner {
    private final Pieces pieces;
    private final Conditions conditions;
    private final List<Member> members;
    private final List<Variant> variants = new ArrayList<>();
    private final List<Instance> instances = new ArrayList<>();
    private final List<Network.Link> links = new ArrayList<>();

    private Planner(Pieces pieces, Conditions conditions, List<Member> members) {
        this.pieces = pieces;
        this.conditions = conditions;
        this.members = members;
    }

    /** Takes the formulation of each form. */
    public static Plan plan(Pieces pieces, List<Formulation> formulations, Conditions conditions) {
        SizeLimits.checkWavelengths(pieces, conditions);
        List<Vertices> vertices = pieces.forms().stream()
                .map(form -> new Vertices(form.contour(), conditions))
                .toList();
        var junctions = new Junctions(pieces, vertices);
        var grouping = new Grouping(pieces, junctions, vertices);
        var planner = new Planner(pieces, conditions, grouping.members());
        planner.addInstances(grouping, formulations);
        pieces.joints().forEach(planner::addJoint);
        junctions.passages().forEach(planner::addPassage);
        return planner.finish();
    }

    private void addInstances(Grouping grouping, List<Formulation> formulations) {
        var neighbourhoods = new Neighbourhoods(pieces, grouping, conditions);
        Map<String, Integer> byName = new HashMap<>();
        Map<Integer, Integer> byGroup = new HashMap<>();
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            Group group = member.group();
            String part = pieces.all().get(index).name();
            boolean stub = pieces.isStub(index);
            int variant = byGroup.computeIfAbsent(group.index(), unused -> {
                Formulation formulation = formulations.get(group.form().index());
                PartProblem problem = discretize(formulation, group.form().contour(), neighbourhoods, group, part);
                return byName.computeIfAbsent(formulation.name() + problem.name(), name -> {
                    variants.add(new Variant(name, part, stub, formulation, problem, new ArrayList<>()));
                    return variants.size() - 1;
                });
            });
            instances.add(new Instance(part, variant, member.toDevice(), member.sources()));
        }
    }

    private PartProblem discretize(
            Formulation formulation, Contour contour, Neighbourhoods neighbourhoods, Group group, String part) {
        try {
            return formulation.discretize(contour, conditions, neighbourhoods.of(group));
        } catch (InputException bad) {
            throw bad.at("parts." + part);
        }
    }

    private PartProblem problem(int piece) {
        return variants.get(instances.get(piece).variant()).problem();
    }

    private int edge(Port port) {
        return members.get(port.part()).pose().edges()[port.edge()];
    }

    private int firstMode(Port port) {
        return problem(port.part()).inputs().firstMode(edge(port));
    }

    private void addJoint(Layout.Joint joint) {
        Port first = joint.first();
        Port second = joint.second();
        PortBasis basis = problem(first.part()).basis(edge(first));
        boolean opposed = members.get(first.part()).toDevice().mirrored()
                == members.get(second.part()).toDevice().mirrored();
        int[] signs = new int[basis.size()];
        Arrays.setAll(signs, mode -> opposed && basis.isOdd(mode) ? -1 : 1);
        links.add(new Network.Link(first.part(), firstMode(first), second.part(), firstMode(second), signs));
    }

    private void addPassage(Junctions.Passage passage) {
        links.add(new Network.Link(
                passage.first().piece(),
                column(passage.first()),
                passage.second().piece(),
                column(passage.second()),
                new int[] {1}));
    }

    private int column(Junctions.Corner corner) {
        int vertex = Junctions.formVertex(
                pieces.all().get(corner.piece()).region(),
                members.get(corner.piece()).pose(),
                corner.vertex());
        return problem(corner.piece()).inputs().corner(vertex);
    }

    private Plan finish() {
        Layout layout = pieces.layout();
        List<Network.Node> nodes = new ArrayList<>();
        instances.forEach(instance -> nodes.add(new Network.Node(instance.name(), instance.variant())));
        List<Outlet> outlets = new ArrayList<>();
        for (Layout.Terminal terminal : layout.terminals()) {
            Port port = pieces.terminalPorts().get(outlets.size());
            int[] signs = new int[problem(port.part()).basis(edge(port)).size()];
            Arrays.fill(signs, 1);
            links.add(new Network.Link(port.part(), firstMode(port), nodes.size(), 0, signs));
            nodes.add(new Network.Node("terminal " + terminal.name(), variants.size() + outlets.size()));
            outlets.add(new Outlet(
                    terminal,
                    port.part(),
                    problem(port.part()),
                    edge(port),
                    members.get(port.part()).toDevice().mirrored()));
        }
        int[] probeRows = new int[layout.probes().size()];
        for (int index = 0; index < probeRows.length; index++) {
            Layout.Probe probe = layout.probes().get(index);
            List<Point> probes =
                    variants.get(instances.get(probe.part()).variant()).probes();
            probeRows[index] = probes.size();
            probes.add(members.get(probe.part()).toForm().apply(probe.position()));
        }
        var tree = new MergeTree(new Network(nodes, links), variants.size() + outlets.size());
        return new Plan(layout, conditions, variants, instances, outlets, probeRows, tree);
    }
}
