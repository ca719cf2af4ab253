package org.finback.input.internal.device;

import com.google.inject.Binder;
import java.util.List;
import java.util.stream.Stream;
import org.finback.core.internal.wiring.Extension;
import org.finback.input.internal.shape.BasicShapes;
import org.finback.input.internal.shape.LibraryShapes;
import org.finback.input.internal.shape.Outlines;
import org.finback.input.internal.shape.RoundShapes;
import org.finback.input.internal.shape.Terminations;
import org.finback.input.internal.value.ComponentTypes;

/** Binds the types of component that come with Finback. */
public record InputExtension() implements Extension {
    @Override
    public void configure(Binder binder) {
        ComponentTypes.bind(binder)
                .toProvider(() -> Stream.of(
                                BasicShapes.TYPES,
                                LibraryShapes.TYPES,
                                RoundShapes.TYPES,
                                Terminations.TYPES,
                                List.of(Outlines.TYPE),
                                Assemblies.TYPES)
                        .flatMap(List::stream)
                        .toList());
    }
}
