package org.finback.core.internal.wiring;

import com.google.inject.Module;

/**
 * What a Maven module brings: services, kinds of part, types for device files and drawings. It is found by {@link java.util.ServiceLoader},
 * so it is public and is listed under {@code META-INF/services}. It should be a record with no components, as Guice installs equal modules
 * once. It should bind providers that do their work when they are called, and not annotated methods: Guice would generate classes to call
 * those, which is slow and draws a warning from JDK 24 on.
 */
public interface Extension extends Module {}
