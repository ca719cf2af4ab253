package org.finback.coupling.internal.part;

import java.util.Optional;

/** Makes the models of one kind of part. A new kind is added to the set that is bound to this type. */
@FunctionalInterface
public interface PartKind {
    /** Empty if what lies within the site is of another kind. */
    Optional<PartModel> model(PartSite site);
}
