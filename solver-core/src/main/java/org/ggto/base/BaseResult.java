package org.ggto.base;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ggto.fix.Fix;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Internal;

/** What a base station did for a solution. Immutable. */
public final class BaseResult {
    /**
     * How one fix was corrected.
     *
     * @param satellites how many of those used had a correction
     * @param age seconds between the fix and the base's nearest epoch
     */
    public record Correction(int satellites, double age) {
        @Internal
        public Correction {}
    }

    private final BaseStation station;
    private final Ecef position;
    private final Ecef ownPosition;
    private final double baseline;
    private final long[] times;
    private final int[] satellites;
    private final float[] ages;
    private final List<ReceiverDifference> differences;
    private final List<String> uncorrected;

    BaseResult(
            BaseStation station,
            Ecef position,
            Ecef ownPosition,
            RoverRecorder rover,
            List<ReceiverDifference> differences,
            List<String> uncorrected) {
        this.station = station;
        this.position = position;
        this.ownPosition = ownPosition;
        this.differences = List.copyOf(differences);
        this.uncorrected = List.copyOf(uncorrected);
        baseline = rover.farthest;
        times = Arrays.copyOf(rover.times, rover.size);
        satellites = rover.satellites;
        ages = rover.ages;
    }

    /** The base that was used. */
    public BaseStation station() {
        return station;
    }

    /** The position of the base's antenna that the rover's positions rest on. */
    public Ecef position() {
        return position;
    }

    /** Whether that is the header's, with its antenna height, and not one that was given. */
    public boolean isPositionFromHeader() {
        return station.position.isEmpty();
    }

    /** Where the base's own measurements put it, which is good to a metre or two. */
    public Ecef ownPosition() {
        return ownPosition;
    }

    /** Metres from the base to the farthest fix. */
    public double baseline() {
        return baseline;
    }

    /** Empty for a fix with fewer than four corrected satellites, unless those are all that it has. */
    public Optional<Correction> correction(Fix fix) {
        int at = Arrays.binarySearch(times, fix.time().nanoseconds());
        return at < 0 ? Optional.empty() : Optional.of(new Correction(satellites[at], ages[at]));
    }

    /** How many fixes have a {@link #correction}. */
    public int correctedFixes() {
        return times.length;
    }

    /** The rover's bias minus the base's, for each signal that both have but the reference's first. */
    public List<ReceiverDifference> differences() {
        return differences;
    }

    /** The difference on the signals that a system's offset belongs to. */
    public Optional<ReceiverDifference> difference(Constellation system) {
        return differences.stream()
                .filter(each -> each.system() == system && each.definesOffset())
                .findFirst();
    }

    /** The rover's signals that the base lacks, such as {@code QZSS C1C}. */
    public List<String> uncorrectedSignals() {
        return uncorrected;
    }
}
