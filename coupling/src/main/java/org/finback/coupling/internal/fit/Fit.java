package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;

/**
 * A matrix as a piecewise rational function of frequency.
 *
 * @param tolerance what it was asked to meet
 * @param error the largest relative error seen at exact samples that it was not made from
 * @param gain the largest of the samples' gains
 * @param samples the number of exact samples that it took
 */
public record Fit(List<Piece> pieces, int rows, int columns, double tolerance, double error, double gain, int samples) {
    /** One rational function up to a frequency, with its values flattened into one row for each support point. */
    public record Piece(double end, Barycentric function, ZMatrixRMaj values) {}

    public Piece pieceAt(double frequency) {
        for (Piece piece : pieces) {
            if (frequency <= piece.end) {
                return piece;
            }
        }
        return pieces.get(pieces.size() - 1);
    }

    /** The matrix at several frequencies; taking them together makes it one product for each piece. */
    public List<ZMatrixRMaj> at(double[] frequencies, LinearAlgebra algebra) {
        ZMatrixRMaj[] matrices = new ZMatrixRMaj[frequencies.length];
        for (Piece piece : pieces) {
            List<Integer> within = new ArrayList<>();
            for (int index = 0; index < frequencies.length; index++) {
                if (pieceAt(frequencies[index]).end == piece.end) {
                    within.add(index);
                }
            }
            var factors = new ZMatrixRMaj(within.size(), piece.values.numRows);
            for (int row = 0; row < within.size(); row++) {
                Matrices.insert(piece.function.factors(frequencies[within.get(row)]), factors, row, 0);
            }
            ZMatrixRMaj flat = algebra.multiply(factors, piece.values);
            for (int row = 0; row < within.size(); row++) {
                matrices[within.get(row)] = Matrices.block(flat, row, 0, 1, flat.numCols);
                matrices[within.get(row)].reshape(rows, columns);
            }
        }
        return List.of(matrices);
    }

    /** For a store: a row of figures, and for each piece its end and support, its weights and its values. */
    public List<ZMatrixRMaj> toEntry() {
        List<ZMatrixRMaj> entry =
                new ArrayList<>(List.of(Matrices.realRow(rows, columns, tolerance, error, gain, samples)));
        for (Piece piece : pieces) {
            entry.addAll(List.of(
                    Matrices.realRow(piece.end),
                    Matrices.realRow(piece.function.frequencies()),
                    piece.function.weights(),
                    piece.values));
        }
        return entry;
    }

    public static Fit fromEntry(List<ZMatrixRMaj> entry) {
        List<Piece> pieces = new ArrayList<>();
        for (int at = 1; at < entry.size(); at += 4) {
            pieces.add(new Piece(
                    entry.get(at).data[0],
                    new Barycentric(Matrices.realParts(entry.get(at + 1)), entry.get(at + 2)),
                    entry.get(at + 3)));
        }
        double[] figures = Matrices.realParts(entry.get(0));
        return new Fit(
                pieces, (int) figures[0], (int) figures[1], figures[2], figures[3], figures[4], (int) figures[5]);
    }
}
