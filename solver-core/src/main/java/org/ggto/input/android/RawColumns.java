package org.ggto.input.android;

import java.util.Arrays;
import org.ggto.input.LineReader;
import org.jspecify.annotations.Nullable;

/** Where a header line puts the fields of a measurement. Their order and number change with GnssLogger's version. */
final class RawColumns {
    enum Field {
        TIME("TimeNanos", true),
        FULL_BIAS("FullBiasNanos", true),
        BIAS("BiasNanos", false),
        BIAS_SIGMA("BiasUncertaintyNanos", false),
        DISCONTINUITIES("HardwareClockDiscontinuityCount", false),
        CONSTELLATION("ConstellationType", true),
        SVID("Svid", true),
        TIME_OFFSET("TimeOffsetNanos", false),
        STATE("State", true),
        SV_TIME("ReceivedSvTimeNanos", true),
        SV_TIME_SIGMA("ReceivedSvTimeUncertaintyNanos", false),
        CN0("Cn0DbHz", false),
        RATE("PseudorangeRateMetersPerSecond", false),
        RATE_SIGMA("PseudorangeRateUncertaintyMetersPerSecond", false),
        PHASE_STATE("AccumulatedDeltaRangeState", false),
        PHASE("AccumulatedDeltaRangeMeters", false),
        FREQUENCY("CarrierFrequencyHz", false),
        CODE("CodeType", false),
        // Google adds the rest to the measurements in device_gnss.csv.
        SV_X("SvPositionXEcefMeters", false),
        SV_Y("SvPositionYEcefMeters", false),
        SV_Z("SvPositionZEcefMeters", false),
        SV_VELOCITY_X("SvVelocityXEcefMetersPerSecond", false),
        SV_VELOCITY_Y("SvVelocityYEcefMetersPerSecond", false),
        SV_VELOCITY_Z("SvVelocityZEcefMetersPerSecond", false),
        SV_CLOCK("SvClockBiasMeters", false),
        SV_CLOCK_DRIFT("SvClockDriftMetersPerSecond", false),
        IONOSPHERE("IonosphericDelayMeters", false),
        TROPOSPHERE("TroposphericDelayMeters", false);

        final String title;
        private final boolean required;

        Field(String title, boolean required) {
            this.title = title;
            this.required = required;
        }
    }

    private static final String SEPARATORS = ",;\t|";

    final byte separator;

    /** The number of cells in the header. */
    final int count;

    /** The column that says "Raw" in the lines of measurements; -1 in a table of nothing else. */
    final int kind;

    private final int[] columns = new int[Field.values().length];

    private RawColumns(Cells header, byte separator) {
        this.separator = separator;
        count = header.count();
        Arrays.fill(columns, -1);
        int kindColumn = header.text(0).endsWith("Raw") ? 0 : -1;
        // Backwards, so that the first of two columns counts: version 2 names CarrierFrequencyHz twice.
        for (int column = count - 1; column >= 0; column--) {
            kindColumn = header.is(column, "MessageType") ? column : kindColumn;
            for (Field field : Field.values()) {
                if (header.is(column, field.title)) {
                    columns[field.ordinal()] = column;
                }
            }
        }
        kind = kindColumn;
    }

    /** Null unless the current line is the header of the measurements. */
    static @Nullable RawColumns of(LineReader lines) {
        Cells cells = new Cells();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            byte separator = (byte) SEPARATORS.charAt(i);
            cells.split(lines.bytes(), lines.start(), lines.end(), separator);
            RawColumns header = new RawColumns(cells, separator);
            if (header.of(Field.SVID) >= 0 && (header.of(Field.TIME) >= 0 || header.of(Field.SV_TIME) >= 0)) {
                return header;
            }
        }
        return null;
    }

    /** -1 for a field that the file does not have. */
    int of(Field field) {
        return columns[field.ordinal()];
    }

    void requireComplete(LineReader lines) {
        for (Field field : Field.values()) {
            if (field.required && of(field) < 0) {
                throw lines.error(
                        "the Android measurements have no column " + field.title + ", which a pseudorange needs");
            }
        }
    }
}
