package org.finback.core.internal.parallel;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when first needed, and once. */
public final class Lazy<T> {
    /** It is let go once it has been used, and with it all that it holds. */
    private @Nullable Supplier<T> maker;

    private volatile @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        T known = value;
        return known != null ? known : make();
    }

    private synchronized T make() {
        T known = value;
        if (known == null) {
            known = Objects.requireNonNull(maker).get();
            value = known;
            maker = null;
        }
        return known;
    }
}
