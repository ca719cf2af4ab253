package org.finback.coupling.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Screen;
import org.finback.core.internal.mesh.Contour;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.Layout.Port;
import org.finback.coupling.internal.matching.MergeTree;
import org.finback.coupling.internal.matching.Network;
import org.finback.coupling.internal.part.MapSource;
import org.finback.coupling.internal.part.PartKind;
import org.finback.coupling.internal.part.PartModel;
import org.finback.coupling.internal.part.PartSite;
import org.finback.coupling.internal.part.ScreenPart;
import org.finback.coupling.internal.part.TerminalDuct;
import org.finback.coupling.internal.plan.Grouping.Group;
import org.finback.coupling.internal.plan.Grouping.Member;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Surroundings;
import org.finback.subdomains.internal.problem.Vertices;

/** Makes the plan of one device for one band and tolerance. */
public final class Planner {
    private final Pieces pieces;
    private final Conditions conditions;
    private final List<Member> members;
    private final List<PartSite> sites = new ArrayList<>();
    private final List<PartModel> models = new ArrayList<>();
    private final List<Instance> instances = new ArrayList<>();
    private final List<Plan.PlacedScreen> screens = new ArrayList<>();
    private final List<Network.Link> links = new ArrayList<>();

    private Planner(Pieces pieces, Conditions conditions, List<Member> members) {
        this.pieces = pieces;
        this.conditions = conditions;
        this.members = members;
    }

    public static Plan plan(Pieces pieces, Conditions conditions, Set<PartKind> kinds, MapSource maps) {
        SizeLimits.checkWavelengths(pieces, conditions);
        List<Vertices> vertices = pieces.forms().stream()
                .map(form -> new Vertices(form.contour(), conditions.within(form.interior())))
                .toList();
        var junctions = new Junctions(pieces, vertices);
        var grouping = new Grouping(pieces, junctions, vertices);
        var planner = new Planner(pieces, conditions, grouping.members());
        planner.addInstances(grouping, kinds, maps);
        SizeLimits.checkMemory(planner.models, planner.sites);
        pieces.joints().forEach(planner::addJoint);
        junctions.passages().forEach(planner::addPassage);
        return planner.finish();
    }

