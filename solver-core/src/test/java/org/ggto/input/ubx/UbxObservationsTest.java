package org.ggto.input.ubx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ggto.input.ubx.MadeUpUbx.TRACKED;
import static org.ggto.input.ubx.MadeUpUbx.WEEK;
import static org.ggto.input.ubx.MadeUpUbx.gps;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.ggto.input.rinex.Decoded;
import org.ggto.input.ubx.MadeUpUbx.Measurement;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.Observations;
import org.ggto.recording.FoundFile;
import org.ggto.recording.Recording;
import org.ggto.simulation.SimulatedFiles;
import org.ggto.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UbxObservationsTest {
    private static final String NMEA = "$GNGGA,,,,,,0,00,99.99,,,,,,*56\r\n";

    @ParameterizedTest
    @CsvSource({
        "0,3,G05,2L",
        "0,7,G05,5Q",
        "2,1,E05,1B",
        "2,4,E05,5Q",
        "2,6,E05,7Q",
        "3,1,C05,2I",
        "3,10,C05,6I",
        "3,5,C05,1P",
        "3,8,C05,5D",
        "5,12,J05,1E",
        "5,9,J05,5Q",
        "6,2,R05,2C"
    })
    void aSignalTakesItsRinexName(int gnssId, int sigId, String satellite, String code) {
        MadeUpUbx log = new MadeUpUbx().epoch(0.5, new Measurement(gnssId, 5, sigId, 0, TRACKED));

        assertThat(decode(log.file()).rows())
                .containsExactly("2024-02-04T00:00:00.5 " + satellite
                        + " C#=21000000.5 L#=110000000.25/1 D#=-1500.5 S#=44".replace("#", code));
    }

    @Test
    void aLogWithoutEpochsIsToldItsOwnCause() {
        assertThat(whyNoEpochs(new MadeUpUbx().frame(0x03, 0x10, new byte[104])))
                .contains("TRK-MEAS", "convbin");
        assertThat(whyNoEpochs(new MadeUpUbx().raw(0))).contains("tracked no satellite");
        assertThat(whyNoEpochs(new MadeUpUbx().rawx(0, 5, 1, 1, gps(0, TRACKED))))
                .contains("the GPS week");
    }

    private static String whyNoEpochs(MadeUpUbx log) {
        return FoundFile.classify(log.file(), true)
                .whyNoObservations()
                .orElseThrow()
                .getMessage();
    }

    @Test
    void theFrameOfAUblox6HasOneSeriesOfNumbersAndAQualityInPlaceOfFlags() {
        MadeUpUbx log = new MadeUpUbx()
                .raw(500, new int[] {5, 7, 0}, new int[] {6, 7, 2}, new int[] {7, 5, 0}, new int[] {8, 4, 0})
                .raw(1500, new int[] {9, 3, 0}, new int[] {124, 7, 0}, new int[] {194, 7, 1});

        assertThat(decode(log.file()).rows())
                .containsExactly(
                        "2024-02-04T00:00:00.5 G05 C1C=21000000.5 L1C=110000000.25 D1C=-1500.5 S1C=44",
                        "2024-02-04T00:00:00.5 G06 C1C=21000000.5 L1C=110000000.25/2 D1C=-1500.5 S1C=44",
                        "2024-02-04T00:00:00.5 G07 C1C=21000000.5 L1C=110000000.25/1 D1C=-1500.5 S1C=44",
                        "2024-02-04T00:00:00.5 G08 C1C=21000000.5 D1C=-1500.5 S1C=44",
                        "2024-02-04T00:00:01.5 J02 C1C=21000000.5 L1C=110000000.25/1 D1C=-1500.5 S1C=44");
    }

    @Test
    void theFirstVersionOfTheFrameHasNoSignalIdentifier() {
        MadeUpUbx log = new MadeUpUbx().rawx(WEEK, 0, 1, 0, new Measurement(0, 5, 3, 0, TRACKED));

        assertThat(decode(log.file()).rows()).singleElement().asString().contains("C1C=");
    }

    @Test
    void theFlagsAndTheLockTimeMarkThePhase() {
        MadeUpUbx log = new MadeUpUbx()
                .epoch(0, gps(5000, TRACKED))
                .epoch(1, gps(6000, TRACKED))
                .epoch(2, gps(500, 1)) // the lock restarts while there is no phase
                .epoch(3, gps(1500, 3)) // the half cycle is not yet known
                .epoch(4, gps(2500, 15)) // and is then subtracted
                .epoch(5, gps(3500, 15))
                .epoch(25, gps(9000, 15)) // a lock younger than the gap
                .epoch(200, gps(64_500, 15)); // the counter's end

        assertThat(decode(log.file()).rows())
                .map(row -> row.replaceAll(".*L1C=[\\d.]+(\\S*).*", "phase$1").replaceAll(".*G05.*", "none"))
                .containsExactly("phase/1", "phase", "none", "phase/3", "phase/1", "phase", "phase/1", "phase");
    }

    @Test
    void anInvalidRangeIsAbsentAndAClockResetBreaksEveryPhase() {
        MadeUpUbx log = new MadeUpUbx()
                .epoch(0, gps(0, TRACKED))
                .rawx(WEEK, 1, 3, 1)
                .epoch(2, gps(2000, 6))
                .epoch(3, gps(3000, TRACKED));

        List<String> rows = decode(log.file()).rows();

        assertThat(rows.get(1)).contains("02! G05").doesNotContain("C1C");
        assertThat(rows.get(2)).contains("03 G05 C1C");
    }

    @Test
    void whatCannotBeUsedIsCounted() {
        MadeUpUbx log = new MadeUpUbx()
                .rawx(0, 18, 0, 1, gps(0, TRACKED))
                .epoch(1, gps(0, TRACKED), new Measurement(6, 255, 0, 0, TRACKED), new Measurement(0, 7, 14, 0, 7))
                .epoch(1, gps(0, TRACKED))
                .frame(0x02, 0x15, new byte[20]);
        ObservationSource source = open(log.file());

        assertThat(decode(log.file()).rows()).hasSize(1);
        assertThat(source.notes()).hasSize(5).allMatch(note -> note.startsWith("made-up: ") && note.endsWith(": 1"));
        assertThatThrownBy(() -> Decoded.of(source, source.types(), new Diagnostics(true)))
                .hasMessageContaining("is malformed");
    }

    @ParameterizedTest
    @CsvSource({"1867", "3324"})
    void epochsWithAGuessedWeekAreLeftOut(int guess) {
        MadeUpUbx log = new MadeUpUbx().rawx(guess, 10, 1, 1, gps(0, TRACKED)).epoch(11, gps(1000, TRACKED));

        assertThat(decode(log.file()).times()).containsExactly(GpsTime.ofWeek(WEEK, 11));
        assertThat(open(log.file()).notes()).singleElement().asString().endsWith("know the GPS week: 1");
    }

    @Test
    void theEndOfTheWeekIsNoGuess() {
        MadeUpUbx log =
                new MadeUpUbx().epoch(604_799.998, gps(0, TRACKED)).rawx(WEEK + 1, 0.998, 1, 1, gps(1000, TRACKED));

        assertThat(decode(log.file()).times()).hasSize(2);
    }

    @Test
    void aLogMayBeginWithMuchNmeaAndNameItsReceiver() {
        String version = "\0".repeat(40) + pad("FWVER=HPG 1.32") + pad("MOD=ZED-F9P");
        MadeUpUbx log = new MadeUpUbx()
                .text(NMEA.repeat(3000))
                .epoch(0, gps(0, TRACKED))
                .text(NMEA)
                .frame(0x0A, 0x04, version.getBytes(StandardCharsets.US_ASCII))
                .epoch(1, gps(1000, TRACKED));

        ObservationSource source = open(log.file().gzip());

        assertThat(source.statedEnd()).contains(GpsTime.ofWeek(WEEK, 1));
        assertThat(source.receiver().type()).isEqualTo("u-blox ZED-F9P");
        assertThat(source.receiver().firmware()).isEqualTo("HPG 1.32");
    }

    @Test
    void aChangedByteCostsItsFrameAlone() {
        byte[] clean = steady(5).bytes();
        int frame = clean.length / 5;
        for (int at = 2 * frame; at < 3 * frame; at++) {
            byte[] damaged = clean.clone();
            damaged[at] ^= 0x10;

            assertThat(decode(MemoryFile.of(damaged)).times())
                    .extracting(GpsTime::secondsOfWeek)
                    .containsExactly(0.0, 1.0, 3.0, 4.0);
        }
    }

    @Test
    void noMutationGivesAValueThatWasNotWritten() {
        MemoryFile clean = steady(12);
        List<String> written = withoutFlags(decode(clean));
        int read = 0;
        for (int seed = 0; seed < Mutants.count(300); seed++) {
            MemoryFile mutant = MemoryFile.of(Mutants.of(clean.bytes(), new Random(seed)));
            if (FoundFile.classify(mutant, true).observations().isPresent()) {
                assertThat(withoutFlags(decode(mutant))).isSubsetOf(written).isSorted();
                read++;
            }
        }
        assertThat(read).isGreaterThan(Mutants.count(300) / 2);
    }

    @Test
    void aLogThatLacksAMessageIsToldWhichToTurnOn(@TempDir Path folder) {
        Path measurements = steady(3).named("a").writeInto(folder);
        Path neither = new MadeUpUbx()
                .frame(0x01, 0x07, new byte[92])
                .file()
                .named("b")
                .writeInto(folder);

        assertThatThrownBy(() -> Recording.open(List.of(measurements)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("RXM-SFRBX", "BRDC00IGS_R_20240350000_01D_MN.rnx.gz");
        assertThatThrownBy(() -> Recording.open(List.of(neither))).hasMessageContaining("RXM-RAWX");
    }

    @Test
    void logsOfOneDriveAreJoinedButNotTwoReceiversNorALogBesideRinex(@TempDir Path folder) {
        SimulatedFiles rinex = Simulation.builder()
                .start(GpsTime.ofWeek(WEEK, 0))
                .duration(60)
                .build()
                .write(folder);
        Path navigation = rinex.navigation().get(0);
        Path first = steady(3).named("first").writeInto(folder);
        Path next = new MadeUpUbx()
                .epoch(2, gps(2000, TRACKED))
                .epoch(3, gps(3000, TRACKED))
                .file()
                .named("next")
                .writeInto(folder);
        Path other = new MadeUpUbx()
                .epoch(1.004, gps(0, TRACKED))
                .file()
                .named("other")
                .writeInto(folder);

        Observations joined = Recording.open(List.of(next, first, navigation)).observations();
        Recording converted = Recording.open(List.of(first, rinex.observations().get(0), navigation));

        assertThat(Decoded.of(joined, joined.types(), new Diagnostics(true)).times())
                .extracting(GpsTime::secondsOfWeek)
                .containsExactly(0.0, 1.0, 2.0, 3.0);
        assertThatThrownBy(() -> Recording.open(List.of(first, other, navigation)))
                .hasMessageContaining("another receiver");
        assertThat(converted.observationFiles())
                .containsExactly(rinex.observations().get(0).toString());
        assertThat(converted.newDiagnostics().warnings())
                .anyMatch(warning -> warning.contains("only its navigation messages"));
    }

    @Test
    void readingAllocatesNothingAnEpoch() {
        assertThat(Decoded.allocatedWhileReading(open(steady(400)))).isLessThan(300 * 8);
    }

    private static MemoryFile steady(int epochs) {
        MadeUpUbx log = new MadeUpUbx();
        for (int second = 0; second < epochs; second++) {
            log.epoch(second, gps(1000 * second, TRACKED));
        }
        return log.file();
    }

    private static String pad(String text) {
        return text + "\0".repeat(30 - text.length());
    }

    private static List<String> withoutFlags(Decoded decoded) {
        return decoded.rows().stream().map(row -> row.replaceAll("/\\d", "")).toList();
    }

    private static ObservationSource open(MemoryFile file) {
        return FoundFile.classify(file, true).observations().orElseThrow();
    }

    private static Decoded decode(MemoryFile file) {
        ObservationSource source = open(file);
        return Decoded.of(source, source.types(), new Diagnostics(false));
    }
}
