package org.ggto.grading;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.TimePair;

/** Measures the events of one source against the hours that have an absolute level, and finds those that need one. */
final class EventFinder {
    /** An hour within this many standard deviations of the limit neither begins an event nor ends one. */
    private static final double DOUBT_SIGMAS = 2;

    private record Hour(OffsetHour truth, double broadcast) {
        double error() {
            return broadcast - truth.offset();
        }

        GpsTime end() {
            return truth.start().plusSeconds(SECONDS_PER_HOUR);
        }

        boolean touches(BroadcastEvent event) {
            return truth.start().compareTo(event.to()) < 0 && event.from().compareTo(end()) < 0;
        }

        boolean isWithin(BroadcastEvent event) {
            return truth.start().compareTo(event.from()) >= 0 && end().compareTo(event.to()) <= 0;
        }
    }

    private final TimePair pair;
    private final String source;
    private final List<Hour> hours;
    private final double limit;

    EventFinder(TimePair pair, GradedSource graded, List<OffsetHour> truth, double limit) {
        this.pair = pair;
        this.limit = limit;
        source = graded.source();
        hours = IntStream.range(0, truth.size())
                .filter(i -> truth.get(i).level() == Level.ABSOLUTE
                        && graded.value(i).isPresent())
                .mapToObj(i -> new Hour(truth.get(i), graded.value(i).orElseThrow()))
                .toList();
    }

    /** Adds the events beyond the limit to the faults and withdrawals, which need no witness. In time order. */
    List<BroadcastEvent> events(List<BroadcastEvent> evident) {
        List<BroadcastEvent> events = new ArrayList<>();
        evident.forEach(event -> events.add(measured(event)));
        List<Hour> run = new ArrayList<>();
        for (Hour hour : hours) {
            boolean explained = evident.stream()
                    .anyMatch(event -> event.kind() == BroadcastEvent.Kind.FAULTY && hour.touches(event));
            boolean outside = !explained && excess(hour) > -DOUBT_SIGMAS * hour.truth.sigma();
            if (!run.isEmpty()) {
                Hour last = run.get(run.size() - 1);
                // Circular T has one value a day.
                boolean adjoins = hour.truth.start().secondsSince(last.truth.start()) <= SECONDS_PER_DAY;
                if (!outside || !adjoins || hour.error() * last.error() < 0) {
                    beyondLimit(run, adjoins).ifPresent(events::add);
                    run.clear();
                }
            }
            if (outside) {
                run.add(hour);
            }
        }
        beyondLimit(run, false).ifPresent(events::add);
        events.sort(Comparator.comparing(BroadcastEvent::from));
        return events;
    }

    private double excess(Hour hour) {
        return Math.abs(hour.error()) - limit;
    }

    /** From the first hour of a run that is beyond the limit to the last, if one of them is so beyond doubt. */
    private Optional<BroadcastEvent> beyondLimit(List<Hour> run, boolean seenToEnd) {
        if (run.stream().noneMatch(hour -> excess(hour) > DOUBT_SIGMAS * hour.truth.sigma())) {
            return Optional.empty();
        }
        int[] beyond = IntStream.range(0, run.size())
                .filter(i -> excess(run.get(i)) > 0)
                .toArray();
        List<Hour> own = run.subList(beyond[0], beyond[beyond.length - 1] + 1);
        return Optional.of(new BroadcastEvent(
                pair,
                source,
                BroadcastEvent.Kind.BEYOND_LIMIT,
                own.get(0).truth.start(),
                own.get(own.size() - 1).end(),
                seenToEnd,
                own.stream().mapToDouble(Hour::broadcast).average(),
                Optional.of(new Uncertain(own.stream().collect(Collectors.averagingDouble(Hour::error)), sigma(own))),
                peak(own)));
    }

    /** The true offset moves by nanoseconds in a day, so the hours about a gross fault measure it well enough. */
    private BroadcastEvent measured(BroadcastEvent event) {
        List<Hour> near = hours.stream().filter(hour -> hour.touches(event)).toList();
        if (near.isEmpty() || event.broadcast().isEmpty() || !event.source().equals(source)) {
            return event;
        }
        double truth = near.stream().collect(Collectors.averagingDouble(hour -> hour.truth.offset()));
        return event.measured(
                new Uncertain(event.broadcast().getAsDouble() - truth, sigma(near)),
                peak(near.stream().filter(hour -> hour.isWithin(event)).toList()));
    }

    /** The hours' errors may be the same, so they do not average down. */
    private static double sigma(List<Hour> hours) {
        return hours.stream()
                .collect(Collectors.averagingDouble(hour ->
                        Math.hypot(hour.truth.sigma(), hour.truth.levelSigma().orElse(0))));
    }

    private static OptionalDouble peak(List<Hour> hours) {
        return hours.stream()
                .mapToDouble(Hour::error)
                .reduce((one, other) -> Math.abs(one) >= Math.abs(other) ? one : other);
    }
}
