package org.finback.output.internal.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Pixels, row by row from the top. */
public record Raster(int width, int height, int[] pixels) {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte TRUE_COLOUR = 2;
    private static final byte LESS_ROW_ABOVE = 2;

    /** Takes the colour at each column and row. */
    public static Raster of(int width, int height, IntBinaryOperator colour) {
        int[] pixels = new int[width * height];
        for (int row = 0; row < height; row++) {
            fill(pixels, width, row, colour);
        }
        return new Raster(width, height, pixels);
    }

    private static void fill(int[] pixels, int width, int row, IntBinaryOperator colour) {
        for (int column = 0; column < width; column++) {
            pixels[row * width + column] = colour.applyAsInt(column, row);
        }
    }

    /** Writes a row as its difference from the one above. */
    private void filter(int row, byte[] rows) {
        int next = row * (1 + 3 * width);
        rows[next++] = LESS_ROW_ABOVE;
        for (int index = row * width; index < (row + 1) * width; index++) {
            int above = row == 0 ? 0 : pixels[index - width];
            rows[next++] = (byte) ((pixels[index] >> 16) - (above >> 16));
            rows[next++] = (byte) ((pixels[index] >> 8) - (above >> 8));
            rows[next++] = (byte) (pixels[index] - above);
        }
    }

    /** The colour at shares of the width and the height, blended from the four nearest pixels. */
    int at(double across, double down) {
        double x = Math.max(0, Math.min(width - 1, across * width - 0.5));
        double y = Math.max(0, Math.min(height - 1, down * height - 0.5));
        int first = ((int) y) * width + (int) x;
        int right = x < width - 1 ? 1 : 0;
        int below = y < height - 1 ? width : 0;
        return Colours.mix(
                Colours.mix(pixels[first], pixels[first + right], x - (int) x),
                Colours.mix(pixels[first + below], pixels[first + below + right], x - (int) x),
                y - (int) y);
    }

    byte[] png() {
        byte[] rows = new byte[height * (1 + 3 * width)];
        for (int row = 0; row < height; row++) {
            filter(row, rows);
        }
        var file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put(TRUE_COLOUR)
                        .array());
        chunk(file, "IDAT", deflate(rows));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] deflate(byte[] bytes) {
        var deflater = new Deflater(2);
        deflater.setInput(bytes);
        deflater.finish();
        var packed = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        while (!deflater.finished()) {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return packed.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        var checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
