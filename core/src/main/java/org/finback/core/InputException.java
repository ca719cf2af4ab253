package org.finback.core;

import org.jspecify.annotations.Nullable;

/** Input that cannot be solved as it stands. The message gives the place, the cause and the remedy. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Where the fault lies, or null. */
    private final @Nullable String place;

    /** What is wrong. */
    private final String problem;

    /** What to do about it. */
    private final String remedy;

    /** Makes an error with no place yet; the problem and the remedy are each a sentence with no full stop. */
    public InputException(String problem, String remedy) {
        this(null, problem, remedy);
    }

    private InputException(@Nullable String place, String problem, String remedy) {
        super((place == null ? "" : place + ": ") + problem + ". " + remedy + ".");
        this.place = place;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** Returns this error at another place, such as {@code parts.neck} or {@code plug.yaml:12}. */
    public InputException at(String newPlace) {
        var moved = new InputException(newPlace, problem, remedy);
        moved.setStackTrace(getStackTrace());
        return moved;
    }

    /** Returns where the fault lies, if that is known. */
    public @Nullable String place() {
        return place;
    }

    /** Returns what is wrong. */
    public String problem() {
        return problem;
    }

    /** Returns what to do about it. */
    public String remedy() {
        return remedy;
    }
}
