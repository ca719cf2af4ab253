package org.finback;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.finback.core.InputException;
import org.finback.coupling.Device;
import org.finback.subdomains.internal.part.Interior;
import org.jspecify.annotations.Nullable;

/** How devices are solved. Each {@code with} method returns a changed copy. */
public final class Settings {
    private static final int MOST_THREADS = 1024;

    /** It is NaN until one is asked for. */
    private final double tolerance;

    private final FormulationChoice formulation;
    private final @Nullable Path cache;
    private final boolean interpolation;
    private final int threads;
    private final Progress progress;

    private Settings(
            double tolerance,
            FormulationChoice formulation,
            @Nullable Path cache,
            boolean interpolation,
            int threads,
            Progress progress) {
        this.tolerance = tolerance;
        this.formulation = formulation;
        this.cache = cache;
        this.interpolation = interpolation;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns a tolerance of 1e-6, or 1e-2 for a device with a solid, the faster formulation, interpolation, all cores, and no cache on disk. */
    public static Settings defaults() {
        return new Settings(
                Double.NaN,
                FormulationChoice.AUTO,
                null,
                true,
                Runtime.getRuntime().availableProcessors(),
                (stage, done, total) -> {});
    }

    /** Returns Finback's folder within the user's cache folder, which the command uses by default. */
    public static Path userCacheFolder() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        boolean windows = system.startsWith("windows");
        String named = System.getenv(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (named != null && Path.of(named).isAbsolute()) {
            return Path.of(named, "finback");
        }
        String home = windows ? null : System.getenv("HOME");
        String within = windows ? "AppData/Local" : system.startsWith("mac") ? "Library/Caches" : ".cache";
        return Path.of(home != null && !home.isEmpty() ? home : System.getProperty("user.home"), within, "finback");
    }

    /** Sets the error allowed at the probes, relative to the largest of them at each frequency: from 1e-12 to 0.1. */
    public Settings withTolerance(double newTolerance) {
        if (!(newTolerance >= 1e-12 && newTolerance <= 0.1)) {
            throw new InputException("the tolerance is " + newTolerance, "Give a number from 1e-12 to 0.1");
        }
        return new Settings(newTolerance, formulation, cache, interpolation, threads, progress);
    }

    /** Sets the formulation. */
    public Settings withFormulation(FormulationChoice newFormulation) {
        return new Settings(tolerance, newFormulation, cache, interpolation, threads, progress);
    }

    /** Keeps maps in a folder too, which several processes may share. */
    public Settings withCache(Path folder) {
        return new Settings(tolerance, formulation, folder, interpolation, threads, progress);
    }

    /** Keeps maps in memory only. */
    public Settings withoutCache() {
        return new Settings(tolerance, formulation, null, interpolation, threads, progress);
    }

    /** Sets whether maps are interpolated across frequency where that saves work. */
    public Settings withInterpolation(boolean allowed) {
        return new Settings(tolerance, formulation, cache, allowed, threads, progress);
    }

    /** Sets the number of threads. Results do not depend on it. */
    public Settings withThreads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new InputException("the number of threads is " + count, "Give from 1 to " + MOST_THREADS);
        }
        return new Settings(tolerance, formulation, cache, interpolation, count, progress);
    }

    /** Sets who hears how far a sweep has come. */
    public Settings withProgress(Progress listener) {
        return new Settings(tolerance, formulation, cache, interpolation, threads, listener);
    }

    /** Returns the tolerance that was set, or else that of a device with no solid. */
    public double tolerance() {
        return Double.isNaN(tolerance) ? Interior.USUAL_TOLERANCE : tolerance;
    }

    double tolerance(Device device) {
        return Double.isNaN(tolerance) ? device.layout().usualTolerance() : tolerance;
    }

    /** Returns the formulation. */
    public FormulationChoice formulation() {
        return formulation;
    }

    /** Returns the cache's folder, if there is one. */
    public Optional<Path> cache() {
        return Optional.ofNullable(cache);
    }

    /** Returns whether maps may be interpolated. */
    public boolean interpolation() {
        return interpolation;
    }

    /** Returns the number of threads. */
    public int threads() {
        return threads;
    }

    Progress progress() {
        return progress;
    }
}
