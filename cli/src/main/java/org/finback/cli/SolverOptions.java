package org.finback.cli;

import java.nio.file.Path;
import org.finback.Settings;
import org.finback.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change how the work is done, and not what it comes to. */
final class SolverOptions {
    @Option(names = "--cache", paramLabel = "DIR", description = "The store of maps; by default in your cache folder.")
    private @Nullable Path cache;

    @Option(names = "--no-cache", description = "Neither read nor write stored maps.")
    private boolean noCache;

    @Option(names = "--no-interpolation", description = "Solve every frequency exactly.")
    private boolean noInterpolation;

    @Option(names = "--threads", paramLabel = "N", description = "All cores by default.")
    private @Nullable Integer threads;

    Settings applyTo(Settings settings) {
        if (noCache && cache != null) {
            throw new InputException("--cache is given too", "Give one of the two").at("--no-cache");
        }
        Settings cached = noCache
                ? settings.withoutCache()
                : settings.withCache(cache == null ? Settings.userCacheFolder() : cache);
        Settings all = cached.withInterpolation(!noInterpolation);
        Integer count = threads;
        return count == null ? all : DeviceOptions.option("--threads", () -> all.withThreads(count));
    }
}
