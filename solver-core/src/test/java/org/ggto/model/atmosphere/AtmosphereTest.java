package org.ggto.model.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ggto.OrekitOracle;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.TopocentricFrame;
import org.orekit.models.earth.ionosphere.KlobucharIonoModel;
import org.orekit.models.earth.ionosphere.nequick.NeQuickGalileo;
import org.orekit.models.earth.ionosphere.nequick.NeQuickModel;
import org.orekit.models.earth.troposphere.ModifiedSaastamoinenModel;
import org.orekit.models.earth.troposphere.NiellMappingFunctionModel;
import org.orekit.utils.TrackingCoordinates;

class AtmosphereTest {
    private static final GpsTime DAY = GpsTime.parse("2024-04-09");
    private static final double[] ALPHA = {2.2e-8, 1.5e-8, -1.2e-7, -6e-8};
    private static final double[] BETA = {1.2e5, 6.6e4, -2e5, 1.3e5};
    private static final double ZENITH = Math.PI / 2;

    private final Random random = new Random(7);

    @Test
    void klobucharAgreesWithOrekitEverywhere() {
        Ionosphere ours = klobuchar(Constellation.GPS, ALPHA, BETA);
        KlobucharIonoModel theirs = new KlobucharIonoModel(ALPHA, BETA, OrekitOracle.SCALES.getGPS());
        for (int i = 0; i < 3000; i++) {
            GpsTime time = DAY.plusSeconds(random.nextInt(604_800));
            GeodeticPoint place = new GeodeticPoint(random.nextDouble(-1.57, 1.57), random.nextDouble(-3.14, 3.14), 0);
            double azimuth = random.nextDouble(-3, 6);
            double elevation = random.nextDouble(0, ZENITH);
            ours.moveTo(time.nanoseconds(), place.getLatitude(), place.getLongitude(), 0);
            assertThat(ours.delay(azimuth, elevation))
                    .isCloseTo(
                            theirs.pathDelay(OrekitOracle.date(time), place, elevation, azimuth, 1575.42e6, null),
                            within(1e-6));
        }
    }

    @Test
    void beidousModelPeaksAtTwoInTheAfternoonOfItsOwnTimeAndIsStatedForB1i() {
        Ionosphere model =
                klobuchar(Constellation.BEIDOU, new double[] {1e-8, 6e-8, 0, 0}, new double[] {86_400, 0, 0, 0});
        double metresAtL1 = 299_792_458 * Math.pow(1561.098 / 1575.42, 2);
        // At 30° S, 90° E the amplitude is 10 ns + 60 ns / 6, and 14:00 is 08:00 BeiDou time.
        for (double[] hourAndDelay : new double[][] {{8, 25e-9}, {12, 15e-9}, {20, 5e-9}}) {
            model.moveTo(DAY.plusSeconds(hourAndDelay[0] * 3600 + 14).nanoseconds(), -Math.PI / 6, Math.PI / 2, 0);
            assertThat(model.delay(0, ZENITH)).isCloseTo(hourAndDelay[1] * metresAtL1, within(1e-9));
        }
        assertThat(model.delay(0, 0))
                .isCloseTo(5e-9 * metresAtL1 * 6753 / Math.sqrt(6753.0 * 6753 - 6378.0 * 6378), within(1e-9));
    }

