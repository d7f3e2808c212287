package org.ggto.cli.broadcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.batch.BatchContext;
import org.ggto.batch.Task;
import org.ggto.batch.Workers;
import org.ggto.batch.storage.LocalStorage;
import org.ggto.cli.BatchLauncher;
import org.ggto.cli.Run;
import org.ggto.cli.terminal.ExitCode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated day whose Galileo − GPS is 3 ns, is broadcast as 5 ns, and is seen by its receiver as 15 ns. */
class ReferenceCommandTest {
    @TempDir
    static Path day;

    @TempDir
    Path out;

    @BeforeAll
    static void simulate() {
        Run.ggto(
                        "simulate",
                        "--references",
                        "--duration",
                        "6h",
                        "--interval",
                        "2m",
                        "--systems",
                        "GEC",
                        "--noise",
                        "0.05",
                        "--broadcast-error-ns",
                        "E=2",
                        "--receiver-bias-ns",
                        "E=12",
                        "-o",
                        day)
                .succeeded();
    }

    private static Object[] command(Object... parts) {
        return Stream.of(parts)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .toArray();
    }

    private static List<Path> files(String pattern) throws IOException {
        try (Stream<Path> all = Files.list(day)) {
            return all.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    private Run gradeWithProduct(UnaryOperator<String> edit, String... flags) throws IOException {
        Path product = out.resolve("edited.sp3");
        Files.writeString(
                product, edit.apply(Files.readString(files("(?i).*sp3").get(0))));
        return Run.ggto(command(
                "broadcast", files("(?i).*(nav|_MN).*"), product, List.of(flags), "-o", out.resolve("results")));
    }

    @Test
    void aProductWithoutOneSystemsClocksSaysSoAndDrawsNoAdviceToAddProducts() throws IOException {
        Run run =
                gradeWithProduct(text -> text.replaceAll("(?m)^(PE.{44}).{14}", "$1 999999.999999"), "--systems", "E");

        assertThat(run.succeeded().err()).contains("edited.sp3", "has no Galileo clocks");
        assertThat(run.out().replaceAll("\\s+", " ")).contains("not graded").doesNotContain("precise products (SP3)");
    }

    @Test
    void aProductWhoseEpochsAreInAnotherTimeSystemThanItNamesGradesNothing() throws IOException {
        Run run = gradeWithProduct(text -> text.replace("cc GPS", "cc UTC"));

        assertThat(run.err()).contains("18 s earlier", "time system that its header names, UTC", "skipped");
        assertThat(run.out()).doesNotContain("varied by");
    }

    private void assertProducts(String level, double nanoseconds) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve("reference.csv"));
        assertThat(lines.get(0))
                .isEqualTo(
                        "gps_week,gps_seconds,system,reference,kind,name,offset_ns,sigma_ns,level,broadcast_ns,difference_ns");
        assertThat(lines.stream()
                        .filter(line -> line.contains(",E,G,products,SIM,"))
                        .map(line -> line.split(",", -1)))
                .hasSize(72)
                .allSatisfy(cells -> {
                    assertThat(Double.parseDouble(cells[6])).isCloseTo(nanoseconds, within(0.3));
                    assertThat(cells[8]).isEqualTo(level);
                    assertThat(Double.parseDouble(cells[10])).isCloseTo(nanoseconds - 5, within(0.3));
                });
    }

    @Test
    void broadcastAnswersFirstAndSystemsNarrowsIt() throws IOException {
        Run run = Run.ggto("broadcast", day, "--systems", "E", "--limit-ns", "1", "-o", out)
                .succeeded();

        assertThat(run.out().replaceAll("\\s+", " "))
                .matches(
                        "Event: Galileo .* beyond the limit of 1 ns.* Galileo - GPS: over 6 hours .* average (1\\.9|2\\.0)\\d \\+/- 2\\.5\\d ns above the true offset.* 0 % .*")
                .doesNotContain("BeiDou");
        assertProducts("absolute", 3);
        assertThat(out.resolve("report.html")).content().contains("true and broadcast", "the broadcast was too high");
    }

    @Test
    void productsAloneGiveNoMeanError() throws IOException {
        assertThat(Run.ggto(command("broadcast", files(".*(SP3|MN.rnx)"), "-o", out))
                        .succeeded()
                        .out())
                .contains("unknown");

        assertProducts("conventional", 0);
        assertThat(Files.readAllLines(out.resolve("reference-grades.csv")).get(1))
                .startsWith("E,G,galileo,day,2024-04-09,6,,,0.0");
    }

    @Test
    void aHeadersValueIsGradedAsAnAssumptionAndAnUploadIsNot(@TempDir Path uploads) {
        // An error that sets in later makes the simulator write each upload as a record.
        Run.ggto(
                        "simulate",
                        "--references",
                        "--duration",
                        "3h",
                        "--interval",
                        "15m",
                        "--systems",
                        "GE",
                        "--broadcast-error-ns",
                        "E=3@1h",
                        "-o",
                        uploads)
                .succeeded();

        assertThat(Run.ggto("broadcast", day, "-o", out).succeeded().out().replaceAll("\\s+", " "))
                .contains("For Galileo, BeiDou, values from file headers");
        assertThat(Run.ggto("broadcast", uploads, "-o", out).succeeded().out())
                .contains("the true offset")
                .doesNotContain("file headers");
    }

