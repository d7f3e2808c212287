package org.ggto.input.android;

import org.ggto.input.android.RawColumns.Field;
import org.jspecify.annotations.Nullable;

/** A reusable buffer for one "Raw" line: the phone's clock, and what it measured of one signal. NaN is absent. */
final class RawMeasurement {
    /** Two of these still fit a long. */
    private static final double LARGEST_WHOLE = 4e18;

    long line;
    long timeNanos;

    /** The hardware clock minus GPS time, to the nearest nanosecond; zero until the phone knows it. */
    long biasNanos;

    double biasSigmaNanos;
    long discontinuities;
    int constellation;
    int svid;
    int state;
    long svTimeNanos;
    double svTimeSigmaNanos;
    double timeOffsetNanos;
    double cn0;
    double rangeRate;
    double rangeRateSigma;
    int phaseState;
    double phaseMetres;
    double frequency;
    char code;
    /** By field. */
    final double[] derived = new double[Field.values().length];

    /** What {@link Pseudoranges} makes of the line: a time of travel, or else why there is none. */
    double travelNanos;

    @Nullable
    Omission omission;

    private @Nullable String fault;

    /** Fills the buffer. Returns why the line cannot be used, or null if it can. */
    @Nullable
    String read(Cells cells, RawColumns columns) {
        fault = null;
        timeNanos = whole(cells, columns, Field.TIME);
        long fullBias = wholeOrZero(cells, columns, Field.FULL_BIAS);
        double subBias = real(cells, columns, Field.BIAS);
        // Android's FullBiasNanos is negative by definition, yet phones of 2016 could log its magnitude.
        biasNanos = fullBias == 0 ? 0 : -Math.abs(fullBias) + Math.round(subBias);
        biasSigmaNanos = real(cells, columns, Field.BIAS_SIGMA);
        discontinuities = wholeOrZero(cells, columns, Field.DISCONTINUITIES);
        constellation = (int) whole(cells, columns, Field.CONSTELLATION);
        svid = (int) whole(cells, columns, Field.SVID);
        state = (int) whole(cells, columns, Field.STATE);
        // A channel that is still searching may log any time at all.
        svTimeNanos = state == 0 ? 0 : whole(cells, columns, Field.SV_TIME);
        if (fault == null && state != 0 && cells.number.isRounded()) {
            fault =
                    "ReceivedSvTimeNanos has lost its last digits, as when a spreadsheet saves it; use the original file";
        }
        svTimeSigmaNanos = real(cells, columns, Field.SV_TIME_SIGMA);
        double offset = real(cells, columns, Field.TIME_OFFSET);
        timeOffsetNanos = Double.isNaN(offset) ? 0 : offset;
        cn0 = real(cells, columns, Field.CN0);
        rangeRate = real(cells, columns, Field.RATE);
        rangeRateSigma = real(cells, columns, Field.RATE_SIGMA);
        phaseState = (int) wholeOrZero(cells, columns, Field.PHASE_STATE);
        phaseMetres = real(cells, columns, Field.PHASE);
        frequency = real(cells, columns, Field.FREQUENCY);
        code = Character.toUpperCase(cells.letter(columns.of(Field.CODE)));
        return fault;
    }

    /** Reads, after {@link #read}, the fields that Google derived. Returns why they cannot be used, or null. */
    @Nullable
    String readDerived(Cells cells, RawColumns columns) {
        for (Field field : DeviceTable.COLUMNS.keySet()) {
            derived[field.ordinal()] = real(cells, columns, field);
        }
        return fault;
    }

    boolean hasClockOf(RawMeasurement other) {
        return biasNanos == other.biasNanos && discontinuities == other.discontinuities;
    }

    private long wholeOrZero(Cells cells, RawColumns columns, Field field) {
        return cells.isEmpty(columns.of(field)) ? 0 : whole(cells, columns, field);
    }

    private long whole(Cells cells, RawColumns columns, Field field) {
        if (cells.parse(columns.of(field)) && Math.abs(cells.number.value()) < LARGEST_WHOLE) {
            return cells.number.whole();
        }
        refuse(field);
        return 0;
    }

    private double real(Cells cells, RawColumns columns, Field field) {
        int column = columns.of(field);
        if (cells.parse(column)) {
            return cells.number.value();
        } else if (cells.is(column, "Infinity") || cells.is(column, "inf")) {
            return Double.POSITIVE_INFINITY;
        } else if (!cells.isEmpty(column)) {
            refuse(field);
        }
        return Double.NaN;
    }

    private void refuse(Field field) {
        fault = fault == null ? field.title + " is not a number" : fault;
    }
}
