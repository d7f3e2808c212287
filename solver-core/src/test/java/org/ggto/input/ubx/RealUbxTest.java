package org.ggto.input.ubx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.comparison.OffsetComparison;
import org.ggto.estimation.Estimator;
import org.ggto.fix.Fix;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.MemoryFile;
import org.ggto.input.Unpacker;
import org.ggto.measurement.Signals;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.observation.ObservationSource;
import org.ggto.recording.FoundFile;
import org.ggto.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real logs against the RINEX that RTKLIB-EX made of them. */
class RealUbxTest {
    /** The converter gives every tracking mode of a band one name, so types go by kind and band. */
    private record Key(long time, int satellite, String type) {}

    @ParameterizedTest
    @CsvSource({
        "ublox-walk-2025/gnss_1730.ubx.gz, ublox-walk-2025/converted/gnss_1730.obs.gz",
        "ublox-2025-115/16dBatt_no_interference_coldstart.ubx.gz, ublox-2025-115/16dBatt_no_interference_coldstart.obs.gz"
    })
    void everyConvertedValueOfTheLogsSpanIsInTheLogToItsLastDigit(String log, String rinex) {
        Map<Key, Double> ours = values(log, Long.MAX_VALUE);
        long end = ours.keySet().stream().mapToLong(Key::time).max().orElseThrow();
        Map<Key, Double> converted = values(rinex, end);

        Map<String, Integer> faults = new TreeMap<>();
        converted.forEach((key, value) -> {
            if (!(Math.abs(ours.getOrDefault(key, Double.NaN) - value) < 0.00051)) {
                faults.merge(key.type, 1, Integer::sum);
            }
        });

        assertThat(converted).hasSizeGreaterThan(40_000);
        assertThat(faults).isEmpty();
    }

    @Test
    void theLogAloneGivesTheConvertedFilesGgtoAndGradesIt() {
        // Three more satellites have an ephemeris in the log's CNAV, which also gives the C/A code's delay.
        Solver solver = Solver.builder()
                .systems(Set.of(Constellation.GPS, Constellation.GALILEO))
                .signals(Signals.SINGLE)
                .estimator(Estimator.LS)
                .exclude(Set.of(
                        Satellite.of(Constellation.GPS, 8),
                        Satellite.of(Constellation.GPS, 18),
                        Satellite.of(Constellation.GPS, 24)))
                .build();

        Solution logged = solver.solve(Recording.open(List.of(RealData.path("ublox-walk-2025/gnss_1730.ubx.gz"))));
        OffsetComparison ofLog = logged.comparison(Constellation.GALILEO).orElseThrow();
        OffsetComparison converted = ggto(
                solver, "ublox-walk-2025/converted/gnss_1730.obs.gz", "ublox-walk-2025/converted/gnss_1730.nav.gz");

        assertThat(ofLog.meanEstimate().orElseThrow().value()
                        - logged.satelliteBiases().caShift(Constellation.GALILEO))
                .isCloseTo(converted.meanEstimate().orElseThrow().value(), within(1e-10));
        assertThat(ofLog.grade()).isPresent();
    }

    @Test
    void gpsInTheFramesOfAUblox6SolvesAsTheConvertedFilesDo(@TempDir Path folder) throws IOException {
        Path log = RealData.path("ublox-walk-2025/gnss_1730.ubx.gz");
        Solver solver = Solver.builder()
                .systems(Set.of(Constellation.GPS))
                .signals(Signals.SINGLE)
                .estimator(Estimator.LS)
                .build();

        List<Fix> old = solver.solve(Recording.open(List.of(inOldFrames(log).writeInto(folder))))
                .fixes()
                .toList();
        List<Fix> converted = solver.solve(Recording.open(List.of(RealData.path("ublox-walk-2025/converted"))))
                .fixes()
                .toList();

        assertThat(old.size()).isGreaterThan(500).isEqualTo(converted.size());
        // Only the converted files have ionosphere coefficients, which are Galileo's.
        assertThat(old.get(50).position().minus(converted.get(50).position()).norm())
                .isLessThan(2);
    }

    /** GPS's C/A code alone, as RXM-RAW and RXM-SFRB. */
    private static MemoryFile inOldFrames(Path log) throws IOException {
        MadeUpUbx old = new MadeUpUbx();
        try (InputStream in = Unpacker.open(InputFile.of(log))) {
            UbxFrames frame = new UbxFrames(in);
            while (frame.next() == UbxFrames.Found.FRAME) {
                ByteBuffer out = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
                if (frame.type() == 0x0213 && frame.unsigned(0) == 0 && frame.unsigned(2) == 0) {
                    out.put((byte) 0).put((byte) frame.unsigned(1));
                    IntStream.range(0, 10).forEach(word -> out.putInt(frame.word(8 + 4 * word) >> 6 & 0xFFFFFF));
                    old.frame(0x02, 0x11, Arrays.copyOf(out.array(), out.position()));
                } else if (frame.type() == 0x0215) {
                    out.putInt((int) Math.round(frame.real(0) * 1e3)).putInt(frame.unsigned16(8));
                    for (int at = 16; at < frame.length(); at += 32) {
                        if (frame.unsigned(at + 20) == 0 && frame.unsigned(at + 22) == 0) {
                            int status = frame.unsigned(at + 30);
                            out.putDouble(frame.real(at + 8))
                                    .putDouble(frame.real(at))
                                    .putInt(frame.word(at + 16));
                            out.put((byte) frame.unsigned(at + 21))
                                    .put((byte) ((status & 1) == 0 ? 3 : (status & 2) == 0 ? 4 : 7));
                            out.putShort((short) frame.unsigned(at + 26));
                        }
                    }
                    out.put(6, (byte) (out.position() / 24));
                    old.frame(0x02, 0x10, Arrays.copyOf(out.array(), out.position()));
                }
            }
        }
        return old.file();
    }

    private static OffsetComparison ggto(Solver solver, String... names) {
        Recording recording =
                Recording.open(Stream.of(names).map(RealData::path).toList());
        return solver.solve(recording).comparison(Constellation.GALILEO).orElseThrow();
    }

    private static Map<Key, Double> values(String name, long end) {
        ObservationSource source = FoundFile.classify(InputFile.of(RealData.path(name)), true)
                .observations()
                .orElseThrow();
        Map<Key, Double> values = new HashMap<>();
        var types = source.types();
        Epoch epoch = new Epoch(Epoch.columnsFor(types));
        try (EpochReader reader = source.read(types, new Diagnostics(false))) {
            while (reader.next(epoch) && epoch.time() <= end) {
                for (int row = 0; row < epoch.size(); row++) {
                    List<String> names = types.get(epoch.satellite(row).system());
                    for (int column = 0; column < names.size(); column++) {
                        Key key = new Key(
                                epoch.time(),
                                epoch.satellite(row).index(),
                                names.get(column).substring(0, 2));
                        if (!Double.isNaN(epoch.value(row, column))) {
                            values.put(key, epoch.value(row, column));
                        }
                    }
                }
            }
        }
        return values;
    }
}
