package org.finback.coupling.internal.wiring;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What the services need to know of a solver's settings.
 *
 * @param cache the folder of the user's cache
 * @param secondKind whether that formulation is taken wherever it covers a part
 */
public record ServiceChoices(Optional<Path> cache, boolean secondKind) {}
