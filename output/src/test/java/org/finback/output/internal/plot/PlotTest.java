package org.finback.output.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Figure;
import org.finback.output.internal.canvas.PixelCanvas;
import org.finback.output.internal.canvas.Polylines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
    @Test
    void logarithmicAxesSpanWholeDecades() throws IOException {
        var curve = new Series("error", new double[] {0.1, 1, 10}, new double[] {3e-2, 0, 2e-9});
        var plot = new Plot("Convergence", Scale.log("Time", "s"), Scale.log("Error", ""), List.of(curve));
        JsonNode readout = new ObjectMapper().readTree(plot.readout());
        assertThat(readout.at("/y/low").asDouble()).isCloseTo(1e-9, withinPercentage(1e-6));
        assertThat(readout.at("/y/high").asDouble()).isCloseTo(0.1, withinPercentage(1e-6));
        assertThat(plot.svg("key")).contains(">1e−9<", ">0.01<", ">Time (s)<");
    }

    @Test
    void thinningKeepsThePeaks() {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[12_345] = 7;
        y[77_777] = -3;
        Series thinned = new Series("", x, y).thinned(500);
        assertThat(thinned.x()).hasSizeLessThan(510).isSorted().contains(0, 12_345, 77_777, 99_999);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -5, 1e-300, 1e300, Double.NaN, Double.NEGATIVE_INFINITY})
    void aLonePointIsDrawnOnAnyScale(double value) {
        for (Scale scale : List.of(Scale.linear("", ""), Scale.log("", ""), Scale.phase(), Scale.share(""))) {
            var plot = new Plot(
                    "",
                    Scale.frequency(100, 100),
                    scale,
                    List.of(new Series("", new double[] {100}, new double[] {value})),
                    200,
                    60);
            assertThat(plot.svg("key")).doesNotContain("NaN", "Infinity").hasSizeLessThan(20_000);
            assertThat(PixelCanvas.render(plot, 1).pixels()).contains(Colours.WHITE);
        }
    }

    @Test
    void aDiscCoversItsArea() {
        Figure disc = new Figure() {
            @Override
            public double width() {
                return 100;
            }

            @Override
            public double height() {
                return 100;
            }

            @Override
            public String title() {
                return "Half a disc, cut by the edge";
            }

            @Override
            public void draw(Canvas canvas) {
                canvas.fill(Polylines.circle(0, 50.3, 40), 0);
            }
        };
        double area = Arrays.stream(PixelCanvas.render(disc, 1).pixels())
                .mapToDouble(pixel -> 1 - (pixel & 0xff) / 255.0)
                .sum();
        assertThat(area).isCloseTo(Math.PI * 40 * 40 / 2, withinPercentage(0.5));
    }
}
