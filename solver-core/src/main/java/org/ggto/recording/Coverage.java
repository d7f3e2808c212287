package org.ggto.recording;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;

import java.util.List;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.navigation.EpochSpan;
import org.ggto.navigation.Navigation;
import org.ggto.navigation.NavigationSummary;

/** Holds navigation data against the time of the observations. */
final class Coverage {
    private static final int NAMES_SHOWN = 3;

    /** No ephemeris is used further from its epoch than this many seconds. */
    private static final double REACH = 4 * 3600;

    /** The file of the day before may hold the offset that stays on the air until after noon. */
    private static final double UPLOAD_REACH = REACH + 13 * 3600;

    private static final String ROLLED_OVER = ", which is 1024 weeks earlier: the receiver has missed a rollover of"
            + " the GPS week, so its dates must be moved on by 7168 days, with a converter or newer firmware";

    private Coverage() {}

    /**
     * Refuses navigation data that are valid at no epoch, and those of a neighbouring day, which reach only the first
     * or last hours. The usual case is told from the first epoch; any other takes a pass over the observations.
     */
    static void require(Navigation navigation, JoinedObservations observations) {
        GpsTime start = observations.start();
        if (covers(navigation, start, start) && isOfDays(navigation, start, start)) {
            return;
        }
        String advice = "; " + NavigationAdvice.covering(start, observations.statedEnd());
        if (navigation.files().isEmpty()) {
            throw new InputException(names(observations.names()), "there are no navigation data" + advice);
        }
        String files = names(navigation.files());
        if (navigation.ephemerides().systems().isEmpty()) {
            String damage = navigation.warnings().isEmpty()
                    ? ""
                    : " (" + navigation.warnings().get(0) + ")";
            throw new InputException(
                    files, "no usable ephemeris of GPS, Galileo, GLONASS, BeiDou or QZSS" + damage + advice);
        }
        start = observations.certainStart();
        GpsTime end = observations.end();
        GpsTime middle = start.plusSeconds(end.secondsSince(start) / 2);
        boolean sameDay = isOfDays(navigation, start, end);
        if (!(sameDay ? covers(navigation, start, end) : covers(navigation, middle, middle))) {
            throw new InputException(
                    files,
                    "navigation data of another " + (sameDay ? "hour" : "day") + " (" + dates(navigation.summaries())
                            + "); the observations are from " + minute(start) + " to " + minute(end)
                            + (isRolledOver(navigation, start) ? ROLLED_OVER : advice));
        }
    }

    /** GPS sends its week modulo 1024, and a receiver that outlives its firmware's reckoning is out by so many. */
    private static boolean isRolledOver(Navigation navigation, GpsTime start) {
        GpsTime later = start.plusSeconds(1024.0 * GpsTime.SECONDS_PER_WEEK);
        return covers(navigation, later, later);
    }

    /** Names each file that, beside others that serve, is too early or too late to be of use. */
    static void noteIdleFiles(Navigation navigation, JoinedObservations observations, Diagnostics diagnostics) {
        for (NavigationSummary file : navigation.summaries()) {
            EpochSpan span = file.span().orElse(null);
            if (span != null && (isTooEarly(span, observations) || isTooLate(span, observations))) {
                diagnostics.warn(
                        file.file(),
                        "navigation data of another day or hour (" + dates(List.of(file))
                                + "), which are valid at none of the epochs");
            }
        }
    }

    /** The first few names, for a message. */
    static String names(List<String> files) {
        return files.size() <= NAMES_SHOWN
                ? String.join(", ", files)
                : String.join(", ", files.subList(0, NAMES_SHOWN)) + " and " + (files.size() - NAMES_SHOWN) + " more";
    }

    private static boolean isTooEarly(EpochSpan span, JoinedObservations observations) {
        return observations.start().secondsSince(span.last()) > UPLOAD_REACH
                && observations.certainStart().secondsSince(span.last()) > UPLOAD_REACH;
    }

    private static boolean isTooLate(EpochSpan span, JoinedObservations observations) {
        return span.first().nanoseconds() - observations.latestStart().nanoseconds() > NANOS_PER_DAY
                && span.first().secondsSince(observations.end()) > REACH;
    }

    private static boolean covers(Navigation navigation, GpsTime from, GpsTime to) {
        for (Constellation system : Constellation.ALL) {
            if (navigation.ephemerides().covers(system, from, to)) {
                return true;
            }
        }
        return false;
    }

    /** Whether some file lies mostly on a day of the observations, or spans one from end to end. */
    private static boolean isOfDays(Navigation navigation, GpsTime from, GpsTime to) {
        for (NavigationSummary file : navigation.summaries()) {
            EpochSpan span = file.span().orElse(null);
            if (span != null
                    && Math.min(day(span.middle()), day(span.first()) + 2) <= day(to)
                    && Math.max(day(span.middle()), day(span.last()) - 2) >= day(from)) {
                return true;
            }
        }
        return false;
    }

    private static long day(GpsTime time) {
        return Math.floorDiv(time.nanoseconds(), NANOS_PER_DAY);
    }

    private static String dates(List<NavigationSummary> files) {
        List<GpsTime> ends = files.stream()
                .flatMap(file -> file.span().stream())
                .flatMap(span -> Stream.of(span.first(), span.last()))
                .sorted()
                .toList();
        return ends.isEmpty() ? "undated" : minute(ends.get(0)) + " to " + minute(ends.get(ends.size() - 1));
    }

    private static String minute(GpsTime time) {
        return time.toCalendar()
                .truncatedTo(java.time.temporal.ChronoUnit.MINUTES)
                .toString();
    }
}
