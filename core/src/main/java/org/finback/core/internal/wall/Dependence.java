package org.finback.core.internal.wall;

/** What is known of how a wall's function varies. Of a user's own function nothing is. */
public interface Dependence {
    /** How a function goes with frequency. */
    enum Course {
        /** Constant, or one of our own laws: a few samples tell all. */
        SMOOTH,
        /** Read from a table. */
        KINKED,
        /** A formula or a program, which may do anything between two samples. */
        UNKNOWN
    }

    /** Whether it may differ from place to place along a wall. */
    boolean dependsOnPlace();

    Course course();

    /** Whether it is proportional to the density of the fluid. */
    default boolean isInertial() {
        return false;
    }

    static boolean dependsOnPlace(Object function) {
        return !(function instanceof Dependence known) || known.dependsOnPlace();
    }

    static Course course(Object function) {
        return function instanceof Dependence known ? known.course() : Course.UNKNOWN;
    }
}
