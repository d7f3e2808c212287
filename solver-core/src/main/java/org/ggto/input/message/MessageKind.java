package org.ggto.input.message;

import java.util.OptionalInt;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.jspecify.annotations.Nullable;

/** The navigation messages that can hold a time offset or an ephemeris that we decode. */
enum MessageKind {
    INAV("Galileo I/NAV", "CRC"),
    FNAV("Galileo F/NAV", "CRC"),
    LNAV("LNAV", "parity"),
    CNAV("CNAV", "CRC"),
    GLONASS("GLONASS string", "Hamming"),
    D1("BeiDou D1", "BCH"),
    D2("BeiDou D2", "BCH"),
    BCNAV1("B-CNAV1", "CRC"),
    BCNAV2("B-CNAV2", "CRC"),
    BCNAV3("B-CNAV3", "CRC");

    private final String title;
    final String check;

    MessageKind(String title, String check) {
        this.title = title;
        this.check = check;
    }

    /** The kind's name as a system sends it. */
    String title(int prn) {
        return this == LNAV || this == CNAV ? system(prn).displayName() + " " + title : title;
    }

    /** The system that sends it. QZSS shares two kinds with GPS, and has satellite numbers from 193. */
    Constellation system(int prn) {
        return switch (this) {
            case INAV, FNAV -> Constellation.GALILEO;
            case LNAV, CNAV -> prn > Satellite.QZSS_PRN_ORIGIN ? Constellation.QZSS : Constellation.GPS;
            case GLONASS -> Constellation.GLONASS;
            case D1, D2, BCNAV1, BCNAV2, BCNAV3 -> Constellation.BEIDOU;
        };
    }

    /** The data bits of a message that passes its check; null for one that fails. No error is corrected. */
    @Nullable
    Bits verified(Bits raw) {
        return switch (this) {
            case INAV -> GalileoMessages.inavWord(raw);
            case FNAV -> raw.passesCrc(214) ? raw : null;
            case LNAV -> GpsMessages.lnavData(raw);
            case CNAV -> raw.passesCrc(276) && raw.unsigned(1, 8) == GpsMessages.PREAMBLE ? raw : null;
            case GLONASS -> GlonassMessages.passesHamming(raw) ? raw : null;
            case D1 -> BeidouMessages.d1Data(raw);
            case D2 -> BeidouEphemerides.d2Data(raw);
            case BCNAV1 -> raw.passesCrc(240) ? raw : null;
            case BCNAV2 -> raw.passesCrc(264) ? raw : null;
            case BCNAV3 -> raw.passesCrc(462) ? raw : null;
        };
    }

    /** The week and second that a message states, if any; LNAV's week is resolved near the one given. */
    @Nullable
    GpsTime timeIn(Bits data, OptionalInt nearWeek) {
        return switch (this) {
            case INAV -> GalileoMessages.inavTime(data);
            case FNAV -> GalileoMessages.fnavTime(data);
            case LNAV -> nearWeek.isPresent() ? GpsMessages.lnavTime(data, nearWeek.getAsInt()) : null;
            case CNAV -> GpsMessages.cnavTime(data);
            case D1 -> BeidouMessages.d1Time(data);
            case BCNAV2 -> BeidouMessages.bcnav2Time(data);
            case GLONASS, D2, BCNAV1, BCNAV3 -> null;
        };
    }
}
