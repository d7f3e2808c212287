package org.ggto.recording;

import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;
import static org.ggto.observation.OneReceiver.SAME_PLACE;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.OneReceiver;
import org.ggto.observation.TypeUnion;

/** Tells two receivers from one by where their files were recorded. The pieces of a drive state different places too. */
final class Places {
    /** Metres a second: an airliner's speed, and by how much a vehicle's may change unseen between two pieces. */
    private static final double FASTEST = 300;

    private static final double SPEED_CHANGE = 20;

    /** Seconds over which a Doppler foretells a range. */
    private static final double FORETOLD = 60;

    private Places() {}

    /** For files whose headers state different places: refuses a jump between them, and warns of a move unseen. */
    static void requireOneTrack(ObservationSource earlier, ObservationSource later, Diagnostics diagnostics) {
        double distance = OneReceiver.distance(earlier.receiver(), later.receiver());
        if (distance < SAME_PLACE) {
            return;
        }
        Meeting meeting = meet(earlier, later, later.start().nanoseconds());
        String far = String.format(Locale.ROOT, "%.1f km", distance / 1e3);
        String cause = earlier.file() == later.file()
                ? "two of the files joined in it state places " + far + " apart"
                : "states a place " + far + " from that of " + earlier.file().name();
        boolean measured = !Double.isNaN(meeting.displacement) && meeting.seconds <= FORETOLD;
        boolean jumps = measured
                ? meeting.displacement > SAME_PLACE / 3 + SPEED_CHANGE * meeting.seconds
                : !meeting.ended || distance > FASTEST * later.start().secondsSince(earlier.start());
        if (jumps) {
            throw OneReceiver.refusal(
                    later.file().name(), cause + ", and the ranges of the one do not continue those of the other");
        } else if (!measured) {
            diagnostics.warn(
                    later.file().name(),
                    cause + "; the two are taken for one receiver that moved, so solve them apart if they are not");
        }
    }

    /** Refuses a log that was recorded at the time of observations in another format, but elsewhere. */
    static void requireSameAntenna(ObservationSource log, ObservationSource other) {
        long from = Math.max(log.start().nanoseconds(), other.start().nanoseconds());
        if (log.statedEnd().orElseThrow().nanoseconds() < from) {
            return;
        }
        // The two are compared at the first epoch that both span. The log is the reference, since it has Dopplers.
        Epoch epoch = new Epoch(0);
        try (EpochReader reader = other.read(Map.of(), new Diagnostics(false))) {
            do {
                if (!reader.next(epoch)) {
                    return;
                }
            } while (epoch.time() < from);
        }
        Meeting meeting = meet(log, other, epoch.time());
        if (meeting.seconds <= 1 && meeting.displacement > SAME_PLACE / 3) {
            throw OneReceiver.refusal(
                    log.file().name(),
                    "overlaps " + other.file().name()
                            + " in time but has other measurements, so it is of another receiver");
        }
    }

    /**
     * Two files' epochs nearest to one time.
     *
     * @param seconds between them
     * @param displacement metres between the antennas; NaN if the ranges do not tell
     * @param ended whether the first file has no later epoch
     */
    private record Meeting(double seconds, double displacement, boolean ended) {}

    private static Meeting meet(ObservationSource one, ObservationSource other, long time) {
        TypeUnion union = new TypeUnion();
        union.add(one.types());
        union.add(other.types());
        Map<Constellation, List<String>> columns = union.get();
        Epoch first = new Epoch(Epoch.columnsFor(columns));
        Epoch second = new Epoch(first.columns());
        boolean ended = readUpTo(one, columns, time, first);
        readUpTo(other, columns, time, second);
        double seconds = Math.abs(second.time() - first.time()) / (double) NANOS_PER_SECOND;
        return new Meeting(seconds, new OneReceiver(columns).displacement(first, second), ended);
    }

    /** Reads the epoch nearest to a time, and returns whether the file ends there. */
    private static boolean readUpTo(
            ObservationSource file, Map<Constellation, List<String>> columns, long time, Epoch into) {
        Epoch next = new Epoch(into.columns());
        try (EpochReader reader = file.read(columns, new Diagnostics(false))) {
            reader.next(into);
            while (reader.next(next)) {
                if (Math.abs(next.time() - time) >= Math.abs(into.time() - time)) {
                    return false;
                }
                into.swap(next);
            }
        }
        return true;
    }
}
