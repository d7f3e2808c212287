package org.ggto.input.android;

import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;

import org.ggto.gnss.Constellation;

/** What a measurement's State says of the satellite's time: see the table at Android's getReceivedSvTimeNanos. */
final class TrackingState {
    static final long MILLISECOND = NANOS_PER_SECOND / 1000;

    private static final int CODE_LOCK = 1;
    private static final int SUBFRAME_SYNC = 1 << 2;
    private static final int TOW_DECODED = 1 << 3;
    private static final int MSEC_AMBIGUOUS = 1 << 4;
    private static final int GLO_STRING_SYNC = 1 << 6;
    private static final int GLO_TOD_DECODED = 1 << 7;
    private static final int BDS_D2_SUBFRAME_SYNC = 1 << 9;
    private static final int GAL_E1BC_CODE_LOCK = 1 << 10;
    private static final int GAL_E1C_2ND_CODE_LOCK = 1 << 11;
    private static final int GAL_E1B_PAGE_SYNC = 1 << 12;
    private static final int TOW_KNOWN = 1 << 14;
    private static final int GLO_TOD_KNOWN = 1 << 15;
    private static final int SECOND_CODE_LOCK = 1 << 16;
    private static final int ANY_LOCK = CODE_LOCK
            | SUBFRAME_SYNC
            | TOW_DECODED
            | GLO_STRING_SYNC
            | GLO_TOD_DECODED
            | BDS_D2_SUBFRAME_SYNC
            | GAL_E1BC_CODE_LOCK
            | GAL_E1C_2ND_CODE_LOCK
            | GAL_E1B_PAGE_SYNC
            | SECOND_CODE_LOCK;

    private TrackingState() {}

    static boolean isLocked(int state) {
        return (state & ANY_LOCK) != 0;
    }

    /** Whether the time is that of the week, or for GLONASS of the day. */
    static boolean hasWholeTime(int state, Constellation system) {
        int ofDay = system == Constellation.GLONASS ? GLO_TOD_DECODED | GLO_TOD_KNOWN : 0;
        return (state & (TOW_DECODED | TOW_KNOWN | ofDay)) != 0;
    }

    static boolean doubtsMilliseconds(int state) {
        return (state & MSEC_AMBIGUOUS) != 0;
    }

    /** The nanoseconds of the frame or code that the time counts in, if they are enough to place a satellite; else 0. */
    static long longPeriod(int state, Constellation system) {
        return MILLISECOND
                * switch (system) {
                    case GPS, QZSS -> (state & SUBFRAME_SYNC) != 0 ? 6000 : 0;
                    case GLONASS -> (state & (SUBFRAME_SYNC | GLO_STRING_SYNC)) != 0 ? 2000 : 0;
                    case BEIDOU -> (state & (SUBFRAME_SYNC | BDS_D2_SUBFRAME_SYNC)) != 0 ? 600 : 0;
                    case GALILEO ->
                        (state & GAL_E1B_PAGE_SYNC) != 0
                                ? 2000
                                : (state & (SUBFRAME_SYNC | GAL_E1C_2ND_CODE_LOCK | SECOND_CODE_LOCK)) != 0 ? 100 : 0;
                };
    }
}
