package org.finback.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real master and its workers, as processes on 127.0.0.1. Their Spark has none of the jars that a study must send. */
final class Standalone implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final Path home;
    private final int port;
    private final List<Process> processes = new ArrayList<>();
    private final Thread onExit = new Thread(this::killAll);

    Standalone(Path home) throws IOException {
        this.home = home;
        Path jars = Files.createDirectories(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        Files.copy(
                Path.of("src/test/resources/logback-test.xml"),
                Files.createDirectory(home.resolve("conf")).resolve("logback-test.xml"));
        List<Path> sent = Libraries.entries();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            if (Files.isRegularFile(jar) && !sent.contains(jar)) {
                Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
            }
        }
        try (var socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            port = socket.getLocalPort();
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    String url() {
        return "spark://" + HOST + ":" + port;
    }

    /** Returns once both workers are known to the master. */
    void start() throws IOException, InterruptedException {
        launch("master", "master.Master", "--port", String.valueOf(port));
        await("master", "I have been elected leader");
        for (String name : List.of("first", "second")) {
            launch(
                    name,
                    "worker.Worker",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve(name).toString(),
                    url());
        }
        await("first", "Successfully registered");
        await("second", "Successfully registered");
    }

    /** The number of tasks of a stage that a worker's executors have begun. */
    long begun(String worker, int stage) throws IOException {
        long count = 0;
        try (Stream<Path> logs = Files.find(home.resolve(worker), 3, (path, attributes) -> path.endsWith("stdout"))) {
            for (Path log : logs.toList()) {
                count += Files.readAllLines(log).stream()
                        .filter(line -> line.matches(".*Running task .* in stage " + stage + "\\..*"))
                        .count();
            }
        }
        return count;
    }

    /** Kills the second worker and its executor, as when a machine loses power. */
    void killSecondWorker() {
        kill(processes.get(2));
    }

    @Override
    public void close() {
        killAll();
        Runtime.getRuntime().removeShutdownHook(onExit);
    }

    private void launch(String name, String type, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dspark.master.rest.enabled=false",
                "-Dtest.log.level=INFO",
                "-cp",
                home.resolve("conf") + File.pathSeparator + home.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy." + type,
                "--host",
                HOST,
                "--webui-port",
                "0"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log(name).toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", home.toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_IP", HOST,
                        "SPARK_LOCAL_DIRS",
                                Files.createDirectory(home.resolve(name + "-local"))
                                        .toString(),
                        "JAVA_HOME", System.getProperty("java.home")));
        processes.add(builder.start());
    }

    private Path log(String name) {
        return home.resolve(name + ".log");
    }

    private void await(String name, String words) throws IOException, InterruptedException {
        while (!Files.readString(log(name)).contains(words)) {
            assertThat(processes).as(Files.readString(log(name))).allMatch(Process::isAlive);
            Thread.sleep(100);
        }
    }

    private void killAll() {
        processes.forEach(Standalone::kill);
    }

    private static void kill(Process process) {
        List<ProcessHandle> executors = process.descendants().toList();
        process.destroyForcibly();
        executors.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
