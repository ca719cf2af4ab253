/**
 * Runs a study on Apache Spark, with no disk shared. Files, maps and results travel as bytes in Finback's own formats.
 * It is used through {@code Study.master}, and is not part of the supported API.
 */
@NullMarked
package org.finback.cluster.internal;

import org.jspecify.annotations.NullMarked;
