package org.finback.coupling.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.Screen;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartGroup.Imposition;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.kind.PlacedModel;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.MergeTree;
import org.finback.coupling.internal.matching.Network;
import org.finback.coupling.internal.pieces.PartGroups;
import org.finback.coupling.internal.ports.ScreenPart;
import org.finback.coupling.internal.ports.TerminalDuct;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.port.PortFunctions;
import org.finback.subdomains.internal.problem.Conditions;

/** Makes the plan of one device for one band and tolerance. */
public final class Planner {
    private final Pieces pieces;
    private final Conditions conditions;
    private final List<PlacedModel> placed = new ArrayList<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final List<PartSite> sites = new ArrayList<>();
    private final List<PartModel> models = new ArrayList<>();
    private final List<Instance> instances = new ArrayList<>();
    private final List<Plan.PlacedScreen> screens = new ArrayList<>();
    private final List<Network.Link> links = new ArrayList<>();

    /** Stubs bring no screens of their own, so the screens come in the order of the layout's joints. */
    private final List<String> screenNames;

    private Planner(Pieces pieces, Conditions conditions) {
        this.pieces = pieces;
        this.conditions = conditions;
        screenNames = pieces.layout().joints().stream()
                .filter(joint -> joint.screen() != null)
                .map(pieces.layout()::name)
                .toList();
    }

    public static Plan plan(PartGroups groups, Conditions conditions, MapSource maps) {
        Pieces pieces = groups.pieces();
        Map<Layout.Port, Layout.Port> joined = new HashMap<>();
        for (Layout.Joint joint : pieces.joints()) {
            joined.put(joint.first(), joint.second());
            joined.put(joint.second(), joint.first());
        }
        Function<Layout.Port, Optional<Layout.Port>> beyond = port -> Optional.ofNullable(joined.get(port));
        Function<Layout.Port, Optional<Imposition>> imposed = port -> beyond.apply(port)
                .flatMap(other -> groups.all().get(groups.groupOf(other.part())).imposes(other));
        List<PartGroup.Draft> alone = groups.all().stream()
                .map(group -> group.draft(conditions, imposed))
                .toList();
        List<PartGroup.Draft> drafts = alone.stream()
                .map(draft -> draft.meeting(port -> beyond.apply(port)
                        .map(other -> alone.get(groups.groupOf(other.part())).passingWalls(other))
                        .orElse(List.of())))
                .toList();
        Function<Layout.Port, Optional<PortFunctions>> wanted =
                port -> drafts.get(groups.groupOf(port.part())).basis(port);
        // A port has the functions that it wants, or else those that the port beyond it wants, or else the constant
        // alone.
        Function<Layout.Port, PortFunctions> bases = port ->
                wanted.apply(port).or(() -> beyond.apply(port).flatMap(wanted)).orElse(PortBasis.CONSTANT);
        var planner = new Planner(pieces, conditions);
        for (int index = 0; index < pieces.all().size(); index++) {
            int piece = index;
            String name = pieces.all().get(piece).name();
            planner.add(
                    name, within(name, () -> drafts.get(groups.groupOf(piece)).place(piece, bases, maps)));
        }
        pieces.joints().forEach(planner::addJoint);
        drafts.forEach(draft -> planner.links.addAll(
                draft.links(piece -> planner.placed.get(piece).site())));
        return planner.finish();
    }

    private static <T> T within(String part, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException bad) {
            throw bad.at("parts." + part);
        }
    }

    private void add(String name, PlacedModel piece) {
        int model = byKey.computeIfAbsent(piece.model().key(), key -> {
            sites.add(piece.site());
            models.add(piece.model());
            return models.size() - 1;
        });
        placed.add(piece);
        instances.add(new Instance(name, model, piece.toModel().inverse(), piece.wallDrives(), piece.sources()));
    }

    /** A piece's port in the site of the model that it shares. */
    private SitePort port(Layout.Port port) {
        return sites.get(instances.get(port.part()).model())
                .ports()
                .get(Objects.requireNonNull(placed.get(port.part()).ports().get(port.name())));
    }

    private boolean isMirrored(Layout.Port port) {
        return instances.get(port.part()).toDevice().mirrored();
    }

    private void addJoint(Layout.Joint joint) {
        int first = joint.first().part();
        int second = joint.second().part();
        SitePort near = port(joint.first());
        SitePort far = port(joint.second());
        int[] signs = near.signs(isMirrored(joint.first()) == isMirrored(joint.second()));
        Screen screen = joint.screen();
        if (screen == null) {
            links.add(new Network.Link(first, near.firstRow(), second, far.firstRow(), signs));
            return;
        }
        int node = instances.size() + pieces.layout().terminals().size() + screens.size();
        links.add(new Network.Link(first, near.firstRow(), node, 0, unchanged(near)));
        links.add(new Network.Link(node, near.size(), second, far.firstRow(), signs));
        screens.add(new Plan.PlacedScreen(
                screenNames.get(screens.size()), new ScreenPart(screen, near, conditions.medium())));
    }

    private static int[] unchanged(SitePort port) {
        int[] signs = new int[port.size()];
        Arrays.fill(signs, 1);
        return signs;
    }

    private Plan finish() {
        Layout layout = pieces.layout();
        List<Network.Node> nodes = new ArrayList<>();
        instances.forEach(instance -> nodes.add(new Network.Node(instance.name(), instance.model())));
        List<TerminalDuct> terminals = new ArrayList<>();
        for (Layout.Terminal terminal : layout.terminals()) {
            Layout.Port end = pieces.terminalPorts().get(terminals.size());
            SitePort port = port(end);
            links.add(new Network.Link(end.part(), port.firstRow(), nodes.size(), 0, unchanged(port)));
            nodes.add(new Network.Node("terminal " + terminal.name(), models.size() + terminals.size()));
            terminals.add(new TerminalDuct(
                    terminal,
                    end.part(),
                    port,
                    conditions.medium(),
                    terminal.modal() && pieces.isStub(end.part()),
                    isMirrored(end)));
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
        Map<Integer, List<Point3>> probes = new HashMap<>();
        for (int index = 0; index < probeRows.length; index++) {
            Layout.Probe probe = layout.probes().get(index);
            List<Point3> own =
                    probes.computeIfAbsent(instances.get(probe.part()).model(), unused -> new ArrayList<>());
            probeRows[index] = own.size();
            own.add(placed.get(probe.part()).toModel().apply(probe.local()));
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
