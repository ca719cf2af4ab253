package org.finback.coupling.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.finback.coupling.internal.plan.Pieces;
import org.finback.subdomains.internal.map.Formulation;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Chooses each part's formulation.
 *
 * @param preferred taken for every part that it covers, if there is one
 * @param general covers every part
 */
public record Formulations(@Nullable Formulation preferred, Formulation general) {
    /** One for each form. */
    List<Formulation> choose(Pieces pieces) {
        List<Formulation> chosen = new ArrayList<>();
        for (int index = 0; index < pieces.all().size(); index++) {
            Pieces.Piece piece = pieces.all().get(index);
            if (piece.form().index() == chosen.size()) {
                chosen.add(preferred == null || pieces.isStub(index) ? general : choose(preferred, piece, pieces));
            }
        }
        return chosen;
    }

    private Formulation choose(Formulation first, Pieces.Piece piece, Pieces pieces) {
        Optional<String> objection =
                first.objection(piece.form().contour(), pieces.layout().geometry());
        objection.ifPresent(reason -> LoggerFactory.getLogger(Formulations.class)
                .info(
                        "Part {} takes the {} formulation, as the {} one does not cover it: {}.",
                        piece.name(),
                        general.name(),
                        first.name(),
                        reason));
        return objection.isPresent() ? general : first;
    }
}
