package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.coupling.Device;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Round;
import org.junit.jupiter.api.Test;

/** Reads the pictures back with the JDK's own decoders, and measures them. */
class PicturesTest extends Scratch {
    private static final int FLUID = 0xd7e9f8;
    private static final int SOLID = 0xd9dde1;

    private BufferedImage drawn(Device.Builder device) throws IOException {
        Pictures.device(device.build(), folder.resolve("device.PNG"));
        return ImageIO.read(folder.resolve("device.PNG").toFile());
    }

    /** The box round the pixels of some colours whose neighbours share them, which leaves out the edges of letters. */
    private static Rectangle extent(BufferedImage image, IntPredicate colour) {
        var box = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < image.getHeight() - 4; y++) {
            for (int x = 0; x < image.getWidth() - 4; x++) {
                if (colour.test(at(image, x, y)) && at(image, x, y) == at(image, x + 4, y + 4)) {
                    box.add(new Rectangle(x, y, 4, 4));
                }
            }
        }
        return box;
    }

    private static int at(BufferedImage image, double x, double y) {
        return image.getRGB((int) x, (int) y) & 0xffffff;
    }

    @Test
    void aBodyOfRevolutionHasBothHalvesInTrueProportion() throws IOException {
        var tube = Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .part("tube", Round.tube(0.01, 0.05))
                .terminal("a", "tube.in")
                .terminal("b", "tube.out");
        Rectangle fluid = extent(drawn(tube), colour -> colour == FLUID);
        assertThat(fluid.getWidth() / fluid.getHeight()).isCloseTo(2.5, withinPercentage(1));
    }

    @Test
    void anIslandIsSolid() throws IOException {
        BufferedImage image = drawn(Device.builder()
                .part(
                        "ring",
                        Outline.inside(List.of(Loop.circle(Point.ORIGIN, 2), Loop.circle(new Point(0, 1), 0.5)))));
        Rectangle fluid = extent(image, colour -> colour == FLUID);
        assertThat(at(image, fluid.getCenterX(), fluid.y + fluid.height / 4.0)).isEqualTo(SOLID);
        assertThat(at(image, fluid.getCenterX(), fluid.y + 3 * fluid.height / 4.0))
                .isEqualTo(FLUID);
    }

    /** At half a wavelength the real part runs from +1 at the inlet to −1 at the outlet. */
    @Test
    void aFieldIsRedWhereItIsPositiveAndBlueWhereItIsNegative() throws IOException {
        Device duct = Sweeps.duct().build();
        Pictures.field(Sweeps.SOLVER.solve(duct, 1715), duct, 60, folder.resolve("new/field.png"));
        BufferedImage image = ImageIO.read(folder.resolve("new/field.png").toFile());
        Rectangle solid = extent(image, colour -> colour == SOLID);
        double y = solid.getMaxY() - 0.13 * solid.width;
        int inlet = at(image, solid.x + 0.1 * solid.width, y);
        int outlet = at(image, solid.x + 0.9 * solid.width, y);
        assertThat(inlet >> 16).isGreaterThan(2 * (inlet & 0xff));
        assertThat(outlet & 0xff).isGreaterThan(2 * (outlet >> 16));
    }

    @Test
    void svgIsWellFormedWhateverTheNames() throws Exception {
        var device = Device.builder()
                .name("<b>&\u0001\"")
                .part("a", Duct.of(1, 2))
                .mirroredPart("<turn>", Bend.of(1, 2, 1))
                .connect("a.out", "<turn>.in")
                .terminal("in", "a.in")
                .terminal("out", "<turn>.out");
        Pictures.device(device.build(), folder.resolve("device.svg"));
        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("device.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertThat(text).contains("<b>& \"", "<turn>", "lossy wall", "joined ports");
    }

    @Test
    void thousandsOfPartsMakeASmallDrawing() throws IOException {
        var row = Device.builder()
                .part("row", Assembly.repeat(Duct.of(0.002, 0.001), 3000))
                .terminal("a", "row.in")
                .terminal("b", "row.out");
        Pictures.device(row.build(), folder.resolve("row.svg"));
        assertThat(Files.size(folder.resolve("row.svg"))).isBetween(1000L, 100_000L);
    }

    @Test
    void anUnknownEndingIsRefused() {
        assertThatThrownBy(() -> Pictures.device(Sweeps.duct().build(), folder.resolve("device.jpg")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".png or .svg");
        assertThat(folder).isEmptyDirectory();
    }
}
