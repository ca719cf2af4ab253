package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.finback.core.Driver;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.spatial.Frame;
import org.finback.kernels.internal.space.Space;
import org.finback.subdomains.internal.part.DrawnFootprint;

/** Gives the walls that depend on their part's size or place their final form: those of drivers, and those with acoustic impedances. */
public final class PlacedWalls {
    private final Geometry geometry;
    private final Map<String, Driver> drivers;
    private final Set<String> moving = new HashSet<>();
    private final Map<List<Object>, Region> known = new HashMap<>();

    private PlacedWalls(Geometry geometry, Map<String, Driver> drivers) {
        this.geometry = geometry;
        this.drivers = drivers;
    }

    /** Takes the name under which each part appears in the device too. */
    public static List<Layout.Part> of(
            List<Layout.Part> parts, List<String> owners, Geometry geometry, Map<String, Driver> drivers) {
        var walls = new PlacedWalls(geometry, drivers);
        List<Layout.Part> placed = new ArrayList<>();
        for (Layout.Part part : parts) {
            try {
                placed.add(walls.place(part));
            } catch (InputException error) {
                throw error.place() != null ? error : error.at("parts." + owners.get(placed.size()));
            }
        }
        drivers.forEach((name, driver) -> {
            if (!walls.moving.contains(name)) {
                throw new InputException(
                                "driver '" + name + "' moves no wall",
                                "Name it as the `driver` of a wall or a diaphragm, or remove it")
                        .at("drivers." + name);
            }
        });
        return List.copyOf(placed);
    }

    private Layout.Part place(Layout.Part part) {
        if (part.footprint().walls().noneMatch(Wall::needsPlacing)) {
            return part;
        }
        if (!(part.footprint() instanceof DrawnFootprint drawn)) {
            // A shape in space has placed its walls itself.
            part.footprint()
                    .walls()
                    .flatMap(wall -> wall.drive().driver().stream())
                    .forEach(moving::add);
            return part;
        }
        Region region = drawn.outline();
        Motion toDrawn = part.placement().inverse().then(region.drawn());
        Frame toPlane = part.frame().inverse();
        Region placed = known.computeIfAbsent(
                List.of(region, toDrawn.mirrored(), toDrawn.axis(), toPlane.x(), toPlane.y()),
                unused -> region.withWalls(wall -> wall.placed(
                        () -> area(region, wall), name -> cleaned(toDrawn.turn(direction(name, toPlane))))));
        return part.with(new DrawnFootprint(placed, geometry));
    }

    private Point direction(String name, Frame toPlane) {
        Point3 direction = toPlane.turn(Point3.of(driver(drivers, name).direction()));
        moving.add(name);
        if (geometry == Geometry.AXISYMMETRIC && Math.hypot(direction.y(), direction.z()) > 1e-9) {
            throw new InputException(
                            "driver '" + name + "' moves across the axis",
                            "Give it the direction of that axis, such as 0 or 180 degrees")
                    .at("drivers." + name);
        }
        return direction.inPlane();
    }

    static Driver driver(Map<String, Driver> drivers, String name) {
        Driver driver = drivers.get(name);
        if (driver == null) {
            throw new InputException(
                    "a wall names the driver '" + name + "', and there is no such driver",
                    drivers.isEmpty()
                            ? "Define it under `drivers`"
                            : "Take one of: " + String.join(", ", drivers.keySet()));
        }
        return driver;
    }

    /** Without the rounding of a turn, so that equal parts keep one map. */
    private static Point cleaned(Point direction) {
        return new Point(Math.rint(direction.x() * 1e13) / 1e13 + 0.0, Math.rint(direction.y() * 1e13) / 1e13 + 0.0);
    }

    private double area(Region region, Wall wall) {
        Space space = Space.of(geometry);
        return region.edges().stream()
                .filter(edge -> wall.equals(edge.wall()))
                .mapToDouble(edge -> Curves.integral(
                        edge.curve(), t -> space.measure(edge.curve().point(t))))
                .sum();
    }
}
