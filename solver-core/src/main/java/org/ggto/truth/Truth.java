package org.ggto.truth;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;

/** Where the antenna really was: at one place, or along a track. Immutable. */
public final class Truth {
    /** A fix and a truth epoch are paired if each is the other's nearest, and they are within this many nanoseconds. */
    private static final long MATCH = 50_000_000;

    /** Nanoseconds. Over a second, a car that brakes or turns hard leaves the straight line by half a metre. */
    private static final long LONGEST_INTERPOLATION = 1_100_000_000;

    private static final double LONGEST_LEVER_ARM = 100;

    final Track track;
    private final String name;
    private final TimeOrigin origin;
    private final List<String> reading;
    private final List<String> warnings;

    Truth(String name, Track track, TimeOrigin origin, List<String> reading, List<String> warnings) {
        this.name = name;
        this.track = track;
        this.origin = origin;
        this.reading = List.copyOf(reading);
        this.warnings = List.copyOf(warnings);
    }

    /** An antenna that does not move. */
    public static Truth fixed(Ecef position) {
        return new Truth(
                "fixed position", Track.fixed(position), TimeOrigin.STATED, List.of("one fixed position"), List.of());
    }

    /**
     * Reads a table whose header names a time and a position, NMEA sentences, or a solution in RTKLIB's {@code .pos}
     * format. A table of one row without a time is a fixed antenna. A file that cannot be used, or could be read in two
     * ways, is an {@link InputException}.
     */
    public static Truth read(Path file) {
        return read(InputFile.table(file));
    }

    /** As {@link #read(Path)}, from any store. */
    @Internal
    public static Truth read(InputFile file) {
        if (NmeaTruth.recognises(file)) {
            return NmeaTruth.read(file);
        }
        return PosTruth.recognises(file) ? PosTruth.read(file) : TableTruth.read(file);
    }

    /** Whether a file is meant as a truth, by its sentences or its header. */
    @Internal
    public static boolean recognises(InputFile file) {
        return NmeaTruth.recognises(file) || PosTruth.recognises(file) || TableTruth.recognises(file);
    }

    /** From the first epoch to the last, in words; absent for a fixed antenna, and where the file has no date. */
    @Internal
    public Optional<String> statedSpan() {
        return track.isFixed() || origin != TimeOrigin.STATED
                ? Optional.empty()
                : Optional.of(new GpsTime(track.times[0]) + " to " + new GpsTime(track.times[track.size() - 1]));
    }

    /**
     * This truth moved to an antenna that is so many metres ahead of, to the right of and above the point that it
     * describes. Ahead is the file's heading, or else the direction of travel; the vehicle is taken to be level. A
     * horizontal arm with neither is an {@link InputException}.
     */
    public Truth withLeverArm(double forward, double right, double up) {
        if (!(Math.sqrt(forward * forward + right * right + up * up) <= LONGEST_LEVER_ARM)) {
            throw new IllegalArgumentException("a lever arm is in metres, and at most 100 m long");
        }
        LeverArm arm = new LeverArm(name, track, forward, right, up);
        return new Truth(
                name,
                arm.moved(),
                origin,
                joined(reading, List.of(arm.description())),
                joined(warnings, arm.warnings()));
    }

    /** The name of the file. */
    public String name() {
        return name;
    }

    /** How the file was read, in words: its columns, time scale and kind of height, and any lever arm. */
    public String description() {
        return String.join("; ", reading);
    }

    /** What was skipped or doubted in the file. */
    public List<String> warnings() {
        return warnings;
    }

    /** The number of epochs of a track; absent for a fixed antenna. */
    public OptionalInt epochs() {
        return track.isFixed() ? OptionalInt.empty() : OptionalInt.of(track.size());
    }

    /**
     * The position at the truth epoch nearest to a time, if there is one within 0.05 s. A file without a date is taken
     * to be of that time's day or week.
     */
    public Optional<Ecef> at(GpsTime time) {
        int index = indexNear(time.nanoseconds() - (track.isFixed() ? 0 : origin.near(track.middle(), time)));
        return index < 0 ? Optional.empty() : Optional.of(track.position(index));
    }