    private void addInstances(Grouping grouping, Set<PartKind> kinds, MapSource maps) {
        var neighbourhoods = new Neighbourhoods(pieces, grouping, conditions);
        Map<String, Integer> byKey = new HashMap<>();
        Map<Integer, Integer> byGroup = new HashMap<>();
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            Group group = member.group();
            String part = pieces.all().get(index).name();
            boolean stub = pieces.isStub(index);
            int model = byGroup.computeIfAbsent(group.index(), unused -> {
                Contour contour = group.form().contour();
                Surroundings surroundings = neighbourhoods.of(group);
                var site = new PartSite(
                        part,
                        stub,
                        group.form().interior(),
                        contour,
                        conditions.within(group.form().interior()),
                        surroundings,
                        surroundings.columns(contour.region()),
                        maps);
                PartModel made = within(
                        part,
                        () -> kinds.stream()
                                .flatMap(kind -> kind.model(site).stream())
                                .findFirst()
                                .orElseThrow(() ->
                                        new IllegalStateException("No kind of part is bound for " + site.interior())));
                return byKey.computeIfAbsent(made.key(), key -> {
                    sites.add(site);
                    models.add(made);
                    return models.size() - 1;
                });
            });
            instances.add(new Instance(
                    part,
                    model,
                    member.toDevice(),
                    sites.get(model).columns().wallDrives(member.pose().region()),
                    member.sources()));
        }
    }

    private static PartModel within(String part, Supplier<PartModel> step) {
        try {
            return step.get();
        } catch (InputException bad) {
            throw bad.at("parts." + part);
        }
    }

    private PartSite site(int piece) {
        return sites.get(instances.get(piece).model());
    }

    private int edge(Port port) {
        return members.get(port.part()).pose().edges()[port.edge()];
    }

    private int firstMode(Port port) {
        return site(port.part()).columns().firstMode(edge(port));
    }

    private void addJoint(Layout.Joint joint) {
        Port first = joint.first();
        Port second = joint.second();
        PortBasis basis = site(first.part()).basis(edge(first));
        boolean opposed = members.get(first.part()).toDevice().mirrored()
                == members.get(second.part()).toDevice().mirrored();
        int size = basis.size();
        int[] signs = new int[size * (pieces.isLayered(first) ? Columns.FIELDS : 1)];
        // The shear, which is the second field, changes sign in a mirror.
        Arrays.setAll(signs, row -> (opposed && basis.isOdd(row % size)) != (!opposed && row / size == 1) ? -1 : 1);
        Screen screen = joint.screen();
        if (screen == null) {
            links.add(new Network.Link(first.part(), firstMode(first), second.part(), firstMode(second), signs));
            return;
        }
        int node = instances.size() + pieces.layout().terminals().size() + screens.size();
        int[] same = new int[size];
        Arrays.fill(same, 1);
        links.add(new Network.Link(first.part(), firstMode(first), node, 0, same));
        links.add(new Network.Link(node, size, second.part(), firstMode(second), signs));
        screens.add(new Plan.PlacedScreen(pieces.name(joint), new ScreenPart(screen, site(first.part()), edge(first))));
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
        return site(corner.piece()).columns().corner(vertex);
    }

    private Plan finish() {
        Layout layout = pieces.layout();
        List<Network.Node> nodes = new ArrayList<>();
        instances.forEach(instance -> nodes.add(new Network.Node(instance.name(), instance.model())));
        List<TerminalDuct> terminals = new ArrayList<>();
        for (Layout.Terminal terminal : layout.terminals()) {
            Port port = pieces.terminalPorts().get(terminals.size());
            int[] signs = new int[site(port.part()).basis(edge(port)).size()];
            Arrays.fill(signs, 1);
            links.add(new Network.Link(port.part(), firstMode(port), nodes.size(), 0, signs));
            nodes.add(new Network.Node("terminal " + terminal.name(), models.size() + terminals.size()));
            terminals.add(new TerminalDuct(
                    terminal,
                    port.part(),
                    site(port.part()),
                    edge(port),
                    members.get(port.part()).toDevice().mirrored()));
        }
        Map<String, Integer> screenKinds = new HashMap<>();
        for (Plan.PlacedScreen screen : screens) {
            screenKinds.putIfAbsent(screen.part().key(), screenKinds.size());
            nodes.add(new Network.Node(
                    "the screen " + screen.name(),
                    models.size()
                            + terminals.size()
                            + screenKinds.getOrDefault(screen.part().key(), 0)));
        }
        int[] probeRows = new int[layout.probes().size()];
        Map<Integer, List<Point>> probes = new HashMap<>();
        for (int index = 0; index < probeRows.length; index++) {
            Layout.Probe probe = layout.probes().get(index);
            List<Point> own = probes.computeIfAbsent(instances.get(probe.part()).model(), unused -> new ArrayList<>());
            probeRows[index] = own.size();
            own.add(members.get(probe.part()).toForm().apply(probe.position()));
        }
        probes.forEach((model, own) -> models.set(
                model, within(sites.get(model).part(), () -> models.get(model).probedAt(own))));
        instances.stream()
                .filter(instance -> instance.wallDrives().stream()
                        .anyMatch(drive -> drive.driver().isPresent()))
                .map(Instance::model)
                .distinct()
                .forEach(model -> models.set(model, within(sites.get(model).part(), models.get(model)::withForces)));
        var tree = new MergeTree(new Network(nodes, links), models.size() + terminals.size() + screenKinds.size());
        return new Plan(layout, conditions, sites, models, instances, terminals, screens, probeRows, tree);
    }
}
