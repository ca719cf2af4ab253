package org.finback.output.internal.results;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.PowerBalance;
import org.finback.core.Point;
import org.finback.output.internal.files.TextRows;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.scene.FieldGrid;

/** What comes of whole fields: the power balance, the far field, and the pressure on a grid. */
final class FieldFiles {
    private FieldFiles() {}

    static void power(Run run, Path file) throws IOException {
        try (var rows = TextRows.csv(file, "frequency_hz,term,name,power")) {
            for (Run.Sample sample : run.samples()) {
                PowerBalance power = sample.power();
                term(rows, sample, "supplied", "", power.supplied());
                terms(rows, sample, "outgoing", power.outgoing());
                term(rows, sample, "radiated", "", power.radiated());
                for (PowerBalance.Loss loss : power.losses()) {
                    term(rows, sample, "viscous", loss.part(), loss.viscous());
                    term(rows, sample, "thermal", loss.part(), loss.thermal());
                }
                terms(rows, sample, "fill", power.fills());
                terms(rows, sample, "screen", power.screens());
                terms(rows, sample, "coil", power.coils());
                terms(rows, sample, "suspension", power.suspensions());
                term(rows, sample, "residual", "", power.residual());
            }
        }
    }

    private static void terms(TextRows rows, Run.Sample sample, String term, Map<String, Double> powers)
            throws IOException {
        for (Map.Entry<String, Double> power : powers.entrySet()) {
            term(rows, sample, term, power.getKey(), power.getValue());
        }
    }

    private static void term(TextRows rows, Run.Sample sample, String term, String name, double power)
            throws IOException {
        rows.number(sample.frequency()).text(term).text(name).number(power).end();
    }

    static void farField(List<Pattern> patterns, Path file) throws IOException {
        try (var rows = TextRows.csv(file, "frequency_hz,angle_deg,re,im,spl_db,phase_deg,relative_db")) {
            for (Pattern pattern : patterns) {
                double[] angles = pattern.angles();
                double[] relative = pattern.relativeLevels();
                for (int index = 0; index < angles.length; index++) {
                    Complex value = pattern.values().get(index);
                    rows.number(pattern.frequency()).number(angles[index]).number(value);
                    rows.number(Decibels.level(value))
                            .number(Decibels.phase(value))
                            .number(relative[index])
                            .end();
                }
            }
        }
    }

    static void polar(List<Pattern> patterns, Path file) throws IOException {
        var header = new StringBuilder("frequency_hz");
        for (int angle = -180; angle <= 180; angle += Pattern.TABLE_STEP) {
            header.append(',').append(angle);
        }
        try (var rows = TextRows.csv(file, header.toString())) {
            for (Pattern pattern : patterns) {
                rows.number(pattern.frequency());
                for (int angle = -180; angle <= 180; angle += Pattern.TABLE_STEP) {
                    rows.number(Decibels.level(pattern.values().get(pattern.indexOf(angle))));
                }
                rows.end();
            }
        }
    }

    static void directivity(Run run, Path file) throws IOException {
        try (var rows = TextRows.csv(
                file,
                "frequency_hz,direction_deg,spl_db,directivity_index_db,beamwidth_deg"
                        + (run.verticalPatterns().isEmpty() ? "" : ",vertical_beamwidth_deg"))) {
            for (Pattern pattern : run.patterns()) {
                rows.number(pattern.frequency())
                        .number(pattern.angles()[pattern.loudest()])
                        .number(Decibels.level(pattern.values().get(pattern.loudest())));
                rows.number(pattern.directivityIndex(run.scene().isRound())).number(pattern.beamwidth());
                if (pattern.space().isPresent()) {
                    rows.number(pattern.space().get().vertical().beamwidth());
                }
                rows.end();
            }
        }
    }

    /** Legacy VTK, in binary because ParaView reads no NaN from text. */
    static DataOutputStream startVtk(double frequency, String dataset, Path file) throws IOException {
        var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        out.writeBytes("# vtk DataFile Version 3.0\n");
        out.writeBytes("Finback: peak pressure in Pa at " + frequency
                + " Hz, time convention exp(+i omega t), lengths in m, NaN in solid\n");
        out.writeBytes("BINARY\nDATASET " + dataset + "\n");
        return out;
    }

    static void vtk(FieldGrid grid, Path file) throws IOException {
        Point origin = grid.centre(0, 0);
        try (DataOutputStream out = startVtk(grid.frequency(), "STRUCTURED_POINTS", file)) {
            out.writeBytes("DIMENSIONS " + grid.columns() + " " + grid.rows() + " 1\n");
            out.writeBytes("ORIGIN " + origin.x() + " " + origin.y() + " 0\n");
            out.writeBytes("SPACING " + grid.spacing().x() + " "
                    + grid.spacing().y() + " " + grid.spacing().x() + "\n");
            pointData(out, grid.pressures());
        }
    }

    static void pointData(DataOutputStream out, List<Complex> pressures) throws IOException {
        out.writeBytes("POINT_DATA " + pressures.size() + "\n");
        scalars(out, pressures, "spl_db", Decibels::level);
        scalars(out, pressures, "phase_deg", Decibels::phase);
        scalars(out, pressures, "pressure_re", Complex::getReal);
        scalars(out, pressures, "pressure_im", Complex::getImaginary);
        scalars(out, pressures, "fluid", pressure -> pressure.isNaN() ? 0 : 1);
    }

    private static void scalars(
            DataOutputStream out, List<Complex> pressures, String name, ToDoubleFunction<Complex> quantity)
            throws IOException {
        out.writeBytes("SCALARS " + name + " double 1\nLOOKUP_TABLE default\n");
        for (Complex pressure : pressures) {
            out.writeDouble(quantity.applyAsDouble(pressure));
        }
        out.write('\n');
    }
}
