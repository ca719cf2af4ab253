package org.finback.coupling.internal.kind;

import org.finback.subdomains.internal.port.PortBasis;

/**
 * What a part requires of a drawn part that is joined to one of its ports.
 *
 * @param basis the functions on the joint
 * @param lossy whether its walls are lossy all round the port, so that the flow in their boundary layer can pass the joint
 */
public record Imposition(PortBasis basis, boolean lossy) {}