    @Test
    void aBatchDoesNotCallItsRowAbsoluteForALaboratoryOfAnotherDay() throws IOException {
        Run run = Run.ggto(command(
                "batch",
                files(".*rnx"),
                RealData.path("cggtts/GZGTR560.258.gz"),
                RealData.path("cggtts/EZGTR60.258.gz"),
                "--no-report",
                "-o",
                out));

        assertThat(run.succeeded().out()).contains("no station is calibrated").doesNotContain("The level is absolute");
    }

    @Test
    void productsWithNoNavigationFileAreRefusedWithTheRemedy() throws IOException {
        Run run = Run.ggto(command("broadcast", files(".*SP3"), "-o", out));

        assertThat(run.exit()).isEqualTo(ExitCode.INPUT);
        assertThat(run.err()).contains(".SP3", "no navigation file");
    }

    @Test
    void solveLevelsProductsByItsOwnEstimateAndItsPositionsStay() throws IOException {
        Run.ggto(command("solve", files(".*rnx"), "--no-report", "-o", out)).succeeded();
        String fixes = Files.readString(out.resolve("fixes.csv"));

        Run.ggto(command("solve", files(".*(rnx|SP3)"), "-o", out)).succeeded();

        assertProducts("uncalibrated", 15);
        assertThat(out.resolve("fixes.csv")).hasContent(fixes);
    }

    @Test
    void aTruthFileCalledReferenceIsNotRemovedAsAStaleResult() throws IOException {
        Path truth = Files.writeString(out.resolve("reference.csv"), "mine");

        Run.ggto(command("solve", files(".*rnx"), "--no-report", "-o", out)).succeeded();

        assertThat(truth).hasContent("mine");
    }

    @Test
    void aLaboratorysHeaderDelaysCalibrateItsReceiver() throws IOException {
        Run run = Run.ggto(command(
                        "solve",
                        files(".*(rnx|SP3)"),
                        "--calibration",
                        files("GZ.*"),
                        "--calibration",
                        files("EZ.*"),
                        "-o",
                        out))
                .succeeded();

        assertProducts("absolute", 3);
        assertThat(run.err()).contains("remove these CGGTTS delays from their RINEX");
    }

    @Test
    void aBatchFindsBothInItsFoldersAndTheLaboratoryCalibratesItsStation() throws IOException {
        List<String> words = List.of(day.toString(), "-o", out.toString());
        PrintWriter text = new PrintWriter(new StringWriter());
        // As on a cluster, each task and each result travels as bytes.
        Workers travelling = new Workers() {
            @Override
            public <R> void run(Iterator<Task<R>> tasks, BatchContext context, Consumer<R> results) {
                tasks.forEachRemaining(task -> results.accept(copy(copy(task).run(context))));
            }
        };

        assertThat(BatchLauncher.run(words, new LocalStorage(), travelling, text, text))
                .isZero();

        assertProducts("absolute", 3);
        assertThat(Files.readAllLines(out.resolve("stations.csv")).stream()
                        .filter(line -> line.matches("SIM1,E,G,C.*")))
                .singleElement()
                .satisfies(line ->
                        assertThat(Double.parseDouble(line.split(",", -1)[6])).isCloseTo(12, within(0.3)));
    }

    @Test
    void aSecondBatchReadsAProductAgainOnlyIfItOrWhatWasKeptOfItHasChanged(@TempDir Path archive) throws IOException {
        for (Path file : files(".*(rnx|SP3)")) {
            Files.copy(file, archive.resolve(file.getFileName()));
        }
        Path product = archive.resolve(files(".*SP3").get(0).getFileName());
        Path values = out.resolve("reference.csv");
        Run.ggto("batch", archive, "--no-report", "-o", out).succeeded();
        String first = Files.readString(values);
        // Another centre's name, in a file of the same size and time, shows whether the file is read.
        FileTime modified = Files.getLastModifiedTime(product);
        Files.writeString(product, Files.readString(product).replaceFirst("SIM(?= *\\n)", "NEW"));
        Files.setLastModifiedTime(product, modified);

        Run.ggto("batch", archive, "--no-report", "-o", out).succeeded();
        assertThat(values).hasContent(first);

        Files.writeString(out.resolve(".evidence/2024-04-09.gz"), "damaged");
        Run.ggto("batch", archive, "--no-report", "-o", out).succeeded();
        assertThat(values).hasContent(first.replace(",SIM,", ",NEW,")).content().contains(",NEW,");

        Files.copy(files(".*SP3").get(0), product, StandardCopyOption.REPLACE_EXISTING);
        Run.ggto("batch", archive, "--no-report", "-o", out).succeeded();
        assertThat(values).hasContent(first);
    }

    @Test
    void aWarningThatComesForEveryFileDoesNotHideARarerOne(@TempDir Path inputs) throws IOException {
        String product = Files.readString(files(".*SP3").get(0));
        for (int number = 1; number <= 7; number++) {
            Files.writeString(inputs.resolve(number + ".sp3"), product.replace("EOF", ""));
        }

        Run run = Run.ggto(command("broadcast", inputs, files(".*MN.rnx|GZ.*"), "--no-report", "-o", out));

        assertThat(run.succeeded().err()).contains("cut off", "GPS only", "2 more are in");
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
                stream.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
