package org.finback.study.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.finback.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The solved designs of a study, on disk as each ends. After "FINBACK STUDY\n" and the version come records, each a length,
 * a CRC-32C and its bytes: first the subject's identity, then trials, and an empty one once the results have been written.
 * A record that a kill cut short is dropped. One study at a time holds the file.
 */
public final class Journal implements AutoCloseable {
    /** The name of its file. */
    public static final String NAME = "study.journal";

    private static final byte[] MAGIC = "FINBACK STUDY\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int FRAME = 2 * Integer.BYTES;
    private static final String RESTART = "give --restart to discard it, or choose another folder";

    private final Path file;
    private final FileChannel channel;
    private final Map<List<Double>, Trial> trials = new HashMap<>();
    private boolean finished;

    private Journal(Path file) throws IOException {
        this.file = file;
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Opens a folder's journal. That of another subject is begun anew if it was finished, and is otherwise refused. */
    public static Journal open(Path folder, Map<String, String> identity, boolean restart, Consumer<String> warnings) {
        Path file = folder.resolve(NAME);
        try {
            Files.createDirectories(folder);
            var journal = new Journal(file);
            try {
                journal.lock();
                if (restart || !journal.resume(identity, warnings)) {
                    journal.begin(identity);
                }
            } catch (IOException | RuntimeException e) {
                journal.close();
                throw e;
            }
            return journal;
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private void lock() throws IOException {
        boolean held;
        try {
            held = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            held = false;
        }
        if (!held) {
            throw error("another study is running in this folder", "Wait for it to end, or choose another folder");
        }
    }

    private boolean resume(Map<String, String> identity, Consumer<String> warnings) throws IOException {
        byte[] header = header();
        byte[] found = read((int) Math.min(header.length, channel.size()));
        if (!Arrays.equals(found, Arrays.copyOf(header, found.length))) {
            throw error("this is no journal of this version of Finback", "Use the version that wrote it, " + RESTART);
        }
        byte[] first = next();
        if (first == null) {
            return false;
        }
        for (byte[] bytes = next(); bytes != null; bytes = next()) {
            finished = bytes.length == 0;
            if (!finished) {
                Trial trial = Trial.decode(bytes);
                trials.put(Trial.key(trial.values()), trial);
            }
        }
        Map<String, String> earlier = Wire.decode(first, Wire::namedTexts);
        String changes = identity.keySet().stream()
                .filter(what -> !Objects.equals(identity.get(what), earlier.get(what)))
                .collect(Collectors.joining(", and in "));
        if (changes.isEmpty()) {
            channel.truncate(channel.position());
        } else if (!trials.isEmpty() && !finished) {
            throw error(
                    "the unfinished study here differs from this one in " + changes,
                    "Undo the change to resume it, " + RESTART);
        } else if (!trials.isEmpty()) {
            warnings.accept("The study in this folder differed in " + changes + ", so every design was solved anew.");
        }
        return changes.isEmpty();
    }

    private void begin(Map<String, String> identity) throws IOException {
        trials.clear();
        finished = false;
        channel.truncate(0);
        write(ByteBuffer.wrap(header()));
        append(Wire.encode(out -> Wire.write(out, identity)));
    }

    /** Forgets some trials, so that their designs are solved anew, and returns how many. */
    public int forget(Predicate<Trial> outdated) {
        int before = trials.size();
        trials.values().removeIf(outdated);
        return before - trials.size();
    }

    public Optional<Trial> find(double[] values) {
        return Optional.ofNullable(trials.get(Trial.key(values)));
    }

    /** A failure is left out: it may be for want of memory, and is quickly met again if not. */
    public void add(Trial trial) {
        if (trial.isSolved()) {
            append(trial.encode());
            finished = false;
        }
    }

    /** Notes that the results have been written. */
    public void finish() {
        if (!finished) {
            append(new byte[0]);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static byte[] header() {
        return ByteBuffer.allocate(MAGIC.length + Integer.BYTES)
                .put(MAGIC)
                .putInt(VERSION)
                .array();
    }

    /** The next record if it is whole; if not, the position stays before it. */
    private byte @Nullable [] next() throws IOException {
        long start = channel.position();
        long left = channel.size() - start - FRAME;
        if (left >= 0) {
            ByteBuffer frame = ByteBuffer.wrap(read(FRAME));
            int length = frame.getInt();
            if (length >= 0 && length <= left) {
                byte[] bytes = read(length);
                if (frame.getInt() == checksum(bytes)) {
                    return bytes;
                }
            }
        }
        channel.position(start);
        return null;
    }

    private byte[] read(int length) throws IOException {
        return Channels.newInputStream(channel).readNBytes(length);
    }

    private void append(byte[] bytes) {
        try {
            write(ByteBuffer.allocate(FRAME + bytes.length)
                    .putInt(bytes.length)
                    .putInt(checksum(bytes))
                    .put(bytes)
                    .flip());
            channel.force(false);
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The study was interrupted.");
            }
            throw unwritable(file, e);
        }
    }

    private void write(ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }

    /** It starts from the magic, so that the zeros which a power cut can leave are no record. */
    private static int checksum(byte[] bytes) {
        var crc = new CRC32C();
        crc.update(MAGIC);
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private InputException error(String problem, String remedy) {
        return new InputException(problem, remedy).at(file.toString());
    }

    private static UncheckedIOException unwritable(Path file, IOException cause) {
        return new UncheckedIOException(
                "cannot write '" + file + "' (" + cause.getMessage()
                        + "). Check the space on the disk and the permissions, and run the study again to resume it.",
                cause);
    }
}
