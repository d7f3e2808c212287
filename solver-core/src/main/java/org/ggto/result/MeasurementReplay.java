package org.ggto.result;

import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.run.Sources;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LocalFrame;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.input.Diagnostics;
import org.ggto.input.table.Column;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.correction.RangeCorrection;
import org.ggto.measurement.correction.SignalPath;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.signal.SignalTypes;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.measurement.tracking.Channel;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.measurement.tracking.Tracker;
import org.ggto.model.orbit.Orbit;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.model.orbit.SatelliteStates;
import org.ggto.observation.Epoch;
import org.ggto.recording.Recording;
import org.ggto.table.TableSources;
import org.jspecify.annotations.Nullable;

/** Takes a solved recording through the solver's own tracking and corrections again, with each signal of a pair on its own. */
final class MeasurementReplay {
    /** The columns that its epochs must have. */
    final Map<Constellation, List<String>> columns;

    private final SignalPlan solved;
    private final List<RangeCorrection> corrections;
    private final Tracker singles;
    /** As the solution tracked them, since a pair shows slips that one phase does not. */
    private final Tracker pairs;

    private final LocalFrame frame = new LocalFrame();
    private final SignalPath path = new SignalPath();

    MeasurementReplay(Recording recording, Solution solution) {
        solved = solution.plan();
        Map<Constellation, SystemSignals> signals = new EnumMap<>(Constellation.class);
        solved.signals().forEach((system, taken) -> signals.put(system, apart(taken)));
        SignalPlan plan = new SignalPlan(signals, solved.choice(), solved.reversedDopplers(), solved.beidou());
        columns = plan.columns();
        MeasurementSettings settings = solution.typedSettings().measurement();
        // The solution already has these warnings, so the replay's are discarded.
        Diagnostics told = new Diagnostics(false);
        Sources sources = TableSources.of(recording, plan, settings, OffsetSeeds.NONE);
        corrections = sources.corrections();
        SatelliteStates states = new AsSolved(sources.satellites(), solved);
        singles = new Tracker(plan, RangeSignal.of(signals), settings, states, told);
        pairs = new Tracker(solved, RangeSignal.of(solved.signals()), settings, states, told);
    }

    /** The next epoch's rows, with the corrections for an antenna near {@code place}. */
    List<Measurement> rows(Epoch observed, GpsTime time, Ecef place, Optional<Ecef> truth) {
        frame.moveTo(place.x(), place.y(), place.z());
        corrections.forEach(correction -> correction.moveTo(observed.time(), frame));
        List<Channel> paired = pairs.track(observed, null).channels;
        List<Measurement> rows = new ArrayList<>();
        for (Channel channel : singles.track(observed, null).channels) {
            Measurement row = new Measurement(time, observed.time(), channel.satellite, channel.signal.codes);
            readObserved(observed, channel, row);
            if (Double.isNaN(row.get(Column.PSEUDORANGE)) || isListed(row, rows)) {
                continue;
            }
            row.verdict = channel.verdict;
            if (channel.verdict == Verdict.USED) {
                boolean slipped = !channel.continuous || slipsInPair(channel, paired);
                row.set(Column.SLIP, Double.isNaN(channel.phase) ? Double.NaN : slipped ? 1 : 0);
                readSatellite(channel, row);
                correct(channel, coordinates(place), row);
                truth.ifPresent(antenna -> row.error = error(channel.orbit.state, coordinates(antenna), row));
            }
            rows.add(row);
        }
        return rows;
    }

    /** A pair does without its second signal's Doppler and strength, which a reader of the table will want. */
    private static SystemSignals apart(SystemSignals taken) {
        List<SignalTypes> signals = new ArrayList<>(taken.signals());
        if (taken.combined()) {
            Signal second = signals.get(1).signal();
            signals.set(1, new SignalTypes(second, signals.get(1).phase(), second.type('D'), second.type('S')));
        }
        return new SystemSignals(signals, false, taken.labels());
    }

    /** A pair's signal may also be tracked on its own, as a spare, and must get only one row. */
    private static boolean isListed(Measurement row, List<Measurement> rows) {
        for (int at = rows.size() - 1; at >= 0 && rows.get(at).satellite.equals(row.satellite); at--) {
            if (rows.get(at).signal.equals(row.signal)) {
                return true;
            }
        }
        return false;
    }

    private static boolean slipsInPair(Channel channel, List<Channel> paired) {
        for (Channel pair : paired) {
            if (pair.signal.isIonosphereFree() && pair.satellite.equals(channel.satellite)) {
                return pair.verdict == Verdict.USED
                        && pair.signal.codes.contains(channel.signal.codes)
                        && pair.slipped();
            }
        }
        return false;
    }

    private List<SignalTypes> signalsOf(Channel channel) {
        return Objects.requireNonNull(solved.signals().get(channel.satellite.system()))
                .signals();
    }

