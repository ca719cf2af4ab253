package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.finback.core.InputException;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.junit.jupiter.api.io.TempDir;

/** A folder of files to read, and ways to look at what they give. */
abstract class Scratch {
    @TempDir
    Path folder;

    Path write(String name, byte[] bytes) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    DeviceFile read(String text) {
        return DeviceFile.read(write("device.yaml", text));
    }

    void assertRefused(String text, String place, String... words) {
        InputException error = catchThrowableOfType(InputException.class, () -> read(text));
        assertThat(error).hasMessageContainingAll(words);
        assertThat(error.place()).endsWith(place);
    }

    static Region region(DeviceFile file, int part) {
        return file.device().layout().parts().get(part).outline();
    }

    /** The area of a part's fluid in mm², less its islands. */
    static double area(DeviceFile file, int part) {
        return 1e6
                * region(file, part).loops().stream()
                        .mapToDouble(loop ->
                                Curves.area(loop.stream().map(Edge::curve).toList()))
                        .sum();
    }

    static List<Wall> walls(DeviceFile file, int part) {
        return region(file, part).edges().stream()
                .filter(Edge::isWall)
                .map(Edge::requireWall)
                .toList();
    }

    /** In mm. */
    static double portWidth(DeviceFile file, int part, String name) {
        return 1e3
                * region(file, part).edges().stream()
                        .filter(edge -> name.equals(edge.port()))
                        .mapToDouble(edge -> Curves.length(edge.curve()))
                        .sum();
    }
}
