package org.finback.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Edge;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Outline;
import org.finback.subdomains.Taper;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** The truth is the area that JTS finds common to fine polygons, with snap rounding for their shared ports. */
class OverlapTest {
    @Test
    void randomChainsAreRefusedExactlyIfTheirPolygonsOverlap() {
        var random = new Random(1);
        int refusals = 0;
        for (int trial = 0; trial < 100; trial++) {
            Component[] parts = randomChain(random);
            if (commonArea(parts) > 1e-9) {
                assertThatThrownBy(DeviceTest.chain(parts)::build).hasMessageContaining("overlap");
                refusals++;
            } else {
                DeviceTest.assertJointsMeet(DeviceTest.chain(parts).build().layout());
            }
        }
        assertThat(refusals).isBetween(20, 80);
    }

    private static Component[] randomChain(Random random) {
        Component[] parts = new Component[6];
        double width = random.nextDouble(0.02, 1);
        for (int index = 0; index < parts.length; index++) {
            double before = width;
            parts[index] = switch (random.nextInt(4)) {
                case 0 -> Duct.of(width, random.nextDouble(0.1, 4));
                case 1 -> {
                    width = random.nextDouble(0.02, 1);
                    yield Taper.of(before, width, random.nextDouble(0.5, 3));
                }
                default -> Bend.of(width, width / 2 + random.nextDouble(0.01, 1), random.nextDouble(-3, 5));
            };
        }
        return parts;
    }

    private static double commonArea(Component[] parts) {
        List<Polygon> polygons = new ArrayList<>();
        Motion motion = Motion.IDENTITY;
        double area = 0;
        for (Component part : parts) {
            List<Coordinate> ring = new ArrayList<>();
            for (Edge edge : ((Outline) part.shape()).region().moved(motion).edges()) {
                Curves.polyline(edge.curve(), 1e-4).stream()
                        .skip(1)
                        .forEach(point -> ring.add(new Coordinate(point.x(), point.y())));
                if ("out".equals(edge.port())) {
                    motion = new Motion(
                            false, edge.curve().tangent(0).right(), edge.curve().point(0.5));
                }
            }
            ring.add(ring.get(0));
            Polygon polygon = new GeometryFactory().createPolygon(ring.toArray(Coordinate[]::new));
            for (Polygon earlier : polygons) {
                area += OverlayNG.overlay(polygon, earlier, OverlayNG.INTERSECTION, new PrecisionModel(1e11))
                        .getArea();
            }
            polygons.add(polygon);
        }
        return area;
    }
}
