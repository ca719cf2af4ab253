package org.finback.input.internal.shape;

import java.util.List;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.ComponentType;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Taper;

/** The ducts that run from a port "in", centred on the origin, to a port "out". */
public final class BasicShapes {
    private static final Key WIDTH = Key.required("width", Type.NUMBER, "the distance between its walls");
    private static final Key LENGTH = Key.required("length", Type.NUMBER, "the distance between its ports");

    public static final List<ComponentType> TYPES = List.of(
            ComponentType.shape(
                    "duct",
                    "a straight duct along +x",
                    duct -> Duct.of(duct.size("width"), duct.size("length")).withWalls(duct.walls()),
                    WIDTH,
                    LENGTH),
            ComponentType.shape(
                    "bend",
                    "a duct along an arc",
                    bend -> Bend.of(
                                    bend.size("width"),
                                    bend.size("radius"),
                                    bend.get("angle").angle())
                            .withWalls(bend.walls()),
                    WIDTH,
                    Key.required("radius", Type.NUMBER, "the radius of its centre line"),
                    Key.required("angle", Type.NUMBER, "its turn in degrees, positive to the left")),
            ComponentType.shape(
                    "taper",
                    "a duct along +x whose width changes",
                    taper -> Taper.of(taper.size("width_in"), taper.size("width_out"), taper.size("length"))
                            .withProfile(taper.find("profile")
                                    .map(word -> word.choice(Taper.Profile.class))
                                    .orElse(Taper.Profile.COSINE))
                            .withWalls(taper.walls()),
                    Key.required("width_in", Type.NUMBER, "the width of the port 'in'"),
                    Key.required("width_out", Type.NUMBER, "the width of the port 'out'"),
                    LENGTH,
                    Key.optional(
                            "profile", Type.words(Taper.Profile.class), "how the width changes; cosine by default")));

    private BasicShapes() {}
}
