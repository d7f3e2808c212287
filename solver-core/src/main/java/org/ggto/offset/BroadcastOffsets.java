package org.ggto.offset;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.TimeSpan;

/**
 * Every broadcast offset in a set of files. Immutable.
 *
 * <p>A source is named after the system that sends the value ({@code galileo}, {@code gps}, {@code glonass},
 * {@code beidou}, {@code qzss}), or after the route by which it is derived ({@code utc}, {@code via-beidou} and so on).
 * Direct values are preferred to derived ones, and among those the smaller uncertainty.
 */
public final class BroadcastOffsets {
    /** No offsets at all. */
    public static final BroadcastOffsets NONE = new BroadcastOffsets(List.of(), List.of(), List.of());

    private final List<BroadcastOffset> all;
    private final List<MessageCount> messageCounts;
    private final List<FilePeriod> periods;
    private final OffsetRoutes routes;

    BroadcastOffsets(List<BroadcastOffset> all, List<MessageCount> messageCounts, List<FilePeriod> periods) {
        this.all = all;
        this.messageCounts = messageCounts;
        this.periods = periods;
        routes = new OffsetRoutes(all);
    }

    /** The offsets of all the parts, whatever their order. */
    public static BroadcastOffsets merge(List<BroadcastOffsets> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        OffsetCollector collector = new OffsetCollector();
        for (BroadcastOffsets part : parts) {
            collector.addAll(part);
        }
        return collector.build();
    }

    /** Each distinct offset, the refused ones too, by pair, provider and time. */
    public List<BroadcastOffset> all() {
        return all;
    }

    /** How many raw messages of each kind passed and failed their check. */
    public List<MessageCount> messageCounts() {
        return messageCounts;
    }

    /** Where satellites sent different values at one moment, by offset, kind of message and time. */
    public List<SatelliteDisagreement> disagreements() {
        return List.copyOf(routes.disagreements);
    }

    /** The times that the files cover, in order. */
    @Internal
    public List<FilePeriod> periods() {
        return periods;
    }

    /** The same times, cut to a span. */
    @Internal
    public List<FilePeriod> periods(TimeSpan span) {
        return periods.stream()
                .filter(period -> span.overlaps(period.from(), period.to()))
                .map(period -> new FilePeriod(
                        new GpsTime(Math.max(span.from(), period.from().nanoseconds())),
                        new GpsTime(Math.min(span.to(), period.to().nanoseconds()))))
                .toList();
    }

    /** The pairs that have a source: each system against GPS, however derived, then the others as they are sent. */
    public List<TimePair> pairs() {
        Set<TimePair> pairs = new LinkedHashSet<>();
        for (TimeBase system : TimeBase.values()) {
            if (!system.isUtc()) {
                pairs.add(new TimePair(system, TimeBase.GPS));
            }
        }
        for (BroadcastOffset offset : all) {
            if (!pairs.contains(offset.pair().reversed())) {
                pairs.add(offset.pair());
            }
        }
        pairs.removeIf(pair -> sources(pair).isEmpty());
        return List.copyOf(pairs);
    }

    /** A timeline for each source and route that has a value of system minus reference, the preferred first. */
    public List<OffsetTimeline> sources(Constellation system, Constellation reference) {
        return sources(new TimePair(TimeBase.of(system), TimeBase.of(reference)));
    }

    /** As {@link #sources(Constellation, Constellation)}, for any two time scales. */
    public List<OffsetTimeline> sources(TimePair pair) {
        return List.copyOf(routes.between(pair.system(), pair.reference()));
    }

    /** Those of the sources that are broadcast as they stand, not derived. */
    @Internal
    public List<OffsetTimeline> directSources(TimePair pair) {
        List<OffsetTimeline> direct = new ArrayList<>();
        for (OffsetRoute route : routes.between(pair.system(), pair.reference())) {
            if (route.isDirect()) {
                direct.add(route);
            }
        }
        return direct;
    }

    /** What each source of each pair had on the air through a period: by pair, the preferred source first, in order. */
    List<AirSpell> spells(FilePeriod period) {
        List<AirSpell> spells = new ArrayList<>();
        for (OffsetRoute.Leg leg : routes.silent) {
            spells.addAll(new OffsetRoute(leg.provider().sourceName(), leg).spells(leg.pair(), period));
        }
        for (TimePair pair : pairs()) {
            for (OffsetRoute route : routes.between(pair.system(), pair.reference())) {
                spells.addAll(route.spells(pair, period));
            }
        }
        return spells;
    }

