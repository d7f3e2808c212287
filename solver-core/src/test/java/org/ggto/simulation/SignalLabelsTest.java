package org.ggto.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.gnss.Constellation.BEIDOU;
import static org.ggto.gnss.Constellation.GALILEO;
import static org.ggto.gnss.Constellation.GPS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.gnss.Constellation;
import org.ggto.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated files, with their signals labelled or scaled as converters get them wrong. */
class SignalLabelsTest {
    private static final int PHASE = 1;
    private static final int DOPPLER = 2;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "5P, 5Q, C5Q, 0",
        "5D, 5I, C5I, 0",
        "5P, 7Q, C5Q, 1",
        "5D, 7I, C5I, 1",
        "1P, 2I, C1P, 1",
        "2I, 1P, C2I, 1",
        "6I, 7I, C6I, 1"
    })
    void aBeidouSignalGivesItsOffsetUnderAnyLabel(String real, String label, String read, int warnings)
            throws IOException {
        Solution solution = solve(List.of("C" + real), line -> isTypes(line, 'C') ? line.replace(real, label) : line);
        assertThat(offset(solution, BEIDOU)).isCloseTo(-10e-9, within(0.2e-9));
        assertThat(solution.signals().codes()).containsEntry(BEIDOU, read);
        assertThat(solution.warnings())
                .hasSize(warnings)
                .allMatch(warning ->
                        warning.contains("_MO.rnx: BeiDou C" + label) && warning.contains("read as " + read));
    }

    @Test
    void swappedLabelsAreSwappedBack() throws IOException {
        Solution solution = solve(
                List.of("C2I"),
                line -> isTypes(line, 'E')
                        ? line.replace("5Q", "?").replace("7Q", "5Q").replace("?", "7Q")
                        : line);
        assertThat(offset(solution, GALILEO)).isCloseTo(3e-9, within(0.2e-9));
        assertThat(solution.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.contains("C5Q has a phase or Doppler of 1207.14 MHz"));
    }

    @Test
    void aDopplerOfTheWrongWavelengthIsLeftOutAlone() throws IOException {
        Solution solution = solve(List.of("C2I"), line -> scaled(line, "C\\d\\d.*", DOPPLER, 1575.42 / 1561.098));
        assertThat(solution.warnings()).singleElement().asString().contains("BeiDou D2I is of 1575.42 MHz");
        assertThat(solution.signals().codes()).containsEntry(BEIDOU, "C2I");
    }

    @Test
    void whatTheSecondGenerationSendsIsNeverTakenForB1c() throws IOException {
        Solution solution = solve(List.of("C2I"), line -> carrierScaled(line, "C\\d\\d.*", 1575.42 / 1561.098));
        assertThat(solution.warnings()).singleElement().asString().contains("wrong wavelength");
        assertThat(offset(solution, BEIDOU)).isCloseTo(-10e-9, within(0.2e-9));
    }

    @Test
    void twoSignalsUnderOneLabelAreLeftOut() throws IOException {
        Solution solution =
                solve(List.of("C6I", "C2I"), line -> carrierScaled(line, "C\\d[02468].*", 1176.45 / 1268.52));
        assertThat(solution.warnings()).singleElement().asString().contains("C6I", "on some satellites", "left out");
        assertThat(solution.signals().codes()).containsEntry(BEIDOU, "C2I");
    }

    private static boolean isTypes(String line, char system) {
        return line.charAt(0) == system && line.contains("OBS TYPES");
    }

    private static String carrierScaled(String line, String records, double factor) {
        return scaled(scaled(line, records, PHASE, factor), records, DOPPLER, factor);
    }

    private static String scaled(String line, String records, int field, double factor) {
        int start = 3 + 16 * field;
        return !line.matches(records)
                ? line
                : line.substring(0, start)
                        + String.format(
                                Locale.ROOT, "%14.3f", factor * Double.parseDouble(line.substring(start, start + 14)))
                        + line.substring(start + 14);
    }

    private static double offset(Solution solution, Constellation system) {
        return solution.comparison(system)
                .orElseThrow()
                .meanEstimate()
                .orElseThrow()
                .value();
    }

    private Solution solve(List<String> beidou, UnaryOperator<String> edit) throws IOException {
        List<Path> files = Simulation.builder()
                .duration(300)
                .noise(0.003)
                .ionosphere(0)
                .systems(GPS, GALILEO, BEIDOU)
                .messages(SimulatedMessages.ALL)
                .signals(GALILEO, "C1C", "C5Q", "C7Q")
                .signals(BEIDOU, beidou.toArray(new String[0]))
                .build()
                .write(folder)
                .rinex();
        for (Path file : files) {
            if (file.toString().contains("_MO")) {
                Files.write(file, Files.readAllLines(file).stream().map(edit).toList());
            }
        }
        return Solver.builder().build().solve(Recording.open(files));
    }
}
