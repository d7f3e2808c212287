package org.ggto.input.android;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;
import static org.ggto.gnss.TimeUnits.NANOS_PER_WEEK;
import static org.ggto.input.android.TrackingState.MILLISECOND;

import java.util.List;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.LeapSeconds;
import org.ggto.offset.Weeks;

/**
 * Finds the times of travel of an epoch's signals, from the satellites' times that the phone read off them. A time
 * that is known only in part is completed from the phone's clock, or from another signal of the same satellite.
 */
final class Pseudoranges {
    /** The limit of Google's own gps-measurement-tools: 150 m. */
    private static final double MOST_SIGMA_NANOS = 500;

    /** Signals travel for 56 to 140 ms. The margin is for the phone's clock. */
    private static final long SHORTEST_TRAVEL = 30 * MILLISECOND;

    private static final long LONGEST_TRAVEL = 200 * MILLISECOND;

    /** A clock within this of GPS time leaves Galileo's 56 to 108 ms inside one period of 100 ms. */
    private static final double MOST_CLOCK_SIGMA = 5.0 * MILLISECOND;

    /** Two signals of a satellite differ by the phone's delays, of which the longest known are a few microseconds. */
    private static final double MOST_DELAY_NANOS = 20_000;

    /** Hertz, between the carriers of the upper and the lower band. */
    private static final double BETWEEN_BANDS = 1.4e9;

    /** So many more times must a doubted millisecond prove right than wrong, for the doubt to be passed over. */
    private static final int PROOFS = 100;

    private static final int FEWEST_PROOFS = 2;

    /** By system and band: the doubted milliseconds that another signal proved right, less {@link #PROOFS} for each wrong one. */
    private final long[] credit = new long[2 * Constellation.ALL.size()];

    private long tag;
    private int leapSeconds;

    /** Sets the travel or the omission of each of the first rows, for an epoch at {@code time} in GPS time. */
    void resolve(List<RawMeasurement> rows, int size, long time) {
        tag = time;
        // From the built-in table, because most phones leave the LeapSecond column empty.
        leapSeconds = LeapSeconds.at(tag);
        boolean confirmed = false;
        boolean doubted = false;
        for (int i = 0; i < size; i++) {
            RawMeasurement raw = rows.get(i);
            fromWholeTime(raw);
            confirmed |= raw.omission == null;
            doubted |= raw.omission == Omission.IMPOSSIBLE_RANGE || raw.biasSigmaNanos > MOST_CLOCK_SIGMA;
        }
        for (int i = 0; i < size; i++) {
            RawMeasurement raw = rows.get(i);
            if (raw.omission == Omission.AMBIGUOUS_TIME && (confirmed || !doubted)) {
                fromClock(raw);
            }
        }
        for (int i = 0; i < size; i++) {
            RawMeasurement raw = rows.get(i);
            if (raw.omission == Omission.AMBIGUOUS_TIME) {
                fromOtherSignal(raw, rows, size);
            }
        }
        for (int i = 0; i < size; i++) {
            RawMeasurement raw = rows.get(i);
            if (raw.omission == Omission.AMBIGUOUS_TIME) {
                despiteDoubt(raw);
            }
        }
    }

    private void fromWholeTime(RawMeasurement raw) {
        Constellation system = AndroidSignals.system(raw.constellation);
        raw.travelNanos = Double.NaN;
        raw.omission = Omission.AMBIGUOUS_TIME;
        if (system == null || !TrackingState.isLocked(raw.state) || raw.svTimeSigmaNanos > MOST_SIGMA_NANOS) {
            raw.omission = Omission.NO_LOCK;
        } else if (TrackingState.hasWholeTime(raw.state, system) && !TrackingState.doubtsMilliseconds(raw.state)) {
            double travel = travel(raw, system, wholePeriod(system));
            // The flag may be for what the phone knows from other signals, while this one counts within Galileo's code.
            if (travel < LONGEST_TRAVEL
                    || system != Constellation.GALILEO
                    || raw.svTimeNanos >= TrackingState.longPeriod(raw.state, system)) {
                accept(raw, travel);
            }
        }
    }

    private void fromClock(RawMeasurement raw) {
        Constellation system = AndroidSignals.system(raw.constellation);
        long period = system == null ? 0 : TrackingState.longPeriod(raw.state, system);
        if (system != null && period > 0 && !TrackingState.doubtsMilliseconds(raw.state)) {
            accept(raw, travel(raw, system, period));
        }
    }

    private void fromOtherSignal(RawMeasurement raw, List<RawMeasurement> rows, int size) {
        Constellation system = AndroidSignals.system(raw.constellation);
        for (int i = 0; i < size; i++) {
            RawMeasurement other = rows.get(i);
            if (system != null
                    && other.omission == null
                    && other.constellation == raw.constellation
                    && other.svid == raw.svid) {
                double stated = travel(raw, system, wholePeriod(system));
                double delay = Math.IEEEremainder(travel(raw, system, MILLISECOND) - other.travelNanos, MILLISECOND);
                if (TrackingState.hasWholeTime(raw.state, system)) {
                    credit[band(raw, system)] += Math.abs(stated - other.travelNanos) < MOST_DELAY_NANOS ? 1 : -PROOFS;
                }
                raw.travelNanos = other.travelNanos + delay;
                raw.omission = Math.abs(delay) < MOST_DELAY_NANOS ? null : Omission.CONTRADICTED;
                return;
            }
        }
    }

    /** The Xiaomi Mi 8 doubts the millisecond of every L5 signal, though none is wrong. */
    private void despiteDoubt(RawMeasurement raw) {
        Constellation system = AndroidSignals.system(raw.constellation);
        if (system != null
                && TrackingState.hasWholeTime(raw.state, system)
                && credit[band(raw, system)] >= FEWEST_PROOFS) {
            accept(raw, travel(raw, system, wholePeriod(system)));
        }
    }

    private static void accept(RawMeasurement raw, double travel) {
        raw.travelNanos = travel;
        raw.omission = travel < LONGEST_TRAVEL ? null : Omission.IMPOSSIBLE_RANGE;
    }

    private static int band(RawMeasurement raw, Constellation system) {
        return 2 * system.ordinal() + (raw.frequency > 0 && raw.frequency < BETWEEN_BANDS ? 1 : 0);
    }

    private static long wholePeriod(Constellation system) {
        return system == Constellation.GLONASS ? NANOS_PER_DAY : NANOS_PER_WEEK;
    }

    /** The shortest possible one, for a satellite's time that is known modulo a period, which may end on the way. */
    private double travel(RawMeasurement raw, Constellation system, long period) {
        long received = switch (system) {
            case GPS, GALILEO, QZSS -> tag;
            case BEIDOU -> tag - Weeks.BEIDOU_LAG * NANOS_PER_SECOND;
            case GLONASS -> tag + (LeapSeconds.MOSCOW_AHEAD_OF_UTC - leapSeconds) * NANOS_PER_SECOND;
        };
        long offset = Math.round(raw.timeOffsetNanos);
        long beyondShortest = Math.floorMod(received + offset - raw.svTimeNanos - SHORTEST_TRAVEL, period);
        return (SHORTEST_TRAVEL + beyondShortest) + (raw.timeOffsetNanos - offset);
    }
}
