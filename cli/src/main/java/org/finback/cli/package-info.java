/**
 * The finback command. It exits with 0 when done, 2 on bad input and 1 otherwise. Only the command line is supported:
 * the public classes here are public for the JVM and for Logback.
 */
@NullMarked
package org.finback.cli;

import org.jspecify.annotations.NullMarked;
