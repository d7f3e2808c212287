package org.ggto.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.cli.Run.ggto;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.ggto.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the commands' reports in Chromium, as files. */
class ReportInBrowserTest extends InBrowser {
    private static final String HOSTILE = "</script><b>";

    private List<Double> column(String label) {
        return browser.texts(".answer td[data-label='" + label + "']").stream()
                .map(text -> text.equals("–") ? Double.NaN : Double.parseDouble(text.replace('−', '-')))
                .toList();
    }

    private void assertHeadlineEqualsSummary(String name) throws IOException {
        JsonNode systems = new ObjectMapper()
                .readTree(folder.resolve(name).resolve("summary.json").toFile())
                .get("systems");
        List<String> rows = browser.texts(".answer td.system");
        assertThat(rows).isNotEmpty().hasSize(systems.size());
        for (JsonNode system : systems) {
            int row = rows.indexOf(system.get("name").asText());
            String compared = system.hasNonNull("difference") ? "/difference" : "/estimate";
            Map.of(
                            "Estimated", "/estimate/mean_ns",
                            "Broadcast", "/broadcast/mean_ns",
                            "Difference", "/difference/mean_ns",
                            "±", compared + "/mean_sigma_ns")
                    .forEach((label, key) -> assertThat(column(label).get(row))
                            .as(label)
                            .isCloseTo(system.at(key).asDouble(Double.NaN), within(0.0056)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, PHONE})
    void theSampleHasEveryPlotAndTheFiguresOfItsSummary(int width) throws IOException {
        open("sample", width);
        assertThat(browser.texts(".absent")).isEmpty();
        assertThat(browser.texts("figure")).hasSize(3 * 3 + 12);
        assertHeadlineEqualsSummary("sample");
        JsonNode metresPerPixel = browser.run("const { view, box } = figures.find(f => f.plot.id === 'track');"
                + " return [(view.x[1] - view.x[0]) / box.width, (view.y[1] - view.y[0]) / box.height]");
        assertThat(metresPerPixel.get(0).asDouble() / metresPerPixel.get(1).asDouble())
                .isCloseTo(1, within(0.005));
    }

    @Test
    void aRealDayWithoutSomeBroadcastValuesShowsThoseSystemsSingleEpochs() throws IOException {
        Path day = RealData.path("esbc-2020-177");
        ggto(
                        "solve",
                        day.resolve("ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz"),
                        day.resolve("ESBC00DNK_R_20201770000_01D_MN.rnx.gz"),
                        "--figures",
                        "-o",
                        folder.resolve("esbc"))
                .succeeded();
        assertThat(Files.size(folder.resolve("esbc/report.html"))).isLessThan(700_000);
        open("esbc", DESKTOP);
        assertHeadlineEqualsSummary("esbc");
        assertOffersItsFiles("esbc");
        assertThat(browser.texts("figure"))
                .anyMatch(figure ->
                        figure.contains("From each epoch alone") && figure.contains("no usable broadcast value"));
        assertThat(browser.texts(".absent")).isEmpty();
    }

    @Test
    void thePlottedDifferenceIsThePlottedBroadcastMinusThePlottedEstimate() {
        open("sample", DESKTOP);
        JsonNode worst = browser.run("""
        const [[estimate, broadcast], differences] = figures.filter(figure => figure.plot.id.startsWith("galileo"))
          .map(figure => figure.plot.series);
        const difference = differences.find(series => series.label === "Broadcast − estimated");
        return Math.max(...difference.y.map((value, i) => Math.abs(broadcast.y[i] - estimate.y[i] - value)));
        """);
        assertThat(worst.asDouble(Double.NaN)).isLessThan(0.002);
    }

    @Test
    void noLineIsDrawnAcrossEpochsThatHaveNoValue() throws IOException {
        Page page = new Page("Gap", "made up");
        Points others = new Points();
        IntStream.rangeClosed(0, 100).forEach(x -> others.add(x, 0));
        Points broken = new Points(5)
                .add(0, 9)
                .add(5, 9)
                .add(10, 9)
                .add(90, 9)
                .add(95, 9)
                .add(100, 9);
        page.plots(Plot.overTime("Gap", Axis.nanoseconds("Offset"))
                .add("Whole", Pen.other(0), others)
                .add("Broken", Pen.of("#ff8080"), broken));
        page.write(name -> Files.newOutputStream(
                Files.createDirectories(folder.resolve("gap")).resolve(name)));
        open("gap", DESKTOP);
        JsonNode drawn = browser.run("""
            const { view, box, holder } = figures[0];
            const line = holder.querySelector("[data-series=Broken] path");
            return [3, 30, 70, 97].map(x =>
              line.isPointInStroke(new DOMPoint(box.width * share(view.x, x), box.height * (1 - share(view.y, 9)))));
            """);
        assertThat(drawn).extracting(JsonNode::asBoolean).containsExactly(true, false, false, true);
    }

    @Test
    void thePageOffersTheFilesOfTheFiguresFlagAndAPicture() throws Exception {
        Path saved = Files.createDirectory(folder.resolve("saved"));
        browser.devTools("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", saved.toString()));
        open("sample", DESKTOP);
        assertOffersItsFiles("sample");
        for (String kind : List.of("SVG", "CSV", "PNG")) {
            browser.click(OFFSET + " ." + kind, 1);
            String name = OFFSET.substring(1) + "." + kind.toLowerCase(Locale.ROOT);
            Path file = saved.resolve(name);
            for (int attempt = 0; attempt < 1200 && file.toFile().length() == 0; attempt++) {
                Thread.sleep(50);
            }
            if (kind.equals("PNG")) {
                assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(3 * 760);
            } else {
                assertThat(file).hasSameBinaryContentAs(folder.resolve("sample/figures/" + name));
            }
        }
    }

    private void assertOffersItsFiles(String name) {
        String script =
                "return figures.flatMap(({ plot }) => [[plot.id + '.csv', csvOf(plot)], [plot.id + '.svg', svgOf(plot)]])";
        for (JsonNode one : browser.run(script)) {
            assertThat(folder.resolve(name + "/figures/" + one.get(0).asText()))
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasContent(one.get(1).asText());
        }
    }

    @Test
    void paperGetsEachFigureWholeAndNoButton() {
        open("sample", PHONE);
        browser.devTools("Emulation.setEmulatedMedia", Map.of("media", "print"));
        String shown = "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).length";
        int papers = browser.run(shown, ".paper > svg").asInt();
        int controls = browser.run(shown, "button, .chart").asInt();
        browser.devTools("Emulation.setEmulatedMedia", Map.of("media", ""));
        assertThat(papers).isEqualTo(browser.texts("figure").size());
        assertThat(controls).isZero();
    }

    @Test
    void aMarkerAndAFolderNamedLikeMarkupShowAsTyped() {
        Path files = folder.resolve("<img src=x> 'a' &amp;");
        ggto("simulate", "--marker", HOSTILE, "--duration", "5m", "--track", "drive", "--gap", "2m,1m", "-o", files)
                .succeeded();
        ggto("solve", files, "-o", folder.resolve("hostile")).succeeded();
        open("hostile", DESKTOP);
        assertThat(browser.texts("head title, h1")).hasSize(2).allMatch(text -> text.startsWith(HOSTILE + ":"));
        assertThat(browser.texts("dd")).anyMatch(text -> text.startsWith(files.toString()));
        assertThat(browser.texts("b, img")).isEmpty();
    }

    @Test
    void aCanyonHasALineForEachStrategy() {
        ggto(
                        "canyon",
                        SAMPLE,
                        "--systems",
                        "GE",
                        "--to",
                        "2024-04-09T11:20",
                        "--figures",
                        "-o",
                        folder.resolve("canyon"))
                .succeeded();
        open("canyon", PHONE);
        assertOffersItsFiles("canyon");
        assertThat(browser.texts("#availability .legend button"))
                .contains("estimate", "seeded", "broadcast", "zero", "gps-only");
    }

    @Test
    void theSamplesBroadcastJumpsByThreeNanoseconds() {
        ggto("broadcast", SAMPLE, "-o", folder.resolve("broadcast")).succeeded();
        open("broadcast", PHONE);
        JsonNode jump = browser.run("return Math.max(...figures"
                + ".find(f => f.plot.id === 'galileo-gps-jumps-at-uploads').plot.series[0].y)");
        assertThat(jump.asDouble()).isCloseTo(3, within(0.2));
        assertThat(column("Jump").get(0)).isCloseTo(3, within(0.2));
    }

    @Test
    void aNetworkNamesTheStationThatJumpedAndGroupsBiasesByType() throws IOException {
        MadeUpNetwork.writeReport(folder.resolve("network"), 3, HOSTILE);
        open("network", DESKTOP);
        assertOffersItsFiles("network");
        assertThat(column("Difference (ns)").get(0)).isCloseTo(-1, within(0.1));
        assertThat(browser.texts("tr")).anyMatch(text -> text.matches("(?s)ST1.*2024-01-31T12:00.*jump.*"));
        assertThat(browser.run("return figures.at(-1).plot.y.categories"))
                .extracting(JsonNode::asText)
                .containsExactly(HOSTILE, "TYPE 1", "TYPE 2");
    }
}
