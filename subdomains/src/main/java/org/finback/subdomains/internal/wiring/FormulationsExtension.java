package org.finback.subdomains.internal.wiring;

import com.google.inject.Binder;
import com.google.inject.Provider;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.wiring.Extension;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.secondkind.SecondKindFormulation;

/** Binds the two formulations. */
public record FormulationsExtension() implements Extension {
    @Override
    public void configure(Binder binder) {
        Provider<LinearAlgebra> algebra = binder.getProvider(LinearAlgebra.class);
        Provider<Workers> workers = binder.getProvider(Workers.class);
        binder.bind(DirectFormulation.class).toProvider(() -> new DirectFormulation(algebra.get(), workers.get()));
        binder.bind(SecondKindFormulation.class)
                .toProvider(() -> new SecondKindFormulation(algebra.get(), workers.get()));
    }
}
