package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.Device;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.SeparateKind;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Outline;
import org.finback.subdomains.internal.part.Interior;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A kind of part that meets its neighbours with no stubs, and has no field. The truth is the product of the three transfer matrices. */
class PartModelTest {
    private static final double WIDTH = 0.004;
    private static final double LENGTH = 0.02;

    /** A symmetric, reciprocal two-port: (p, u = ρcv) at one port is the matrix times that at the other. */
    private record Transfer(Complex[][] matrix, PartSite site, String key) implements PartModel {

        @Override
        public int connections() {
            return site.rows();
        }

        /** With q = ∂ₙp = −ikρc vₙ, the plane wave's data are g₁ = ik (p₁ + u₁) and g₂ = ik (p₂ − u₂). */
        @Override
        public PartResponse at(double frequency) {
            Complex a = matrix[0][0];
            Complex b = matrix[0][1];
            Complex c = matrix[1][0];
            Complex scale = a.multiply(2)
                    .add(b)
                    .add(c)
                    .multiply(new Complex(0, site.conditions().medium().wavenumber(frequency)));
            var map = new ZMatrixRMaj(connections(), connections());
            for (SitePort out : site.ports()) {
                for (SitePort in : site.ports()) {
                    Complex plane = (out == in ? a.add(b) : Complex.ONE).divide(scale);
                    double[] rows = out.basis().constant();
                    double[] columns = in.basis().constant();
                    for (int row = 0; row < rows.length; row++) {
                        for (int column = 0; column < columns.length; column++) {
                            Matrices.add(
                                    map,
                                    out.firstRow() + row,
                                    in.firstRow() + column,
                                    plane.multiply(rows[row] * columns[column]));
                        }
                    }
                }
            }
            return PartResponse.of(map);
        }
    }

    private record Tee(String identity, String description) implements Interior {}

    private static final Interior LUMP = new Tee("two resistances and a mass", "tee");
    private static final Complex[][] TEE =
            times(times(series(new Complex(0.7, 0.2)), shunt(new Complex(0, -0.4))), series(new Complex(0.7, 0.2)));

    private static Complex[][] series(Complex impedance) {
        return new Complex[][] {{Complex.ONE, impedance}, {Complex.ZERO, Complex.ONE}};
    }

    private static Complex[][] shunt(Complex admittance) {
        return new Complex[][] {{Complex.ONE, Complex.ZERO}, {admittance, Complex.ONE}};
    }

    private static Complex[][] duct(double phase) {
        var cosine = new Complex(Math.cos(phase));
        var sine = new Complex(0, Math.sin(phase));
        return new Complex[][] {{cosine, sine}, {sine, cosine}};
    }

    private static Complex[][] times(Complex[][] left, Complex[][] right) {
        Complex[][] product = new Complex[2][2];
        for (int entry = 0; entry < 4; entry++) {
            product[entry / 2][entry % 2] = left[entry / 2][0]
                    .multiply(right[0][entry % 2])
                    .add(left[entry / 2][1].multiply(right[1][entry % 2]));
        }
        return product;
    }

    private static Finback solver() {
        var kind = new SeparateKind() {
            @Override
            public PartModel model(PartSite site, String key) {
                return new Transfer(TEE, site, key);
            }

            @Override
            public boolean needsStubs() {
                return false;
            }
        };
        return Finback.create(
                Settings.defaults(), binder -> PartKinds.bind(binder, Tee.class).toInstance(kind));
    }

    private static Device.Builder device() {
        Component duct = Duct.of(WIDTH, LENGTH).withWalls(Wall.rigid());
        return Device.builder()
                .part("a", duct)
                .part("lump", ((Outline) duct.shape()).withInterior(LUMP))
                .part("b", duct)
                .connect("a.out", "lump.in")
                .connect("lump.out", "b.in")
                .terminal("in", "a.in", 1)
                .terminal("out", "b.out")
                .probe("end", new Point(3 * LENGTH, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 100})
    void aTransferMatrixBetweenTwoDuctsIsSolvedAndSweptLikeAnyPart(int count) {
        try (var finback = solver()) {
            Sweep sweep = finback.sweep(device().build(), Frequencies.linear(500, 9000, count));
            assertThat(sweep.maps().interpolated() > 0).isEqualTo(count > 2);
            for (int index = 0; index < count; index++) {
                Complex[][] duct =
                        duct(Medium.air().wavenumber(sweep.frequencies().get(index)) * LENGTH);
                Complex[][] whole = times(times(duct, TEE), duct);
                Complex transmitted = new Complex(2)
                        .divide(whole[0][0].add(whole[0][1]).add(whole[1][0]).add(whole[1][1]));
                assertThat(Checks.error(sweep.scattering(index).get("out", "in"), transmitted))
                        .isLessThan(1e-6);
                assertThat(Checks.error(sweep.pressure(index, "end"), transmitted))
                        .isLessThan(1e-6);
            }
            PowerBalance power = sweep.solution(1).power();
            assertThat(power.losses().get(1).thermal() / power.supplied())
                    .isCloseTo(sweep.scattering(1).absorption("in"), within(1e-5));
            assertThat(sweep.parts().get(1)).isEqualTo(new PartSummary("lump", "closed form", 0));
            assertThat(sweep.solution(1)
                            .pressures(List.of(new Point(1.5 * LENGTH, 0)))
                            .get(0)
                            .isNaN())
                    .isTrue();
        }
    }

    @Test
    void aProbeInAPartWithNoFieldIsRefused() {
        try (var finback = solver()) {
            assertThatThrownBy(() -> finback.solve(
                            device().probe("lost", new Point(1.5 * LENGTH, 0)).build(), 1000))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("parts.lump: a probe lies in this part");
        }
    }

    @Test
    void aSourceInItIsRefused() {
        try (var finback = solver()) {
            assertThatThrownBy(() -> finback.solve(
                            device().pointSource(new Point(1.5 * LENGTH, 0), Complex.ONE)
                                    .build(),
                            1000))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("parts.lump: a source lies in this tee");
        }
    }

    @Test
    void aKindThatNoModuleBindsIsRefused() {
        try (var finback = Finback.create()) {
            assertThatThrownBy(() -> finback.solve(device().build(), 1000))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("parts.lump: no module on the class path solves a tee");
        }
    }
}
