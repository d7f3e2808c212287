package org.ggto.input.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.input.message.MadeMessages.fields;
import static org.ggto.input.message.MadeMessages.filler;
import static org.ggto.input.message.MadeMessages.joined;
import static org.ggto.input.message.MadeMessages.subframe;
import static org.ggto.input.message.MadeMessages.timeFrame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ggto.OrekitOracle;
import org.ggto.RealData;
import org.ggto.gnss.Band;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Signal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.MemoryFile;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.OrbitEvaluator;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.navigation.Navigation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which parts of a message make an ephemeris, on logs made up for the test. */
class EphemerisAssemblyTest {
    private static final GpsTime NOW = GpsTime.ofWeek(2309, 216_030);

    @Test
    void lnavSubframesOfTwoIssuesAreNeverJoined() {
        assertThat(decoded(lnav(1, 7), lnav(2, 7), lnav(3, 8))).isEmpty();
        assertThat(decoded(lnav(1, 7), lnav(2, 8), lnav(3, 8))).isEmpty();
        assertThat(decoded(lnav(1, 7), lnav(2, 8), lnav(3, 8), lnav(1, 8))).hasSize(1);
    }

    @Test
    void anEphemerisThatIsBroadcastAgainIsKeptOnce() {
        byte[] frame = joined(lnav(1, 7), lnav(2, 7), lnav(3, 7));
        assertThat(decoded(frame, frame, frame)).hasSize(1);
    }

    @Test
    void anIssueNumberThatComesRoundAgainIsAnotherIssue() {
        assertThat(decoded(lnav(1, 7), lnav(2, 7), timeFrame(NOW.plusSeconds(86_400)), lnav(3, 7)))
                .isEmpty();
    }

    @Test
    void inavWordsOfTwoIssuesAreNeverJoined() {
        byte[] firstThree = joined(inav(1, 7), inav(2, 7), inav(3, 7));
        assertThat(decoded(firstThree, inav(4, 7), inav(5, 0))).hasSize(1);
        assertThat(decoded(firstThree, inav(4, 8), inav(5, 0))).isEmpty();
        // The health and the group delays were sent with the issue before.
        assertThat(decoded(inav(1, 6), inav(5, 0), firstThree, inav(4, 7))).isEmpty();
    }

    @Test
    void glonassStringsOfTwoFramesAreNeverJoined() {
        byte[] firstThree = joined(glonass(1), glonass(2), glonass(3));
        assertThat(decoded(firstThree, glonass(4))).hasSize(1);
        assertThat(decoded(firstThree, timeFrame(NOW.plusSeconds(36)), glonass(4)))
                .isEmpty();
        assertThat(decoded(firstThree, glonass(9), glonass(4))).isEmpty();
    }

    @Test
    void bcnav2MessagesOfTwoIssuesAreNeverJoined() {
        assertThat(decoded(bcnav2(10, 100, 7), bcnav2(11, 101, 0), bcnav2(30, 102, 7)))
                .hasSize(1);
        assertThat(decoded(bcnav2(10, 100, 7), bcnav2(11, 101, 0), bcnav2(30, 102, 8)))
                .isEmpty();
        // The type 10 that came just before this type 11 was lost.
        assertThat(decoded(bcnav2(10, 100, 7), bcnav2(30, 102, 7), bcnav2(11, 105, 0)))
                .isEmpty();
    }

    /** Of C21, with its issue of data where the type has one, and zeros for the rest. */
    private static byte[] bcnav2(int type, int count, int issue) {
        String data = type == 10 ? fields(13, NOW.week() - 1356, 10, 0, 8, issue) : "0".repeat(83) + fields(8, issue);
        String bits = fields(6, 21, 6, type, 18, 72_000 + count) + data;
        return subframe(3, 21, 8, MadeMessages.withCrc(bits + "0".repeat(264 - bits.length()), 264));
    }

    @Test
    void d2PagesOfTwoCyclesAreNeverJoined() {
        assertThat(decoded(d2(1, 5, 0), d2(6, 10, 0))).hasSize(1);
        assertThat(decoded(d2(1, 5, 0), d2(6, 10, 30))).isEmpty();
    }

    @Test
    void d2IsKnownByItsTimingWhateverTheSatellitesNumber() {
        assertThat(decoded(d2(14, 0, 2, 10, 0), d2(14, 0, 1, 10, 30)))
                .singleElement()
                .matches(Ephemeris::isBeidouGeostationary);
    }

    @Test
    void d1IsKnownByItsTimingWhateverTheSatellitesNumber() {
        byte[][] cycles = IntStream.range(0, 10)
                .mapToObj(count -> {
                    String start = fields(11, 0x712, 4, 0, 3, count % 5 + 1, 20, 216_000 + 6 * count);
                    String rest = fields(10, 0, 13, NOW.week() - 1356) + "0".repeat(163);
                    return subframe(3, 4, 0, MadeMessages.beidouSubframe(start + rest));
                })
                .toArray(byte[][]::new);
        MemoryFile log = new MemoryFile("made.ubx", joined(timeFrame(NOW), joined(cycles)));

        // The first subframe alone cannot tell, and is taken as the number suggests.
        assertThat(MessageLogs.read(List.of(log), new Diagnostics(true)).messageCounts())
                .anyMatch(count -> count.message().equals("BeiDou D1") && count.accepted() == 9);
    }

