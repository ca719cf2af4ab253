package org.finback.coupling.internal.boundary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.junctions.Forms;
import org.finback.coupling.internal.junctions.Grouping;
import org.finback.coupling.internal.junctions.Junctions;
import org.finback.coupling.internal.junctions.Neighbourhoods;
import org.finback.coupling.internal.junctions.PieceEdge;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartGroup.Imposition;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.PlacedModel;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.Network;
import org.finback.subdomains.internal.part.DrawnFootprint;
import org.finback.subdomains.internal.part.Interior;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.port.PortFunctions;
import org.finback.subdomains.internal.port.Section;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Surroundings;
import org.finback.subdomains.internal.problem.Vertices;

/** A device's pieces of fluid for one band and tolerance. Each group of equal ones is meshed when the first is placed. */
final class BoundaryDraft implements PartGroup.Draft {
    private final BoundaryGroup all;
    private final Forms forms;
    private final Conditions conditions;
    private final Junctions junctions;
    private final List<Grouping.Member> members;
    private final List<Surroundings> surroundings;
    private final List<Columns> columns;
    private final Map<Integer, Meshed> meshed = new HashMap<>();

    /** The edges are those of the site's ports, in order. */
    private record Meshed(PartSite site, PartModel model, List<Integer> edges) {}

    BoundaryDraft(BoundaryGroup all, Conditions conditions, Function<Layout.Port, Optional<Imposition>> imposed) {
        this.all = all;
        this.conditions = conditions;
        forms = all.forms();
        List<Vertices> vertices = forms.forms().stream()
                .map(form -> new Vertices(form.contour(), conditions.within(form.interior())))
                .toList();
        Map<PieceEdge, Imposition> impositions = forms.imposed(imposed);
        junctions = new Junctions(forms, vertices, impositions);
        var grouping = new Grouping(forms, junctions, vertices, impositions);
        members = grouping.members();
        surroundings = grouping.groups().stream()
                .map(new Neighbourhoods(forms, grouping, conditions)::of)
                .toList();
        columns = grouping.groups().stream()
                .map(group -> surroundings
                        .get(group.index())
                        .columns(group.form().contour().region()))
                .toList();
    }

    @Override
    public Optional<PortFunctions> basis(Layout.Port port) {
        int place = forms.place(port.part());
        Grouping.Member member = members.get(place);
        int edge = member.pose().edges()[forms.all().get(place).region().port(port.name())];
        return Optional.ofNullable(
                surroundings.get(member.group().index()).bases().get(edge));
    }

    /** It has chosen the functions of all its ports itself. */
    @Override
    public PlacedModel place(int index, Function<Layout.Port, PortFunctions> bases, MapSource maps) {
        Forms.Piece piece = forms.all().get(forms.place(index));
        Grouping.Member member = members.get(forms.place(index));
        Meshed shared = meshed.computeIfAbsent(member.group().index(), unused -> mesh(member.group(), piece, maps));
        Region posed = member.pose().region();
        Map<String, Integer> ports = new HashMap<>();
        shared.edges.forEach(
                edge -> ports.put(Objects.requireNonNull(posed.edge(edge).port()), ports.size()));
        return new PlacedModel(
                shared.site,
                shared.model,
                member.toForm(),
                ports,
                columns.get(member.group().index()).wallDrives(posed),
                piece.sources());
    }

    private Meshed mesh(Grouping.Group group, Forms.Piece first, MapSource maps) {
        Contour contour = group.form().contour();
        Surroundings own = surroundings.get(group.index());
        var footprint = new DrawnFootprint(contour.region(), conditions.geometry());
        List<Integer> edges = own.bases().keySet().stream().sorted().toList();
        List<Section> sections = footprint.ports();
        List<SitePort> ports = new ArrayList<>();
        for (int edge : edges) {
            ports.add(new SitePort(
                    sections.get(ports.size()),
                    Objects.requireNonNull(own.bases().get(edge)),
                    columns.get(group.index()).firstMode(edge),
                    own.layered().contains(edge) ? Columns.FIELDS : 1));
        }
        Interior interior = group.form().interior();
        var site =
                new PartSite(first.name(), first.stub(), interior, footprint, conditions.within(interior), ports, maps);
        return new Meshed(site, all.kind().model(site, contour, own), edges);
    }

    /** One for each wall with a surface Laplacian that passes from one piece into another. */
    @Override
    public List<Network.Link> links(IntFunction<PartSite> sites) {
        return junctions.passages().stream()
                .map(passage -> new Network.Link(
                        all.own().get(passage.first().piece()),
                        column(passage.first()),
                        all.own().get(passage.second().piece()),
                        column(passage.second()),
                        new int[] {1}))
                .toList();
    }

    @Override
    public List<PartGroup.PassingWall> passingWalls(Layout.Port port) {
        return junctions.exits(forms.edge(port).orElseThrow()).stream()
                .map(corner -> new PartGroup.PassingWall(
                        forms.all()
                                .get(corner.piece())
                                .region()
                                .edge(corner.vertex())
                                .curve()
                                .start()
                                .y(),
                        all.own().get(corner.piece()),
                        column(corner)))
                .toList();
    }

    private int column(Junctions.Corner corner) {
        Grouping.Member member = members.get(corner.piece());
        return columns.get(member.group().index())
                .corner(Junctions.formVertex(forms.all().get(corner.piece()).region(), member.pose(), corner.vertex()));
    }
}
