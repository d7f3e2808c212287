package org.ggto.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ggto.download.LoopbackServer.file;
import static org.ggto.download.LoopbackServer.status;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.ggto.Folders;
import org.ggto.output.OutputException;
import org.junit.jupiter.api.Test;

/** When a file is fetched again, and where it is kept. */
class CacheTest extends DownloadFixture {
    @Test
    void rowsAreTriedInOrderAndACachedFileIsNotAskedForAgain() throws IOException {
        String[] rows = {"navigation,/a{DDD}", "navigation,/b{DDD}", "navigation,/c{DDD}"};
        server.serve("/b100", file(navigation));
        server.serve("/c100", file(navigation));

        Outcome first = fetch(NAVIGATION, rows);
        assertThat(server.takeRequests()).containsExactly("/a100", "/b100");
        assertThat(first.file()).hasValue(folder.resolve("cache/navigation/2024-04-09/b100"));

        assertThat(fetch(NAVIGATION, rows).file()).isEqualTo(first.file());
        assertThat(server.takeRequests()).isEmpty();

        Files.writeString(first.file().orElseThrow(), "overwritten");
        assertThat(fetch(NAVIGATION, rows).file().orElseThrow()).hasBinaryContent(navigation);
    }

    @Test
    void fallingBackOnALaterRowAfterAFaultIsTold() throws IOException {
        server.serve("/a", status(503, ""));
        server.serve("/b", file(navigation));
        assertThat(Shortfalls.of(List.of(fetch(NAVIGATION, "navigation,/a", "navigation,/b"))))
                .singleElement()
                .asString()
                .contains("later row", "503");
    }

    @Test
    void aFileFetchedWithinDaysOfItsOwnIsRenewedUntilItHasSettled() throws IOException {
        today = DAY.plusDays(2);
        Path early = fetch(file(navigation)).file().orElseThrow();
        Files.setLastModifiedTime(early, FileTime.fromMillis(0));

        assertThat(fetch(file(navigation)).provisional()).isTrue();
        assertThat(server.takeRequests()).hasSize(2);
        assertThat(Files.getLastModifiedTime(early).toMillis()).isZero();

        today = DAY.plusDays(3);
        Outcome kept = fetch(status(503, ""));
        assertThat(kept.file()).hasValue(early);
        assertThat(Shortfalls.of(List.of(kept)).get(0)).contains("provisional, and could not be renewed");

        byte[] later = unpacked(navigation);
        assertThat(fetch(file(later)).file().orElseThrow()).hasBinaryContent(later);
        assertThat(early).doesNotExist();
        server.takeRequests();
        assertThat(fetch(file(navigation)).provisional()).isFalse();
        assertThat(server.takeRequests()).isEmpty();
    }

    @Test
    void aRapidProductServesUntilTheFinalOneAppears() throws IOException {
        byte[] product = simulated("SIMULATED_2024100_ORB.SP3.gz");
        Wanted wanted = new Wanted(Kind.PRODUCTS, DAY, false);
        String[] rows = {"products,/SIM0MGXFIN_{YYYY}{DDD}0000_01D", "products,/SIM0MGXRAP_{YYYY}{DDD}0000_01D"};
        server.serve("/SIM0MGXRAP_20241000000_01D", file(product));
        assertThat(fetch(wanted, rows).provisional()).isTrue();
        server.takeRequests();

        assertThat(fetch(wanted, rows).file()).isPresent();
        assertThat(server.takeRequests()).containsExactly("/SIM0MGXFIN_20241000000_01D");

        server.serve("/SIM0MGXFIN_20241000000_01D", file(product));
        assertThat(fetch(wanted, rows).provisional()).isFalse();
        assertThat(Folders.contents(folder.resolve("cache/products/2024-04-09")))
                .containsOnlyKeys("SIM0MGXFIN_20241000000_01D");
    }

    @Test
    void onlyARecentFileThatIsAbsentIsSaidToBeLate() throws IOException {
        assertThat(Shortfalls.of(List.of(fetch(status(404, "")))).get(0)).doesNotContain("appears");
        today = DAY;
        assertRefused(fetch(status(404, "")), "appears on the next day");
    }

    @Test
    void aDayStillToComeIsNotAskedFor() throws IOException {
        today = DAY.minusDays(1);
        assertThat(Shortfalls.of(List.of(fetch(file(navigation)))))
                .singleElement()
                .asString()
                .contains("has not come");
        assertThat(server.takeRequests()).isEmpty();
    }

    @Test
    void onlyAnOldPartialFileIsRemoved() throws IOException {
        Path partial = Files.createDirectories(folder.resolve("cache/.partial"));
        Files.createFile(partial.resolve("of-a-running-download"));
        Files.setLastModifiedTime(Files.createFile(partial.resolve("of-a-killed-one")), FileTime.fromMillis(0));
        fetch(file(navigation));
        assertThat(Folders.contents(partial)).containsOnlyKeys("of-a-running-download");
    }

    @Test
    void aCacheThatCannotBeWrittenIsAnErrorWithItsRemedy() throws IOException {
        Files.createFile(folder.resolve("cache"));
        assertThatThrownBy(() -> fetch(file(navigation)))
                .isInstanceOf(OutputException.class)
                .hasMessageContaining("GGTO_CACHE");
    }

    @Test
    void theFolderIsTheUsersChoiceOrThePlatforms() {
        Path home = Path.of("/home/u");
        assertThat(Cache.usualFolder(Map.of("GGTO_CACHE", "c", "XDG_CACHE_HOME", "/x"), "Linux", home))
                .isEqualTo(Path.of("c"));
        assertThat(Cache.usualFolder(Map.of("GGTO_CACHE", "", "XDG_CACHE_HOME", "/x"), "Linux", home))
                .isEqualTo(Path.of("/x/ggto"));
        assertThat(Cache.usualFolder(Map.of(), "Linux", home)).isEqualTo(Path.of("/home/u/.cache/ggto"));
        assertThat(Cache.usualFolder(Map.of(), "Mac OS X", home)).isEqualTo(Path.of("/home/u/Library/Caches/ggto"));
        assertThat(Cache.usualFolder(Map.of("LOCALAPPDATA", "/l"), "Windows 11", home))
                .isEqualTo(Path.of("/l/ggto/cache"));
    }
}
