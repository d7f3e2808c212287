package org.ggto.navigation;

import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.model.orbit.ClockPolynomial;
import org.ggto.model.orbit.KeplerElements;
import org.ggto.model.orbit.KeplerEphemeris;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.RangeAccuracy;
import org.ggto.model.orbit.SignalStatus;
import org.ggto.offset.Weeks;

/**
 * Decodes the record of GPS, Galileo, BeiDou and QZSS, which has eight lines, or more as a {@link CnavRecord}.
 * The limits are what the widest of their messages can
 * hold, so a value beyond one is damage.
 */
final class KeplerRecord {
    static final int ROWS = 8;

    static final double MAX_GROUP_DELAY = 1.2e-7;

    private static final double TURN = 2 * Math.PI + 1e-6;
    private static final double MAX_HARMONIC_ANGLE = 1.3e-4;
    private static final double MAX_HARMONIC_RADIUS = 2100;
    private static final double MAX_CNAV_HARMONIC_ANGLE = 1e-3;
    private static final double MAX_CNAV_HARMONIC_RADIUS = 33_000;
    private static final double MAX_CLOCK_TO_ORBIT_EPOCH = 4 * 3600;

    private KeplerRecord() {}

    /** {@code type} is the message that a RINEX 4 record names, and empty before that version. */
    static KeplerEphemeris decode(Satellite satellite, String type, RecordFields lines) throws DamagedRecord {
        GpsTime reading = GpsTime.ofCalendar(lines.epoch());
        GpsTime clockEpoch = reading.plusSeconds(satellite.system() == Constellation.BEIDOU ? Weeks.BEIDOU_LAG : 0);
        ClockPolynomial clock = new ClockPolynomial(
                clockEpoch,
                lines.required(0, 1, "the clock bias", 0.0626),
                lines.orZero(0, 2, "the clock drift", 1.5e-8),
                lines.orZero(0, 3, "the clock drift rate", 4e-15));
        NavigationMessage cnav = CnavRecord.message(satellite.system(), type);
        // The CNAV of GPS and QZSS has one reference time for both, and the time of its prediction in toe's place.
        double toe = cnav != null && satellite.system() != Constellation.BEIDOU
                ? reading.secondsOfWeek()
                : lines.orZero(3, 0, "toe", 0, GpsTime.SECONDS_PER_WEEK);
        KeplerElements elements = elements(toe, cnav != null, lines);

        // The week field is ignored: writers differ on its origin, on rollovers, and on which side of a week's end
        // it belongs to. The clock's epoch is a full date.
        double orbitAfterClock = withinHalfAWeek(elements.secondOfWeek() - reading.secondsOfWeek());
        if (Math.abs(orbitAfterClock) > MAX_CLOCK_TO_ORBIT_EPOCH) {
            throw lines.damage(3, "toe is " + Math.round(orbitAfterClock) + " s from the record's epoch");
        }
        double sent = lines.optional((cnav == null ? ROWS : CnavRecord.rows(cnav)) - 1, 0, "the transmission time");
        GpsTime transmitted =
                Double.isNaN(sent) ? null : clockEpoch.plusSeconds(withinHalfAWeek(sent - reading.secondsOfWeek()));

        NavigationMessage message = cnav != null ? cnav : message(satellite.system(), type, lines);
        return new KeplerEphemeris(
                satellite,
                message,
                clockEpoch.plusSeconds(orbitAfterClock),
                elements,
                clock,
                cnav != null ? CnavRecord.status(cnav, lines) : status(satellite.system(), lines),
                transmitted);
    }

    private static KeplerElements elements(double toe, boolean cnav, RecordFields lines) throws DamagedRecord {
        double angleLimit = cnav ? MAX_CNAV_HARMONIC_ANGLE : MAX_HARMONIC_ANGLE;
        double radiusLimit = cnav ? MAX_CNAV_HARMONIC_RADIUS : MAX_HARMONIC_RADIUS;
        return new KeplerElements(
                toe,
                lines.required(2, 3, "sqrt(A)", 4500, 7000),
                lines.required(2, 1, "the eccentricity", 0, 0.5),
                lines.required(1, 3, "M0", TURN),
                lines.required(1, 2, "delta n", 1.2e-8),
                lines.required(4, 2, "omega", TURN),
                lines.required(4, 0, "i0", Math.PI),
                lines.orZero(5, 0, "IDOT", 3e-9),
                lines.required(3, 2, "OMEGA0", TURN),
                lines.required(4, 3, "OMEGA DOT", 3e-6),
                lines.required(2, 0, "Cuc", angleLimit),
                lines.required(2, 2, "Cus", angleLimit),
                lines.required(4, 1, "Crc", radiusLimit),
                lines.required(1, 1, "Crs", radiusLimit),
                lines.orZero(3, 1, "Cic", angleLimit),
                lines.orZero(3, 3, "Cis", angleLimit),
                cnav ? lines.orZero(1, 0, "A DOT", 8) : 0,
                cnav ? lines.orZero(5, 1, "delta n dot", 1e-10) : 0);
    }

    private static NavigationMessage message(Constellation system, String type, RecordFields lines)
            throws DamagedRecord {
        if (system != Constellation.GALILEO) {
            return system == Constellation.GPS
                    ? NavigationMessage.GPS_LNAV
                    : system == Constellation.QZSS ? NavigationMessage.QZSS_LNAV : NavigationMessage.BEIDOU_D1D2;
        }
        // Bits 8 and 9 say that the clock is for E5a or for E5b; bit 1 that the message came from F/NAV.
        int sources = lines.whole(5, 1, "the data source", 0, 1023);
        int clockBits = sources >> 8;
        boolean fnav = type.isEmpty() ? clockBits == 1 || (clockBits != 2 && (sources & 7) == 2) : type.equals("FNAV");
        return fnav ? NavigationMessage.GALILEO_FNAV : NavigationMessage.GALILEO_INAV;
    }

    private static SignalStatus status(Constellation system, RecordFields lines) throws DamagedRecord {
        boolean galileo = system == Constellation.GALILEO;
        double accuracy = RangeAccuracy.ofRinex(lines.optional(6, 0, "the accuracy"), galileo);
        int health = lines.whole(6, 1, "the health", 0, 511);
        double delay = lines.orUnknown(6, 2, "the group delay", MAX_GROUP_DELAY);
        return galileo || system == Constellation.BEIDOU
                ? new SignalStatus(
                        health, accuracy, delay, lines.orUnknown(6, 3, "the second group delay", MAX_GROUP_DELAY))
                : SignalStatus.ofLnav(health, accuracy, delay);
    }

    private static double withinHalfAWeek(double seconds) {
        return seconds - GpsTime.SECONDS_PER_WEEK * Math.rint(seconds / GpsTime.SECONDS_PER_WEEK);
    }
}
