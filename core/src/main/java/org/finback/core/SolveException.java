package org.finback.core;

/** Valid input that has no unique solution, or that an iteration failed to solve. The message names the part. */
public final class SolveException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes an error with a message that gives the place, the cause and the remedy. */
    public SolveException(String message) {
        super(message);
    }
}
