package org.finback.benchmarks;

import java.io.IOException;
import java.util.List;

/** Runs the benchmarks named, or all, from the repository's root, and writes each one's table into the docs. */
public final class Benchmarks {
    private static final String SIZES = "device | unknowns of the largest part | maps built | time | live heap";
    private static final List<Entry> ALL = List.of(
            new Entry(
                    "one-frequency",
                    "error to meet | FreeFEM | our tolerance | Finback | times as fast",
                    AgainstFreeFem::oneFrequency),
            new Entry(
                    "sweeps",
                    "device | FreeFEM | its time | whole command | times as fast | warm | times as fast",
                    AgainstFreeFem::sweeps),
            new Entry("thermoviscous", "what | time | against | ratio", LayerCosts::ratios),
            new Entry("navier-stokes", "device | FreeFEM | Finback | times as fast", LayerCosts::againstNavierStokes),
            new Entry("loss-references", "device | tries | error at the default tolerance", Accuracy::losses),
            new Entry(
                    "layer-survey",
                    "family | devices | warned | outside 1e-4, unwarned | median error | worst error",
                    LayerSurvey::run),
            new Entry("against-release", "work | the last release | now | times as fast", AgainstRelease::commands),
            new Entry("watch", "change | a cold command | from the save to new curves | share", DesignLoop::delays),
            new Entry("watch-memory", "saves | resident memory", DesignLoop::memory),
            new Entry("phase-plug", "work | time | in single frequencies", PhasePlugCosts::sweepAndField),
            new Entry("mirror", "frequencies | in halves | whole | times as fast", PhasePlugCosts::mirror),
            new Entry("commands", "command | time | over `--version`", PhasePlugCosts::commands),
            new Entry("solid-band", "tolerance | 3 frequencies | 500 frequencies | ratio", SolidCosts::band),
            new Entry(
                    "side-branch",
                    "error to meet | frequencies | FreeFEM | Finback | times as fast",
                    SolidAgainstFreeFem::run),
            new Entry(
                    "solid-survey",
                    "family | devices | warned | outside the tolerance, unwarned | median | worst",
                    SolidSurvey::run),
            new Entry("tone-holes", "holes | maps built | time | ratio", SolidCosts::toneHoles),
            new Entry("hankel", "arguments | j0, y0, j1 and y1 | Finback | times as fast", Micro::hankel),
            new Entry(
                    "assembly", "unknowns | cores | assembly | LU | assembly over LU | speed-up", PartCosts::assembly),
            new Entry("round", "k × radius | body of revolution | planar | ratio", PartCosts::round),
            new Entry("crossover", "unknowns | dense | skeletonization", PartCosts::crossover),
            new Entry("large-part", SIZES, table -> Scaling.run(table, "spiral 100", "spiral 1000")),
            new Entry(
                    "many-parts",
                    SIZES,
                    table -> Scaling.run(table, "phase-plug", "chain 100", "chain 1000", "chain 10000", "lattice 30")),
            new Entry(
                    "formulations",
                    "device | tolerance | unknowns, direct | unknowns, second-kind | time, second-kind over direct",
                    PartCosts::formulations),
            new Entry(
                    "conditioning",
                    "formulation | tolerance | unknowns | condition number | GMRES iterations | error",
                    Conditioning::formulations),
            new Entry(
                    "matching",
                    "device | tolerance | unknowns | the whole system | the worst merge",
                    Conditioning::matching),
            new Entry(
                    "references", "device | tolerance 1e-6 | tolerance 1e-9 | second-kind, 1e-6", Accuracy::references),
            new Entry(
                    "survey",
                    "family | median at 1e-3 | worst at 1e-3 | median at 1e-6 | worst at 1e-6",
                    Accuracy::survey),
            new Entry(
                    "sweep-survey",
                    "family | devices | served by fits | warned | outside the tolerance, unwarned | median | worst",
                    Accuracy::sweepSurvey));

    private Benchmarks() {}

    private record Entry(String name, String headings, Study study) {}

    @FunctionalInterface
    private interface Study {
        void run(Table table) throws IOException;
    }

    public static void main(String[] arguments) throws IOException {
        List<String> names = ALL.stream().map(Entry::name).toList();
        if (!names.containsAll(List.of(arguments))) {
            System.out.println("Usage: finback-bench [NAME...], with any of " + String.join(", ", names));
            System.exit(List.of(arguments).contains("--help") ? 0 : 2);
        }
        for (Entry entry : ALL) {
            if (arguments.length == 0 || List.of(arguments).contains(entry.name)) {
                System.out.println("\n" + entry.name);
                var table = new Table(entry.headings);
                entry.study.run(table);
                table.publish(entry.name);
            }
        }
    }
}
