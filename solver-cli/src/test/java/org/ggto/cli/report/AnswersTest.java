package org.ggto.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.cli.Run.ggto;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each command says first, on simulated recordings whose faults are known. */
class AnswersTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    private void simulate(String flags) {
        ggto(Stream.concat(Stream.of("simulate", "--systems", "GE", "-o", in), Stream.of(flags.split(" ", -1)))
                        .toArray())
                .succeeded();
    }

    private String answer(Object... words) {
        return ggto(Stream.concat(Stream.of(words), Stream.of(in, "-o", out)).toArray())
                .succeeded()
                .out()
                .replaceAll("\\s+", " ");
    }

    private String page() throws IOException {
        return Files.readString(out.resolve("report.html"));
    }

    private static List<MatchResult> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    @Test
    void anUncalibratedEstimateIsWhatTheReceiverSeesOnTheTerminalAndOnThePage() throws IOException {
        simulate("--duration 10m --offset-ns E=3 --receiver-bias-ns E=-23");
        String answer = answer("solve");
        String seen = found("^This receiver sees Galileo time minus GPS time as -(\\S+) ", answer)
                .get(0)
                .group(1);
        assertThat(Double.parseDouble(seen)).isCloseTo(20, within(1.0));
        assertThat(answer).contains("It is not the GGTO", "too short to grade");
        assertThat(page()).contains("This receiver sees Galileo time minus GPS time as −" + seen + " ± ");
        assertThat(found("<a href=\"#(.*?)\">(.*?)</a>", page()))
                .hasSameSizeAs(found("<h2 ", page()))
                .isNotEmpty()
                .allSatisfy(link ->
                        assertThat(page()).contains("<h2 id=\"" + link.group(1) + "\">" + link.group(2) + "</h2>"));
    }

    @Test
    void aGrossFaultLeadsSolveAndBatchWithoutAWitnessButOnlyIfTheyMeetIt() throws IOException {
        simulate("--duration 4h --interval 10m --broadcast-error-ns E=13000@2h");
        assertThat(answer("solve")).startsWith("Event: Galileo - GPS").contains("from 2024-04-09 02:00");
        assertThat(page()).contains("<main>\n<p class=\"alert\">Event: Galileo − GPS");
        assertThat(answer("solve", "--to", "2024-04-09T01:30")).startsWith("This receiver sees");
        out = out.resolve("batch");
        assertThat(answer("batch")).contains("Event: Galileo - GPS", "from 2024-04-09 02:00");
        assertThat(page()).contains("<main>\n<p class=\"alert\">Event: Galileo − GPS");
    }

    @Test
    void anOffsetThatIsNotDeterminedHasItsReason() {
        simulate("--duration 3m --noise 30 --no-carrier");
        assertThat(answer("solve", "--estimator", "ls"))
                .startsWith("The data do not determine Galileo time minus GPS time: the ranges are too noisy");
    }

    @Test
    void aDrivesLargestErrorIsWhereItsTruthWasMoved() throws IOException {
        simulate("--duration 10m --track drive --place -35,-70,100");
        Path truth = out.resolve("moved.csv");
        List<String> rows = Files.readAllLines(in.resolve("truth.csv"));
        int column = List.of(rows.get(0).split(",", -1)).indexOf("x_m");
        String[] cells = rows.get(1 + 8).split(",", -1);
        cells[column] = String.valueOf(Double.parseDouble(cells[column]) + 100);
        rows.set(1 + 8, String.join(",", cells));
        Files.write(truth, rows);
        // At 35° S, 70° W, the share of the x axis that is horizontal is sqrt(1 - (cos 35° cos 70°)²) = 0.96.
        assertThat(answer("solve", "--truth", truth))
                .containsPattern("largest horizontal error, 9[4-7]\\.\\d\\d m, was at 2024-04-09 00:04:00 GPS time,"
                        + " when the antenna was at 3[45]\\.\\d{6} deg S, (69|70)\\.\\d{6} deg W");
    }

    @Test
    void aBatchLinksEachStationDayAndItsWarningsToItsResults() throws IOException {
        simulate("--duration 10m --no-broadcast E --marker A#<b>?");
        answer("batch");
        assertThat(links()).hasSize(2).allMatch(path -> Files.exists(path.resolve("summary.json")));
        answer("batch", "--station-reports");
        assertThat(links()).hasSize(2).allMatch(path -> path.endsWith("report.html") && Files.exists(path));
        assertThat(page()).contains("Stations and days").doesNotContain("A#<b>");
    }

    @Test
    void twoRealCentresAreComparedUnderOneNameEach() throws IOException {
        in = RealData.path("products-2023-001");
        assertThat(answer("broadcast")).containsPattern("AIUB \\(COD\\) and WHU \\(WUM\\) 0\\.0\\d\\d in 24 h");
        assertThat(page()).doesNotContainPattern("AIUB(?! \\(COD\\))");
    }

    @Test
    void aBiasedDifferenceGetsNoShareWithinTheLimit() throws IOException {
        simulate("--duration 2h --interval 2m --receiver-bias-ns E=-23");
        assertThat(answer("solve")).contains("Grade of each source").doesNotContain("0.0 %");
        assertThat(page()).contains(">Scatter</th>").doesNotContain("Within 5 ns");
    }

    @Test
    void productsAloneAreNotDrawnAsTheTrueOffset() throws IOException {
        in = RealData.path("products-2023-001");
        answer("broadcast");
        assertThat(page())
                .contains("True offset plus an unknown constant", "moved to a mean of zero")
                .doesNotContain("true and broadcast", "Mean error", "BeiDou − GPS: jumps");
    }

    private List<Path> links() throws IOException {
        return found("<a href=\"(\\./stations/.*?)\"", page()).stream()
                .map(link -> Path.of(out.toUri().resolve(URI.create(link.group(1)))))
                .toList();
    }
}
