package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;

/**
 * A fit without its values: where it was sampled, and the weights that it found. From this and the samples a fit is made again
 * with no solve, also for another use of the same matrices.
 *
 * @param tolerance what it was asked to meet
 */
public record Sampling(List<Double> frequencies, List<Piece> pieces, double tolerance) {
    /** One rational function up to a frequency, with the error that it showed. */
    public record Piece(double end, Barycentric function, double error) {}

    /** Samples that no fit has been made of yet. */
    public static Sampling of(List<Double> frequencies) {
        return new Sampling(frequencies, List.of(), Double.POSITIVE_INFINITY);
    }

    int pieceAt(double frequency) {
        int index = 0;
        while (index < pieces.size() - 1 && frequency > pieces.get(index).end) {
            index++;
        }
        return index;
    }

    public Blend blend(double frequency) {
        Barycentric function = pieces.get(pieceAt(frequency)).function;
        return new Blend(frequency, function.frequencies(), function.factors(frequency));
    }

    public List<ZMatrixRMaj> toEntry() {
        var writer = new EntryWriter()
                .number(tolerance)
                .numbers(frequencies.stream().mapToDouble(Double::doubleValue).toArray());
        for (Piece piece : pieces) {
            writer.number(piece.end)
                    .numbers(piece.function.frequencies())
                    .matrix(piece.function.weights())
                    .number(piece.error);
        }
        return writer.entry();
    }

    public static Sampling fromEntry(List<ZMatrixRMaj> entry) {
        var reader = new EntryReader(entry);
        double tolerance = reader.number();
        List<Double> frequencies = Arrays.stream(reader.numbers()).boxed().toList();
        List<Piece> pieces = new ArrayList<>();
        while (reader.hasMore()) {
            pieces.add(new Piece(reader.number(), new Barycentric(reader.numbers(), reader.matrix()), reader.number()));
        }
        return new Sampling(frequencies, pieces, tolerance);
    }
}
