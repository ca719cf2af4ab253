package org.finback.input.internal.text;

/** Takes what a reader has to say beside its result. */
public interface Notes {
    /** Something that had to be assumed, beginning with its place. */
    void warn(String warning);

    /** How a file was read, for a user who asks. */
    void account(String account);
}
