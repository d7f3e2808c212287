package org.ggto.offset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.ggto.gnss.GpsTime;

/** A way from one time scale to another: one broadcast offset, or the sum of two. */
final class OffsetRoute implements OffsetTimeline {
    /**
     * One provider's offsets between two scales.
     *
     * @param pair the direction in which the route takes them
     */
    record Leg(TimePair pair, TimeBase provider, OffsetTrack track) {
        /** The error to expect, in seconds. These are assumptions, set out in docs/broadcast-reference.md. */
        double sigma() {
            boolean utc = pair.system().isUtc() || pair.reference().isUtc();
            double nanoseconds = switch (provider) {
                case GALILEO -> utc ? 4 : 3;
                case GPS -> utc ? 3 : 5;
                case QZSS -> utc ? 10 : 5;
                default -> utc ? 25 : 15;
            };
            return nanoseconds * 1e-9;
        }
    }

    private final String source;
    private final Leg[] legs;
    private final double sigma;

    OffsetRoute(String source, Leg... legs) {
        this.source = source;
        this.legs = legs;
        double variance = 0;
        for (Leg leg : legs) {
            variance += leg.sigma() * leg.sigma();
        }
        sigma = Math.sqrt(variance);
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public Optional<BroadcastValue> at(GpsTime time) {
        Optional<BroadcastValue> value = compared(time);
        return value.isPresent() && value.get().faulty() ? Optional.empty() : value;
    }

    @Override
    public Optional<BroadcastValue> compared(GpsTime time) {
        double sum = 0;
        boolean extrapolated = false;
        boolean faulty = false;
        for (Leg leg : legs) {
            BroadcastOffset offset = leg.track.onAir(time);
            if (offset == null) {
                extrapolated = true;
                offset = leg.track.at(time);
            }
            if (offset == null) {
                return Optional.empty();
            }
            faulty |= !offset.usable();
            double value = offset.polynomial().at(time);
            sum += offset.pair().system() == leg.pair.system() ? value : -value;
        }
        return Optional.of(new BroadcastValue(sum, sigma, source, extrapolated, faulty));
    }

    @Override
    public Optional<BroadcastOffset> uploadAt(GpsTime time) {
        BroadcastOffset newest = null;
        for (Leg leg : legs) {
            BroadcastOffset offset = leg.track.onAir(time);
            if (offset == null) {
                return Optional.empty();
            }
            if (newest == null || offset.uploaded().compareTo(newest.uploaded()) > 0) {
                newest = offset;
            }
        }
        return Optional.ofNullable(newest);
    }

    /** Cuts a period into spells, in order and without a gap. */
    List<AirSpell> spells(TimePair pair, FilePeriod period) {
        TreeSet<GpsTime> changes = new TreeSet<>();
        for (Leg leg : legs) {
            changes.addAll(leg.track.changes());
        }
        changes.add(period.to());
        List<AirSpell> spells = new ArrayList<>();
        GpsTime from = period.from();
        for (GpsTime to : changes.subSet(period.from(), false, period.to(), true)) {
            GpsTime middle = from.plusSeconds(to.secondsSince(from) / 2);
            Optional<BroadcastValue> value = onAir(middle);
            double mean = value.map(BroadcastValue::offset).orElse(Double.NaN);
            AirSpell.append(
                    spells,
                    new AirSpell(pair, source, kind(value, middle), from.nanoseconds(), to.nanoseconds(), mean));
            from = to;
        }
        return spells;
    }

    private AirSpell.Kind kind(Optional<BroadcastValue> value, GpsTime time) {
        if (value.isPresent()) {
            return value.get().faulty() ? AirSpell.Kind.FAULTY : AirSpell.Kind.SOUND;
        }
        boolean withdrawn = Arrays.stream(legs).anyMatch(leg -> leg.track.isWithdrawn(time));
        return withdrawn ? AirSpell.Kind.WITHDRAWN : AirSpell.Kind.UNCOVERED;
    }

    /** Lower is preferred: any direct value before any derived one, then the smaller uncertainty. */
    double rank() {
        return legs.length + sigma;
    }

    boolean isDirect() {
        return legs.length == 1;
    }

    boolean uses(TimePair pair) {
        for (Leg leg : legs) {
            if (pair.joins(leg.pair.system(), leg.pair.reference())) {
                return true;
            }
        }
        return false;
    }
}
