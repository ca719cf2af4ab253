package org.finback.input.internal.device;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.finback.Frequencies;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Originals;
import org.jspecify.annotations.Nullable;

/** All that it takes to read a device: its file, the files' contents, and what stands in place of its own values. */
public record Origin(
        Path file,
        Originals originals,
        Map<String, String> overrides,
        @Nullable Frequencies frequencies) {
    /** With numbers for some parameters, in place of any earlier overrides of them. */
    public Origin with(Map<String, Double> values) {
        Map<String, String> all = new TreeMap<>();
        overrides.forEach((name, text) -> all.put(Words.name(name), text));
        values.forEach((name, value) -> all.put(name, NumberOutput.toString(value, true)));
        return new Origin(file, originals, all, frequencies);
    }
}
