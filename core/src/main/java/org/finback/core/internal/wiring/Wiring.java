package org.finback.core.internal.wiring;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.util.Modules;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;

/** The one place where services are put together. It binds the threads and the algebra, and installs every module's {@link Extension}. */
public final class Wiring {
    private static final Lazy<List<Extension>> FOUND =
            new Lazy<>(() -> ServiceLoader.load(Extension.class, Extension.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(
                            extension -> extension.getClass().getName()))
                    .toList());

    private Wiring() {}

    /**
     * The services, with other bindings for some.
     *
     * @param own the caller's extension. A program that packs all its jars into one may keep only one jar's list of them, and must still work.
     */
    public static Injector injector(Extension own, Module... overrides) {
        Module all = binder -> {
            bindBasics(binder);
            binder.install(own);
            FOUND.get().forEach(binder::install);
        };
        return Guice.createInjector(
                overrides.length == 0 ? all : Modules.override(all).with(overrides));
    }

    private static void bindBasics(Binder binder) {
        Provider<Workers> workers = binder.getProvider(Workers.class);
        binder.bind(Workers.class)
                .toProvider(() -> new Workers(Runtime.getRuntime().availableProcessors()))
                .in(Scopes.SINGLETON);
        binder.bind(LinearAlgebra.class)
                .toProvider(() -> new DefaultAlgebra(workers.get()))
                .in(Scopes.SINGLETON);
    }
}
