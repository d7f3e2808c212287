package org.ggto.grading.witness;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.circular.CircularDay;
import org.ggto.offset.BroadcastOffsets;

/**
 * The offsets that Circular T shows at 0 h of one day. It lists T = UTC minus a system's broadcast UTC, and the system
 * broadcasts U = its own time minus that UTC. So U - T is the system's time minus UTC, and two of those give an offset.
 *
 * @param day counted from 1970
 * @param lacks why an offset is missing, in words that hold for any day
 */
public record CircularOffsets(long day, List<WitnessDay> witnesses, List<String> lacks) implements Serializable {
    /** The name of this witness, which is no laboratory's acronym. */
    public static final String NAME = "Circular T";

    /** Seconds: the scatter of the BIPM's daily values, beside that of the uploads. */
    private static final double DAILY_NOISE = 1e-9;

    /** Seconds. Parameters that change by more within a day were faulty, and it is unknown which the BIPM saw. */
    private static final double LARGEST_UPLOAD_SCATTER = 20e-9;

    /** From the rows of one day, the one to prefer first. */
    public static CircularOffsets of(List<CircularDay> rows, BroadcastOffsets broadcast, SystemChoice choice) {
        CircularOffsets found =
                new CircularOffsets(rows.get(0).day().toEpochDay(), new ArrayList<>(), new ArrayList<>());
        Set<Constellation> listed = EnumSet.noneOf(Constellation.class);
        rows.forEach(row -> listed.addAll(row.sigmas().keySet()));
        choice.referenceAmong(listed)
                .ifPresent(reference -> listed.stream()
                        .filter(system -> system != reference && choice.wanted().contains(system))
                        .forEach(system -> found.add(system, reference, rows, broadcast)));
        return found;
    }

    private void add(
            Constellation system, Constellation reference, List<CircularDay> rows, BroadcastOffsets broadcast) {
        // No offset changes measurably in the leap seconds between 0 h UTC and 0 h GPS time.
        GpsTime time = GpsTime.ofDay(LocalDate.ofEpochDay(day));
        String pair = system.displayName() + " - " + reference.displayName();
        Optional<CircularDay> listing = rows.stream()
                .filter(row -> row.values().keySet().containsAll(List.of(system, reference)))
                .findFirst();
        Optional<BroadcastUtc> own = BroadcastUtc.about(time, system, broadcast);
        Optional<BroadcastUtc> other = BroadcastUtc.about(time, reference, broadcast);
        if (own.isEmpty() || other.isEmpty()) {
            Constellation lacking = other.isEmpty() ? reference : system;
            lacks.add((other.isEmpty() ? "offset" : pair) + ", since no navigation file has " + lacking.displayName()
                    + "'s UTC parameters of that time; add the merged files (BRDC) of each day and the day before");
        } else if (listing.isEmpty()) {
            lacks.add(pair + ", since the BIPM lists no value for one of the two");
        } else if (Math.max(own.get().sigma(), other.get().sigma()) > LARGEST_UPLOAD_SCATTER) {
            lacks.add(pair + ", since the broadcast UTC of one of the two jumped by tens of nanoseconds or more");
        } else {
            CircularDay row = listing.get();
            double offset =
                    own.get().value() - value(row, system) - (other.get().value() - value(row, reference));
            double noise = Math.hypot(
                    DAILY_NOISE, Math.hypot(own.get().sigma(), other.get().sigma()));
            if (Math.abs(offset) > WitnessDay.LARGEST_OFFSET) {
                lacks.add(pair + ", since it would be over a microsecond; check the UTC parameters of the two");
                return;
            }
            Origin origin = Origin.ofCircular(Math.hypot(sigma(row, system), sigma(row, reference)));
            witnesses.add(WitnessDay.of(origin, system, reference, List.of(new WitnessDay.Sample(time, offset, noise)))
                    .completed(broadcast));
        }
    }

    private static double value(CircularDay row, Constellation system) {
        return Objects.requireNonNull(row.values().get(system));
    }

    private static double sigma(CircularDay row, Constellation system) {
        return Objects.requireNonNull(row.sigmas().get(system));
    }
}
