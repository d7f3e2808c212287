package org.ggto.aiding;

import static org.ggto.input.aiding.Quantity.HEIGHT;
import static org.ggto.input.aiding.Quantity.SPEED;
import static org.ggto.input.aiding.Quantity.YAW_RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ggto.gnss.LeapSeconds;
import org.ggto.input.aiding.Quantity;
import org.ggto.output.TextWriter;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;

/** Leaves out each sensor whose time base, unit or sign the satellites contradict, and says which it is. */
record SensorCheck(Sensors sensors, UnaidedTrack track, Consumer<String> warnings) {
    private static final double FOOT = 0.3048;

    /** Units that a column may have been given in, with how many of each make one of its own. */
    private static final Map<Quantity, Map<String, Double>> UNITS = Map.of(
            SPEED,
            Map.of("km/h", 3.6, "miles an hour", 2.2369, "knots", 1.9438, "ft/s", 1 / FOOT, "cm/s", 100.0),
            YAW_RATE,
            Map.of("radians a second", Math.PI / 180));

    /** The factor by which a speed and a yaw rate may be off for the estimator to take it up. */
    private static final double SPEED_TOLERANCE = 1.15;

    private static final double YAW_TOLERANCE = 1.2;

    /** Metres by which a height may miss the satellites', beside their own sigmas. */
    private static final double HEIGHT_TOLERANCE = 5;

    void checkMotion() {
        List<MotionMatch> matches = new ArrayList<>();
        for (Quantity quantity : List.of(SPEED, YAW_RATE)) {
            if (sensors.has(quantity)) {
                matches.add(new MotionMatch(quantity, sensors.get(quantity), track));
            }
        }
        int leap = LeapSeconds.at(sensors.origin.plusSeconds(track.first));
        List<OptionalDouble> shifts = matches.stream()
                .map(each -> TimeShift.find(each, track.first, leap))
                .toList();
        OptionalDouble shift =
                shifts.stream().filter(OptionalDouble::isPresent).findFirst().orElse(OptionalDouble.empty());
        if (shift.isPresent()) {
            warnings.accept("the table is left out, because its time base is wrong: against " + track.witness() + ", "
                    + (shifts.size() == 2 && shifts.contains(OptionalDouble.empty())
                            ? "the times of "
                                    + matches.get(shifts.indexOf(shift))
                                            .quantity
                                            .column() + " "
                            : "its times ")
                    + TimeShift.describe(shift.getAsDouble(), leap));
        }
        for (MotionMatch match : matches) {
            int own = matches.indexOf(match);
            judge(match.quantity, match.fit(shifts.get(own).orElse(0)), shift.isPresent());
        }
        if (shift.isPresent()) {
            sensors.inUse.clear();
        }
    }

    private void judge(Quantity quantity, MotionMatch.Fit fit, boolean leftOut) {
        double size = Math.abs(fit.ratio());
        double tolerance = quantity == SPEED ? SPEED_TOLERANCE : YAW_TOLERANCE;
        boolean scaled = size - 3 * fit.ratioSigma() > tolerance || size + 3 * fit.ratioSigma() < 1 / tolerance;
        if (!fit.follows() || size == 0) {
            leaveOut(
                    quantity,
                    "it does not follow the motion that " + track.witness()
                            + " shows; check that the table is of this drive, that its times are GPS time, and that its rate suffices");
        } else if (fit.ratio() + 3 * fit.ratioSigma() < 0) {
            leaveOut(
                    quantity,
                    "its sign is wrong: it turns the other way than " + track.witness()
                            + "; clockwise from above is positive, so multiply it by -1"
                            + (scaled ? ". Also, " + unit(quantity, size) : ""));
        } else if (scaled) {
            leaveOut(quantity, unit(quantity, size));
        } else if (Double.isNaN(size) && !leftOut && overlaps(sensors.get(quantity))) {
            warnings.accept(quantity.column() + " is used unchecked: " + track.witness() + " shows too little "
                    + (quantity == SPEED ? "motion" : "turning") + " to confirm its sign, unit and time base");
        } else if (quantity == SPEED && !leftOut && mostlyReverses()) {
            warnings.accept(quantity.column() + " is mostly negative, which means reversing; if the vehicle drove"
                    + " forwards, its sign is wrong, which leaves the track as it is");
        }
    }

    private boolean overlaps(Series series) {
        return series.countUntil(track.last) > series.countUntil(track.first);
    }

    private boolean mostlyReverses() {
        return overlaps(sensors.get(SPEED)) && sensors.get(SPEED).integral(track.first, track.last) < 0;
    }

    private String unit(Quantity quantity, double ratio) {
        String reads = "its unit is wrong: it reads " + TextWriter.brief(ratio, ratio < 0.1 ? 4 : 2) + " times what "
                + track.witness() + " shows";
        return UNITS.getOrDefault(quantity, Map.of()).entrySet().stream()
                .filter(unit -> Math.abs(ratio / unit.getValue() - 1) < (quantity == SPEED ? 0.04 : 0.25))
                .findFirst()
                .map(unit -> reads + ", so it seems to be in " + unit.getKey() + "; multiply it by "
                        + TextWriter.brief(1 / unit.getValue(), 4))
                .orElse(reads + "; convert it to " + (quantity == SPEED ? "metres" : "degrees") + " a second");
    }

    /** Returns what the heights exceed the satellites' by, if that is plainly so, and else zero. */
    double checkHeight() {
        if (!sensors.has(HEIGHT)) {
            return 0;
        }
        Series heights = sensors.get(HEIGHT);
        double[] differences = new double[track.points.size()];
        double[] inFeet = new double[differences.length];
        Median sigmas = new Median(differences.length + 1);
        int count = 0;
        for (UnaidedTrack.Point point : track.points) {
            int at = heights.countUntil(point.time() + 1) - 1;
            if (at >= 0 && heights.time(at) > point.time() - 2) {
                differences[count] = heights.value(at) - point.height();
                inFeet[count++] = heights.value(at) * FOOT - point.height();
                sigmas.add(Math.sqrt(point.heightSigma() * point.heightSigma() + heights.varianceOf(at)));
            }
        }
        if (count == 0) {
            return 0;
        }
        double limit = HEIGHT_TOLERANCE + 3 * sigmas.middle();
        double offset = Median.of(differences, 0, count);
        double scatter = Deviation.robust(differences, count, offset);
        String gap = "it lies " + TextWriter.format(Math.abs(offset), 0) + " m " + (offset > 0 ? "above" : "below")
                + " the satellites' heights";
        if (Math.abs(offset) > limit && Math.abs(Median.of(inFeet, 0, count)) < limit / 2) {
            leaveOut(
                    HEIGHT, gap + ", and would fit them if its unit were feet; give metres above the WGS 84 ellipsoid");
        } else if (scatter > limit) {
            leaveOut(HEIGHT, "it does not follow the satellites' heights; check its sign, unit and time base");
        } else if (Math.abs(offset) > limit) {
            warnings.accept("only the changes of " + HEIGHT.column() + " are used, because " + gap
                    + "; give the antenna's height above the WGS 84 ellipsoid, not above sea level");
            return offset;
        }
        return 0;
    }

    private void leaveOut(Quantity quantity, String cause) {
        warnings.accept(quantity.column() + " is left out, because " + cause);
        sensors.inUse.remove(quantity);
    }
}