    /** For each epoch, with a fix or without, the position that it is scored against. The truth must be dated. */
    @Internal
    public List<Optional<Ecef>> positionsFor(List<EpochResult> epochs) {
        return Arrays.stream(pair(epochs, false))
                .mapToObj(index -> index < 0 ? Optional.<Ecef>empty() : Optional.of(track.position(index)))
                .toList();
    }

    /** For each epoch, its place in the track or -1. Of the epochs near one place, only the nearest gets it. */
    int[] pair(List<EpochResult> epochs, boolean fixesOnly) {
        int[] places = new int[epochs.size()];
        int last = -1;
        long lastGap = 0;
        for (int at = 0; at < places.length; at++) {
            EpochResult epoch = epochs.get(at);
            long time = epoch.time().nanoseconds();
            places[at] = fixesOnly && !(epoch instanceof Fix) ? -1 : indexNear(time);
            if (places[at] < 0 || track.isFixed()) {
                continue;
            }
            long gap = Math.abs(track.times[places[at]] - time);
            boolean rivals = last >= 0 && places[last] == places[at];
            if (rivals) {
                places[gap < lastGap ? last : at] = -1;
            }
            if (places[at] >= 0) {
                last = at;
                lastGap = gap;
            }
        }
        return places;
    }

    /** The errors of the fixes among some epochs; empty if no fix is at a truth epoch. */
    public Optional<PositionErrors> errors(List<EpochResult> epochs) {
        return epochs.isEmpty() ? Optional.empty() : PositionErrors.of(datedBy(epochs), epochs);
    }

    /**
     * As {@link #errors}, but a track whose epochs all fall between the fixes is interpolated to them. One that still
     * meets no fix is an {@link InputException} that says why.
     */
    public PositionErrors score(List<EpochResult> epochs) {
        if (epochs.stream().noneMatch(Fix.class::isInstance)) {
            throw new InputException(name, "there is no fix to compare with this truth");
        }
        Truth dated = datedBy(epochs);
        return PositionErrors.of(dated, epochs)
                .or(() -> dated.interpolatedTo(epochs).flatMap(dense -> PositionErrors.of(dense, epochs)))
                .orElseThrow(() -> new InputException(
                        name,
                        "no epoch of this truth is within 0.05 s of a fix; it runs from "
                                + new GpsTime(dated.track.times[0]).toSecond() + " to "
                                + new GpsTime(dated.track.times[track.size() - 1]).toSecond()
                                + ", and the recording from "
                                + epochs.get(0).time().toSecond() + " to "
                                + epochs.get(epochs.size() - 1).time().toSecond() + " GPS time"
                                + TruthShift.ofTimes(dated.track, epochs)
                                        .map(shift -> "; " + shift)
                                        .orElse("")
                                + " (read as: " + dated.description() + ")"));
    }

    /** Negative if there is none. */
    int indexNear(long time) {
        if (track.isFixed()) {
            return 0;
        }
        int nearest = track.nearest(time);
        return Math.abs(track.times[nearest] - time) <= MATCH ? nearest : -1;
    }

    private Truth datedBy(List<EpochResult> epochs) {
        if (origin == TimeOrigin.STATED) {
            return this;
        }
        long shift = origin.near(track.middle(), epochs.get(epochs.size() / 2).time());
        return new Truth(
                name, track.later(shift), TimeOrigin.STATED, joined(reading, List.of(origin.found(shift))), warnings);
    }

    private Optional<Truth> interpolatedTo(List<EpochResult> epochs) {
        TrackBuilder dense = new TrackBuilder(name, TimeOrigin.STATED);
        boolean any = false;
        for (EpochResult epoch : epochs) {
            Optional<Ecef> position = track.between(epoch.time().nanoseconds(), LONGEST_INTERPOLATION);
            position.ifPresent(place -> dense.add(epoch.time()::nanoseconds, Place.centred(place), Double.NaN, 0));
            any |= position.isPresent();
        }
        String doubt = name + ": its epochs fall between the recording's, so it is interpolated along straight lines";
        return any
                ? Optional.of(
                        new Truth(name, dense.track(), TimeOrigin.STATED, reading, joined(warnings, List.of(doubt))))
                : Optional.empty();
    }

    private static List<String> joined(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
