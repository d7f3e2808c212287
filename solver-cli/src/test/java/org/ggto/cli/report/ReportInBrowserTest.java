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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.ggto.RealData;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the commands' reports in Chromium, as files. */
class ReportInBrowserTest {
    private static final Path SAMPLE = RealData.inProject("data/sample");
    private static final String HOSTILE = "</script><b>";
    private static final int DESKTOP = 1200;
    private static final int PHONE = 360;
    private static final String OFFSET = "#galileo-gps-as-this-receiver-sees-it";
    private static final String RESIDUALS = "#pseudorange-residuals-against-elevation";

    /** Seconds: the sample's 7170, and a hundredth more at each end. */
    private static final double SPAN = 1.02 * 7170;

    /** The ids of the figures in whose plotting area nothing is drawn. */
    private static final String BLANK_FIGURES = """
            return figures.filter(({ holder, box }) => ![...holder.querySelectorAll("[data-series] path")].some(path => {
              const { x, y, width, height } = path.getBBox();
              return width > 0 && x < box.width && x + width > 0 && y < box.height && y + height > 0;
            })).map(figure => figure.plot.id)
            """;

    @TempDir
    static Path folder;

    private static @Nullable Browser shared;
    private Browser browser;

    @BeforeAll
    static void solveTheSample() {
        ggto("solve", SAMPLE, "--truth", SAMPLE.resolve("truth.csv"), "--figures", "-o", folder.resolve("sample"))
                .succeeded();
    }

    @BeforeEach
    void startBrowser() throws IOException {
        if (shared == null) {
            shared = new Browser();
        }
        browser = shared;
    }

