package org.ggto.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.cli.Run.ggto;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.ggto.output.TextWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FiguresTest {
    private static final Path SAMPLE = RealData.inProject("data/sample");

    @TempDir
    Path folder;

    private Run run(String command, String... flags) {
        List<Object> words = new ArrayList<>(List.of(command, SAMPLE, "-o", folder));
        words.addAll(command.equals("broadcast") ? List.of() : List.of("--systems", "GE", "--to", "2024-04-09T11:20"));
        words.addAll(List.of(flags));
        return ggto(words.toArray());
    }

    private static Element parse(byte[] svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement();
    }

    private static Element draw(Plot plot) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TextWriter out = new TextWriter(bytes)) {
            FigureSvg.write(plot, true, out);
        }
        return parse(bytes.toByteArray());
    }

    private static List<Element> all(Element svg, String name) {
        NodeList nodes = svg.getElementsByTagName(name);
        List<Element> elements = new ArrayList<>();
        for (int at = 0; at < nodes.getLength(); at++) {
            elements.add((Element) nodes.item(at));
        }
        return elements;
    }

    private static Element series(Element svg, String label) {
        return all(svg, "g").stream()
                .filter(group -> group.getAttribute("data-series").equals(label))
                .findFirst()
                .orElseThrow();
    }

    private List<Path> drawings() throws IOException {
        try (var files = Files.list(folder.resolve("figures"))) {
            return files.filter(file -> file.toString().endsWith(".svg")).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "canyon", "broadcast", "batch"})
    void figuresAreWrittenReplacedAndRemovedButNeverAUsersFile(String command) throws Exception {
        run(command, "--figures").succeeded();
        assertThat(run(command, "--figures", "--no-report").succeeded().out())
                .contains("Figures: ")
                .doesNotContain("Report: ");
        assertThat(folder.resolve("report.html")).doesNotExist();
        List<Path> drawings = drawings();
        assertThat(drawings).isNotEmpty();
        for (Path drawing : drawings) {
            Element svg = parse(Files.readAllBytes(drawing));
            assertThat(all(svg, "desc").get(0).getTextContent())
                    .as("caption of %s", drawing)
                    .isNotBlank();
            assertThat(Files.readAllLines(Path.of(drawing.toString().replace(".svg", ".csv"))))
                    .hasSizeGreaterThan(1);
        }
        Path own = Files.writeString(folder.resolve("figures/own.svg"), "mine");
        run(command).succeeded();
        assertThat(folder.resolve("figures").toFile().list()).containsExactly("own.svg");
        Files.move(own, drawings.get(0));
        assertThat(run(command, "--figures").err()).contains("was not written by this command");
        assertThat(drawings())
                .singleElement()
                .satisfies(file -> assertThat(file).hasContent("mine"));
    }

    @Test
    void commandsThatShareAFolderKeepEachOthersFigures() {
        run("solve", "--figures").succeeded();
        run("broadcast", "--figures").succeeded();
        run("broadcast").succeeded();
        assertThat(folder.resolve("figures/sky-plot.svg")).exists();
        assertThat(folder.resolve("figures/galileo-gps-each-source.svg")).doesNotExist();
    }

    @Test
    void aDrivesErrorOverTimePeaksAtTheLargestErrorOfItsFixes() throws IOException {
        Path drive = folder.resolve("drive");
        ggto("simulate", "--duration", "5m", "--track", "drive", "--systems", "GE", "-o", drive)
                .succeeded();
        ggto("solve", drive, "--truth", drive.resolve("truth.csv"), "--figures", "-o", folder)
                .succeeded();
        List<String[]> fixes = rows("fixes.csv");
        int east = List.of(fixes.get(0)).indexOf("error_east_m");
        double largest = fixes.stream()
                .skip(1)
                .mapToDouble(row -> Math.hypot(Double.parseDouble(row[east]), Double.parseDouble(row[east + 1])))
                .max()
                .orElseThrow();
        assertThat(rows("figures/position-error-over-time.csv").stream()
                        .filter(row -> row[0].equals("Horizontal"))
                        .mapToDouble(row -> Double.parseDouble(row[2]))
                        .max()
                        .orElseThrow())
                .isCloseTo(largest, within(0.002));
    }

    private List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }

    @Test
    void aValueIsDrawnAtItsTickAndAnyNameStaysText() throws Exception {
        String name = "<a>&\"\u0001";
        Element svg = draw(new Plot("Title", Plot.Kind.POINTS, Axis.of("Run", "s", 1), Axis.of("Rise", "m", 1))
                .add(
                        name,
                        Pen.other(0).with(Pen.Mark.DOTS, 2),
                        new Points().add(20, 300).add(0, 100).add(50, 900))
                .caption("Why."));
        List<Element> texts = all(svg, "text");
        List<String> words = texts.stream().map(Element::getTextContent).toList();
        assertThat(words).contains("Title", "<a>&\"\ufffd", "Run (s)", "Rise (m)", "Why.");
        String[] place = all(series(svg, "<a>&\"\ufffd"), "path")
                .get(0)
                .getAttribute("d")
                .split("[M h]", -1);
        assertThat(Double.parseDouble(place[1]))
                .isCloseTo(Double.parseDouble(texts.get(words.indexOf("20")).getAttribute("x")), within(0.5));
        // 300 is halfway between these ticks, whose baselines lie 4 pixels below them.
        double between = (Double.parseDouble(texts.get(words.indexOf("200")).getAttribute("y"))
                        + Double.parseDouble(texts.get(words.indexOf("400")).getAttribute("y")))
                / 2;
        assertThat(Double.parseDouble(place[2])).isCloseTo(between - 4, within(0.5));
    }

    @Test
    void linesOfOneGreyGetDifferentDashes() throws Exception {
        Points line = new Points().add(0, 0).add(60, 1);
        Element svg = draw(Plot.overTime("Grey", Axis.nanoseconds("Offset"))
                .add("Red", Pen.of("#d55e00"), line)
                .add("Green", Pen.of("#009e73"), line));
        assertThat(all(series(svg, "Red"), "path").get(0).getAttribute("stroke-dasharray"))
                .isNotEqualTo(all(series(svg, "Green"), "path").get(0).getAttribute("stroke-dasharray"));
    }

    @Test
    void oneFarStationIsNamedAndDoesNotFlattenTheOthers() throws Exception {
        Points biases = new Points().add(-4, 0, 1, 0).add(6, 0, 1, 1).add(1470, 0, 40, 2);
        Element svg = draw(new Plot(
                        "Biases",
                        Plot.Kind.POINTS,
                        Axis.nanoseconds("Bias").withoutFarValues(),
                        Axis.rows("Type", List.of("Any")))
                .addNamed("Station", Pen.other(0).with(Pen.Mark.DOTS, 3), biases, List.of("A", "B", "PHONE")));
        assertThat(all(svg, "text"))
                .extracting(Element::getTextContent)
                .contains("−4", "6")
                .doesNotContain("1000");
        assertThat(all(svg, "desc").get(0).getTextContent()).contains("PHONE at +1470.0");
    }
}
