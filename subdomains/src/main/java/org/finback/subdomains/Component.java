package org.finback.subdomains;

import org.finback.core.Fill;

/**
 * Something that a device can use as a part. To add one of your own, return an {@link Outline} or an {@link Assembly}.
 * Components that are equal are drawn only once, so a record makes a good one.
 */
@FunctionalInterface
public interface Component {
    /** Returns the shape, in the component's own coordinates. */
    Shape shape();

    /**
     * Returns this component with a fill in place of the device's medium. Those parts of an assembly that have a fill keep theirs.
     *
     * @throws org.finback.core.InputException if the fill does not suit the shape
     */
    default Shape withFill(Fill fill) {
        return shape().withFill(fill);
    }
}
