package org.ggto.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.navigation.MadeUpRinex.ACCURACY;
import static org.ggto.navigation.MadeUpRinex.FIRST_DELAY;
import static org.ggto.navigation.MadeUpRinex.GLONASS_HEALTH;
import static org.ggto.navigation.MadeUpRinex.HEALTH;
import static org.ggto.navigation.MadeUpRinex.NOON;
import static org.ggto.navigation.MadeUpRinex.SOURCES;
import static org.ggto.navigation.MadeUpRinex.glonass;
import static org.ggto.navigation.MadeUpRinex.kepler;
import static org.ggto.navigation.MadeUpRinex.mixedHeader;
import static org.ggto.navigation.MadeUpRinex.read;

import org.ggto.gnss.Band;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Signal;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.SignalHealth;
import org.ggto.navigation.MadeUpRinex.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a satellite's messages say of each of its signals. Signals are written as a band and RINEX's mode. */
class SignalMessagesTest {
    private static final long TIME = GpsTime.parse(NOON).nanoseconds();
    private static final double GAMMA_L2 = Math.pow(77.0 / 60, 2);
    private static final double GAMMA_E5A = Math.pow(154.0 / 115, 2);
    private static final double GAMMA_E5B = Math.pow(154.0 / 118, 2);
    private static final int CNAV_CORRECTIONS = 27;

    private static final String LNAV = kepler("G02", NOON).version4("LNAV");
    private static final String INAV = kepler("E11", NOON).version4("INAV");
    private static final String FNAV = fnav().version4("FNAV");
    private static final String D1 = kepler("C21", NOON).version4("D1");

    @ParameterizedTest
    @CsvSource({
        "G02, 0, L1 C, true", "G02, 1, L1 C, false", "G02, 63, L5 Q, false", "C21, 1, B1I I, false",
        "C21, 1, B1C P, false", "E11, 1, E1 C, false", "E11, 128, E1 C, true", "E11, 128, E5B Q, false",
        "E11, 130, E5A Q, false", "J03, 1, L1 C, true", "J03, 1, L1 E, false", "J03, 16, L1 C, false",
        "J03, 16, L1 E, true", "J03, 16, L1 L, true", "J03, 2, L1 L, false", "J03, 8, L2 L, false",
        "J03, 4, L5 Q, false", "J03, 4, L2 L, true", "J03, 32, L2 L, false"
    })
    void healthBitsApplyToTheirOwnSignals(String name, int bits, String signal, boolean healthy) {
        assertThat(health(read(kepler(name, NOON).with(HEALTH, bits)).ephemerides(), signal))
                .isEqualTo(healthy ? SignalHealth.HEALTHY : SignalHealth.UNHEALTHY);
    }

    @ParameterizedTest
    @CsvSource({"E11, -1, E1 C", "E11, 255, E1 C", "G02, 8192, L1 C"})
    void noAccuracyPredictionIsToldFromBadHealth(String name, double accuracy, String signal) {
        Ephemerides ephemerides =
                read(kepler(name, NOON).with(ACCURACY, accuracy)).ephemerides();
        assertThat(health(ephemerides, signal)).isEqualTo(SignalHealth.NO_ACCURACY_PREDICTION);
        assertThat(used(ephemerides, signal).accuracy()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"0, 3, true", "0, 0, true", "1, 3, false", "4, 3, false", "0, 7, false", "0, 2, false"})
    void glonassHeedsItsOwnAlarmsAndTheAlmanacs(int health, int flags, boolean healthy) {
        Ephemerides ephemerides = read(glonass("R07", NOON)
                        .with(GLONASS_HEALTH, health)
                        .with(15, 179, 2.8e-9, 3, flags))
                .ephemerides();
        assertThat(health(ephemerides, "G1 C") == SignalHealth.HEALTHY).isEqualTo(healthy);
        assertThat(used(ephemerides, "G1 C").accuracy()).isEqualTo(4);
        assertThat(nanoseconds(ephemerides, "G2 C")).isCloseTo(2.8, within(1e-9));
    }

