package org.ggto.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ggto.cli.Run.ggto;

import java.io.IOException;
import java.nio.file.Path;
import org.ggto.RealData;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests in Chromium share: the browser, and the report of the sample. */
abstract class InBrowser {
    static final Path SAMPLE = RealData.inProject("data/sample");
    static final int DESKTOP = 1200;
    static final int PHONE = 360;
    static final String OFFSET = "#galileo-gps-as-this-receiver-sees-it";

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
    Browser browser;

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
            shared = null;
        }
    }

    /** Opens a report, and checks that each plot is drawn or says why not, and that none overflows the window. */
    void open(String name, int width) {
        browser.open(folder.resolve(name).resolve("report.html"), width);
        assertThat(browser.run(BLANK_FIGURES)).isEmpty();
        assertThat(browser.texts("figure:has(.chart svg), figure:has(.absent)"))
                .isNotEmpty()
                .hasSameSizeAs(browser.texts("figure"));
        assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(width);
        assertThat(browser.texts("main").get(0)).doesNotContain("NaN", "undefined", "Infinity", "null");
    }
}
