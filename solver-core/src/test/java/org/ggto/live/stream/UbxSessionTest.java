package org.ggto.live.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ggto.RealData;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.calibration.Calibration;
import org.ggto.estimation.Estimator;
import org.ggto.fix.Fix;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.live.SimulatedSky;
import org.ggto.recording.Recording;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UbxSessionTest {
    private static final Solver FILTER =
            Solver.builder().estimator(Estimator.EKF).build();
    private static SimulatedSky sky;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<String> messages = new ArrayList<>();

    @BeforeAll
    static void simulate(@TempDir Path folder) {
        sky = SimulatedSky.in(folder);
    }

    /** A read past the bytes that have come would block a real stream, and here ends it. */
    @Test
    void eachRowIsOutBeforeAnotherByteIsAskedForEvenAfterGarbage() throws IOException {
        Deque<Byte> arrived = new ArrayDeque<>();
        InputStream trickle = new InputStream() {
            @Override
            public int read() {
                return arrived.isEmpty() ? -1 : arrived.remove() & 0xFF;
            }

            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                return super.read(into, from, Math.min(length, Math.max(1, Math.min(7, arrived.size()))));
            }
        };
        UbxSession session = session(FILTER, trickle, false);
        Random random = new Random(1);
        int rows = 0;
        for (byte[] frame : sky.frames()) {
            byte[] noise = new byte[random.nextInt(300)];
            random.nextBytes(noise);
            byte[] longHeader = {(byte) 0xB5, 0x62, 0x02, 0x15, 0x00, 0x1F};
            for (byte each : SimulatedSky.joined(List.of(noise, longHeader, Arrays.copyOf(frame, 40), frame))) {
                arrived.add(each);
            }

            assertThat(session.next()).isTrue();
            assertThat(rows()).hasSize(++rows);
        }
        assertThat(rows()).allMatch(row -> row.get("status").equals("fix"));
        assertThat(messages).filteredOn(text -> text.contains("is damaged")).hasSizeBetween(1, 5);
    }

    @Test
    void theRowsHaveTheEstimatedAndTheBroadcastOffsets() throws IOException {
        Map<String, String> last = last(run(FILTER, sky.frames()));

        assertThat(last)
                .containsEntry("reference", "G")
                .containsEntry("galileo_determined", "1")
                .containsEntry("glonass_estimated_ns", "");
        assertThat(number(last, "galileo_estimated_ns")).isCloseTo(11, within(2.0));
        assertThat(number(last, "galileo_broadcast_ns")).isCloseTo(7, within(0.1));
        assertThat(number(last, "height_m")).isCloseTo(500, within(3.0));
    }

    @Test
    void aCalibrationTakesTheReceiversBiasOut(@TempDir Path folder) throws IOException {
        Solver all =
                FILTER.toBuilder().signals(org.ggto.measurement.Signals.ALL).build();
        Calibration calibration = all.solve(Recording.open(List.of(
                        Files.write(folder.resolve("log.ubx"), SimulatedSky.joined(sky.frames())),
                        sky.navigationFile())))
                .calibrate();

        Map<String, String> last =
                last(run(FILTER.toBuilder().calibration(calibration).build(), sky.frames()));

        assertThat(number(last, "galileo_estimated_ns")).isCloseTo(7, within(0.7));
    }

    @Test
    void aGapARepeatAndAStepBackAreToldAndSolvedThrough() throws IOException {
        List<byte[]> frames = new ArrayList<>(sky.frames().subList(40, 60));
        frames.addAll(sky.frames().subList(59, 70));
        frames.addAll(sky.frames().subList(110, 120));
        frames.addAll(sky.frames().subList(0, 10));

        assertThat(run(FILTER, frames))
                .hasSize(50)
                .allSatisfy(row -> assertThat(number(row, "height_m")).isCloseTo(500, within(4.0)));
        assertThat(String.join("\n", messages))
                .contains("a gap of 41 s", "repeat the one before: 1", "the time has gone from");
    }

    @Test
    void onlyTheSpanIsSolved() throws IOException {
        GpsTime start = sky.epochs().firstKey().toSecond();

        assertThat(run(
                        FILTER.toBuilder()
                                .from(start.plusSeconds(10))
                                .to(start.plusSeconds(19))
                                .build(),
                        sky.frames()))
                .hasSize(10);
    }

    @Test
    void damageIsAnErrorWhenStrict() {
        byte[] damaged = sky.frames().get(0);
        damaged[50]++;

        assertThatThrownBy(session(FILTER, new ByteArrayInputStream(damaged), true)::next)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("byte 0 is damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ublox-2023-262/20230919-114418.ubx.gz",
                "ublox-2025-115/16dBatt_no_interference_coldstart.ubx.gz",
                "ublox-walk-2025/gnss_1730.ubx.gz"
            })
    void aRealStreamAloneEndsWhereItsFileDoes(String name) throws IOException {
        Path log = RealData.path(name);
        Solution solution = FILTER.solve(Recording.open(List.of(log)));
        Fix expected = (Fix) solution.epochs().get(solution.epochs().size() - 1);

        try (InputStream in = Unpacker.open(InputFile.of(log))) {
            drain(new UbxSession(FILTER, name, in, out, false, message -> messages.add(message.text())));
        }

        Map<String, String> last = last(rows());
        var galileo = solution.comparison(Constellation.GALILEO).orElseThrow().series();
        assertThat(rows()).hasSameSizeAs(solution.epochs());
        assertThat(String.join("\n", messages)).contains("waiting for ephemerides");
        assertThat(new Ecef(number(last, "x_m"), number(last, "y_m"), number(last, "z_m"))
                        .minus(expected.position())
                        .norm())
                .isLessThan(Math.max(3, expected.covariance().ellipse95Major() / 2));
        assertThat(number(last, "galileo_estimated_ns"))
                .isCloseTo(
                        galileo.estimated(galileo.size() - 1) * 1e9, within(2e9 * galileo.sigma(galileo.size() - 1)));
        assertThat(number(last, "galileo_broadcast_ns"))
                .isCloseTo(galileo.broadcast(galileo.size() - 1).orElseThrow() * 1e9, within(0.002));
    }

    private UbxSession session(Solver solver, InputStream in, boolean strict) {
        UbxSession session = new UbxSession(
                solver, "stream", in, new BufferedOutputStream(out), strict, message -> messages.add(message.text()));
        session.add(sky.recording().navigation());
        return session;
    }

    private List<Map<String, String>> run(Solver solver, List<byte[]> frames) throws IOException {
        drain(session(solver, new ByteArrayInputStream(SimulatedSky.joined(frames)), false));
        return rows();
    }

    private static void drain(UbxSession session) throws IOException {
        boolean more = true;
        while (more) {
            more = session.next();
        }
        session.finish();
    }

    private List<Map<String, String>> rows() {
        List<String[]> lines = out.toString(StandardCharsets.US_ASCII)
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String[] cells : lines.subList(1, lines.size())) {
            Map<String, String> row = new HashMap<>();
            for (int at = 0; at < cells.length; at++) {
                row.put(lines.get(0)[at], cells[at]);
            }
            rows.add(row);
        }
        return rows;
    }

    private static Map<String, String> last(List<Map<String, String>> rows) {
        return rows.get(rows.size() - 1);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
