package org.ggto.input.cggtts;

import java.time.LocalDate;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;

/**
 * One row: a satellite's track on one signal.
 *
 * @param number the satellite's
 * @param start when the track was scheduled to begin
 * @param length seconds
 * @param elevation radians
 * @param clock {@code REFSYS}: the laboratory's clock minus the system's time, in seconds
 * @param modelledIonosphere {@code MDIO}: the delay that was taken off a single signal, in seconds; NaN if not given
 * @param code {@code FRC}, in upper case
 */
public record CggttsTrack(
        Constellation system,
        int number,
        GpsTime start,
        int length,
        double elevation,
        double clock,
        double modelledIonosphere,
        String code) {

    /** Seconds that the schedule allows a track. */
    static final int FULL_LENGTH = 780;

    /** The instant that a whole track's values refer to. */
    public GpsTime middle() {
        return start.plusSeconds(FULL_LENGTH / 2.0);
    }

    /** The day of GPS time that it counts towards. */
    public LocalDate day() {
        return middle().day();
    }

    /** Whether the receiver combined two signals itself, as in {@code L3P} and {@code L3E}. */
    public boolean isIonosphereFree() {
        return code.startsWith("L3");
    }
}
