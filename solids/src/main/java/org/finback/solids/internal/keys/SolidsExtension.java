package org.finback.solids.internal.keys;

import com.google.inject.Binder;
import com.google.inject.Provider;
import java.util.stream.Stream;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.wiring.Extension;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.input.internal.value.ComponentTypes;
import org.finback.solids.internal.part.BaffledAir;
import org.finback.solids.internal.part.SolidFluid;
import org.finback.solids.internal.planning.SolidKind;

/** Binds the kind of solids and baffles, and their types for device files. */
public record SolidsExtension() implements Extension {
    @Override
    public void configure(Binder binder) {
        Provider<LinearAlgebra> algebra = binder.getProvider(LinearAlgebra.class);
        Provider<Workers> workers = binder.getProvider(Workers.class);
        PartKinds.bind(binder, SolidFluid.class).toProvider(() -> new SolidKind(algebra.get(), workers.get()));
        PartKinds.bind(binder, BaffledAir.class).toProvider(() -> new SolidKind(algebra.get(), workers.get()));
        ComponentTypes.bind(binder)
                .toProvider(() -> Stream.concat(Stream.of(SolidKeys.TYPE), LibraryKeys.TYPES.stream())
                        .toList());
    }
}
