package org.finback.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.finback.coupling.DeviceTest.assertJointsMeet;
import static org.finback.coupling.DeviceTest.at;

import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.region.Edge;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Component;
import org.finback.subdomains.Taper;
import org.finback.subdomains.library.PhasePlug;
import org.finback.subdomains.library.Round;
import org.finback.subdomains.library.RoundPhasePlug;
import org.finback.subdomains.library.Sections;
import org.junit.jupiter.api.Test;

class LibraryDeviceTest {
    private static Layout radiating(Geometry geometry, Component driver, Component horn, Component air, Point probe) {
        Layout layout = Device.builder()
                .geometry(geometry)
                .part("plug", driver)
                .part("horn", horn)
                .part("air", air)
                .connect("plug.out", "horn.in")
                .connect("horn.out", "air.in")
                .probe("front", probe)
                .build()
                .layout();
        assertJointsMeet(layout);
        return layout;
    }

    @Test
    void aPlanarPlugOfAnyNumberOfSlotsFitsTogether() {
        for (int count = 1; count <= 9; count++) {
            Assembly plug = PhasePlug.builder()
                    .diaphragm(30, 1)
                    .slots(count, 0.8, 22)
                    .throat(9, 5)
                    .build();
            Layout layout =
                    radiating(Geometry.PLANAR, plug, Taper.of(9, 40, 30), Sections.mouth(40, 44, 60), at(58.001, 0));
            assertThat(layout.parts().get(count).name()).isEqualTo("plug/slot" + count);
            assertThat(layout.probes().get(0).part()).isEqualTo(count + 3);
        }
    }

    @Test
    void aRoundDriverOnAHornFitsItsBody() {
        for (int count = 1; count <= 6; count++) {
            Assembly plug = RoundPhasePlug.builder()
                    .diaphragm(20, 2 * count - 4, 0.5)
                    .slots(count, 0.8, 18)
                    .throat(6, 4)
                    .build();
            Layout layout = radiating(
                    Geometry.AXISYMMETRIC,
                    plug,
                    Round.tractrixHorn(6, 50, 95),
                    Round.mouth(50, 53, 130, 22),
                    at(117.001, 0));
            assertThat(layout.probes().get(0).part()).isEqualTo(count + 3);
            assertThat(layout.parts())
                    .filteredOn(part -> part.outline().edges().stream().anyMatch(Edge::isAxis))
                    .extracting(Layout.Part::name)
                    .containsExactly("plug/chamber", "plug/throat", "horn", "air");
        }
    }

    @Test
    void aPlanarDeviceRefusesRoundComponents() {
        DeviceTest.assertRefused(DeviceTest.chain(Round.tube(1, 2)), "parts.p0", "round component", "axisymmetric");
    }

    @Test
    void aFlippedAssemblyTakesItsAnnularPartsWithIt() {
        Assembly plug = RoundPhasePlug.builder()
                .diaphragm(20, 5, 0.5)
                .slots(2, 1, 18)
                .throat(6, 4)
                .build();
        Layout layout = Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .part("cap", Round.tube(6, 10))
                .part("plug", plug)
                .part("end", Sections.endCap(6, 1, Wall.soft()))
                .connect("cap.out", "plug.out")
                .connect("cap.in", "end.in")
                .probe("apex", at(36.75, 0))
                .probe("end", at(-0.5, 0))
                .build()
                .layout();
        assertJointsMeet(layout);
        assertThat(layout.probes())
                .extracting(probe -> layout.parts().get(probe.part()).name())
                .containsExactly("plug/chamber", "end");
    }
}
