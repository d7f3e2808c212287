package org.ggto.offset;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.Optional;
import org.ggto.gnss.GpsTime;

/**
 * When each system sends a polynomial, counted from its reference time. The figures are read from the transmission
 * times in DLR's RINEX 4 files of 2022, 2023 and 2026.
 */
final class UploadHabits {
    /** Galileo uploads its GGTO between about 12:20 and 12:35, and refers it to the coming midnight. */
    static final double GGTO_LEAD_SECONDS = 11.5 * SECONDS_PER_HOUR;

    /** Galileo's offset from UTC appears this long after the midnight that it is referred to. */
    private static final double GALILEO_UTC_LAG_SECONDS = 667;

    /** BeiDou sends each hour's offsets to other systems from 40 to 100 minutes after their reference time. */
    static final int BEIDOU_LIFE_SECONDS = 2 * SECONDS_PER_HOUR;

    /** GPS sends offsets from UTC from about 66 to 42 hours before their reference time, several in that day. */
    private static final double GPS_UTC_LEAD_SECONDS = 54 * SECONDS_PER_HOUR;

    private UploadHabits() {}

    /** When a polynomial is on the air; empty where its reference time does not tell. */
    static Optional<FilePeriod> of(TimePair pair, TimeBase provider, GpsTime epoch) {
        boolean toUtc = pair.reference().isUtc();
        if (provider == TimeBase.GALILEO && epoch.nanoseconds() % NANOS_PER_DAY == 0) {
            GpsTime from = epoch.plusSeconds(toUtc ? GALILEO_UTC_LAG_SECONDS : -GGTO_LEAD_SECONDS);
            return Optional.of(new FilePeriod(from, from.plusSeconds(SECONDS_PER_DAY)));
        }
        // B-CNAV's fits are referred to 20 minutes past the hour, and D1's to the start of the week.
        boolean hourly = epoch.plusSeconds(-Weeks.BEIDOU_LAG).nanoseconds() % NANOS_PER_HOUR != 0;
        return provider == TimeBase.BEIDOU && !toUtc && hourly
                ? Optional.of(new FilePeriod(epoch, epoch.plusSeconds(BEIDOU_LIFE_SECONDS)))
                : Optional.empty();
    }

    /** An instant at which a polynomial was probably on the air. */
    static GpsTime likelyTime(TimePair pair, TimeBase provider, GpsTime epoch) {
        boolean farAhead = pair.reference().isUtc() && (provider == TimeBase.GPS || provider == TimeBase.QZSS);
        return epoch.plusSeconds(farAhead ? -GPS_UTC_LEAD_SECONDS : SECONDS_PER_HOUR);
    }
}
