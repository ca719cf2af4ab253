package org.finback.core.internal.algebra;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_full;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.bytedeco.openblas.presets.openblas_nolapack.MklSetNumThreadsLocal;
import org.bytedeco.openblas.presets.openblas_nolapack.SetNumThreads;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.finback.core.internal.parallel.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The counts are those that the libraries themselves give. They are raised first, so the number of cores plays no role. */
class OpenBlasThreadsTest {
    private static final String SHARED_NAME = "libopenblas.so.0\0";
    private static final String OTHER_NAME = "libseparate.so.0\0";

    @TempDir
    Path folder;

    /** Has a JVM of its own, since a threaded LU may kill it. It prints the counts of the first copy and of ours. */
    static final class Counts {
        private Counts() {}

        public static void main(String[] arguments) {
            // JavaCPP binds no getter to the first copy, so its functions are looked up while it is the only one.
            Loader.load(openblas_nolapack.class);
            new SetNumThreads() {}.put(Loader.addressof("openblas_set_num_threads"))
                    .call(3);
            // This type of pointer returns an int, and the getter ignores its argument.
            var first = new MklSetNumThreadsLocal() {}.put(Loader.addressof("openblas_get_num_threads"));
            Consumer<String> print = stage ->
                    System.out.println(stage + " " + first.call(0) + " " + openblas_full.openblas_get_num_threads());

            openblas_full.openblas_set_num_threads(4);
            print.accept("raised");
            var algebra = new OpenBlasAlgebra(Workers.SERIAL);
            print.accept("loaded");
            openblas_full.openblas_set_num_threads(4);
            algebra.factor(RandomMatrices_ZDRM.rectangle(300, 300, new Random(1)));
            print.accept("factored");
        }
    }

    private List<String> counts() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-Dorg.bytedeco.javacpp.cachedir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Counts.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
    }

    @Test
    void everyCopyIsHeldToOneThread() throws Exception {
        assertThat(counts()).containsAnyOf("raised 4 4", "raised 3 4").endsWith("loaded 1 1", "factored 1 1");
    }

    /** Linux binds all calls to the first copy, because the two share a SONAME. Windows keeps them apart, as this does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void soAreCopiesThatAreBoundApart() throws Exception {
        counts();
        Path first;
        try (Stream<Path> files = Files.walk(folder)) {
            first = files.filter(file -> file.endsWith("libopenblas_nolapack.so.0"))
                    .findFirst()
                    .orElseThrow();
        }
        // JavaCPP unpacks a library again if its size or its time has changed.
        FileTime time = Files.getLastModifiedTime(first);
        Files.writeString(first, Files.readString(first, ISO_8859_1).replace(SHARED_NAME, OTHER_NAME), ISO_8859_1);
        Files.setLastModifiedTime(first, time);

        assertThat(counts()).endsWith("raised 3 4", "loaded 1 1", "factored 1 1");
    }
}
