package org.finback.subdomains;

/**
 * Something that a device can use as a part. To add one of your own, return an {@link Outline} or an {@link Assembly}.
 * Components that are equal are drawn only once, so a record makes a good one.
 */
@FunctionalInterface
public interface Component {
    /** Returns the shape, in the component's own coordinates. */
    Shape shape();
}
