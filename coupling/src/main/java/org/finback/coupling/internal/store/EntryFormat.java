package org.finback.coupling.internal.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.ejml.data.ZMatrixRMaj;

/**
 * An entry as bytes, little-endian: "FINBACK\n", the version, the number of matrices, the key's 32 bytes; then for each matrix
 * its rows, its columns and its complex entries by row; and last the CRC-32C of all that. In version 2 the columns are followed by
 * the bytes of each number: 8, or 6 if the last two of every double are zero and left out. An entry with no such matrix is written
 * as version 1.
 */
public final class EntryFormat {
    /** The relative error of a number that has been {@link #shortened}. */
    public static final double SHORT_ERROR = 0x1p-37;

    private static final int SHORT = 6;
    private static final long DROPPED_BITS = 0xffff;
    private static final byte[] MAGIC = "FINBACK\n".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER = 48;

    private EntryFormat() {}

    /** Rounds a matrix in place, so that it takes three quarters of the room. */
    public static ZMatrixRMaj shortened(ZMatrixRMaj matrix) {
        for (int at = 0; at < matrix.getDataLength(); at++) {
            if (Double.isFinite(matrix.data[at])) {
                matrix.data[at] = Double.longBitsToDouble(
                        (Double.doubleToRawLongBits(matrix.data[at]) + DROPPED_BITS / 2) & ~DROPPED_BITS);
            }
        }
        return matrix;
    }

    /** What it takes in memory, and at most as bytes. */
    static long bytes(List<ZMatrixRMaj> entry) {
        return HEADER
                + Integer.BYTES
                + entry.stream()
                        .mapToLong(matrix -> 12 + 16L * matrix.getNumElements())
                        .sum();
    }

    /** A few numbers that happen to be round are not worth another version. */
    private static int width(ZMatrixRMaj matrix) {
        int at = 0;
        while (at < matrix.getDataLength() && (Double.doubleToRawLongBits(matrix.data[at]) & DROPPED_BITS) == 0) {
            at++;
        }
        return at == matrix.getDataLength() && at > HEADER ? SHORT : Double.BYTES;
    }

    public static byte[] encode(String digest, List<ZMatrixRMaj> entry) {
        int[] widths = entry.stream().mapToInt(EntryFormat::width).toArray();
        int version = Arrays.stream(widths).anyMatch(width -> width == SHORT) ? 2 : 1;
        long size = HEADER + Integer.BYTES;
        for (int index = 0; index < widths.length; index++) {
            size += (1L + version) * Integer.BYTES
                    + (long) widths[index] * entry.get(index).getDataLength();
        }
        byte[] bytes = new byte[Math.toIntExact(size)];
        ByteBuffer buffer = header(bytes, digest, version, entry.size());
        for (int index = 0; index < widths.length; index++) {
            ZMatrixRMaj matrix = entry.get(index);
            buffer.putInt(matrix.numRows).putInt(matrix.numCols);
            if (version > 1) {
                buffer.putInt(widths[index]);
            }
            if (widths[index] == SHORT) {
                writeShort(matrix, bytes, buffer.position());
            } else {
                buffer.asDoubleBuffer().put(matrix.data, 0, matrix.getDataLength());
            }
            buffer.position(buffer.position() + widths[index] * matrix.getDataLength());
        }
        buffer.putInt(checksum(bytes));
        return bytes;
    }

    private static void writeShort(ZMatrixRMaj matrix, byte[] bytes, int first) {
        for (int index = 0, at = first; index < matrix.getDataLength(); index++) {
            long bits = Double.doubleToRawLongBits(matrix.data[index]);
            for (int shift = 16; shift < Long.SIZE; shift += Byte.SIZE) {
                bytes[at++] = (byte) (bits >>> shift);
            }
        }
    }

    private static void readShort(byte[] bytes, int first, double[] numbers) {
        for (int index = 0, at = first; index < numbers.length; index++) {
            long bits = 0;
            for (int shift = 16; shift < Long.SIZE; shift += Byte.SIZE) {
                bits |= (bytes[at++] & 0xffL) << shift;
            }
            numbers[index] = Double.longBitsToDouble(bits);
        }
    }

    /** Empty if the bytes are not a whole entry with this key. */
    public static Optional<List<ZMatrixRMaj>> decode(String digest, byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int end = bytes.length - Integer.BYTES;
        if (end < HEADER || buffer.getInt(end) != checksum(bytes)) {
            return Optional.empty();
        }
        int version = buffer.getInt(MAGIC.length);
        int count = buffer.getInt(MAGIC.length + Integer.BYTES);
        if (version < 1
                || version > 2
                || !header(new byte[HEADER], digest, version, count).flip().equals(buffer.slice(0, HEADER))) {
            return Optional.empty();
        }
        buffer.position(HEADER).limit(end);
        List<ZMatrixRMaj> entry = new ArrayList<>();
        while (buffer.remaining() >= (1 + version) * Integer.BYTES) {
            int rows = buffer.getInt();
            int columns = buffer.getInt();
            int width = version > 1 ? buffer.getInt() : Double.BYTES;
            if (rows < 0
                    || columns < 0
                    || (width != SHORT && width != Double.BYTES)
                    || (long) rows * columns > buffer.remaining() / (2 * width)) {
                return Optional.empty();
            }
            var matrix = new ZMatrixRMaj(rows, columns);
            if (width == SHORT) {
                readShort(bytes, buffer.position(), matrix.data);
            } else {
                buffer.asDoubleBuffer().get(matrix.data);
            }
            buffer.position(buffer.position() + width * matrix.data.length);
            entry.add(matrix);
        }
        return entry.size() == count ? Optional.of(entry) : Optional.empty();
    }

    private static ByteBuffer header(byte[] bytes, String digest, int version, int count) {
        return ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC)
                .putInt(version)
                .putInt(count)
                .put(HexFormat.of().parseHex(digest));
    }

    private static int checksum(byte[] bytes) {
        var crc = new CRC32C();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
