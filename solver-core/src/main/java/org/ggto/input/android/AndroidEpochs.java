package org.ggto.input.android;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochBuilder;
import org.ggto.observation.Rewinds;
import org.ggto.observation.SignalValues;
import org.ggto.observation.TextEpochs;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a log, in which the lines that share a TimeNanos are an epoch.
 *
 * <p>Phase and range rate run on the phone's hardware clock, while FullBiasNanos is steered towards GPS time. So that
 * the ranges run on the same clock, the bias of an unbroken stretch's first epoch serves for the whole stretch.
 */
final class AndroidEpochs implements TextEpochs {
    /** A stretch also ends once its time tags would be this far from the phone's GPS time. */
    private static final long MOST_CLOCK_ERROR_NANOS = 1_000_000;

    private static final int MOST_LINES = 4 * Limits.SATELLITES;

    private static final int ADR_VALID = 1;
    private static final int ADR_RESET_OR_SLIP = 2 | 4;
    private static final int ADR_HALF_CYCLE_RESOLVED = 8;
    private static final int ADR_HALF_CYCLE_REPORTED = 16;

    /** The limit of Google's own gps-measurement-tools, in metres a second. */
    private static final double MOST_RATE_SIGMA = 10;

    final RawLines lines;
    final EpochBuilder builder;
    final Census census = new Census();
    final Rewinds rewinds = new Rewinds();

    private final String name;
    private final Diagnostics diagnostics;
    private final double phaseSign;
    private final Pseudoranges ranges = new Pseudoranges();
    private final SignalValues values = new SignalValues();

    /** The first {@link #size} are the epoch's lines, and those up to {@link #filled} are read ahead. */
    private final List<RawMeasurement> rows = new ArrayList<>();

    private int size;
    private int filled;
    private long heldBias;
    private long discontinuities;
    private boolean clockBroke;
    private @Nullable DeviceTable table;

    AndroidEpochs(
            InputFile file,
            int usualCells,
            boolean phaseReversed,
            Map<Constellation, List<String>> columns,
            Diagnostics diagnostics) {
        name = file.name();
        lines = new RawLines(file, usualCells, diagnostics);
        builder = new EpochBuilder(columns);
        phaseSign = phaseReversed ? -1 : 1;
        this.diagnostics = diagnostics;
    }

    /** Hands each range that is read from now on to a table. */
    void copyTo(DeviceTable copy) {
        table = copy;
        lines.readsDerived = true;
    }

    @Override
    public boolean next(Epoch into) {
        while (gatherLines()) {
            RawMeasurement clock = agreedClock();
            if (clock.biasNanos != 0
                    && (clock.discontinuities != discontinuities
                            || Math.abs(clock.biasNanos - heldBias) > MOST_CLOCK_ERROR_NANOS)) {
                clockBroke = heldBias != 0;
                heldBias = clock.biasNanos;
                discontinuities = clock.discontinuities;
            }
            long tag = clock.timeNanos - heldBias;
            ranges.resolve(rows, size, tag);
            builder.begin(into, tag, clockBroke);
            boolean any = false;
            for (int i = 0; i < size; i++) {
                any |= add(rows.get(i), tag, clock.biasNanos != 0);
            }
            if (any) {
                clockBroke = false;
                rewinds.add(tag, line());
                return true;
            }
        }
        return false;
    }

    @Override
    public long line() {
        return rows.get(0).line;
    }

    @Override
    public void close() {
        lines.close();
    }

    /** False at the end of the file. */
    private boolean gatherLines() {
        for (int ahead = size; ahead < filled; ahead++) {
            Collections.swap(rows, ahead - size, ahead);
        }
        filled -= size;
        size = 0;
        while (has(size)) {
            if (size == 0 || isOfEpoch(size)) {
                size++;
            } else if (has(size + 1) && isOfEpoch(size + 1)) {
                diagnostics.damaged(name, rows.get(size).line, "TimeNanos differs from that of the lines around it");
                Collections.swap(rows, size, --filled);
            } else {
                break;
            }
        }
        return size > 0;
    }

    private boolean isOfEpoch(int row) {
        return rows.get(row).timeNanos == rows.get(0).timeNanos;
    }

    /** Reads on to this row, if the file has it. */
    private boolean has(int row) {
        if (row > MOST_LINES) {
            throw new InputException(name, line(), "more than " + MOST_LINES + " measurements in an epoch, the limit");
        } else if (row == rows.size()) {
            rows.add(new RawMeasurement());
        }
        if (row == filled && lines.next(rows.get(row))) {
            filled++;
        }
        return row < filled;
    }

    /** Every line repeats the clock, so one that is damaged there is outvoted. */
    private RawMeasurement agreedClock() {
        for (int i = 1; i < size; i++) {
            if (rows.get(i).hasClockOf(rows.get(i - 1))) {
                return rows.get(i);
            }
        }
        return rows.get(0);
    }

    /** Returns whether the line gave a range. */
    private boolean add(RawMeasurement raw, long tag, boolean hasClock) {
        Constellation system = AndroidSignals.system(raw.constellation);
        if (system == null) {
            census.passOver(raw.constellation);
            return false;
        }
        census.count(system);
        int number = system == Constellation.QZSS ? Satellite.qzssNumber(raw.svid) : raw.svid;
        AndroidSignals.Carrier carrier = AndroidSignals.carrier(system, raw.frequency);
        Omission objection = hasClock ? raw.omission : Omission.NO_CLOCK;
        if (objection != null) {
            return omit(objection, system);
        } else if (number < 1 || number > Satellite.MAX_NUMBER) {
            return omit(system == Constellation.GLONASS ? Omission.NO_SLOT : Omission.NO_NUMBER, system);
        } else if (carrier == null) {
            return omit(Omission.UNKNOWN_FREQUENCY, system);
        }
        Satellite satellite = Satellite.of(system, number);
        double frequency = carrier.frequency(raw.frequency);
        fillValues(raw, raw.travelNanos, frequency / Physics.SPEED_OF_LIGHT);
        if (!Double.isNaN(values.phase)) {
            census.comparePhase(satellite, frequency, raw);
        }
        builder.add(satellite, carrier.code(AndroidSignals.codeType(raw, system)), values);
        if (table != null) {
            table.add(raw, tag, satellite, carrier.code(AndroidSignals.codeType(raw, system)), frequency, values);
        }
        return true;
    }

    private boolean omit(Omission omission, Constellation system) {
        census.omit(omission, system);
        return false;
    }

    private void fillValues(RawMeasurement raw, double travelNanos, double cyclesPerMetre) {
        double rate = raw.rangeRateSigma > MOST_RATE_SIGMA ? Double.NaN : raw.rangeRate;
        // A signal is measured TimeOffsetNanos after the epoch, and is carried back to it.
        double moved = Double.isFinite(rate) ? rate * raw.timeOffsetNanos / 1e9 : 0;
        boolean hasPhase = (raw.phaseState & ADR_VALID) != 0 && raw.phaseMetres != 0;
        values.range = travelNanos * Physics.SPEED_OF_LIGHT / 1e9 - moved;
        values.phase = hasPhase ? (phaseSign * raw.phaseMetres - moved) * cyclesPerMetre : Double.NaN;
        values.doppler = -rate * cyclesPerMetre;
        values.cn0 = raw.cn0;
        values.lostLock = !hasPhase || (raw.phaseState & ADR_RESET_OR_SLIP) != 0;
        values.halfCycleUnknown =
                (raw.phaseState & (ADR_HALF_CYCLE_REPORTED | ADR_HALF_CYCLE_RESOLVED)) == ADR_HALF_CYCLE_REPORTED;
    }
}
