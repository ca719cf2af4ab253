package org.finback.coupling.internal.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.ejml.data.ZMatrixRMaj;

/**
 * An entry as bytes, little-endian: "FINBACK\n", the version, the number of matrices, the key's 32 bytes; then for each matrix
 * its rows, its columns and its complex entries by row; and last the CRC-32C of all that.
 */
public final class EntryFormat {
    /** The version of this layout alone; what the matrices mean has its own, in {@link EntryKind}. */
    private static final int VERSION = 1;

    private static final byte[] MAGIC = "FINBACK\n".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER = 48;

    private EntryFormat() {}

    static long bytes(List<ZMatrixRMaj> entry) {
        return HEADER
                + Integer.BYTES
                + entry.stream()
                        .mapToLong(matrix -> 8 + 16L * matrix.getNumElements())
                        .sum();
    }

    public static byte[] encode(String digest, List<ZMatrixRMaj> entry) {
        byte[] bytes = new byte[Math.toIntExact(bytes(entry))];
        ByteBuffer buffer = header(bytes, digest, entry.size());
        for (ZMatrixRMaj matrix : entry) {
            buffer.putInt(matrix.numRows).putInt(matrix.numCols);
            buffer.asDoubleBuffer().put(matrix.data, 0, matrix.getDataLength());
            buffer.position(buffer.position() + Double.BYTES * matrix.getDataLength());
        }
        buffer.putInt(checksum(bytes));
        return bytes;
    }

    /** Empty if the bytes are not a whole entry with this key. */
    public static Optional<List<ZMatrixRMaj>> decode(String digest, byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int end = bytes.length - Integer.BYTES;
        if (end < HEADER || buffer.getInt(end) != checksum(bytes)) {
            return Optional.empty();
        }
        int count = buffer.getInt(MAGIC.length + Integer.BYTES);
        if (!header(new byte[HEADER], digest, count).flip().equals(buffer.slice(0, HEADER))) {
            return Optional.empty();
        }
        buffer.position(HEADER).limit(end);
        List<ZMatrixRMaj> entry = new ArrayList<>();
        while (buffer.remaining() >= 2 * Integer.BYTES) {
            int rows = buffer.getInt();
            int columns = buffer.getInt();
            if (rows < 0 || columns < 0 || (long) rows * columns > buffer.remaining() / 16) {
                return Optional.empty();
            }
            var matrix = new ZMatrixRMaj(rows, columns);
            buffer.asDoubleBuffer().get(matrix.data);
            buffer.position(buffer.position() + Double.BYTES * matrix.data.length);
            entry.add(matrix);
        }
        return entry.size() == count ? Optional.of(entry) : Optional.empty();
    }

    private static ByteBuffer header(byte[] bytes, String digest, int count) {
        return ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC)
                .putInt(VERSION)
                .putInt(count)
                .put(HexFormat.of().parseHex(digest));
    }

    private static int checksum(byte[] bytes) {
        var crc = new CRC32C();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
