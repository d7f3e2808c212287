package org.ggto.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.ggto.Folders;
import org.ggto.RealData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server, an empty cache, and simulated files of one day to serve. */
abstract class DownloadFixture {
    static final LocalDate DAY = LocalDate.of(2024, 4, 9);
    static final Wanted NAVIGATION = new Wanted(Kind.NAVIGATION, DAY, false);

    @TempDir
    Path folder;

    LoopbackServer server;
    byte[] navigation;
    LocalDate today = DAY.plusYears(2);
    Map<String, String> environment = Map.of();
    Patience patience = new Patience(Duration.ofSeconds(20), Duration.ofMillis(1), Duration.ofSeconds(2), 1 << 20);

    @BeforeEach
    void start() throws IOException {
        server = new LoopbackServer();
        navigation = simulated("SIMULATED_2024100_MN.rnx.gz");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    static byte[] simulated(String name) throws IOException {
        return Files.readAllBytes(
                RealData.inProject("solver-cli/src/test/resources/org/ggto/cli/release-0.2.0/archive/A/" + name));
    }

    static byte[] unpacked(byte[] gzip) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(gzip)).readAllBytes();
    }

    List<Outcome> fetch(List<Wanted> wanted, String... rows) throws IOException {
        Sources sources = Sources.read(server.sources(folder.resolve("sources.csv"), rows));
        Clock clock = Clock.fixed(today.atTime(12, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
        return new Downloader(sources, new Cache(folder.resolve("cache")), environment, patience, clock)
                .fetch(wanted, () -> {});
    }

    Outcome fetch(Wanted wanted, String... rows) throws IOException {
        return fetch(List.of(wanted), rows).get(0);
    }

    /** The navigation file of the day, from {@code /n}, which gives these replies. */
    Outcome fetch(LoopbackServer.Reply... replies) throws IOException {
        server.serve("/n", replies);
        return fetch(NAVIGATION, "navigation,/n");
    }

    void assertRefused(Outcome outcome, String cause) throws IOException {
        assertThat(outcome.file()).isEmpty();
        assertThat(Shortfalls.of(List.of(outcome))).singleElement().asString().contains(cause);
        assertThat(Folders.contents(folder.resolve("cache"))).isEmpty();
    }
}