    /** The first place of the channel's signal among those of its system. */
    private int placeOf(Channel channel) {
        int place = 0;
        while (!signalsOf(channel).get(place).code().equals(channel.signal.codes)) {
            place++;
        }
        return place;
    }

    private void readObserved(Epoch observed, Channel channel, Measurement row) {
        int at = observed.rowOf(channel.satellite);
        int column = placeOf(channel) * SystemSignals.COLUMNS;
        double sign = solved.reversedDopplers().contains(channel.satellite.system()) ? -1 : 1;
        row.set(Column.PSEUDORANGE, observed.value(at, column + SystemSignals.CODE));
        row.set(Column.DOPPLER, sign * observed.value(at, column + SystemSignals.DOPPLER));
        row.set(Column.PHASE, observed.value(at, column + SystemSignals.PHASE));
        row.set(Column.CN0, channel.cn0);
        if (!Double.isNaN(row.get(Column.PHASE))) {
            row.set(
                    Column.HALF_CYCLE,
                    (observed.lossOfLock(at, column + SystemSignals.PHASE) & Epoch.HALF_CYCLE_UNKNOWN) == 0 ? 0 : 1);
        }
    }

    private void readSatellite(Channel channel, Measurement row) {
        SatelliteState state = channel.orbit.state;
        row.set(Column.X, state.x);
        row.set(Column.Y, state.y);
        row.set(Column.Z, state.z);
        row.set(Column.VELOCITY_X, state.velocityX);
        row.set(Column.VELOCITY_Y, state.velocityY);
        row.set(Column.VELOCITY_Z, state.velocityZ);
        row.set(Column.SATELLITE_CLOCK, SPEED_OF_LIGHT * state.clock);
        row.set(Column.CLOCK_DRIFT, SPEED_OF_LIGHT * state.clockDrift);
        row.set(Column.ACCURACY, channel.orbit.accuracy);
        row.set(Column.GROUP_DELAY, channel.groupDelay);
        row.set(Column.GROUP_DELAY_SIGMA, Math.sqrt(channel.groupDelayVariance));
        row.set(Column.CA_DELAY, channel.caDelay);
        if (channel.satellite.system() == Constellation.BEIDOU) {
            row.set(Column.BEIDOU_GENERATION, channel.orbit.bds2 ? 2 : 3);
        }
        row.set(
                Column.FREQUENCY,
                signalsOf(channel).get(placeOf(channel)).signal().band().frequency(channel.orbit.frequencyChannel));
    }

    private void correct(Channel channel, double[] place, Measurement row) {
        SatelliteState state = channel.orbit.state;
        double distance = state.distance(place);
        double x = (state.x - place[0]) / distance;
        double y = (state.y - place[1]) / distance;
        double z = (state.z - place[2]) / distance;
        path.begin(frame.east(x, y), frame.north(x, y, z), Math.min(1, frame.up(x, y, z)), 0);
        row.azimuth = path.azimuth();
        row.elevation = path.elevation();
        row.earthRotation = state.rotationAndClock(place) + row.get(Column.SATELLITE_CLOCK);
        SatelliteState old = channel.orbit.replaced ? channel.orbit.replacedState : state;
        row.set(
                Column.EPHEMERIS_STEP,
                distance - old.distance(place) + state.rotationAndClock(place) - old.rotationAndClock(place));
        if (path.up <= 0) {
            row.verdict = Verdict.BELOW_ELEVATION_MASK;
            return;
        }
        corrections.forEach(correction -> correction.apply(channel, path));
        row.set(Column.IONOSPHERE, path.ionosphere);
        row.set(Column.TROPOSPHERE, path.code - path.ionosphere);
        row.set(
                Column.CORRECTED_RANGE,
                channel.code + row.get(Column.SATELLITE_CLOCK) - channel.groupDelay - path.code);
    }

    private static double error(SatelliteState state, double[] antenna, Measurement row) {
        return row.get(Column.CORRECTED_RANGE)
                - row.get(Column.SATELLITE_CLOCK)
                - state.distance(antenna)
                - state.rotationAndClock(antenna);
    }

    private static double[] coordinates(Ecef place) {
        return new double[] {place.x(), place.y(), place.z()};
    }

    /** The orbits that the solution took, which for a pair may be others than those of its first signal. */
    private record AsSolved(SatelliteStates states, SignalPlan solved) implements SatelliteStates {
        @Override
        public @Nullable Orbit orbit(Satellite satellite, long time, Signal first, @Nullable Signal second) {
            List<SignalTypes> leading = Objects.requireNonNull(solved.signals().get(satellite.system()))
                    .leading();
            return states.orbit(
                    satellite,
                    time,
                    leading.get(0).signal(),
                    leading.size() > 1 ? leading.get(1).signal() : null);
        }

        @Override
        public long nextChange(Satellite satellite, long time) {
            return states.nextChange(satellite, time);
        }
    }
}
