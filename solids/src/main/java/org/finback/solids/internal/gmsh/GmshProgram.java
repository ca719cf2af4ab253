package org.finback.solids.internal.gmsh;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;

/** Runs Gmsh as a program of its own, in a folder of its own and with a time limit. */
public final class GmshProgram {
    private static final long USUAL_SECONDS = 60;

    /** A mesh file beyond this has far more elements than could be solved. */
    private static final long MOST_BYTES = 400L << 20;

    private GmshProgram() {}

    /** What a run gave: a mesh file if it wrote one, and the first of its errors. */
    record Outcome(Optional<byte[]> mesh, Optional<String> error) {}

    private static Optional<String> setting(String property, String variable) {
        return Optional.ofNullable(System.getProperty(property, System.getenv(variable)))
                .filter(value -> !value.isBlank());
    }

    /** The program that the setting names, or else the one on the PATH. */
    public static Optional<Path> find() {
        Stream<Path> candidates = setting("finback.gmsh", "FINBACK_GMSH")
                .map(name -> Stream.of(Path.of(name)))
                .orElseGet(() -> Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .flatMap(folder ->
                                Stream.of("gmsh", "gmsh.exe", "gmsh.bat").map(name -> new File(folder, name)))
                        .filter(File::isFile)
                        .map(File::toPath));
        return candidates
                .filter(program -> Files.isRegularFile(program) && Files.isExecutable(program))
                .map(Path::toAbsolutePath)
                .findFirst();
    }

    private static long seconds() {
        String given = setting("finback.gmsh.seconds", "FINBACK_GMSH_SECONDS").orElse(String.valueOf(USUAL_SECONDS));
        if (!given.matches("[1-9]\\d{0,6}")) {
            throw new InputException("FINBACK_GMSH_SECONDS is " + Words.quote(given), "Give a whole number of seconds");
        }
        return Long.parseLong(given);
    }

    /** @throws InputException if Gmsh is missing, or takes too long */
    static Outcome run(String script, List<byte[]> files) {
        Path program = find().orElseThrow(
                        () -> new InputException(
                                "a solid's shape needs the program Gmsh, which "
                                        + setting("finback.gmsh", "FINBACK_GMSH")
                                                .map(name -> "is not at " + Words.quote(name))
                                                .orElse("is not on the PATH"),
                                "Install it, with `apt install gmsh`, `brew install gmsh` or from gmsh.info, or set FINBACK_GMSH to its path"));
        try {
            Path folder = Files.createTempDirectory("finback-gmsh-");
            try {
                Files.writeString(folder.resolve("shape.geo"), script);
                for (int index = 0; index < files.size(); index++) {
                    Files.write(folder.resolve(Script.fileName(index)), files.get(index));
                }
                return await(program, folder);
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        } catch (IOException failure) {
            throw new InputException(
                    "Gmsh could not be run: " + failure.getMessage(), "Check the program and the temporary folder");
        }
    }

    private static Outcome await(Path program, Path folder) throws IOException {
        long limit = seconds();
        Path log = folder.resolve("log.txt");
        var command = new ProcessBuilder(
                        program.toString(),
                        "-3",
                        "shape.geo",
                        "-o",
                        "shape.msh",
                        "-format",
                        "msh41",
                        "-nt",
                        "1",
                        "-v",
                        "1")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // It would otherwise read the options that its user has saved.
        command.environment().put("GMSH_HOME", folder.toString());
        Process process = command.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(limit, TimeUnit.SECONDS)) {
                throw new InputException(
                        "Gmsh did not finish the shape within " + limit + " s",
                        "Remove its smallest details, or set FINBACK_GMSH_SECONDS higher");
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Meshing was interrupted.");
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
        Path mesh = folder.resolve("shape.msh");
        if (Files.exists(mesh) && Files.size(mesh) > MOST_BYTES) {
            throw new InputException(
                    "the shape's mesh is too large to solve",
                    "Remove its smallest details, or make its long passages round parts");
        }
        Optional<String> error = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("Error"))
                .map(line -> line.replaceAll("\\p{Cc}\\[[\\d;]*m", "").replaceFirst("^.*?Error *: *", ""))
                .findFirst()
                .or(() -> process.exitValue() == 0
                        ? Optional.empty()
                        : Optional.of("it ended with the code " + process.exitValue()));
        return new Outcome(Files.exists(mesh) ? Optional.of(Files.readAllBytes(mesh)) : Optional.empty(), error);
    }
}
