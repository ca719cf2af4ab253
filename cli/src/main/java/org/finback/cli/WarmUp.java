package org.finback.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.Settings;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Duct;
import org.slf4j.LoggerFactory;

/**
 * Solves a tiny device on a thread of its own while the command's arguments and its device file are read. That loads the native
 * library and the solver's classes and tables, which takes about as long.
 */
final class WarmUp {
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
            finback.solve(
                    Device.builder()
                            .part("duct", Duct.of(0.01, 0.01))
                            .terminal("in", "duct.in", Termination.PLANE, Complex.ONE)
                            .terminal("out", "duct.out", Termination.PLANE, Complex.ZERO)
                            .build(),
                    1000);
        } catch (RuntimeException | OutOfMemoryError failure) {
            LoggerFactory.getLogger(WarmUp.class).debug("The warm-up failed, and the solve will tell why", failure);
        }
    }

    /** The process must not end while a native library is being unpacked. */
    void await() {
        Uninterruptibles.joinUninterruptibly(thread);
    }
}
