package org.finback.input.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.input.internal.profile.PointTable;
import org.finback.input.internal.spectrum.SpectrumTable;
import org.finback.input.internal.spectrum.SpectrumTable.Quantity;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Notes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, a tilde stands for a line break. */
class TablesTest {
    private final List<String> warnings = new ArrayList<>();

    private TableSource source(String text, String... columns) {
        return new TableSource(text.replace('~', '\n'), "t.csv", "t.csv", List.of(columns), new Notes() {
            @Override
            public void warn(String warning) {
                warnings.add(warning);
            }

            @Override
            public void account(String account) {}
        });
    }

    private List<Point> profile(String text) {
        return PointTable.read(source(text), Optional.empty(), LengthUnit.MM, PointTable.Second.WIDTH)
                .points();
    }

    private List<Point> bore(String text, String... columns) {
        return PointTable.read(source(text, columns), Optional.empty(), LengthUnit.MM, PointTable.Second.RADIUS)
                .points();
    }

    private SpectrumTable impedance(String text, String... columns) {
        return SpectrumTable.read(source(text, columns), new SpectrumTable.Request(Quantity.IMPEDANCE, 400, ""));
    }

    private static void assertBore(List<Point> points) {
        assertThat(points).hasSize(3);
        assertThat(points.get(0).distance(new Point(0, 0.007))
                        + points.get(1).distance(new Point(0.12, 0.007))
                        + points.get(2).distance(new Point(0.21, 0.013)))
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 7~120 7~210 13",
                "Position,ID~0,14~120,14~210,26",
                "x\tBore~mm\tin~0\t0.551181~120\t0.551181~210\t1.023622",
                "x (mm),I.D. (mm)~mm,mm~0,14~120,14~210,26",
                "id,x,y~1,0,7~2,120,7~3,210,13",
                "Axial position (cm)  Inner diameter (mm)~0 14~12 14~21 26",
                "# x diameter~0,14~120,14~210,26",
                "x,,Ø~[cm],,[mm]~0,,14~12,,14~21,,26",
                "Length (cm),Radius (cm),Diameter (cm),Area (sq cm),Height/2 (cm),Width/2 (cm)~0,.7,1.4,1.54,.6,.6~12,.7,1.4,1.54,.6,.6~21,1.3,2.6,5.3,1,1",
                "x;S~cm;mm²~0;153,938~12;153,938~21;530,929",
                "DistanceFromThroat_mm,d/2~0,7~120,7~210,13",
                "! version = 0.11~! unit = m~! diameter = True~#  x0  x1  D0  D1  type  param~0\t\t.12\t.014\t.014\tlinear~.12\t.21\t.014\t.026\tlinear # bell",
                "! unit = mm~0 7~120 7~120 210 7 13 cone",
                "0 120 7 7~120 210 7 13",
                "length,radius_in,radius_out~120,7,7~90,7,13",
                "x1,x2,d1,d2~0,120,14,14~120,210,14,26",
                "% Length unit,cm~% z,r~0,0.7~12,0.7~21,1.3",
                "x,y,z~0,4.2,5.6~120,4.2,5.6~210,7.8,10.4",
                "x,y,z~0,7,0~120,7,-0~210,13,0"
            })
    void aBoreIsTheSameHoweverItsSizeIsGiven(String text) {
        assertBore(bore(text));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
x,Kaliber~0,14~120,14~210,26                     | 'Kaliber' was taken for radius
# Ort Kaliber~0 14~120 14~210 26                 | 'Kaliber' was taken for radius
x,radius of curvature~0,14~120,14~210,26         | 'radius of curvature' was taken for radius
# all sizes are diameters~0 14~120 14~210 26     | is not understood as a header
x,r,thickness~0,14,1~120,14,1~210,26,1           | 'thickness' was left out
""")
    void aGuessIsNamedAndTheKeyThatItOffersSettlesIt(String text, String words) {
        bore(text);
        assertThat(warnings).singleElement().asString().contains("t.csv:1", words, "columns: [x, radius");
        warnings.clear();
        assertBore(bore(text, "x", "diameter"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void curvedSegmentsFollowTheirFormulas() {
        assertThat(bore("! unit = m~0 1 0.01 0.04 Exponential"))
                .hasSizeGreaterThan(4)
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(0.01 * Math.pow(4, point.x()), within(1e-15)));
        // With the power 1/2, the radius is 0.01/√(1 − 15x/16).
        assertThat(bore("! unit = m~0 1 0.01 0.04 Bessel 0.5"))
                .hasSizeGreaterThan(4)
                .allSatisfy(point ->
                        assertThat(point.y()).isCloseTo(0.01 / Math.sqrt(1 - 15 * point.x() / 16), within(1e-15)));
        assertThat(bore("! unit = mm~0 10 2 12 Circle -10"))
                .hasSizeGreaterThan(4)
                .allSatisfy(point ->
                        assertThat(point.distance(new Point(0.01, 0.002))).isCloseTo(0.01, within(1e-12)));
        // The natural spline through three even knots is 1 + (3x − x³)/2 up to the middle.
        assertThat(bore("! unit = m~! diameter = true~0 2 2 2 Spline 1 4"))
                .filteredOn(point -> point.x() <= 1)
                .hasSizeGreaterThan(4)
                .allSatisfy(point -> assertThat(point.y())
                        .isCloseTo(1 + (3 - point.x() * point.x()) * point.x() / 2, within(1e-12)));
        assertThat(warnings).isNotEmpty();
        assertThatThrownBy(() -> bore("0 10 2 2 circle 4")).hasMessageContaining("no segment");
        assertThatThrownBy(() -> bore("0 1 7 7 cone~2 3 7 7 cone"))
                .hasMessageContainingAll("t.csv:2", "does not begin");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
f,Re(Z/rho c),Im(Z/rho c)~100,1,-2                       | IMPEDANCE
Freq (hertz),Ra (norm),Xa (norm),Za (norm),SPL (dB)~100,1,-2,2.2,90 | IMPEDANCE
f;R;X~Hz;-;-~100;1;-2                                    | IMPEDANCE
f,Z/ρc~100,1-2j                                          | IMPEDANCE
100 400 - 800i                                           | IMPEDANCE
(1e2+0j) (4e2-8e2j)                                      | IMPEDANCE
f;Zs (cgs rayl)~100;40,0-j80,0                           | IMPEDANCE
f,real(acpr.Z) (kg/(m^2*s)),-imag(acpr.Z) (kg/(m^2*s))~100,400,800 | IMPEDANCE
f,Zre,Zim~Hz,Pa·s/m³,Pa·s/m³~100,400,-800                | ACOUSTIC_IMPEDANCE
f (kHz),abs(Z) [MPa s m^-3],arg(Z) [rad]~0.1,8.94427191e-4,-1.107148718 | ACOUSTIC_IMPEDANCE
""")
    void anImpedanceIsOfTheKindThatItsHeadingGives(String text, Quantity kind) {
        SpectrumTable table = impedance(text);
        assertThat(table.quantity()).isEqualTo(kind);
        assertThat(table.spectrum().at(100).subtract(new Complex(400, -800)).abs())
                .isLessThan(1e-6);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Normalized surface impedance", "# Z in Pa s/m^3", "% convention: exp(-i*omega*t)"})
    void aTitleThatGoesAgainstTheReadingIsNamed(String title) {
        impedance("Sample 3, in Pa s/m~f,re,im~100,1,2");
        assertThat(warnings).isEmpty();
        impedance(title + "~f,re,im~100,1,2");
        assertThat(warnings).singleElement().asString().startsWith("t.csv:1:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v_x", "velocity y", "V_z"})
    void aVelocityMayNameItsDirection(String heading) {
        var request = new SpectrumTable.Request(Quantity.VELOCITY, 400, "");
        assertThat(SpectrumTable.read(source("f," + heading + " (mm/s)~100,2"), request)
                        .spectrum()
                        .at(100))
                .isEqualTo(new Complex(0.002));
        assertThat(warnings).isEmpty();
    }

    @Test
    void anEmptyImaginaryPartIsNamed() {
        assertThat(impedance("f,re,im~100,3,").spectrum().at(100)).isEqualTo(new Complex(3));
        assertThat(warnings).singleElement().asString().contains("'im' is empty");
    }

    @Test
    void anotherQuantityIsNoImpedance() {
        for (String header :
                List.of("f,alpha,n", "f,Re(R),Im(R)", "f,Re(Y),Im(Y)", "f,SPL,phase", "f,velocity,phase")) {
            assertThatThrownBy(() -> impedance(header + "~100,1,2")).hasMessageContaining("impedance");
        }
        assertThat(impedance("f,a,b~100,2,90", "frequency", "normalized magnitude", "phase")
                        .spectrum()
                        .at(100)
                        .getImaginary())
                .isCloseTo(800, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,width~-1,2.5~1250,4",
                "-1,2.5~1250,4",
                "x;width;n~-1;2,5;1.000,5~1.250;4;0",
                "x,width,note~-1,2.5,\"two~lines\"~1250,4,",
                " X ; Width ~−1;2,5~1250;4",
                "sep=;~x;width~-1;2,5~1.250,0;4",
                "x\twidth~-1\t2,5~1 250\t4",
                "-1   2.5~ 1.25e3 4",
                "\"x\",\"width\"~\"-1\",\"2,5\"~\"1250\",\"4\"",
                "Horn 3, measured 2024~,~~x,width,~-1,2.5,~,,~-1,2.5,~# the mouth~1250,4,",
                "2024 horn~x,width~1250,4~-1,2.5",
                "note,Radius (cm),Position [m]~throat,0.125,-0.001~mouth,0.2,1.25",
                ",x_mm,diameter_mm~0,-1,2.5~1,1250,4",
                "x;width~cm;mm~-0,1;2,5~125;4",
                "# x/cm width/cm~-0.1 0.25~125 0.4"
            })
    void aProfileIsTheSameHoweverItIsSaved(String text) {
        List<Point> points = profile(text);
        assertThat(points).hasSize(2);
        assertThat(points.get(0).distance(new Point(-0.001, 0.0025))).isLessThan(1e-16);
        assertThat(points.get(1).distance(new Point(1.25, 0.004))).isLessThan(1e-16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,width~0,"1,250"~5,2    | t.csv:2 | decimals or thousands
            x;width~0;1,5~1.250;2    | t.csv:3 | decimals or thousands
            x;width~0;1,5~1.5;2      | t.csv:3 | decimal mark
            x,width~0,1,5~5,2,5      | t.csv:1 | semicolons
            0,1,5~5,2,5              | t.csv:1 | semicolons
            x,width~0,n/a~5,2~6,2    | t.csv:2 | 'n/a'
            x,width~O,1~5,2~6,2      | t.csv:2 | 'O'
            x,width~#N/A,1~5,2~6,2   | t.csv:2 | '#N/A'
            x,width~0,~5,2~6,2       | t.csv:2 | missing
            x,width~0,1~5,~6,2       | t.csv:3 | missing
            x,area~0,1~5,2           | t.csv:1 | unclear
            x (ft),width~0,1~5,2     | t.csv:1 | no unit of length
            x,x,width~0,0,1          | t.csv:1 | same quantity
            x,width                  | t.csv:1 | no rows
            """)
    void anUnclearProfileIsRefused(String text, String place, String words) {
        assertThatThrownBy(() -> profile(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place + ":", words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100,0,400~2000,-500,0",
                "frequency_hz,re,im~2000,-500,0~100,0,400~100,0,400",
                "Im(Z);Re(Z);f [kHz]~400;0;0,1~0;-500;2",
                "* Measured by hand~* Freq(Hz) Z(Pa*s/m) Phase(degrees)~100 400 90~2000 500 180",
                "Freq,Z real (kPa s/m),Z imag (kPa s/m),|Z|~100,0,0.4,400~2000,-0.5,0,500"
            })
    void aSpectrumIsTheSameHoweverItIsSaved(String text) {
        SpectrumTable table = impedance(text);
        assertThat(table.lowest()).isEqualTo(100);
        assertThat(table.highest()).isEqualTo(2000);
        assertThat(table.spectrum().at(1050).subtract(new Complex(-250, 200)).abs())
                .isLessThan(1e-12);
    }

    @Test
    void anUnclearSpectrumIsRefused() {
        assertThatThrownBy(() -> impedance("f,a,b~100,1,2")).hasMessageContaining("unclear");
        assertThatThrownBy(() -> impedance("f,mag (dB),phase~100,1,2")).hasMessageContaining("unit");
        assertThatThrownBy(() -> impedance("100,1~100,2")).hasMessageContainingAll("t.csv:2", "twice");
        assertThatThrownBy(() -> impedance(("1 ".repeat(90) + "~").repeat(6000)))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> impedance("1,1~".repeat(100_002))).hasMessageContaining("limit");
    }
}
