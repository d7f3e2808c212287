package org.ggto.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;
import org.ggto.batch.storage.LocalStorage;

/** A master and two workers of one core each, as processes on 127.0.0.1, from the jars on the test's class path. */
final class StandaloneCluster implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final List<String> QUICK_START = List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    /** Left out of the cluster's jars, so that the job has to bring them. */
    private static final Pattern OURS = Pattern.compile("(solver-|orekit|hipparchus|ejml|picocli|commons-csv).*");

    private final Path home;
    private final List<Process> processes = new ArrayList<>();
    private final List<Process> workers = new ArrayList<>();
    private final Thread onExit = new Thread(this::killAll);
    private String url = "";

    StandaloneCluster(Path home) {
        this.home = home;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    void start() throws IOException, InterruptedException {
        install();
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            port = free.getLocalPort();
        }
        Process master = launch(
                "master",
                "deploy.master.Master",
                List.of("--host", LOOPBACK, "--port", "" + port, "--webui-port", "0"));
        await(master, "master", () -> log("master").contains("ALIVE"));
        // Spark moves on to the next port if this one was taken meanwhile.
        url = Pattern.compile("spark://[\\d.]+:\\d+")
                .matcher(log("master"))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        for (String name : List.of("worker1", "worker2")) {
            workers.add(launch(
                    name,
                    "deploy.worker.Worker",
                    List.of(
                            "--host",
                            LOOPBACK,
                            "--webui-port",
                            "0",
                            "--cores",
                            "1",
                            "--memory",
                            "1g",
                            "--work-dir",
                            home.resolve(name).toString(),
                            url)));
        }
        for (int i = 0; i < workers.size(); i++) {
            String name = "worker" + (i + 1);
            await(workers.get(i), name, () -> log(name).contains("Successfully registered"));
        }
    }

    /** Runs what the {@code spark-submit} script runs. The job waits for both executors. */
    Process submit(String name, List<String> arguments) throws IOException {
        List<String> words =
                new ArrayList<>(List.of("--master", url, "--total-executor-cores", "2", "--executor-memory", "600m"));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=" + LOOPBACK,
                "spark.driver.bindAddress=" + LOOPBACK,
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=" + PATIENCE.toSeconds() + "s",
                "spark.executor.extraJavaOptions=" + String.join(" ", QUICK_START) + " \"" + temporaryFolder()
                        + "\"")) {
            words.addAll(List.of("--conf", setting));
        }
        words.add(System.getProperty("ggto.spark.jar"));
        words.addAll(arguments);
        return launch(name, "deploy.SparkSubmit", words);
    }

    int exitCode(Process job, String name) throws InterruptedException {
        assertThat(job.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(() -> log(name))
                .isTrue();
        return job.exitValue();
    }

    /** Kills a worker with its executor, as the loss of its machine would. */
    void killWorker() {
        kill(workers.get(0));
    }

    void await(Process process, String name, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as(() -> log(name))
                    .isTrue();
            Thread.sleep(25);
        }
    }

    String log(String name) {
        try {
            return Files.readString(home.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        killAll();
        Runtime.getRuntime().removeShutdownHook(onExit);
        // JUnit would warn of each link that leads out of its temporary folder.
        new LocalStorage().delete(home.resolve("jars").toString());
    }

    private void install() throws IOException {
        Path jars = Files.createDirectories(home.resolve("jars"));
        Files.createDirectories(home.resolve("tmp"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            String name = String.valueOf(Path.of(entry).getFileName());
            if (name.endsWith(".jar") && !OURS.matcher(name).matches()) {
                Files.createSymbolicLink(jars.resolve(name), Path.of(entry).toAbsolutePath());
            }
        }
    }

    private Process launch(String name, String sparkClass, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(QUICK_START);
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Xmx600m", "-Dspark.master.rest.enabled=false", temporaryFolder()));
        command.addAll(List.of("-cp", home.resolve("jars") + "/*", "org.apache.spark." + sparkClass));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment().keySet().removeIf(variable -> variable.matches("(SPARK|HADOOP|YARN)_.*"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    private String temporaryFolder() {
        return "-Djava.io.tmpdir=" + home.resolve("tmp");
    }

    private void killAll() {
        processes.forEach(StandaloneCluster::kill);
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
