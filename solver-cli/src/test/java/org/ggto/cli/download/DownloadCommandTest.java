package org.ggto.cli.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.ggto.Folders;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.download.LoopbackServer;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.result.BroadcastFiles;
import org.ggto.simulation.SimulatedFiles;
import org.ggto.simulation.Simulation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that download, against a server on the loopback address. Day 100 of 2024 is 9 April. */
class DownloadCommandTest {
    @TempDir
    Path folder;

    private LoopbackServer server;
    private Path sources;

    @BeforeEach
    void start() throws IOException {
        server = new LoopbackServer();
        sources = server.sources(folder.resolve("sources.csv"), "navigation,/n{DDD}", "products,/p{DDD}");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private Run ggto(Object... arguments) {
        return Run.ggto(
                Stream.concat(Stream.of(arguments), Stream.of("--sources", sources, "--cache", folder.resolve("cache")))
                        .toArray());
    }

    private Run downloading(String command, Object... arguments) {
        return ggto(Stream.concat(
                        Stream.of(command, "--download", "--no-report", "-o", folder.resolve(command)),
                        Stream.of(arguments))
                .toArray());
    }

    /** Simulates some hours of a day of April, and serves its navigation file and product. */
    private SimulatedFiles publish(int day, int hour, int hours) throws IOException {
        SimulatedFiles files = Simulation.builder()
                .start(GpsTime.ofCalendar(LocalDateTime.of(2024, 4, day, hour, 0)))
                .duration(hours * 3600)
                .interval(900)
                .systems(Constellation.GPS, Constellation.GALILEO)
                .references(true)
                .build()
                .write(folder.resolve("simulated" + day));
        server.serve("/n%03d".formatted(91 + day), served(files.navigation().get(0)));
        server.serve("/p%03d".formatted(91 + day), served(files.references().get(0)));
        return files;
    }

    private static LoopbackServer.Reply served(Path file) throws IOException {
        return LoopbackServer.file(Files.readAllBytes(file));
    }

    @Test
    void theListOfAMonthHasItsDaysTheirNeighboursAndTwoIssuesAndNothingIsFetched() throws IOException {
        List<String> builtIn = Run.ggto("download", "--list", "--from", "2026-01-01", "--to", "2026-01-31")
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(builtIn).hasSize(33 * 4 + 31 + 2);
        assertThat(builtIn.get(0)).endsWith("/BRDC/2025/365/BRDC00IGS_R_20253650000_01D_MN.rnx.gz");
        assertThat(builtIn.get(builtIn.size() - 1)).endsWith("/cirt.458");

        Run own = ggto("download", "--list", "--from", "2024-04-09", "--to", "2024-04-09");
        assertThat(own.out().replace("http://" + server.authority(), "").lines())
                .containsExactly("/n099", "/n100", "/n101", "/p100");
        assertThat(server.takeRequests()).isEmpty();
        assertThat(folder.resolve("cache")).doesNotExist();
    }

    @Test
    void theExitCodeSaysWhetherNoneSomeOrAllArrivedAndARerunAsksOnlyForTheRest() throws IOException {
        Object[] day = {"download", "--from", "2024-04-10", "--to", "2024-04-10"};
        assertThat(ggto(day).exit()).isEqualTo(ExitCode.INPUT);

        publish(9, 10, 2);
        publish(10, 10, 2);
        Run some = ggto(day);
        assertThat(some.exit()).isEqualTo(ExitCode.PARTIAL);
        assertThat(some.err()).contains("no navigation file of 2024-04-11", "HTTP 404");
        server.takeRequests();

        publish(11, 10, 2);
        assertThat(ggto(day).succeeded().out()).contains("1 fetched, 3 already in the cache, 0 missing");
        assertThat(server.takeRequests()).containsExactly("/n102");
    }

    @Test
    void broadcastNamesAMissingDayAndGradesTheRest() throws IOException {
        Object[] days = {"--from", "2024-04-09", "--to", "2024-04-11"};
        assertThat(downloading("broadcast", days).exit()).isEqualTo(ExitCode.INPUT);

        publish(9, 8, 3);
        publish(11, 8, 3);
        Run run = downloading("broadcast", days).succeeded();

        String missing = "no navigation file of 2024-04-10: ";
        assertThat(run.err()).containsOnlyOnce(missing).contains("no precise product of 2024-04-10: ");
        assertThat(folder.resolve("broadcast").resolve(BroadcastFiles.WARNINGS))
                .content()
                .contains(missing);
        assertThat(folder.resolve("broadcast/reference.csv"))
                .content()
                .contains("2309,208800.000,E", "2309,381600.000,E");
    }

    @Test
    void januaryIsGradedFromItsPublishedFiles() throws IOException {
        Path month = RealData.path("january-2026");
        for (String name : Folders.contents(month).keySet()) {
            server.serve("/" + name.replace('\\', '/'), served(month.resolve(name)));
        }
        server.sources(sources, "navigation,/nav/BRDC00IGS_R_{YYYY}{DDD}0000_01D_MN.rnx", "circular-t,/cirt.{ISSUE}");
        Object[] days = {"--from", "2026-01-01", "--to", "2026-01-31"};

        Run first = downloading("broadcast", days).succeeded();
        assertThat(server.takeRequests()).hasSize(33 + 2);
        assertThat(Files.readAllLines(folder.resolve("broadcast/reference.csv")))
                .filteredOn(row -> row.contains("circular-t") && row.contains(",E,"))
                .hasSize(31);

        assertThat(downloading("broadcast", days).out()).isEqualTo(first.out());
        assertThat(server.takeRequests()).isEmpty();
    }

    @Test
    void solveFetchesTheDayAndTheNeighbourOfItsHalfUnlessTheUserHasThem() throws IOException {
        publish(8, 22, 1);
        Run morning =
                downloading("solve", publish(9, 8, 1).observations().get(0)).succeeded();
        assertThat(morning.out()).startsWith("This receiver sees Galileo").contains("4 of 4 epochs");
        assertThat(morning.err()).contains("2 fetched").doesNotContain("of another day");
        assertThat(server.takeRequests()).containsExactlyInAnyOrder("/n099", "/n100");

        SimulatedFiles evening = publish(12, 18, 1);
        downloading("solve", evening.observations().get(0), evening.navigation().get(0))
                .succeeded();
        assertThat(server.takeRequests()).containsExactly("/n104");
    }

    @Test
    void batchFetchesOnlyTheDaysInItsSpanAndSolvesThoseThatArrive() throws IOException {
        Path archive = Files.createDirectory(folder.resolve("archive"));
        for (int day : new int[] {9, 15, 20}) {
            Path observations = publish(day, 6, 1).observations().get(0);
            Files.move(observations, archive.resolve(observations.getFileName()));
        }
        server.serve("/n106", LoopbackServer.status(404, ""));

        Run run = downloading("batch", archive, "--to", "2024-04-17");
        assertThat(run.out()).contains("1 ok, 1 failed, 1 skipped");
        assertThat(run.err()).contains("no navigation file of 2024-04-15: ");
        assertThat(server.takeRequests()).containsExactlyInAnyOrder("/n099", "/n100", "/n105", "/n106");
        assertThat(downloading("batch", archive, "--to", "2024-04-17").out()).contains("done before");
    }

    @Test
    void nothingIsFetchedWithoutBeingAskedOrWithoutDays() throws IOException {
        Path observations = publish(9, 6, 1).observations().get(0);
        assertThat(ggto("solve", observations).err()).contains("belong to --download");
        assertThat(ggto("download", "--from", "2024-04-09").exit()).isEqualTo(ExitCode.USAGE);
        assertThat(downloading("solve", observations, "--list")
                        .succeeded()
                        .out()
                        .lines())
                .hasSize(2);
        assertThat(server.takeRequests()).isEmpty();
        assertThat(folder.resolve("solve")).doesNotExist();
    }
}
