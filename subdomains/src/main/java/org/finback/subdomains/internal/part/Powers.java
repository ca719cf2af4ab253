package org.finback.subdomains.internal.part;

/** The mean powers of one part, in W, or W/m in the plane. */
public interface Powers {
    /** Lost through c₁, or to viscosity in exact boundary layers. */
    double viscous();

    /** Lost through c₂: to heat conduction, or into a wall that yields. */
    double thermal();

    /** What leaves the part through the port of a name. */
    double outflow(String port);

    /** The work of moving walls and point sources, and what is taken out of plane waves (the optical theorem). */
    double supplied();

    /** What the outgoing waves carry to infinity. */
    double radiated();

    /** Lost within a narrow or porous fill. */
    double inFill();
}
