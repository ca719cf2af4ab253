package org.finback.coupling.internal.kind;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.MapBinder;
import java.util.Map;
import java.util.function.Supplier;
import org.finback.core.InputException;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.part.Interior;

/** The kinds of part that the modules have bound, each by the class of its interiors. */
public record PartKinds(Map<Class<? extends Interior>, PartKind> byInterior) {
    /** For a module to bind a kind to. */
    public static LinkedBindingBuilder<PartKind> bind(Binder binder, Class<? extends Interior> interiors) {
        return MapBinder.newMapBinder(
                        binder, new TypeLiteral<Class<? extends Interior>>() {}, TypeLiteral.get(PartKind.class))
                .addBinding(interiors);
    }

    /** It may be called once the injector is made. */
    public static Supplier<PartKinds> bound(Binder binder) {
        Provider<Map<Class<? extends Interior>, PartKind>> kinds =
                binder.getProvider(new Key<Map<Class<? extends Interior>, PartKind>>() {});
        return () -> new PartKinds(kinds.get());
    }

    public PartKind of(Layout.Part part) {
        PartKind kind = byInterior.get(part.interior().getClass());
        if (kind == null) {
            throw new InputException(
                            "no module on the class path solves a "
                                    + part.interior().description(),
                            "Add the jar of the module that defines it, with its files under META-INF/services")
                    .at("parts." + part.name());
        }
        return kind;
    }
}
