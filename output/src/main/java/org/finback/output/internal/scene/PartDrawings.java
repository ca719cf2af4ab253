package org.finback.output.internal.scene;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.MapBinder;
import java.util.Map;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.wiring.Wiring;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.part.Interior;

/** The drawings that the modules have bound, each by the class of its interiors. A kind that has none gets the defaults. */
public final class PartDrawings {
    private static final PartDrawing PLAIN = new PartDrawing() {};
    private static final Lazy<Map<Class<? extends Interior>, PartDrawing>> BOUND =
            new Lazy<>(() -> Wiring.injector(new OutputExtension())
                    .getInstance(new Key<Map<Class<? extends Interior>, PartDrawing>>() {}));

    private PartDrawings() {}

    /** For a module to bind a drawing to. */
    public static LinkedBindingBuilder<PartDrawing> bind(Binder binder, Class<? extends Interior> interiors) {
        return MapBinder.newMapBinder(
                        binder, new TypeLiteral<Class<? extends Interior>>() {}, TypeLiteral.get(PartDrawing.class))
                .addBinding(interiors);
    }

    static PartDrawing of(Layout.Part part) {
        return BOUND.get().getOrDefault(part.interior().getClass(), PLAIN);
    }
}