    @Test
    void aSignalsOwnMessageIsAskedThoughAnotherGivesTheOrbit() {
        Ephemerides gps = of(LNAV, cnav("G02", 0b010).version4("CNAV"));
        assertThat(used(gps, "L2 L").message()).isEqualTo(NavigationMessage.GPS_LNAV);
        assertThat(health(gps, "L2 L")).isEqualTo(SignalHealth.UNHEALTHY);
        assertThat(health(gps, "L2 W")).isEqualTo(SignalHealth.HEALTHY);
        assertThat(health(gps, "L5 Q")).isEqualTo(SignalHealth.HEALTHY);

        Ephemerides galileo = of(INAV, fnav().with(HEALTH, 0b010_000).version4("FNAV"));
        Ephemeris inav = used(galileo, "E1 C");
        assertThat(galileo.health(inav, signal("E5A Q"), TIME)).isEqualTo(SignalHealth.UNHEALTHY);
        assertThat(galileo.health(used(galileo, "E5A Q"), signal("E1 C"), TIME)).isEqualTo(SignalHealth.HEALTHY);

        Ephemerides beidou = of(D1, bcnav(0).version4("CNV1"), bcnav(1).version4("CNV2"));
        assertThat(health(beidou, "B1C P")).isEqualTo(SignalHealth.HEALTHY);
        assertThat(health(beidou, "B2A P")).isEqualTo(SignalHealth.UNHEALTHY);
    }

    @Test
    void gpsL5sBitCountsOnceAnySatelliteClearsIt() {
        Ephemerides before = of(cnav("G02", 1).version4("CNAV"), cnav("G05", 1).version4("CNAV"));
        assertThat(before.gpsL5PreOperational()).isTrue();
        assertThat(health(before, "L5 Q")).isEqualTo(SignalHealth.HEALTHY);
        Ephemerides after = of(cnav("G02", 1).version4("CNAV"), cnav("G05", 0).version4("CNAV"));
        assertThat(after.gpsL5PreOperational()).isFalse();
        assertThat(health(after, "L5 Q")).isEqualTo(SignalHealth.UNHEALTHY);
        assertThat(health(of(cnav("G02", 7).version4("CNAV")), "L5 Q")).isEqualTo(SignalHealth.UNHEALTHY);
    }

    /** IS-GPS-200, 30.3.3.3.1.1: the clock of a signal is the broadcast one, less TGD, plus the signal's ISC. */
    @ParameterizedTest
    @CsvSource({"L1 W, 0", "L1 C, 1", "L2 L, 3", "L5 I, -6", "L5 Q, -7", "L1 S, -0.5", "L1 L, -0.25"})
    void gpsSignalsDifferFromL1ByTheirCorrections(String signal, double behindL1) {
        String cnav2 = cnav("G02", 0)
                .with(31, 0.5e-9, 0.25e-9, Double.NaN, Double.NaN, 0, 2309)
                .version4("CNV2");
        assertThat(nanoseconds(of(LNAV, cnav2), signal)).isCloseTo(4 + behindL1, within(1e-9));
        assertThat(nanoseconds(of(cnav2), signal)).isCloseTo(4 + behindL1, within(1e-9));
    }

    @Test
    void withoutCnavL5sDelayIsUnknownAndL2FollowsFromTgd() {
        Ephemerides lnav = of(LNAV);
        assertThat(nanoseconds(lnav, "L5 Q")).isNaN();
        assertThat(lnav.likelyGroupDelay(used(lnav, "L5 Q"), signal("L5 Q"))).isEqualTo(4e-9);
        assertThat(nanoseconds(lnav, "L2 W")).isCloseTo(4 * GAMMA_L2, within(1e-9));
        assertThat(nanoseconds(lnav, "L2 L")).isCloseTo(4 * GAMMA_L2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"-1.192092895508e-07", "0", "NaN"})
    void aCorrectionThatIsNotAvailableIsNoDelay(double written) {
        String cnav =
                cnav("G02", 0).with(CNAV_CORRECTIONS + 2, written, written).version4("CNAV");
        assertThat(nanoseconds(of(LNAV, cnav), "L5 Q")).isNaN();
    }

    /** IS-QZSS-PNT: the bits 10000000 are no delay of -128 steps. */
    @ParameterizedTest
    @CsvSource({"-5.960464477539e-08, false", "-5.913898348808e-08, true"})
    void anLnavDelayThatIsNotAvailableIsUnknown(double written, boolean known) {
        Ephemerides qzss = read(kepler("J03", NOON).with(HEALTH + 1, written)).ephemerides();
        assertThat(Double.isFinite(nanoseconds(qzss, "L1 C"))).isEqualTo(known);
    }

