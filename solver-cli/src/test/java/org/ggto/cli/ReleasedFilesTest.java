package org.ggto.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ggto.Folders;
import org.ggto.RealData;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.ReceiverBias;
import org.ggto.gnss.Constellation;
import org.ggto.truth.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A calibration file and the folders of {@code solve} and {@code batch}, exactly as each release wrote them. */
class ReleasedFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path here;

    /** Copies a release's files here, and returns where the originals are. */
    private Path copy(String release) throws IOException {
        Path stored = RealData.inProject("solver-cli/src/test/resources/org/ggto/cli/release-" + release);
        Folders.copy(stored, here);
        return stored;
    }

    @ParameterizedTest
    @CsvSource({"0.1.0, 12.5683, 1.1214, 10:18:00", "0.2.0, 12.5950, 1.1138, 11:30:00"})
    void itsCalibrationOpensWholeAndApplies(String release, double biasNs, double sigmaNs, String end)
            throws IOException {
        copy(release);
        Path file = here.resolve("calibration.csv");
        assertThat(Calibration.read(file).biases()).singleElement().satisfies(bias -> {
            assertThat(bias.system()).isEqualTo(Constellation.GALILEO);
            assertThat(bias.signals() + "/" + bias.referenceSignals()).isEqualTo("C1C+C7Q/C1C+C2W");
            assertThat(bias.bias()).isCloseTo(biasNs / 1e9, within(1e-15));
            assertThat(bias.sigma()).isCloseTo(sigmaNs / 1e9, within(1e-15));
            assertThat(bias.basis()).isEqualTo(ReceiverBias.Basis.ABSOLUTE);
            assertThat(bias.measuredAgainst()).endsWith("from 2024-04-09T10:00:00 to 2024-04-09T" + end);
        });

        Path out = here.resolve("out");
        Run.ggto("batch", here.resolve("archive"), "-o", out, "--motion", "static", "--calibration", file)
                .succeeded();
        JsonNode galileo = JSON.readTree(
                        out.resolve("stations/A/2024-04-09.json").toFile())
                .at("/systems/0");
        assertThat(galileo.at("/estimated_ns").asDouble()).isCloseTo(3, within(1.5));
        assertThat(galileo.at("/calibration/measured").asText()).isEqualTo("2024-04-09T10:00:00");
    }

    @ParameterizedTest
    @CsvSource({"0.1.0, 0", "0.2.0, 5"})
    void itsSolveFolderServesAsATruthAndIsWrittenAgainWithEveryColumnAndKey(String release, int batchExit)
            throws IOException {
        Path stored = copy(release);
        Path folder = here.resolve("solve");
        assertThat(Truth.read(folder.resolve("solution.pos")).epochs()).hasValue(10);
        assertThat(Truth.read(folder.resolve("fixes.csv")).epochs()).hasValue(10);
        // A batch may share the folder, unless it holds a reference.csv, which both commands write.
        Run batch = Run.ggto("batch", here.resolve("archive"), "-o", folder);
        assertThat(batch.exit()).as(batch.err()).isEqualTo(batchExit);
        assertThat(Folders.contents(folder)).containsAllEntriesOf(Folders.contents(stored.resolve("solve")));

        Path again = Folders.copy(stored.resolve("solve"), here.resolve("again"));
        Run.ggto("solve", here.resolve("archive/A"), "-o", again, "--motion", "static")
                .succeeded();
        assertOnlyAddedTo(stored.resolve("solve"), again);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void itsBatchFolderIsGuardedAndItsDaysAreSolvedAgain(String release) throws IOException {
        Path stored = copy(release);
        Path folder = here.resolve("batch");
        Map<String, String> before = Folders.contents(folder);
        assertThat(Run.ggto("solve", here.resolve("archive/A"), "-o", folder).exit())
                .isEqualTo(5);
        assertThat(Folders.contents(folder)).isEqualTo(before);

        Run run = Run.ggto(
                        "batch",
                        here.resolve("archive"),
                        "-o",
                        folder,
                        "--motion",
                        "static",
                        "--no-report",
                        "--calibration",
                        here.resolve("calibration.csv"))
                .succeeded();
        assertThat(run.out())
                .contains("2 ok", "2 station-days: ggto " + release + " solved it")
                .doesNotContain("done before");
        assertOnlyAddedTo(stored.resolve("batch"), folder);
    }

    @Test
    void theBroadcastFolderOfTheSecondReleaseIsWrittenAgainWithEveryColumn() throws IOException {
        Path stored = copy("0.2.0");
        Path folder = here.resolve("broadcast");
        Run.ggto("broadcast", here.resolve("archive/A"), "-o", folder).succeeded();
        assertOnlyAddedTo(stored.resolve("broadcast"), folder);
    }

    private static void assertOnlyAddedTo(Path stored, Path written) throws IOException {
        for (String name : Folders.contents(stored).keySet()) {
            if (name.startsWith(".evidence")) {
                // A batch's own cache, which it renews as it sees fit.
                continue;
            }
            assertThat(written.resolve(name)).exists();
            if (name.endsWith(".csv")) {
                assertThat(header(written.resolve(name))).as(name).startsWith(header(stored.resolve(name)));
            } else if (name.endsWith(".json")) {
                JsonNode then = JSON.readTree(stored.resolve(name).toFile());
                JsonNode now = JSON.readTree(written.resolve(name).toFile());
                assertThat(now.get("format_version")).as(name).isEqualTo(then.get("format_version"));
                assertKeysKept(then, now, name);
            }
        }
    }

    private static String[] header(Path table) throws IOException {
        return Files.readAllLines(table).get(0).split(",");
    }

    /** A value may have become absent, as the grade of so short a recording may, but not its key. */
    private static void assertKeysKept(JsonNode then, JsonNode now, String path) {
        if (then.isObject() && !now.isNull()) {
            for (Map.Entry<String, JsonNode> member : then.properties()) {
                assertThat(now.has(member.getKey()))
                        .as(path + "/" + member.getKey())
                        .isTrue();
                assertKeysKept(member.getValue(), now.get(member.getKey()), path + "/" + member.getKey());
            }
        } else if (then.isArray() && !then.isEmpty() && !now.isEmpty()) {
            assertKeysKept(then.get(0), now.get(0), path + "/0");
        } else if (!then.isNull() && !now.isNull()) {
            assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
        }
    }
}
