package org.finback.input.internal.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Notes;
import org.finback.input.internal.text.Place;

/** Chooses the pieces that make the outline. Doubtful ones are left out, unless it does not close without them. */
final class Choice {
    private final Place file;
    private final OptionalDouble gap;
    private final Notes notes;
    private final List<Piece> pieces = new ArrayList<>();

    private record Piece(Mark mark, Doubt doubt) {}

    Choice(Place file, OptionalDouble gap, Notes notes) {
        this.file = file;
        this.gap = gap;
        this.notes = notes;
    }

    void add(Mark mark, Doubt doubt) {
        pieces.add(new Piece(mark, doubt));
    }

    List<List<Mark>> loops() {
        Predicate<Piece> sure = piece -> !piece.doubt.leavesOut();
        try {
            return loops(sure);
        } catch (InputException error) {
            // The axis of a body of revolution is a centre line and a part of the outline.
            Predicate<Piece> straight = piece ->
                    piece.doubt != Doubt.CONSTRUCTION || piece.mark.stroke().kind() == Stroke.Kind.LINE;
            for (Predicate<Piece> kept :
                    pieces.stream().allMatch(sure) ? List.<Predicate<Piece>>of() : List.of(straight, piece -> true)) {
                try {
                    return loops(kept);
                } catch (InputException also) {
                    error.addSuppressed(also);
                }
            }
            throw pieces.stream()
                    .filter(sure.negate())
                    .findFirst()
                    .map(piece -> new InputException(
                                    error.problem() + "; pieces that " + piece.doubt.phrase()
                                            + " were left out, first on line "
                                            + piece.mark.place().line(),
                                    error.remedy())
                            .at(String.valueOf(error.place())))
                    .orElse(error);
        }
    }

    private List<List<Mark>> loops(Predicate<Piece> kept) {
        List<List<Mark>> loops =
                new Stitcher(pieces.stream().filter(kept).map(Piece::mark).toList(), file, gap).loops(notes::warn);
        Set<List<Object>> told = new HashSet<>();
        for (Piece piece : pieces) {
            boolean used = kept.test(piece);
            if (piece.doubt != Doubt.NONE
                    && !(used && piece.doubt.leavesOut())
                    && told.add(List.of(piece.doubt, used))) {
                String layer = piece.mark.layer();
                notes.warn(piece.mark.place() + ": pieces that " + piece.doubt.phrase()
                        + (used ? " were taken whole, as walls" : " were left out")
                        + (layer.isEmpty()
                                ? ". Remove them, or name them and"
                                : ", first on the layer " + Words.quote(layer) + ". Remove them, or")
                        + " give their layer a wall or 'ignore' under 'layers'.");
            }
        }
        return loops;
    }
}
