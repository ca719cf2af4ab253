package org.finback.io.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finback.Sweep;
import org.finback.io.internal.output.FileNames;
import org.finback.io.internal.output.OutputFolder;
import org.finback.io.internal.scene.FieldGrid;

/** Which files of numbers a run has, and what they are called. */
public final class NumberFiles {
    private NumberFiles() {}

    /** All but the summary. */
    public static Map<String, OutputFolder.Content> of(Run run) {
        Sweep sweep = run.sweep();
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("probes.csv", file -> ProbeFiles.table(sweep, file));
        List<String> probes = List.copyOf(sweep.device().probes().keySet());
        List<String> stems = FileNames.stems(probes);
        for (int index = 0; index < probes.size(); index++) {
            String probe = probes.get(index);
            files.put("probe-" + stems.get(index) + ".frd", file -> ProbeFiles.frd(run, probe, file));
        }
        int terminals = sweep.device().terminals().size();
        if (terminals > 0) {
            files.put("scattering.csv", file -> TerminalFiles.scattering(sweep, file));
            files.put("terminals.csv", file -> TerminalFiles.terminals(sweep, file));
            files.put("network.s" + terminals + "p", file -> Touchstone.write(Network.of(run), file));
        }
        if (terminals > 1) {
            files.put("transmission.csv", file -> TerminalFiles.transmission(sweep, file));
        }
        if (!run.samples().isEmpty()) {
            files.put("power.csv", file -> FieldFiles.power(run, file));
        }
        if (run.samples().stream().anyMatch(sample -> sample.pattern().isPresent())) {
            files.put("far-field.csv", file -> FieldFiles.farField(run, file));
            files.put("polar.csv", file -> FieldFiles.polar(run, file));
        }
        grids(run).forEach((stem, grid) -> files.put(stem + ".vtk", file -> FieldFiles.vtk(grid, file)));
        return files;
    }

    /** The fields on grids, by the stems of their files' names, such as {@code field-857_5hz}. */
    public static Map<String, FieldGrid> grids(Run run) {
        List<FieldGrid> grids =
                run.samples().stream().flatMap(sample -> sample.grid().stream()).toList();
        List<String> stems = FileNames.stems(grids.stream()
                .map(grid -> BigDecimal.valueOf(grid.frequency())
                        .round(new MathContext(6))
                        .stripTrailingZeros())
                .map(frequency -> frequency.toPlainString().replace('.', '_') + "hz")
                .toList());
        Map<String, FieldGrid> named = new LinkedHashMap<>();
        for (int index = 0; index < grids.size(); index++) {
            named.put("field-" + stems.get(index), grids.get(index));
        }
        return named;
    }
}