    @Test
    void aGeostationaryOrbitDecodesAsInConvbin(@TempDir Path folder) throws IOException, InterruptedException {
        Path log = Files.write(folder.resolve("made.ubx"), joined(timeFrame(NOW), d2(1, 10, 0)));
        Path rinex = folder.resolve("made.nav");
        new ProcessBuilder(RealData.program("convbin"), "-v", "3.04", "-n", rinex.toString(), log.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        Ephemerides theirs =
                Navigation.read(List.of(InputFile.of(rinex)), List.of(), true).ephemerides();
        Ephemerides ours =
                Navigation.read(List.of(), List.of(InputFile.of(log)), true).ephemerides();
        SatelliteState expected = state(theirs.all().get(0));
        SatelliteState found = state(ours.all().get(0));
        assertThat(OrekitOracle.position(found).distance(OrekitOracle.position(expected)))
                .isLessThan(1e-3);
        assertThat(found.clock).isCloseTo(expected.clock, within(1e-15));
        for (Signal signal : List.of(new Signal(Band.B1I, 'I'), new Signal(Band.B2I, 'I'))) {
            assertThat(ours.groupDelay(ours.all().get(0), signal, NOW.nanoseconds()))
                    .isCloseTo(theirs.groupDelay(theirs.all().get(0), signal, NOW.nanoseconds()), within(1e-18));
        }
    }

    private static SatelliteState state(Ephemeris ephemeris) {
        SatelliteState state = new SatelliteState();
        new OrbitEvaluator().evaluate(ephemeris, NOW.nanoseconds(), 2500, state);
        return state;
    }

    private static List<Ephemeris> decoded(byte[]... frames) {
        EphemerisCollector collector = new EphemerisCollector();
        MemoryFile log = new MemoryFile("made.ubx", joined(timeFrame(NOW), joined(frames)));
        MessageLogs.read(List.of(log), new Diagnostics(true), collector);
        return collector.ephemerides("made.ubx");
    }

    private static byte[] lnav(int number, int issue) {
        String start = fields(8, 0x8B, 16, 0, 17, 36_000 + number, 2, 0, 3, number, 2, 0);
        String rest = number == 1 ? fields(10, NOW.week()) + filler(110) : filler(number == 2 ? 0 : 168);
        return subframe(0, 5, 0, MadeMessages.lnav(start + rest + fields(8, issue)));
    }

    private static byte[] inav(int type, int issue) {
        String page = MadeMessages.inav(
                type == 5
                        ? fields(6, 5) + filler(67) + fields(12, NOW.week() - 1024, 20, 216_025)
                        : fields(6, type, 10, issue, 6, 11));
        return subframe(2, 11, 1, page.substring(0, 120) + "0".repeat(8) + page.substring(120));
    }

    private static byte[] glonass(int number) {
        return subframe(6, 9, 0, MadeMessages.glonass(number, filler(65) + fields(5, 9)));
    }

    /** Some of the ten pages of C03's subframe 1, in a cycle that starts {@code later} seconds on. */
    private static byte[] d2(int firstPage, int lastPage, int later) {
        return d2(3, 1, firstPage, lastPage, later);
    }

    private static byte[] d2(int prn, int signal, int firstPage, int lastPage, int later) {
        String clock = fields(24, -1_234_567, 22, 45_678, 11, -321, 5, 1);
        String orbit = fields(16, -2345, 18, 34_567, 32, -1_234_567_891, 18, -45_678, 32, 5_432_198, 32, 3_404_431_111L)
                + fields(18, -123, 18, 456, 17, 27_000, 32, 59_876_543, 18, 23_456, 18, -34_567, 24, 12_345)
                + fields(32, 1_987_654_321, 32, -765_432_198, 14, -1234);
        String runOn = clock + orbit;
        int[] cuts = {0, 28, 92, 156, 220, 284, 350, 414, 433};
        return joined(IntStream.rangeClosed(firstPage, lastPage)
                .mapToObj(page -> {
                    String data = page == 1
                            ? fields(1, 0, 5, 1, 4, 0, 13, NOW.week() - 1356, 17, 27_000, 10, 37, 10, -83)
                            : page == 2
                                    ? ""
                                    : filler(page == 3 ? 38 : 0) + runOn.substring(cuts[page - 3], cuts[page - 2]);
                    String start = fields(11, 0x712, 4, 0, 3, 1, 20, 215_997 + later + 3 * page, 4, page);
                    return subframe(3, prn, signal, MadeMessages.beidouSubframe(start + data));
                })
                .toArray(byte[][]::new));
    }
}
