package org.ggto.input.android;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.RealData;
import org.ggto.Solver;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.LocalFrame;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.LineReader;
import org.ggto.input.MemoryFile;
import org.ggto.input.rinex.Decoded;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealAndroidTest {
    private static final String GOOGLES = "android/pixel7pro_device_gnss.csv.gz";
    private static final Map<String, Constellation> SYSTEMS =
            Map.of("1", Constellation.GPS, "3", Constellation.GLONASS, "6", Constellation.GALILEO);

    private record GooglesRange(Satellite satellite, int column, double metres) {}

    @ParameterizedTest
    @ValueSource(strings = {"android/pixel7pro_gnss_log.txt.gz", GOOGLES})
    void rangesAreGooglesToAMillimetreApartFromOneClockTermAnEpoch(String name) {
        AndroidLog log = AndroidLog.open(InputFile.of(RealData.path(name)));
        List<String> codes = List.of("C1C", "C5Q");
        Map<Constellation, List<String>> columns =
                Map.of(Constellation.GPS, codes, Constellation.GLONASS, codes, Constellation.GALILEO, codes);
        Epoch epoch = new Epoch(2);
        int compared = 0;
        try (EpochReader reader = log.read(columns, new Diagnostics(true))) {
            for (List<GooglesRange> ranges : googlesRanges().values()) {
                assertThat(reader.next(epoch)).isTrue();
                DoubleSummaryStatistics differences = ranges.stream()
                        .mapToDouble(range -> epoch.value(epoch.rowOf(range.satellite), range.column) - range.metres)
                        .summaryStatistics();
                assertThat(differences.getMax() - differences.getMin()).isLessThan(0.001);
                compared += ranges.size();
            }
        }
        assertThat(compared).isEqualTo(169);
    }

    @Test
    void galileosTimesCutToAHundredMillisecondsGiveTheSameRanges() {
        InputFile file = InputFile.of(RealData.path("android/pixel7_gnss_log.txt.gz"));
        StringBuilder cut = new StringBuilder();
        int changed = 0;
        try (LineReader lines = LineReader.open(file, new Diagnostics(true))) {
            while (lines.next()) {
                String[] cells = lines.text().split(",", -1);
                // State and ReceivedSvTimeNanos, of Galileo's E1 and E5a when they are tracked.
                if (cells[0].equals("Raw") && (cells[13].equals("85026") || cells[13].equals("84003"))) {
                    cells[13] = "2048";
                    cells[14] = Long.toString(Long.parseLong(cells[14]) % 100_000_000);
                    changed++;
                }
                cut.append(String.join(",", cells)).append('\n');
            }
        }
        AndroidLog whole = AndroidLog.open(file);

        assertThat(changed).isGreaterThan(200);
        assertThat(Decoded.of(AndroidLog.open(MemoryFile.of(cut.toString())), whole.types(), new Diagnostics(false))
                        .rows())
                .isEqualTo(
                        Decoded.of(whole, whole.types(), new Diagnostics(false)).rows());
    }

    @Test
    void theDutyCycledLogOf2016IsWithinThreeMetresOfItsPlace() {
        Recording recording = Recording.open(List.of(
                RealData.path("android/pseudoranges_log_2016_06_30_21_26_07.txt.gz"),
                RealData.path("android/hour1820.16n.gz")));
        Ecef place = new Geodetic(Math.toRadians(37.422578), Math.toRadians(-122.081678), -28).toEcef();
        LocalFrame frame = new LocalFrame();
        frame.moveTo(place.x(), place.y(), place.z());

        DoubleSummaryStatistics errors = Solver.builder()
                .build()
                .solve(recording)
                .fixes()
                .mapToDouble(fix -> frame.toLocal(fix.position().minus(place)).horizontal())
                .summaryStatistics();
        assertThat(errors.getCount()).isEqualTo(223);
        assertThat(errors.getAverage()).isLessThan(3);
    }

    private static Map<String, List<GooglesRange>> googlesRanges() {
        Map<String, List<GooglesRange>> epochs = new LinkedHashMap<>();
        try (LineReader lines = LineReader.open(InputFile.of(RealData.path(GOOGLES)), new Diagnostics(true))) {
            lines.next();
            List<String> names = List.of(lines.text().split(",", -1));
            while (lines.next()) {
                String[] cells = lines.text().split(",", -1);
                String range = cells[names.indexOf("RawPseudorangeMeters")];
                if (!range.isEmpty()) {
                    Satellite satellite = Satellite.of(
                            SYSTEMS.get(cells[names.indexOf("ConstellationType")]),
                            Integer.parseInt(cells[names.indexOf("Svid")]));
                    int column = cells[names.indexOf("SignalType")].contains("5") ? 1 : 0;
                    epochs.computeIfAbsent(cells[names.indexOf("TimeNanos")], time -> new ArrayList<>())
                            .add(new GooglesRange(satellite, column, Double.parseDouble(range)));
                }
            }
        }
        return epochs;
    }
}
