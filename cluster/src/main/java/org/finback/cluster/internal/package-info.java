/**
 * Takes the designs of a study and solves them on Apache Spark. Workers need neither Finback nor a shared disk: the
 * jars are sent to them, and files, maps and results travel as bytes in Finback's own formats.
 *
 * <p>Three jobs list what each design needs, build once each map or fit that several need, and solve the designs. Any
 * task may be run again, and the driver holds the shared entries, so a lost executor takes nothing with it. The package
 * is found as a service when a study names a master. It is not part of the supported API.
 */
@NullMarked
package org.finback.cluster.internal;

import org.jspecify.annotations.NullMarked;
