package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.BroadcastEvent;
import org.ggto.offset.TimePair;

/** The sentence of each event. */
final class EventWords {
    private static final int MOST_EVENTS = 12;

    private EventWords() {}

    /**
     * The gravest first. The limit is in seconds, and the file is the one that lists them all.
     *
     * @param daily the offsets whose true value is known only at 0 h
     */
    static List<String> of(List<BroadcastEvent> events, double limit, Set<TimePair> daily, String file) {
        List<String> sentences = new ArrayList<>();
        events.stream()
                .sorted(Comparator.comparing(BroadcastEvent::kind))
                .limit(MOST_EVENTS)
                .forEach(event -> sentences.add(sentence(event, limit, daily.contains(event.pair()))));
        if (events.size() > MOST_EVENTS) {
            sentences.add("There were " + Words.count(events.size()) + " events in all; " + file + " lists them.");
        }
        return sentences;
    }

    private static String sentence(BroadcastEvent event, double limit, boolean daily) {
        String what = switch (event.kind()) {
            case WITHDRAWN -> "was withdrawn";
            case FAULTY ->
                event.error()
                        .map(error -> "was grossly wrong, with an error of " + Words.nanoseconds(error) + ",")
                        .orElseGet(() -> "was broadcast as "
                                + Words.offset(event.broadcast().orElseThrow())
                                + " ns, which no working system would send,");
            case BEYOND_LIMIT ->
                "was beyond the limit of " + Words.brief(limit * 1e9) + " ns, with a mean error of "
                        + Words.nanoseconds(event.error().orElseThrow()) + " and a peak of "
                        + Words.offset(event.peak().orElseThrow()) + " ns,";
        };
        return "Event: " + Words.pair(event.pair()) + " (" + Words.source(event.source()) + ") " + what
                + (daily && event.kind() == BroadcastEvent.Kind.BEYOND_LIMIT ? midnights(event) : span(event))
                + (event.seenToEnd() ? "" : " The files do not show its end.")
                + event.error()
                        .filter(error -> Math.abs(error.value()) - error.sigma() < limit)
                        .map(error -> " The level's uncertainty could account for the excess.")
                        .orElse("");
    }

    private static String span(BroadcastEvent event) {
        return " from " + time(event.from()) + " to " + time(event.to()) + " ("
                + duration(event.to().secondsSince(event.from())) + ").";
    }

    private static String midnights(BroadcastEvent event) {
        LocalDate first = event.from().day();
        LocalDate last = event.to().plusSeconds(-1).day();
        return " at 0 h of " + (first.equals(last) ? first : "each day from " + first + " to " + last)
                + ". Only that hour is graded, so it may have begun up to a day earlier and ended up to a day later.";
    }

    /** To the minute, unless that would hide seconds. */
    static String time(GpsTime time) {
        String text = Words.time(time);
        return text.endsWith(":00") ? text.substring(0, text.length() - 3) : text;
    }

    static String duration(double seconds) {
        if (seconds < SECONDS_PER_HOUR) {
            return seconds < 60
                    ? Words.count(Math.round(seconds), "second")
                    : Words.count(Math.round(seconds / 60), "minute");
        }
        double hours = Math.round(10 * seconds / SECONDS_PER_HOUR) / 10.0;
        return Words.brief(hours) + (hours == 1 ? " hour" : " hours");
    }
}