    /**
     * The rays are found with Orekit's geometry and integrated by Orekit, one by one. It is given the ionisation level
     * itself, which for the first two places is that of the reference implementation's validation cases.
     */
    @ParameterizedTest
    @CsvSource({
        "82.49, -62.34, 2.580271, 0.127628236, 0.0252748384, 159.397, 0.03",
        "-3.00, 40.19, 121.129893, 0.351254133, 0.0134635348, 120.259, 0.05",
        "42, 9, 190, 0, 0, 190, 0.02",
        "-22, 179.99, 50, 0, 0, 50, 0.05"
    })
    void interpolatedNeQuickStaysCloseToOrekitsOwnIntegration(
            double latitude, double longitude, double a0, double a1, double a2, double level, double bound) {
        double[] alpha = {a0, a1, a2};
        Ionosphere model = new IonosphereModels(List.of(new IonosphereCoefficients(Constellation.GALILEO, DAY, alpha)))
                .neQuick()
                .orElseThrow();
        NeQuickGalileo theirs = new NeQuickGalileo(new double[] {level, 0, 0}, OrekitOracle.SCALES.getUTC());
        OneAxisEllipsoid sphere = new OneAxisEllipsoid(NeQuickModel.RE, 0, OrekitOracle.FRAMES.getGCRF());
        GeodeticPoint ground = new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(longitude), 300);
        TopocentricFrame horizon = new TopocentricFrame(sphere, ground, "receiver");
        int rays = Integer.getInteger("ggto.rays", 24);
        double squares = 0;
        for (int i = 0; i < rays; i++) {
            GpsTime time = DAY.plusSeconds(86_400.0 * i / rays + random.nextInt(3600));
            double azimuth = random.nextDouble(-3, 6);
            double elevation = random.nextDouble(Math.toRadians(5), ZENITH);
            GeodeticPoint satellite = horizon.pointAtDistance(azimuth, elevation, 23_000e3);
            double expected = 0.162372 * theirs.stec(OrekitOracle.date(time), ground, satellite);
            model.moveTo(time.nanoseconds(), ground.getLatitude(), ground.getLongitude(), ground.getAltitude());
            squares += Math.pow(model.delay(azimuth, elevation) / expected - 1, 2);
        }
        System.out.printf(
                Locale.ROOT, "NeQuick-G at latitude %.0f: %.2f %% RMS%n", latitude, 100 * Math.sqrt(squares / rays));
        assertThat(Math.sqrt(squares / rays)).isLessThan(bound);
    }

    @Test
    void troposphereIsMappedAsByOrekitsNiellFunctions() {
        NiellMappingFunctionModel niell = new NiellMappingFunctionModel(OrekitOracle.SCALES.getUTC());
        Troposphere model = new Troposphere();
        for (int i = 0; i < 2000; i++) {
            GpsTime time = DAY.plusSeconds(86_400.0 * random.nextInt(365));
            GeodeticPoint place = new GeodeticPoint(random.nextDouble(-1.57, 1.57), 0, random.nextDouble(0, 9000));
            double elevation = Math.toRadians(random.nextDouble(5, 90));
            double[] mapping =
                    niell.mappingFactors(new TrackingCoordinates(0, elevation, 0), place, OrekitOracle.date(time));
            model.moveTo(time.nanoseconds(), place.getLatitude(), place.getAltitude());
            assertThat(model.delay(Math.sin(elevation)))
                    .isCloseTo(mapping[0] * model.dryZenith + mapping[1] * model.wetZenith, within(0.002));
        }
    }

    /** Orekit's is for one standard atmosphere, ours for a climate; at 45° in spring they are nearly the same air. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 500, 2000, 4500})
    void zenithDelayIsThatOfOrekitsSaastamoinenModel(double height) {
        Troposphere model = new Troposphere();
        GpsTime spring = GpsTime.parse("2024-05-01");
        model.moveTo(spring.nanoseconds(), Math.PI / 4, height);
        double expected = ModifiedSaastamoinenModel.getStandardModel()
                .pathDelay(
                        new TrackingCoordinates(0, ZENITH, 0),
                        new GeodeticPoint(Math.PI / 4, 0, height),
                        null,
                        OrekitOracle.date(spring))
                .getDelay();
        assertThat(model.delay(1)).isCloseTo(expected, within(0.04));
    }

    /** Pressures of the US Standard Atmosphere 1976; a hectopascal delays by 2.28 mm. */
    @ParameterizedTest
    @CsvSource({"11000, 226.3", "15000, 120.4", "20000, 54.7", "400000, 0"})
    void anAircraftSeesTheDelayOfTheAirAboveIt(double height, double hectopascals) {
        Troposphere model = new Troposphere();
        model.moveTo(GpsTime.parse("2024-05-01").nanoseconds(), Math.PI / 4, height);
        assertThat(model.delay(1)).isCloseTo(0.00228 * hectopascals, within(0.015));
    }

    @Test
    void summerIsWetterThanWinterInBothHemispheres() {
        Troposphere model = new Troposphere();
        model.moveTo(GpsTime.parse("2024-07-28").nanoseconds(), 0.8, 0);
        double northernSummer = model.wetZenith;
        model.moveTo(GpsTime.parse("2024-07-28").nanoseconds(), -0.8, 0);
        assertThat(northernSummer).isBetween(0.15, 0.25).isGreaterThan(2 * model.wetZenith);
    }

    @Test
    void delaysStayFiniteForAReceiverThatHasNotFoundItselfYet() {
        Troposphere troposphere = new Troposphere();
        Ionosphere beidou = klobuchar(Constellation.BEIDOU, ALPHA, BETA);
        for (double height : new double[] {-6.4e6, 0, 4e7}) {
            troposphere.moveTo(0, ZENITH, height);
            beidou.moveTo(0, ZENITH, 0, height);
            for (double elevation : new double[] {-1, 0, ZENITH}) {
                assertThat(troposphere.delay(Math.sin(elevation))).isBetween(0.0, 60.0);
                assertThat(beidou.delay(1, elevation)).isBetween(1.0, 60.0);
            }
        }
    }

    private static Ionosphere klobuchar(Constellation system, double[] alpha, double[] beta) {
        double[] values =
                DoubleStream.concat(Arrays.stream(alpha), Arrays.stream(beta)).toArray();
        return new IonosphereModels(List.of(new IonosphereCoefficients(system, DAY, values)))
                .klobuchar()
                .orElseThrow();
    }
}