    @Test
    void aCorrectionOutlastsItsOrbitButNotForWeeks() {
        assertThat(nanoseconds(of(LNAV, cnav("G02", "2024-04-08T13:30", 0).version4("CNAV")), "L5 Q"))
                .isCloseTo(-3, within(1e-9));
        Ephemerides old = of(LNAV, cnav("G02", "2024-03-08T13:30", 0).version4("CNAV"));
        assertThat(nanoseconds(old, "L5 Q")).isNaN();
        // But for that of the C/A code, or a long recording's offsets would step.
        assertThat(nanoseconds(old, "L1 C")).isCloseTo(5, within(1e-9));
    }

    @Test
    void thePairThatAGalileoClockRefersToNeedsNoDelay() {
        Ephemerides both = of(INAV, FNAV);
        Ephemeris withE5a = both.select(both.all().get(0).satellite(), TIME, signal("E1 C"), signal("E5A Q"));
        assertThat(withE5a.message()).isEqualTo(NavigationMessage.GALILEO_FNAV);
        assertThat(ionosphereFree(both, withE5a, "E5A Q", GAMMA_E5A)).isCloseTo(0, within(1e-22));
        assertThat(ionosphereFree(both, used(both, "E1 C"), "E5B Q", GAMMA_E5B)).isCloseTo(0, within(1e-22));
    }

    /** Both messages give the same clock for E1, so their own clocks differ by the difference of the two BGDs. */
    @Test
    void aGalileoClockIsCarriedOverToTheOtherPair() {
        Ephemerides both = of(INAV, FNAV);
        assertThat(ionosphereFree(both, used(both, "E1 C"), "E5A Q", GAMMA_E5A)).isCloseTo(2e-9, within(1e-22));
        assertThat(ionosphereFree(both, used(both, "E5A Q"), "E5B Q", GAMMA_E5B))
                .isCloseTo(-2e-9, within(1e-22));
        assertThat(nanoseconds(of(FNAV), "E5B Q")).isNaN();
        assertThat(health(of(FNAV), "E5B Q")).isEqualTo(SignalHealth.HEALTHY);
    }

    /** BDS-SIS-ICD-B1C and -B2a, 7.6.2: a data component's clock is the broadcast one, less TGD and less ISC. */
    @ParameterizedTest
    @CsvSource({"B1I I, 4", "B2I I, 6", "B3I I, 0", "B1C P, 7", "B1C D, 6.5", "B2A P, -9", "B2A D, -11"})
    void beidousDelaysAreAgainstB3iInEveryMessage(String signal, double expected) {
        assertThat(nanoseconds(of(D1, bcnav(0).version4("CNV1"), bcnav(0).version4("CNV2")), signal))
                .isCloseTo(expected, within(1e-9));
    }

    private static Entry fnav() {
        return kepler("E11", NOON).with(SOURCES, 258).with(FIRST_DELAY, 4e-9, 0);
    }

    private static Entry cnav(String name, int health) {
        return cnav(name, NOON, health);
    }

    private static Entry cnav(String name, String epoch, int health) {
        return kepler(name, epoch)
                .with(3, 0)
                .with(20, 0, -6, 2, -2, health, 4e-9, 7, -1e-9, -3e-9, 6e-9, 7e-9, 0.9999e9, 2309);
    }

    private static Entry bcnav(int health) {
        return kepler("C21", NOON)
                .with(3, 0)
                .with(20, 0, 3, 0, 0, -5, -1, -1, -0.5e-9, -2e-9, 7e-9, -9e-9, 2, health, 0, 4, 216_000);
    }

    private static Ephemerides of(String... records) {
        return read(mixedHeader("4.00") + String.join("", records)).ephemerides();
    }

    private static Signal signal(String text) {
        return new Signal(Band.valueOf(text.substring(0, text.length() - 2)), text.charAt(text.length() - 1));
    }

    /** Of the first satellite. */
    private static Ephemeris used(Ephemerides ephemerides, String signal) {
        return ephemerides.select(ephemerides.all().get(0).satellite(), TIME, signal(signal), null);
    }

    private static SignalHealth health(Ephemerides ephemerides, String signal) {
        return ephemerides.health(used(ephemerides, signal), signal(signal), TIME);
    }

    private static double nanoseconds(Ephemerides ephemerides, String signal) {
        return 1e9 * ephemerides.groupDelay(used(ephemerides, signal), signal(signal), TIME);
    }

    private static double ionosphereFree(Ephemerides ephemerides, Ephemeris used, String second, double gamma) {
        return (gamma * ephemerides.groupDelay(used, signal("E1 C"), TIME)
                        - ephemerides.groupDelay(used, signal(second), TIME))
                / (gamma - 1);
    }
}
