package org.finback.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.finback.coupling.DeviceTest.assertJointsMeet;
import static org.finback.coupling.DeviceTest.assertRefused;
import static org.finback.coupling.DeviceTest.at;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.PartFinder;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.Taper;
import org.junit.jupiter.api.Test;

class RoundDeviceTest {
    private static final Outline SPHERE =
            Outline.outside(List.of(Loop.from(at(1, 0)).arc(at(0, 1), at(-1, 0)).close()));

    private static Outline ring(double inner, double outer) {
        return Outline.inside(List.of(Loop.from(at(0, inner))
                .line(at(2, inner))
                .port("out", at(2, outer))
                .line(at(0, outer))
                .port("in", at(0, inner))
                .close()));
    }

    private static Device.Builder chain(Component... components) {
        return DeviceTest.chain(components).geometry(Geometry.AXISYMMETRIC);
    }

    private static Device.Builder alone(Outline outline) {
        return Device.builder().geometry(Geometry.AXISYMMETRIC).part("air", outline);
    }

    @Test
    void aDuctTakesTheRadiiOfItsPort() {
        Layout layout = chain(ring(3, 4), Duct.of(1, 2), Duct.of(1, 2), Bend.of(1, 1, Math.PI), Duct.of(1, 2))
                .build()
                .layout();
        assertJointsMeet(layout);
        assertThat(layout.parts().get(1).outline())
                .isSameAs(layout.parts().get(2).outline());
        assertThat(layout.parts().get(1).outline().bounds().minY()).isEqualTo(3);
        assertThat(layout.parts().get(4).outline().bounds().minY()).isCloseTo(5, within(1e-14));
        assertThat(layout.parts()).allSatisfy(part -> {
            assertThat(part.placement().turn(at(1, 1))).isEqualTo(at(1, 1));
            assertThat(part.placement().shift().y()).isZero();
        });
    }

    @Test
    void anOutlineFlipsEndForEndButKeepsItsRadii() {
        Layout layout = Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .part("a", ring(0, 1))
                .part("b", ring(0, 1))
                .connect("a.out", "b.out")
                .terminal("inlet", "a.in")
                .terminal("outlet", "b.in")
                .probe("axis", at(3, 0))
                .build()
                .layout();
        assertJointsMeet(layout);
        assertThat(DeviceTest.placed(layout, layout.terminals().get(1).port())
                        .start()
                        .distance(at(4, 0)))
                .isZero();
        assertThat(layout.parts().get(1).outline().edges())
                .filteredOn(Edge::isAxis)
                .hasSize(1);
        assertThat(layout.probes().get(0).part()).isEqualTo(1);
        assertRefused(chain(ring(3, 4), ring(2, 3)), "connect[0]", "off the radii", "2 m to 3 m", "3 m to 4 m");
    }

    @Test
    void endsThatTouchTheAxisLieExactlyOnIt() {
        Layout layout = alone(SPHERE)
                .pointSource(at(1.9, 0), Complex.ONE)
                .planeWave(Math.PI, Complex.ONE)
                .probe("pole", at(-1, 0))
                .build()
                .layout();
        assertThat(layout.parts().get(0).outline().edges()).hasSize(2).allSatisfy(edge -> {
            assertThat(edge.curve().start().y()).isZero();
            assertThat(edge.curve().end().y()).isZero();
        });
        assertThat(layout.sources().get(1).vector()).isEqualTo(at(-1, 0));
        var finder = new PartFinder(layout);
        assertThat(Stream.of(at(0.5, 0), at(2, -1), at(-2, 0)).map(finder::partAt))
                .containsExactly(-1, -1, 0);
    }

    @Test
    void roundingLeavesTheAxisAlone() {
        Loop can = Loop.from(at(0, 0))
                .line(at(2, 0))
                .line(at(2, 1))
                .line(at(0, 1))
                .close()
                .rounded(0.2);
        Region region = alone(Outline.inside(List.of(can)))
                .build()
                .layout()
                .parts()
                .get(0)
                .outline();
        assertThat(region.edges())
                .hasSize(6)
                .filteredOn(Edge::isAxis)
                .singleElement()
                .satisfies(axis -> assertThat(Curves.length(axis.curve())).isCloseTo(2, within(1e-14)));
    }

    @Test
    void whatBreaksTheSymmetryIsRefused() {
        assertRefused(chain(Duct.of(1, 2)), "parts.p0", "500 mm below the axis");
        assertRefused(chain(ring(0, 1), Taper.of(1, 2, 1)), "parts.p1", "below the axis");
        assertRefused(alone(SPHERE).probe("low", at(2, -1)), "probes.low", "below the axis");
        assertRefused(alone(SPHERE).pointSource(at(2, 0.1), Complex.ONE), "sources[0]", "100 mm off the axis");
        assertRefused(alone(SPHERE).planeWave(0.5, Complex.ONE), "sources[0]", "oblique");
        assertRefused(
                chain(ring(3, 4), Bend.of(1, 1, Math.PI / 6)), "terminals.outlet", "30 degrees off perpendicular");
        Outline slit = Outline.inside(
                List.of(Loop.from(at(0, 0)).port("in", at(1, 0)).line(at(1, 1)).close()));
        assertRefused(alone(slit).terminal("inlet", "air.in"), "parts.air", "'in' lies on the axis");
        Loop shell = Loop.from(at(2, 0))
                .arc(at(0, 2), at(-2, 0))
                .line(at(-1, 0))
                .arc(at(0, 1), at(1, 0))
                .close();
        assertRefused(alone(Outline.outside(List.of(shell))), "parts.air", "pocket");
    }
}
