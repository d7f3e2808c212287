package org.ggto.measurement.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.PHASE_CHANGE;
import static org.ggto.measurement.model.RangeColumn.RATE;
import static org.ggto.measurement.model.RangeColumn.SMOOTHED_CODE;
import static org.ggto.measurement.model.RangeColumn.TURN_X;

import java.util.List;
import org.ggto.Solver;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.measurement.correction.IonosphereCorrection;
import org.ggto.measurement.correction.TroposphereCorrection;
import org.ggto.measurement.tracking.Channel;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.measurement.tracking.SatelliteOrbit;
import org.ggto.measurement.tracking.TrackedEpoch;
import org.ggto.model.atmosphere.Ionosphere;
import org.junit.jupiter.api.Test;

/** The model against a light-time iteration on inertial axes, for an antenna on the equator and a made-up satellite. */
class RangeModelTest {
    private static final double C = 299_792_458;
    private static final double EARTH_RATE = 7.2921151467e-5;
    private static final double[] ANTENNA = {6_378_137, 0, 0};
    private static final List<RangeSignal> SIGNALS = List.of(
            new RangeSignal(0, Constellation.GPS, 0, new Signal(Band.L1, 'C'), null),
            new RangeSignal(1, Constellation.GALILEO, 0, new Signal(Band.E1, 'C'), null));

    private final RangeModel model = new RangeModel(
            Solver.builder().build().typedSettings().measurement(),
            SIGNALS,
            List.of(new TroposphereCorrection(), new IonosphereCorrection(new FourMetres())));
    private final TrackedEpoch measured = new TrackedEpoch();
    private final LinearEpoch rows = new LinearEpoch(SIGNALS.toArray(new RangeSignal[0]));

    private static final class FourMetres implements Ionosphere {
        @Override
        public String name() {
            return "4 m in every direction";
        }

        @Override
        public void moveTo(long time, double latitude, double longitude, double height) {}

        @Override
        public double delay(double azimuth, double elevation) {
            return 4;
        }
    }

    /** A satellite that sends from this Earth-fixed place, and whose ranges are the true distance. */
    private Channel satellite(int signal, double x, double y, double z) {
        RangeSignal of = SIGNALS.get(signal);
        Channel channel = new Channel(Satellite.of(of.system, measured.channels.size() + 1), of, new SatelliteOrbit());
        channel.orbit.state.x = x;
        channel.orbit.state.y = y;
        channel.orbit.state.z = z;
        double distance = 0;
        for (int iteration = 0; iteration < 5; iteration++) {
            double turned = EARTH_RATE * distance / C;
            distance = Math.hypot(Math.hypot(x - ANTENNA[0] * Math.cos(turned), y - ANTENNA[0] * Math.sin(turned)), z);
        }
        channel.code = channel.smoothedCode = channel.phase = distance;
        measured.channels.add(channel);
        return channel;
    }

    private double excess(int row) {
        return rows.get(row, SMOOTHED_CODE) + rows.get(LinearEpoch.Common.CLOCK);
    }

    private void linearize(boolean located) {
        measured.interval = 1;
        measured.tag = GpsTime.parse("2024-04-09T12:00").nanoseconds();
        System.arraycopy(ANTENNA, 0, rows.origin, 0, 3);
        model.nextEpoch();
        model.linearize(measured, located, 0, rows);
    }

    @Test
    void theEarthsRotationAndTheSatellitesClockAndDelayAreTakenOut() {
        satellite(0, 1.8e7, 1.9e7, 0);
        Channel west = satellite(0, 1.8e7, -1.9e7, 0);
        west.orbit.state.clock = 1e-6;
        west.groupDelay = 2;
        west.smoothedCode += -C * 1e-6 + 2;
        linearize(false);

        assertThat(excess(0)).isCloseTo(0, within(1e-3));
        assertThat(excess(1)).isCloseTo(0, within(1e-3));
        assertThat(rows.get(0, GRADIENT_Y)).isCloseTo(-1.9e7 / Math.hypot(1.8e7 - ANTENNA[0], 1.9e7), within(1e-6));
    }

    @Test
    void theAtmosphereDelaysTheCodeAndTheIonosphereAdvancesThePhase() {
        Channel overhead = satellite(0, 2.6e7, 0, 0);
        linearize(true);
        // At sea level on the equator the zenith delay is 2.3 m dry and about 0.3 m wet.
        assertThat(excess(0)).isCloseTo(-2.58, within(0.05));

        Channel other = satellite(0, 2.6e7, 1, 0);
        linearize(true);
        overhead.continuous = other.continuous = true;
        overhead.ionosphereFactor = 1;
        overhead.phase -= 4;
        linearize(true);
        assertThat(excess(0) - excess(1)).isCloseTo(-4, within(1e-3));
        assertThat(rows.get(0, PHASE_CHANGE)).isCloseTo(rows.get(1, PHASE_CHANGE), within(1e-3));
    }

    @Test
    void aRangeRateTurnsWithTheAntennasPlaceAsTheModelAtThatPlaceDoes() {
        Channel crossing = satellite(0, 2e7, 1e7, 5e6);
        crossing.orbit.state.velocityY = 2000;
        crossing.orbit.state.velocityZ = -3000;
        crossing.rate = 0;
        linearize(false);
        double[] step = {0, 300, -400};
        double expected = rows.get(0, RATE) - rows.dot(0, TURN_X, step, 0);
        assertThat(expected - rows.get(0, RATE)).isGreaterThan(0.05);
        rows.origin[1] += step[1];
        rows.origin[2] += step[2];
        model.linearize(measured, false, 0, rows);
        assertThat(rows.get(0, RATE)).isCloseTo(expected, within(1e-3));
    }

    @Test
    void aSatelliteUnderTheMaskIsListedAfterTheUsableOnes() {
        satellite(0, ANTENNA[0] + 2e7 * Math.sin(Math.toRadians(9)), 2e7 * Math.cos(Math.toRadians(9)), 0);
        satellite(0, ANTENNA[0] + 2e7 * Math.sin(Math.toRadians(11)), 0, 2e7 * Math.cos(Math.toRadians(11)));
        linearize(true);

        assertThat(rows.usable()).isEqualTo(1);
        assertThat(rows.satellite(0).number()).isEqualTo(2);
        assertThat(rows.verdict(1)).isEqualTo(Verdict.BELOW_ELEVATION_MASK);
    }

    @Test
    void wholeMillisecondsOfOneSystemAreTakenOutWithTheSatellitesMotionInThatTime() {
        satellite(0, 2.6e7, 0, 0);
        Channel late = satellite(1, 2.9e7, 0, 0);
        late.smoothedCode += 5e-3 * C + 7;
        late.orbit.state.velocityX = 800;
        late.orbit.state.x -= 800 * 5e-3;
        linearize(false);

        assertThat(model.wholeMilliseconds(SIGNALS.get(0))).isZero();
        assertThat(model.wholeMilliseconds(SIGNALS.get(1))).isEqualTo(5);
        assertThat(excess(1)).isCloseTo(7, within(1e-3));
    }
}
