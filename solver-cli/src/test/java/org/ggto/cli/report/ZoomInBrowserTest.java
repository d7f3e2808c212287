package org.ggto.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Zooms and reads the plots by mouse, keyboard and touch. */
class ZoomInBrowserTest extends InBrowser {
    private static final String RESIDUALS = "#pseudorange-residuals-against-elevation";

    /** Seconds: the sample's 7170, and a hundredth more at each end. */
    private static final double SPAN = 1.02 * 7170;

    /** The distinct ranges of the time axes, in seconds. */
    private List<Double> timeSpans() {
        List<Double> spans = new ArrayList<>();
        browser.run("return figures.filter(figure => figure.plot.x.scale === 'time')"
                        + ".map(({ view }) => view.x[1] - view.x[0])")
                .forEach(span -> spans.add(span.asDouble()));
        assertThat(spans).hasSizeGreaterThan(3);
        return spans.stream().distinct().toList();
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
}
