package org.finback.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.io.internal.table.SpectrumTable.Quantity;
import org.finback.io.internal.text.LengthUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, a tilde stands for a line break. */
class TablesTest {
    private static List<Point> profile(String text) {
        return PointTable.read(text.replace('~', '\n'), "t.csv", LengthUnit.MM, PointTable.Second.WIDTH);
    }

    private static SpectrumTable impedance(String text) {
        return SpectrumTable.read(text.replace('~', '\n'), "t.csv", Quantity.IMPEDANCE);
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
            x,width~0,1~5,2~3,2      | t.csv:4 | turns back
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
