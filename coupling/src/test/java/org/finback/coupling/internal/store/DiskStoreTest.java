package org.finback.coupling.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskStoreTest {
    @TempDir
    Path folder;

    private static Store.Key key(int number) {
        return new Store.Key(String.format("%064x", number), true);
    }

    private static List<ZMatrixRMaj> entry(int number) {
        var matrix = new ZMatrixRMaj(25, 25);
        Arrays.fill(matrix.data, number);
        return List.of(matrix);
    }

    @Test
    void aFullFolderLosesItsLeastRecentlyUsedEntries() throws Exception {
        var store = new RunStore(new DiskStore(folder, 100_000));
        for (int number = 0; number < 30; number++) {
            store.put(key(number), entry(number));
            Files.setLastModifiedTime(
                    folder.resolve(key(number).digest() + ".finback"), FileTime.fromMillis(1000L * number));
            assertThat(store.get(key(0))).isPresent();
            assertThat(DiskStore.list(folder).stream()
                            .mapToLong(DiskStore.StoredFile::bytes)
                            .sum())
                    .isLessThanOrEqualTo(100_000);
        }
        assertThat(store.get(key(1))).isEmpty();
        assertThat(store.get(key(29))).isPresent();
    }

    @Test
    void anEntryUnderAnotherKeysNameIsNotTaken() throws Exception {
        var store = new RunStore(new DiskStore(folder, 100_000));
        store.put(key(1), entry(1));
        Files.move(folder.resolve(key(1).digest() + ".finback"), folder.resolve(key(2).digest() + ".finback"));
        assertThat(store.get(key(2))).isEmpty();
    }

    @Test
    void anEntryThatIsTooLargeIsToldOfToTheRunThatPutItAndToNoOther() {
        var shared = new DiskStore(folder, 20_000);
        var first = new RunStore(shared);
        var second = new RunStore(shared);
        first.put(key(1), entry(1));

        assertThat(second.get(key(1))).isEmpty();
        assertThat(second.warnings()).isEmpty();
        assertThat(first.warnings()).singleElement().asString().contains("too large for the cache");
    }

    @Test
    void processesThatShareAFolderNeverSeeAHalfEntry() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<Process> processes = new ArrayList<>();
        for (int process = 0; process < 2; process++) {
            processes.add(new ProcessBuilder(
                            java,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Sharer.class.getName(),
                            folder.toString())
                    .redirectErrorStream(true)
                    .start());
        }
        for (Process process : processes) {
            String output = new String(process.getInputStream().readAllBytes());
            assertThat(process.waitFor()).as(output).isZero();
        }
    }

    /** Writes, reads and evicts the same few entries over and over, and fails on a wrong or damaged one. */
    static final class Sharer {
        private Sharer() {}

        public static void main(String[] arguments) {
            var store = new RunStore(new DiskStore(Path.of(arguments[0]), 100_000));
            for (int step = 0; step < 2000; step++) {
                store.put(key(step % 12), entry(step % 12));
                int other = 7 * step % 12;
                if (store.get(key(other))
                        .filter(found ->
                                !Arrays.equals(found.get(0).data, entry(other).get(0).data))
                        .isPresent()) {
                    throw new IllegalStateException("A wrong entry at step " + step);
                }
            }
            List<String> warnings = store.warnings();
            if (!warnings.isEmpty()) {
                throw new IllegalStateException(warnings.toString());
            }
        }
    }
}
