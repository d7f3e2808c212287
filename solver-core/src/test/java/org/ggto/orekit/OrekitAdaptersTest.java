package org.ggto.orekit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ggto.OrekitOracle;
import org.ggto.RealData;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.live.Observation;
import org.ggto.live.OrbitSource;
import org.ggto.live.OrbitState;
import org.ggto.live.SimulatedSky;
import org.ggto.model.atmosphere.Ionosphere;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.OrbitEvaluator;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.model.orbit.SignalHealth;
import org.ggto.navigation.Navigation;
import org.ggto.recording.Broadcasts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.files.rinex.observation.ObservationData;
import org.orekit.files.rinex.observation.ObservationDataSet;
import org.orekit.gnss.PredefinedObservationType;
import org.orekit.gnss.SatInSystem;
import org.orekit.time.AbsoluteDate;

class OrekitAdaptersTest {
    @Test
    void aDateKeepsItsNanosecondAndIsEighteenSecondsAheadOfUtc() {
        AbsoluteDate noon = new AbsoluteDate(2024, 4, 9, 12, 0, 0.000000001, OrekitOracle.SCALES.getUTC());

        assertThat(OrekitAdapters.time(noon)).isEqualTo(GpsTime.parse("2024-04-09T12:00:18.000000001"));
        assertThat(OrekitAdapters.date(OrekitAdapters.time(noon)).durationFrom(noon))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void orekitsObservationsAreThoseOfOurReader(@TempDir Path folder) throws IOException {
        SimulatedSky sky = SimulatedSky.in(folder);

        var epochs = OrekitAdapters.epochs(OrekitOracle.observations(
                Path.of(sky.recording().observationFiles().get(0))));

        assertThat(epochs.keySet()).isEqualTo(sky.epochs().keySet());
        assertThat(epochs.lastEntry().getValue())
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-6, Double.class)
                .withEqualsForType(
                        (one, other) -> Math.abs(one.orElse(0) - other.orElse(0)) < 1e-6, OptionalDouble.class)
                .isEqualTo(sky.epochs().lastEntry().getValue());
    }

    @Test
    void rinex2TypesGetTheirModernNames() {
        List<ObservationData> data = List.of(
                new ObservationData(PredefinedObservationType.C1, 2.1e7, 0, 0),
                new ObservationData(PredefinedObservationType.P2, 2.2e7, 0, 0),
                new ObservationData(PredefinedObservationType.L2, 9e7, 1, 0),
                new ObservationData(PredefinedObservationType.C5, Double.NaN, 0, 0));
        Satellite g07 = Satellite.of(Constellation.GPS, 7);

        var epochs = OrekitAdapters.epochs(List.of(
                new ObservationDataSet(new SatInSystem("G07"), AbsoluteDate.J2000_EPOCH, 0, 0, data),
                new ObservationDataSet(new SatInSystem("S20"), AbsoluteDate.J2000_EPOCH, 0, 0, data)));

        assertThat(epochs.firstEntry().getValue())
                .containsExactly(
                        Observation.of(g07, "C1C", 2.1e7),
                        Observation.of(g07, "C2W", 2.2e7).withPhase(9e7, 1));
    }

    @Test
    void theSamplesMessagesAreThoseOfOurReader() throws IOException {
        requireSame(RealData.inProject("data/sample/SIMULATED_2024100_MN.rnx.gz"));
    }

    @Test
    void realRinex4MessagesAreThoseOfOurReader() throws IOException {
        Path file = RealData.path("tlse-2022-001/BRD400DLR_S_20220010000_01D_MN.rnx.gz");
        Navigation ours = requireSame(file);

        Ionosphere expected = ours.ionosphere().klobuchar().orElseThrow();
        Ionosphere adapted = OrekitAdapters.navigation(OrekitOracle.parse(file))
                .ionosphere()
                .klobuchar()
                .orElseThrow();
        long noon = ours.ephemerides().all().get(6).reference().nanoseconds();
        expected.moveTo(noon, 0.7, 0, 0);
        adapted.moveTo(noon, 0.7, 0, 0);
        assertThat(adapted.delay(1, 0.5)).isCloseTo(expected.delay(1, 0.5), within(1e-6));
    }

    /** The broadcast is that of the antenna and good to a metre or two. Relativity alone reaches 14 m. */
    @Test
    void preciseOrbitsAgreeWithTheBroadcastBetweenTheirRecords() throws IOException {
        OrbitSource precise = OrekitAdapters.orbits(
                OrekitOracle.product(RealData.path("esbc-2020-177/precise/COD0MGXFIN_20201770000_01D_05M_ORB.SP3.gz")));
        Ephemerides broadcast = Broadcasts.open(
                        List.of(RealData.path("esbc-2020-177/ESBC00DNK_R_20201770000_01D_MN.rnx.gz")))
                .navigation()
                .ephemerides();
        GpsTime time = GpsTime.parse("2020-06-25T12:07:30");
        int compared = 0;
        for (int number = 1; number <= 32; number++) {
            Satellite satellite = Satellite.of(Constellation.GPS, number);
            Ephemeris ephemeris = broadcast.select(satellite, time.nanoseconds());
            OrbitState state = precise.at(satellite, time).orElse(null);
            if (ephemeris != null && state != null) {
                SatelliteState expected = state(ephemeris, time);
                assertThat(state.position()
                                .minus(new Ecef(expected.x, expected.y, expected.z))
                                .norm())
                        .isLessThan(5);
                assertThat(state.velocity().x()).isCloseTo(expected.velocityX, within(0.002));
                assertThat(state.clock()).isCloseTo(expected.clock, within(8e-9));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(10);
        assertThat(precise.at(Satellite.of(Constellation.GPS, 1), time.plusSeconds(86_400)))
                .isEmpty();
    }

    private static Navigation requireSame(Path file) throws IOException {
        Navigation ours = Broadcasts.open(List.of(file)).navigation();
        List<Ephemeris> expected = ours.ephemerides().all();
        Navigation theirs = OrekitAdapters.navigation(OrekitOracle.parse(file));
        Ephemerides adapted = theirs.ephemerides();
        // Without BeiDou's health, a satellite's unhealthy records may be left out for contradicting the others.
        List<Satellite> ailing = expected.stream()
                .filter(each -> each.message() == NavigationMessage.BEIDOU_D1D2
                        && ours.ephemerides().health(each, new Signal(Band.B1I, 'I'), 0) == SignalHealth.UNHEALTHY)
                .map(Ephemeris::satellite)
                .toList();
        expected.removeIf(each -> ailing.contains(each.satellite()));
        Map<String, List<Ephemeris>> byName = new HashMap<>();
        adapted.all()
                .forEach(each -> byName.computeIfAbsent(each.toString(), name -> new ArrayList<>())
                        .add(each));

        assertThat(expected).isNotEmpty().allSatisfy(ephemeris -> {
            GpsTime later = ephemeris.reference().plusSeconds(60);
            SatelliteState state = state(ephemeris, later);
            assertThat(byName.get(ephemeris.toString()))
                    .as(ephemeris.toString())
                    .anySatisfy(twin -> {
                        assertThat(state(twin, later).x).isCloseTo(state.x, within(1e-3));
                        assertThat(state(twin, later).clock).isCloseTo(state.clock, within(1e-13));
                        assertThat(twin.channel()).isEqualTo(ephemeris.channel());
                    });
        });
        return ours;
    }

    private static SatelliteState state(Ephemeris ephemeris, GpsTime time) {
        SatelliteState state = new SatelliteState();
        new OrbitEvaluator().evaluate(ephemeris, time.nanoseconds(), 0, state);
        return state;
    }
}
