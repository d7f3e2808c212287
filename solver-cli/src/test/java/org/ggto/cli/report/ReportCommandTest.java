package org.ggto.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.cli.Run.ggto;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
    private static final Path SAMPLE = RealData.inProject("data/sample");

    @TempDir
    Path folder;

    private Run run(String command, Object... flags) {
        Stream<Object> brief =
                command.equals("broadcast") ? Stream.of() : Stream.of("--systems", "GE", "--to", "2024-04-09T11:10");
        return ggto(Stream.of(Stream.of(command, SAMPLE, "-o", folder), brief, Stream.of(flags))
                .flatMap(words -> words)
                .toArray());
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "canyon", "broadcast"})
    void aReportIsTheSameEachTimeAndARunWithoutOneLeavesNoStaleOne(String command) throws IOException {
        Path report = folder.resolve("report.html");
        assertThat(run(command).succeeded().out()).contains(report.toString());
        String first = page();
        assertThat(first).contains("<pre>ggto " + command + " ");
        run(command).succeeded();
        assertThat(page()).isEqualTo(first);
        assertThat(run(command, "--no-report").succeeded().out()).doesNotContain("report.html");
        assertThat(report).doesNotExist();
    }

    @Test
    void theReportChangesNoResult() throws IOException {
        run("solve").succeeded();
        String fixes = Files.readString(folder.resolve("fixes.csv"));
        run("solve", "--no-report").succeeded();
        assertThat(folder.resolve("fixes.csv")).hasContent(fixes);
    }

    @Test
    void thePageSaysWhatACalibrationMakesOfTheDifference() throws IOException {
        Path calibration = folder.resolve("receiver.csv");
        run("solve", "--save-calibration", calibration).succeeded();
        assertThat(page()).contains("with its own delays in it", "is not the broadcast's error");
        run("solve", "--calibration", calibration).succeeded();
        assertThat(page()).contains("removed, relative", "is unknown, but has since changed");
        // The sample's broadcast is right at this hour, so a true offset stated 5 ns lower makes it 5 ns too high.
        run("solve", "--save-calibration", calibration, "--reference-ns", "E=-1.7")
                .succeeded();
        run("solve", "--calibration", calibration).succeeded();
        Matcher error =
                Pattern.compile("broadcast minus true\\) is (\\+[\\d.]+)").matcher(page());
        assertThat(error.find()).isTrue();
        assertThat(Double.parseDouble(error.group(1))).isCloseTo(5, within(0.3));
    }

    @Test
    void anOffsetThatWasHeldFixedIsNoEstimate() throws IOException {
        run("solve", "--offset", "broadcast").succeeded();
        assertThat(page()).contains("held fixed (--offset broadcast)", "data-label=\"Difference\" class=\"number\">–");
    }

    @Test
    void tracksAreWrittenOnRequestAndOnlyThen() throws IOException {
        run("solve", "--export", "kml,GeoJSON", "--export", "nmea").succeeded();
        assertThat(folder.resolve("track.kml")).content().contains("<name>SAMPLE</name>");
        assertThat(folder.resolve("track.geojson")).content().contains("2024-04-09T10:59:42");
        assertThat(folder.resolve("track.nmea")).content().startsWith("$GNGGA,105942.00,");
        run("solve").succeeded();
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("track"));
    }

    @Test
    void anUnknownFormatIsRefusedBeforeAnyWork() {
        Run run = run("solve", "--export", "gpx");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("--export", "kml, geojson, nmea");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aShellReadsTheCommandLineBackAsTheWordsThatWereTyped() throws Exception {
        List<String> words = List.of("a b", "it's", "$(echo x);", "", "*", "~", "E=0", "\"\\");
        String line = "ggto() { printf '%s\\n' \"$@\"; }; " + Provenance.commandLine(words);
        Process shell = new ProcessBuilder(RealData.program("sh"), "-c", line).start();
        assertThat(shell.inputReader(StandardCharsets.UTF_8).lines()).containsExactlyElementsOf(words);
    }
}
