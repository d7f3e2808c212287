package org.ggto.input.ubx;

import static org.ggto.gnss.TimeUnits.NANOS_PER_WEEK;

import org.ggto.gnss.GpsTime;
import org.jspecify.annotations.Nullable;

/** The frames that hold an epoch of measurements, and the layout of their headers. */
public enum MeasurementFrame {
    /** From the M8 on. */
    RAWX(16, 32, 8, 11),
    /** Up to the u-blox 7, with one signal of each satellite. */
    RAW(8, 24, 4, 6);

    private static final int RXM_RAW = 0x0210;
    private static final int RXM_RAWX = 0x0215;
    private static final int LAST_WEEK = 8191;

    final int headerBytes;
    final int measurementBytes;
    private final int weekAt;
    private final int countAt;

    MeasurementFrame(int headerBytes, int measurementBytes, int weekAt, int countAt) {
        this.headerBytes = headerBytes;
        this.measurementBytes = measurementBytes;
        this.weekAt = weekAt;
        this.countAt = countAt;
    }

    /** The kind of the frame at hand; null for any other. */
    public static @Nullable MeasurementFrame of(UbxFrames frame) {
        return frame.type() == RXM_RAWX ? RAWX : frame.type() == RXM_RAW ? RAW : null;
    }

    /**
     * The kind of the frame at hand if it is sound, and has measurements and a week; else null. Until a receiver tracks
     * a satellite, its week is a guess.
     */
    public static @Nullable MeasurementFrame ofDatedEpoch(UbxFrames frame) {
        MeasurementFrame kind = of(frame);
        return kind != null && kind.isWellFormed(frame) && kind.count(frame) > 0 && kind.week(frame) > 0 ? kind : null;
    }

    public int week(UbxFrames frame) {
        return frame.unsigned16(weekAt);
    }

    /** Of the week, on the receiver's clock. */
    public double second(UbxFrames frame) {
        return this == RAW ? frame.word(0) / 1e3 : frame.real(0);
    }

    /** The epoch's time tag, as {@link GpsTime#nanoseconds()}. */
    public long tag(UbxFrames frame) {
        return week(frame) * NANOS_PER_WEEK + Math.round(second(frame) * 1e9);
    }

    int count(UbxFrames frame) {
        return frame.unsigned(countAt);
    }

    boolean isWellFormed(UbxFrames frame) {
        return frame.length() >= headerBytes
                && frame.length() == headerBytes + measurementBytes * count(frame)
                && week(frame) <= LAST_WEEK
                && second(frame) >= -1
                && second(frame) <= GpsTime.SECONDS_PER_WEEK + 1;
    }
}
