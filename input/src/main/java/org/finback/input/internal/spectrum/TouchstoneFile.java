package org.finback.input.internal.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Multiport;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.PowerWaves;
import org.finback.core.internal.text.Phrases;

/** A network as a Touchstone file of version 1 or 2 gives it, with the frequencies that it covers. */
public record TouchstoneFile(Multiport network, double lowest, double highest) {
    private static final Pattern ENDING = Pattern.compile("(?i).*\\.[syz](\\d{1,3})p");

    /** Electrical programs write these when nobody has told them otherwise. No duct's impedance is near them. */
    private static final Set<Double> NOMINAL = Set.of(1.0, 50.0, 75.0);

    public static TouchstoneFile read(String text, String file, Consumer<String> warn) {
        Matcher ending = ENDING.matcher(file);
        var parsed = new TouchstoneText(text, file, ending.matches() ? Integer.parseInt(ending.group(1)) : 0);
        double[] references = parsed.references();
        List<ZMatrixRMaj> matrices = parsed.matrices();
        if (parsed.parameter() != 's') {
            matrices =
                    matrices.stream().map(matrix -> scattering(matrix, parsed)).toList();
        } else if (Arrays.stream(references).allMatch(NOMINAL::contains)) {
            warn.accept(file + ": its reference of " + Phrases.number(references[0])
                    + " is no acoustic impedance, so its S is taken to be that between the ports' own ducts."
                    + " Write the reference in Pa·s/m³ to say otherwise.");
            references = new double[0];
        }
        double[] frequencies = parsed.frequencies();
        List<List<Complex>> entries = matrices.stream()
                .map(matrix -> IntStream.range(0, matrix.getNumElements())
                        .mapToObj(entry -> Matrices.get(matrix, entry / matrix.numCols, entry % matrix.numCols))
                        .toList())
                .toList();
        return new TouchstoneFile(
                Multiport.scattering(frequencies, entries, references),
                frequencies[0],
                frequencies[frequencies.length - 1]);
    }

    /** Version 1 has Z and Y normalized by the reference already. */
    private static ZMatrixRMaj scattering(ZMatrixRMaj matrix, TouchstoneText parsed) {
        int sign = parsed.parameter() == 'z' ? 1 : -1;
        double[] references = parsed.references();
        var normalized = new ZMatrixRMaj(matrix.numRows, matrix.numCols);
        for (int entry = 0; entry < matrix.getNumElements(); entry++) {
            int row = entry / matrix.numCols;
            int column = entry % matrix.numCols;
            Matrices.add(
                    normalized,
                    row,
                    column,
                    Matrices.get(matrix, row, column)
                            .multiply(
                                    parsed.isSecondVersion()
                                            ? Math.pow(references[row] * references[column], -0.5 * sign)
                                            : 1));
        }
        return Matrices.scale(sign, 0, PowerWaves.fromImpedances(normalized));
    }
}
