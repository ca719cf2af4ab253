package org.finback.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finback.Frequencies;
import org.finback.core.InputException;
import org.finback.io.DeviceFile;
import org.finback.study.Design;
import org.finback.study.Objective;
import org.finback.study.Optimizer;
import org.finback.study.Parameter;
import org.finback.study.Study;
import org.finback.study.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The truth is the same study in this process. The device's files are gone by the time that Spark starts. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class ClusterTest {
    private static final double TOLERANCE = 1e-4;
    private static final int DESIGN_STAGE = 2;
    private static final Map<String, String> SPARK = Map.of(
            "spark.executor.memory", "600m",
            "spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dtest.log.level=INFO",
            "spark.cores.max", "2",
            "spark.scheduler.minRegisteredResourcesRatio", "1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime", "300s");

    @TempDir
    Path folder;

    private DeviceFile device() throws IOException {
        List<Path> files = List.of(
                Files.writeString(folder.resolve("device.yaml"), """
                        units: mm
                        frequencies: [2000, 5000]
                        tolerance: 1e-4
                        parameters: {length: 6}
                        components:
                          lead: {type: include, file: lead.yaml, component: lead}
                          tail: {type: duct, width: 4, length: length}
                        parts: {lead: lead, tail: tail}
                        connect: [[lead.out, tail.in]]
                        terminals: {inlet: {at: lead.in, drive: 1, termination: plane}, outlet: {at: tail.out, termination: plane}}
                        probes: {near: [1, 0], far: [8, 1]}
                        """),
                Files.writeString(
                        folder.resolve("lead.yaml"),
                        "units: mm\ncomponents: {lead: {type: taper_table, table: shape.csv}}"),
                Files.writeString(folder.resolve("shape.csv"), "x,width\n0,3\n7,4\n"));
        DeviceFile file = DeviceFile.read(files.get(0));
        for (Path path : files) {
            Files.delete(path);
        }
        return file;
    }

    private static void assertAlike(StudyResult found, StudyResult truth, double allowed) {
        assertThat(found.designs()).hasSameSizeAs(truth.designs());
        for (int design = 0; design < truth.designs().size(); design++) {
            Design ours = found.designs().get(design);
            Design theirs = truth.designs().get(design);
            assertThat(ours.parameters()).isEqualTo(theirs.parameters());
            assertThat(ours.failure()).isEqualTo(theirs.failure());
            for (int index = 0;
                    theirs.failure().isEmpty() && index < theirs.frequencies().count();
                    index++) {
                assertThat(ours.pressure(index, "far")
                                .subtract(theirs.pressure(index, "far"))
                                .abs())
                        .isLessThan(allowed);
                assertThat(ours.reflection(index, "inlet"))
                        .isCloseTo(theirs.reflection(index, "inlet"), within(allowed));
            }
        }
    }

    @Test
    void twoWorkersGiveTheSameResultsAlsoWhenOneIsKilled() throws Exception {
        DeviceFile file = device();
        Study exact = Study.of(file)
                .vary(Parameter.of("length", 0, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26))
                .withoutReport();
        Study fitted = Study.of(file.withFrequencies(Frequencies.linear(2000, 5000, 40)))
                .vary(Parameter.of("length", 5, 6, 8))
                .withoutReport();
        StudyResult exactTruth = exact.run(folder.resolve("exact"));
        StudyResult fittedTruth = fitted.run(folder.resolve("fitted"));
        assertThat(exactTruth.designs().get(0).failure()).isPresent();
        SPARK.forEach(System::setProperty);
        try (var spark = new Standalone(folder.resolve("spark"))) {
            spark.start();
            StudyResult whole = fitted.master(spark.url()).restart().run(folder.resolve("fitted"));
            assertAlike(whole, fittedTruth, TOLERANCE);
            assertThat(whole.designs()).allMatch(design -> design.maps().fromCache() > 0);
            assertThat(whole.maps().built())
                    .isLessThanOrEqualTo(fittedTruth.maps().built());
            long before = spark.begun("first", DESIGN_STAGE) + spark.begun("second", DESIGN_STAGE);
            assertThat(spark.begun("first", DESIGN_STAGE)).isBetween(1L, before - 1);

            StudyResult wounded = exact.master(spark.url())
                    .restart()
                    .progress((stage, done, total) -> {
                        if (done == 4) {
                            spark.killSecondWorker();
                        }
                    })
                    .run(folder.resolve("exact"));
            assertAlike(wounded, exactTruth, 1e-12);
            assertThat(wounded.designs().stream().skip(1))
                    .allMatch(design -> design.maps().fromCache() >= 2);
            assertThat(spark.begun("second", DESIGN_STAGE)).isGreaterThan(1);
        } finally {
            SPARK.keySet().forEach(System::clearProperty);
        }
    }

    @Test
    void aSearchRunsOnSparkAndABadMasterIsBadInput() throws IOException {
        Study study = Study.of(device())
                .vary(Parameter.between("length", 3, 9))
                .minimize(Objective.ripple("far"), Optimizer.BOBYQA, 3)
                .withoutReport();
        StudyResult truth = study.run(folder.resolve("out"));
        assertThatThrownBy(() -> study.restart().master("sparks").run(folder.resolve("out")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("spark://HOST:PORT");
        assertAlike(study.master("local[1]").run(folder.resolve("out")), truth, 1e-12);
    }
}
