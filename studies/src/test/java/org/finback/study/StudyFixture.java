package org.finback.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.finback.io.DeviceFile;
import org.junit.jupiter.api.io.TempDir;

/** Two rigid ducts in a row, which carry the plane wave exp(−ikx) whatever their lengths. */
abstract class StudyFixture {
    static final double SOUND_SPEED = 340;

    static final String DUCTS = """
            name: <b>Ducts</b>
            units: mm
            medium: {sound_speed: 340, density: 1.2, gamma: 1.4, delta_v: 0.01, delta_t: 0.01}
            frequencies: [2000, 5000]
            tolerance: 1e-4
            parameters: {length: 6, gain: 1, end: 7 + length}
            components:
              lead: {type: duct, width: 4, length: 7, walls: rigid}
              tail: {type: duct, width: 4, length: length, walls: rigid}
            parts: {lead: lead, tail: tail}
            connect: [[lead.out, tail.in]]
            terminals:
              inlet: {at: lead.in, drive: gain, termination: plane}
              outlet: {at: tail.out, termination: plane}
            probes: {far: [end - 1, 0]}
            """;

    @TempDir
    Path folder;

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    DeviceFile read(String text) throws IOException {
        return DeviceFile.read(write("device.yaml", text));
    }

    Path out() {
        return folder.resolve("out");
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(out().resolve(name));
    }
}