    /**
     * At each instant the first of the sources that has a value.
     *
     * @param source if present, the only source to use, or several with commas between them in order of preference
     */
    public OffsetTimeline preferred(Constellation system, Constellation reference, Optional<String> source) {
        List<OffsetTimeline> sources = sources(system, reference);
        List<OffsetTimeline> chosen = source.isEmpty() ? sources : named(sources, source.get());
        return new FirstAvailable(
                chosen.isEmpty() ? source.orElse("none") : chosen.get(0).source(), chosen);
    }

    /** The timelines named in a list with commas, in the list's order. */
    @Internal
    public static List<OffsetTimeline> named(List<OffsetTimeline> timelines, String names) {
        List<OffsetTimeline> chosen = new ArrayList<>();
        for (String name : names.split(",", -1)) {
            for (OffsetTimeline timeline : timelines) {
                if (timeline.source().equalsIgnoreCase(name.strip()) && !chosen.contains(timeline)) {
                    chosen.add(timeline);
                }
            }
        }
        return chosen;
    }

    /**
     * Checks the names given to {@link #preferred}.
     *
     * @throws IllegalArgumentException if one of them serves no pair of systems; the message lists those that do
     */
    @Internal
    public void requireSources(String names) {
        Set<String> atHand = new TreeSet<>();
        for (Constellation system : Constellation.ALL) {
            for (Constellation reference : Constellation.ALL.subList(0, system.ordinal())) {
                for (OffsetTimeline timeline : sources(system, reference)) {
                    atHand.add(timeline.source());
                }
            }
        }
        for (String name : names.split(",", -1)) {
            if (!atHand.contains(name.strip().toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("no offset source '" + name.strip() + "' in these files; "
                        + (atHand.isEmpty() ? "they hold no usable offset" : "they hold " + String.join(", ", atHand)));
            }
        }
    }

    /** Why values for this pair were refused, had expired or were disputed during a span, a sentence each, for warnings. */
    @Internal
    public List<String> warnings(Constellation system, Constellation reference, GpsTime from, GpsTime to) {
        TimePair pair = new TimePair(TimeBase.of(system), TimeBase.of(reference));
        FilePeriod span = new FilePeriod(from, to);
        List<OffsetRoute> between = routes.between(pair.system(), pair.reference());
        List<String> warnings = OffsetWarnings.during(span, pair, between, all);
        if (!between.isEmpty() && from.compareTo(to) < 0) {
            warnings.addAll(OffsetWarnings.ofExtrapolation(
                    between.get(0), AirLog.of(between.get(0).spells(pair, span), periods)));
        }
        warnings.addAll(OffsetWarnings.ofDisagreements(span, pair, routes.disagreements));
        return warnings;
    }

    private record FirstAvailable(String source, List<OffsetTimeline> timelines) implements OffsetTimeline {
        @Override
        public Optional<BroadcastValue> at(GpsTime time) {
            for (int i = 0; i < timelines.size(); i++) {
                Optional<BroadcastValue> value = timelines.get(i).at(time);
                if (value.isPresent()) {
                    return value;
                }
            }
            return Optional.empty();
        }

        @Override
        public Optional<BroadcastValue> compared(GpsTime time) {
            for (int i = 0; i < timelines.size(); i++) {
                Optional<BroadcastValue> value = timelines.get(i).compared(time);
                if (value.isPresent()) {
                    return value;
                }
            }
            return Optional.empty();
        }

        /** A derived value does not stand in for a direct one, or a grade would mix the two unseen. */
        @Override
        public Optional<BroadcastValue> onAir(GpsTime time) {
            return timelines.stream()
                    .filter(timeline -> isDirect(timeline) || !isDirect(timelines.get(0)))
                    .flatMap(timeline -> timeline.onAir(time).stream())
                    .findFirst();
        }

        private static boolean isDirect(OffsetTimeline timeline) {
            return timeline instanceof OffsetRoute route && route.isDirect();
        }
    }
}
