/**
 * The {@code finback} command. It takes a command line, and gives files, a summary on standard output, and errors,
 * warnings and progress on standard error.
 *
 * <p>The exit status is 0 when done, 2 on bad input and 1 otherwise. Subcommands throw, and {@link Main} alone turns
 * what they throw into a message and a status; a stack trace is shown only with {@code --verbose}. The solver, the
 * reader and the log are loaded only when a subcommand needs them, which keeps short commands quick.
 *
 * <p>Only the command line is supported: the public classes here are public for the JVM and for Logback.
 */
@NullMarked
package org.finback.cli;

import org.jspecify.annotations.NullMarked;