    @AfterEach
    void theConsoleIsSilentAndOnlyThePageWasLoaded() {
        if (browser != null) {
            assertThat(browser.console()).isEmpty();
            assertThat(browser.requests()).singleElement().asString().matches("file:.*/report.html");
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (shared != null) {
            shared.close();
        }
    }

    /** Opens a report, and checks that each plot is drawn or says why not, and that none overflows the window. */
    private void open(String name, int width) {
        browser.open(folder.resolve(name).resolve("report.html"), width);
        assertThat(browser.run(BLANK_FIGURES)).isEmpty();
        assertThat(browser.texts("figure:has(.chart svg), figure:has(.absent)"))
                .isNotEmpty()
                .hasSameSizeAs(browser.texts("figure"));
        assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(width);
        assertThat(browser.texts("main").get(0)).doesNotContain("NaN", "undefined", "Infinity", "null");
    }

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

    /** The distinct ranges of the time axes, in seconds. */
    private List<Double> timeSpans() {
        List<Double> spans = new ArrayList<>();
        browser.run("return figures.filter(figure => figure.plot.x.scale === 'time')"
                        + ".map(({ view }) => view.x[1] - view.x[0])")
                .forEach(span -> spans.add(span.asDouble()));
        assertThat(spans).hasSizeGreaterThan(3);
        return spans.stream().distinct().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, PHONE})
    void theSampleHasEveryPlotAndTheFiguresOfItsSummary(int width) throws IOException {
        open("sample", width);
        assertThat(browser.texts(".absent")).isEmpty();
        assertThat(browser.texts("figure")).hasSize(3 * 4 + 11);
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
    void timePlotsZoomTogetherAndADoubleClickGoesBack() {
        open("sample", DESKTOP);
        assertThat(timeSpans())
                .singleElement()
                .satisfies(span -> assertThat(span).isCloseTo(SPAN, within(0.1)));
        browser.drag(OFFSET + " .frame", 0.25, 0.5);
        assertThat(timeSpans())
                .singleElement()
                .satisfies(span -> assertThat(span).isCloseTo(SPAN / 4.0, within(20.0)));
        browser.click(OFFSET + " .frame", 2);
        assertThat(timeSpans())
                .singleElement()
                .satisfies(span -> assertThat(span).isCloseTo(SPAN, within(0.1)));
    }

    @Test
    void theTrackZoomsOnItsOwn() {
        open("sample", DESKTOP);
        String width = "const { x } = figures.find(f => f.plot.id === 'track').view; return x[1] - x[0]";
        double before = browser.run(width).asDouble();
        browser.drag("#track .frame", 0.3, 0.7);
        assertThat(browser.run(width).asDouble() / before).isCloseTo(0.4, within(0.02));
        assertThat(timeSpans().get(0)).isCloseTo(SPAN, within(0.1));
    }

    @Test
    void hoverShowsTheValueOfOffsetsCsvInGpsTimeWhateverTheReadersZone() throws IOException {
        browser.devTools("Emulation.setTimezoneOverride", Map.of("timezoneId", "Asia/Kolkata"));
        open("sample", DESKTOP);
        browser.mouse("mouseMoved", 0, OFFSET + " .frame", (1800 + 71.7) / SPAN, 0.5);
        String[] tip = browser.texts(OFFSET + " .tip").get(0).split("\n");
        assertThat(tip[0]).isEqualTo("2024-04-09 11:30:00");
        double expected = Files.readAllLines(folder.resolve("sample/offsets.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .filter(cells -> cells[2].equals("E") && Math.abs(Double.parseDouble(cells[1]) - 214_200) < 1)
                .mapToDouble(cells -> Double.parseDouble(cells[3]))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(tip[1].replaceAll(".*: (\\S+) ns.*", "$1")))
                .isCloseTo(expected, within(0.0011));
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
    void aLegendHidesItsSeries() {
        open("sample", DESKTOP);
        String top = "return figures.find(f => f.plot.id === 'satellites-used').view.y[1]";
        double withAll = browser.run(top).asDouble();
        browser.click("#satellites-used .legend button", 1);
        assertThat(browser.run(top).asDouble()).isLessThan(withAll / 2);
    }

    @Test
    void keysZoomAndMove() {
        open("sample", DESKTOP);
        String start = "return figures.find(f => f.holder === document.activeElement).view.x[0]";
        browser.run("document.querySelector(arguments[0]).focus()", OFFSET + " .chart");
        double first = browser.run(start).asDouble();
        browser.press("+");
        browser.press("ArrowRight");
        assertThat(timeSpans().get(0)).isCloseTo(SPAN / 2, within(0.1));
        assertThat(browser.run(start).asDouble() - first).isCloseTo(SPAN / 4 + SPAN / 10, within(0.1));
        browser.press("0");
        assertThat(timeSpans().get(0)).isCloseTo(SPAN, within(0.1));
    }

    @Test
    void twoFingersZoom() {
        open("sample", PHONE);
        browser.touch("touchStart", OFFSET + " .frame", 0.4, 0.6);
        browser.touch("touchMove", OFFSET + " .frame", 0.3, 0.7);
        browser.touch("touchMove", OFFSET + " .frame", 0.1, 0.9);
        browser.touch("touchEnd", OFFSET + " .frame");
        assertThat(timeSpans().get(0)).isCloseTo(SPAN / 4, within(60.0));
    }

    @Test
    void residualsKeepTheirVerticalAxisWhenZoomed() {
        open("sample", DESKTOP);
        List<String> whole = browser.texts(RESIDUALS + " .chart .y");
        browser.run("document.querySelector(arguments[0]).focus()", RESIDUALS + " .chart");
        browser.press("+");
        assertThat(browser.texts(RESIDUALS + ".zoomed .chart .y")).isEqualTo(whole);
        browser.drag(RESIDUALS + " .frame", 0.2, 0.32);
        assertThat(browser.texts(RESIDUALS + " .chart .y"))
                .hasSizeGreaterThan(2)
                .isNotEqualTo(whole);
        // No power of ten lies between sinh 3.2 = 12.2 and sinh 3.6 = 18.3.
        assertThat(browser.run("return ticksOf({scale: 'compressed', categories: [], decimals: 3}, [3.2, 3.6], 7)"))
                .extracting(tick -> tick.get(1).asText())
                .containsExactly("13", "14", "15", "16", "17", "18");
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
        assertThat(column("Difference (ns)").get(0)).isCloseTo(-1, within(0.1));
        assertThat(browser.texts("tr")).anyMatch(text -> text.matches("(?s)ST1.*2024-01-31T12:00.*jump.*"));
        assertThat(browser.run("return figures.at(-1).plot.y.categories"))
                .extracting(JsonNode::asText)
                .containsExactly(HOSTILE, "TYPE 1", "TYPE 2");
    }
}
