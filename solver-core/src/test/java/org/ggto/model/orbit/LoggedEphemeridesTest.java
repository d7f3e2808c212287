package org.ggto.model.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ggto.RealData;
import org.ggto.gnss.Constellation;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.model.atmosphere.Ionosphere;
import org.ggto.navigation.Navigation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ephemerides decoded from real u-blox logs, against what RTKLIB's converter made of the same logs. */
class LoggedEphemeridesTest {
    private static final String WALK = "ublox-walk-2025/gnss_1730.ubx.gz";
    private static final String WALK_RINEX = "ublox-walk-2025/converted/gnss_1730.nav.gz";
    private static final String COLD = "ublox-2025-115/16dBatt_no_interference_coldstart";

    @ParameterizedTest
    @CsvSource({WALK + "," + WALK_RINEX, COLD + ".ubx.gz," + COLD + ".nav.gz"})
    void aLogGivesTheEphemeridesOfItsConversion(String log, String rinex) {
        Navigation logged = log(RealData.path(log));
        Navigation converted = rinex(RealData.path(rinex));
        // RINEX 3 has no place for CNAV or B-CNAV2.
        // The converter missed two that came with gaps. Their satellites' F/NAV of the same issue bears them out.
        assertThat(without(logged, converted))
                .filteredOn(extra -> !extra.message.name().contains("CNAV"))
                .allMatch(extra -> extra.toString().matches("E(08|14) GALILEO_INAV 2025-08-28T17:20:00"));
        // The second log is cut off before Galileo's batch of 06:40, but was converted whole.
        assertThat(without(converted, logged)).allMatch(lost -> lost.toString().endsWith("INAV 2025-04-25T06:40:00"));
        assertThat(logged.ephemerides().systems())
                .isEqualTo(converted.ephemerides().systems());
        assertThat(logged.warnings()).noneMatch(warning -> warning.contains("ephemeri"));
        assertThat(zenithDelay(logged.ionosphere().neQuick().orElseThrow(), logged))
                .isCloseTo(zenithDelay(converted.ionosphere().neQuick().orElseThrow(), logged), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"ublox-2023-262/20230919-114418.ubx.gz, GLONASS", "ublox-2026-108/pygpsdata-rxmsfrbx.log.gz, GPS"})
    void ephemeridesAndKlobucharCoefficientsEqualThoseOfConvbin(String name, Constellation among, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path log = folder.resolve("log.ubx");
        try (InputStream in = Unpacker.open(InputFile.of(RealData.path(name)))) {
            Files.copy(in, log);
        }
        Path rinex = folder.resolve("log.nav");
        new ProcessBuilder(RealData.program("convbin"), "-v", "3.04", "-oi", "-n", rinex.toString(), log.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        Navigation converted = rinex(rinex);
        assertThat(converted.ephemerides().systems()).contains(among);
        Navigation logged = log(log);
        assertThat(without(converted, logged)).isEmpty();
        assertThat(zenithDelay(logged.ionosphere().klobuchar().orElseThrow(), logged))
                .isGreaterThan(2)
                .isCloseTo(zenithDelay(converted.ionosphere().klobuchar().orElseThrow(), logged), within(0.005));
    }

    /** The two messages are fitted apart. B1C's delay follows B1I's within a few nanoseconds in DLR's merged files. */
    @ParameterizedTest
    @CsvSource({WALK, "ublox-2026-108/pygpsdata-rxmsfrbx.log.gz"})
    void bcnav2AgreesWithTheSameSatellitesD1(String name) {
        Ephemerides logged = log(RealData.path(name)).ephemerides();
        OrbitEvaluator evaluator = new OrbitEvaluator();
        SatelliteState one = new SatelliteState();
        SatelliteState other = new SatelliteState();
        int compared = 0;
        for (Ephemeris modern : logged.all()) {
            long time = modern.epoch + 3000 * Ephemeris.SECOND;
            Ephemeris d1 = logged.select(modern.satellite(), time);
            if (modern.message == NavigationMessage.BEIDOU_CNAV2
                    && d1 != null
                    && d1.message != modern.message
                    && d1.epoch == modern.epoch) {
                evaluator.evaluate(modern, time, 0, one);
                evaluator.evaluate(d1, time, 0, other);
                assertThat(OrbitLimits.length(one.x - other.x, one.y - other.y, one.z - other.z))
                        .isLessThan(0.3);
                assertThat(one.clock).isCloseTo(other.clock, within(0.3e-9));
                assertThat(modern.delay(DelayTerm.TGD_B1C)).isCloseTo(d1.delay(DelayTerm.TGD_B1I), within(8e-9));
                assertThat(modern.status.health).isEqualTo(d1.status.health);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(4);
    }

    /** The two messages are fitted apart, and uploaded together. DLR's merged files have ISC_L1CA from -2 to 0.4 ns. */
    @ParameterizedTest
    @CsvSource({WALK, "ublox-2026-108/pygpsdata-rxmsfrbx.log.gz"})
    void cnavAgreesWithTheSameSatellitesLnav(String name) {
        Ephemerides logged = log(RealData.path(name)).ephemerides();
        OrbitEvaluator evaluator = new OrbitEvaluator();
        SatelliteState one = new SatelliteState();
        SatelliteState other = new SatelliteState();
        int compared = 0;
        for (Ephemeris modern : logged.all()) {
            Ephemeris lnav = logged.select(modern.satellite(), modern.epoch);
            if (modern.message.placeOf(DelayTerm.ISC_L1CA) >= 0 && lnav != null && lnav.message != modern.message) {
                evaluator.evaluate(modern, modern.epoch, 0, one);
                evaluator.evaluate(lnav, modern.epoch, 0, other);
                assertThat(OrbitLimits.length(one.x - other.x, one.y - other.y, one.z - other.z))
                        .isLessThan(3);
                assertThat(one.clock).isCloseTo(other.clock, within(3e-9));
                assertThat(modern.delay(DelayTerm.TGD)).isCloseTo(lnav.delay(DelayTerm.TGD), within(0.5e-9));
                assertThat(modern.delay(DelayTerm.ISC_L1CA)).isBetween(-3e-9, 2e-9);
                compared++;
            }
        }
        assertThat(compared).isPositive();
    }

    @Test
    void aLogBesideItsConversionContradictsNothing() {
        Navigation both = Navigation.merge(List.of(log(RealData.path(WALK)), rinex(RealData.path(WALK_RINEX))));
        assertThat(both.summaries()).hasSize(2);
        assertThat(both.warnings()).noneMatch(warning -> warning.contains("orbit"));
    }

    private static Navigation log(Path file) {
        return Navigation.read(List.of(), List.of(InputFile.of(file)), false);
    }

    private static Navigation rinex(Path file) {
        return Navigation.read(List.of(InputFile.of(file)), List.of(), false);
    }

    /** At the time of the log's last ephemeris, where it is just past noon. */
    private static double zenithDelay(Ionosphere model, Navigation logged) {
        double seconds = logged.summaries().get(0).span().orElseThrow().last().secondsOfWeek();
        long time = logged.summaries().get(0).span().orElseThrow().last().nanoseconds();
        model.moveTo(time, 0.6, (45_000 - seconds % 86_400) * Math.PI / 43_200, 0);
        return model.delay(0, Math.PI / 2);
    }

    /** The ephemerides of one that the other lacks, to RINEX's twelve digits. */
    private static List<Ephemeris> without(Navigation one, Navigation other) {
        List<Ephemeris> others = other.ephemerides().all();
        return one.ephemerides().all().stream()
                .filter(a -> others.stream().noneMatch(b -> a.toString().equals(b.toString()) && sameNumbers(a, b)))
                .toList();
    }

    private static boolean sameNumbers(Ephemeris a, Ephemeris b) {
        double[] first = numbers(a);
        double[] second = numbers(b);
        return IntStream.range(0, first.length)
                .allMatch(i -> Math.abs(first[i] - second[i]) <= 6e-12 * Math.abs(first[i]));
    }

    private static double[] numbers(Ephemeris e) {
        // RINEX 3.04 has no place for GLONASS's accuracy and delay.
        boolean glonass = e.message == NavigationMessage.GLONASS_FDMA;
        DoubleStream delays = Arrays.stream(DelayTerm.values())
                .filter(term -> !glonass && e.message.placeOf(term) >= 0)
                .mapToDouble(e::delay);
        DoubleStream rest = DoubleStream.of(
                e.clock.reference().secondsSince(e.reference()),
                e.clock.bias(),
                e.clock.drift(),
                e.clock.driftRate(),
                e.status.health,
                glonass ? 0 : Math.min(e.status.accuracy, 1e4));
        return DoubleStream.concat(Arrays.stream(e.orbitValues()), DoubleStream.concat(delays, rest))
                .toArray();
    }
}
