package org.finback.coupling.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.matching.MergeTree;
import org.finback.coupling.internal.matching.Network;
import org.finback.coupling.internal.plan.Plan;
import org.finback.subdomains.internal.port.PortBasis;

/**
 * The functions in which a device's joints are matched.
 *
 * @param kinds one for each kind of node
 * @param tree merges them
 */
public record JointBases(List<Reduction> kinds, MergeTree tree) {
    /** A joint with no more functions than this is left as it is. */
    private static final int FEW = 8;

    /** All the functions of a plan. */
    public static JointBases whole(Plan plan) {
        return new JointBases(reductions(plan, joint -> TrainedBasis.whole(joint.size())), plan.tree());
    }

    /**
     * A few functions for each joint between some models, which span what was seen there to a relative error. A joint that is wide enough
     * for a second mode to pass keeps all, since that mode may resonate although nothing seen has driven it.
     */
    public static JointBases trained(Plan plan, List<Traces> traces, IntPredicate trainable, double threshold) {
        List<Reduction> kinds = reductions(plan, joint -> {
            List<JointClass.End> ofParts = joint.ends().stream()
                    .filter(end -> end.kind() < firstScreen(plan))
                    .toList();
            if (joint.size() > FEW
                    && ofParts.stream().allMatch(end -> end.kind() < traces.size() && trainable.test(end.kind()))) {
                SitePort port = port(
                        plan.sites().get(ofParts.get(0).kind()), ofParts.get(0).offset());
                double width = port.section().width();
                if (port.basis() instanceof PortBasis basis
                        && ofParts.stream()
                                .allMatch(end -> plan.sites()
                                                        .get(end.kind())
                                                        .conditions()
                                                        .wavenumber()
                                                * width
                                        < Math.PI)) {
                    return TrainedBasis.of(joint, traces, basis, width, threshold);
                }
            }
            return TrainedBasis.whole(joint.size());
        });
        Network network = plan.tree().network();
        List<Network.Link> links = network.links().stream()
                .map(link -> {
                    Reduction first = kinds.get(JointClass.first(network, link).kind());
                    return new Network.Link(
                            link.first(),
                            first.first(link.firstOffset()),
                            link.second(),
                            kinds.get(JointClass.second(network, link).kind()).first(link.secondOffset()),
                            Matrices.pick(
                                    link.signs(),
                                    Objects.requireNonNull(first.bases().get(link.firstOffset()))
                                            .leaders()));
                })
                .toList();
        return new JointBases(kinds, new MergeTree(new Network(network.nodes(), links), kinds.size()));
    }

    private static int firstScreen(Plan plan) {
        return plan.models().size() + plan.terminals().size();
    }

    private static List<Reduction> reductions(Plan plan, Function<JointClass, TrainedBasis> choice) {
        List<NavigableMap<Integer, TrainedBasis>> bases = new ArrayList<>();
        while (bases.size() < plan.tree().leafKinds()) {
            bases.add(new TreeMap<>());
        }
        for (JointClass joint : JointClass.of(plan.tree().network(), firstScreen(plan))) {
            TrainedBasis basis = choice.apply(joint);
            joint.ends().forEach(end -> bases.get(end.kind()).put(end.offset(), basis));
        }
        return bases.stream().map(Reduction::new).toList();
    }

    private static SitePort port(PartSite site, int offset) {
        return site.ports().stream()
                .filter(port -> port.firstRow() == offset)
                .findFirst()
                .orElseThrow();
    }
}
