package org.finback.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finback.Finback;
import org.finback.Settings;
import org.finback.input.internal.device.Origin;
import org.finback.input.internal.text.Originals;
import org.finback.io.DeviceFile;
import org.slf4j.LoggerFactory;

/**
 * Solves a tiny device on a thread of its own while the command's arguments and its device file are read. That loads the native
 * library and the solver's classes and tables, which takes about as long.
 */
final class WarmUp {
    private static final String DEVICE = """
            frequencies: [1000]
            components: {duct: {type: duct, width: 0.01, length: 0.01}}
            parts: {duct: duct}
            terminals: {in: {at: duct.in, termination: plane, drive: 1}, out: {at: duct.out, termination: plane}}
            """;

    private final Thread thread = new Thread(WarmUp::solve, "finback-warm-up");

    /** Starts only for a command that solves. */
    WarmUp(String... arguments) {
        if (arguments.length > 1
                && List.of("solve", "watch", "study").contains(arguments[0])
                && !arguments[1].startsWith("-")) {
            thread.start();
        }
    }

    private static void solve() {
        try (var finback = Finback.create(Settings.defaults().withTolerance(0.1).withThreads(1))) {
            Path name = Path.of("warm-up.yaml");
            var texts = new Originals(Map.of(Originals.key(name), DEVICE.getBytes(StandardCharsets.UTF_8)), Map.of());
            DeviceFile file = DeviceFile.read(new Origin(name, texts, Map.of(), null));
            finback.sweep(file.device(), file.frequencies());
        } catch (RuntimeException | OutOfMemoryError failure) {
            LoggerFactory.getLogger(WarmUp.class).debug("The warm-up failed, and the solve will tell why", failure);
        }
    }

    /** The process must not end while a native library is being unpacked. */
    void await() {
        Uninterruptibles.joinUninterruptibly(thread);
    }
}
