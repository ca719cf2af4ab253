package org.finback.subdomains.internal.identity;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Octaves;

/** A SHA-256 name for content. Lengths are rounded, so that the noise of moving a shape rarely changes its name. */
public final class Fingerprint {
    /** Shapes that differ by less than this share of their size count as the same. */
    private static final double GRAIN = 0x1p-42;

    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES);

    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256.", impossible);
        }
    }

    /** A length in grains of a size. */
    public static long rounded(double length, double size) {

        return Math.round(Math.scalb(length, -Octaves.of(size)) / GRAIN);
    }

    public Fingerprint add(long value) {
        digest.update(buffer.putLong(0, value).array());
        return this;
    }

    public Fingerprint add(String text) {
        add(text.length());
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    public Fingerprint addExactly(double value) {
        return add(Double.doubleToLongBits(value));
    }

    public Fingerprint addExactly(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        digest.update(bytes);
        return this;
    }

    public Fingerprint add(Point point, double size) {
        return add(rounded(point.x(), size)).add(rounded(point.y(), size));
    }

    public Fingerprint add(Division division) {
        add(division.panels());
        for (int panel = 0; panel < division.panels(); panel++) {
            add(division.orders()[panel]).add(Math.round(division.breaks()[panel + 1] * 0x1p48));
        }
        return this;
    }

    public String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
