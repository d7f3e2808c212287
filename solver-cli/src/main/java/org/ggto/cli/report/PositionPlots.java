package org.ggto.cli.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Enu;
import org.ggto.truth.PositionErrors;

/** The position and the geometry behind it, over time. */
final class PositionPlots {
    /** Above this, DOP gets a logarithmic axis. */
    private static final double LINEAR_DOP = 20;

    private static final Pen EAST = Pen.of("#2b8cbe");
    private static final Pen NORTH = Pen.of("#1b1050");
    private static final Pen UP = Pen.of("#bbbbbb");
    private static final Pen HORIZONTAL = Pen.of(Pen.BLACK);

    private final Optional<PositionErrors> errors;
    private final TrackPlots track;
    private final Points east;
    private final Points north;
    private final Points up;
    private final Points horizontal;
    private final Points stated;
    private final Points horizontalDop;
    private final Points verticalDop;
    private final Points used;
    private final Points failures;
    private final Map<Constellation, Points> usedBySystem = new EnumMap<>(Constellation.class);
    private final Constellation reference;
    private double worstDop;

    PositionPlots(Solution solution, Optional<PositionErrors> errors, TrackPlots track, double longestStep) {
        this.track = track;
        this.errors = errors;
        reference = solution.signals().reference();
        // A truth at 1 Hz gives a faster recording an error only once a second, which is no gap.
        double errorStep = errors.isPresent() ? Math.max(longestStep, 2.5) : longestStep;
        east = Points.thinning(errorStep);
        north = Points.thinning(errorStep);
        up = Points.thinning(errorStep);
        horizontal = Points.thinning(errorStep);

        stated = Points.thinning(errorStep);
        horizontalDop = Points.thinning(longestStep);
        verticalDop = Points.thinning(longestStep);
        used = Points.thinning(longestStep);
        failures = Points.thinning(longestStep);
        for (Constellation system : solution.signals().codes().keySet()) {
            usedBySystem.put(system, Points.thinning(longestStep));
        }
        List<EpochResult> epochs = track.epochs;
        for (int index = 0; index < epochs.size(); index++) {
            add(epochs.get(index), errors.isPresent() ? errors.get().at(index) : Optional.empty());
        }
    }

    /** A drive's horizontal error, beside what the solver expected of it. */
    Plot driveErrors() {
        Axis size = Axis.of("Error", "m", 3).fromZero();
        return Plot.overTime("Position error over time", track.hasFarTail() ? size.scaled(Axis.Scale.COMPRESSED) : size)
                .add("Vertical", UP, up)
                .add("Stated 95 % ellipse, long half-axis", EAST.dashed(1), stated)
                .add("Horizontal", HORIZONTAL, horizontal)
                .caption("Distances from the truth, at the epochs that have one. Where the horizontal error rises above"
                        + " the dashed line, the solver was too sure of its fix.");
    }

    Plot errorsOverTime() {
        boolean known = errors.isPresent();
        return Plot.overTime(
                        known ? "Position error" : "Position about its mean",
                        Axis.of(known ? "Fix − truth" : "Fix − mean", "m", 3))
                .add("Up", UP, up)
                .add("East", EAST, east)
                .add("North", NORTH, north)
                .caption(
                        known ? "Each fix minus the truth." : "No truth was given (--truth), so these are not errors.");
    }

    Plot satellites() {
        Plot plot =
                Plot.overTime("Satellites used", Axis.of("Satellites", "", 0).fromZero());
        if (usedBySystem.size() > 1) {
            plot.add("All", HORIZONTAL, used);
        }
        for (Map.Entry<Constellation, Points> system : usedBySystem.entrySet()) {
            plot.add(system.getKey().displayName(), Pen.of(system.getKey()), system.getValue());
        }
        return plot.add("Usable, but no fix", Pen.of(Pen.GREY).with(Pen.Mark.DOTS, 1.5), failures)
                .caption("The satellites that went into each fix.");
    }

    Plot dilution() {
        Axis dop = Axis.of("DOP", "", 2);
        return Plot.overTime(
                        "Dilution of precision", worstDop > LINEAR_DOP ? dop.scaled(Axis.Scale.LOG) : dop.fromZero())
                .add("VDOP", UP, verticalDop)
                .add("HDOP", HORIZONTAL, horizontalDop)
                .caption("The factor by which the satellites' geometry magnifies errors of the ranges, horizontally"
                        + " (HDOP) and vertically (VDOP).")
                .whyEmpty("At no epoch do the satellites fix a position on their own, or the position was held fixed.");
    }

    private void add(EpochResult epoch, Optional<Enu> error) {
        double time = Axis.seconds(epoch.time());
        if (!(epoch instanceof Fix fix)) {
            failures.add(time, epoch.satellites());
            return;
        }
        if (error.isPresent() && track.moving) {
            horizontal.add(time, error.get().horizontal());
            up.add(time, Math.abs(error.get().up()));
            stated.add(time, fix.covariance().ellipse95Major());
        } else if (error.isPresent() || errors.isEmpty()) {
            Enu off = error.isPresent() ? error.get() : track.local(fix.position());
            east.add(time, off.east());
            north.add(time, off.north());
            up.add(time, off.up());
        }
        if (fix.dop().isPresent()) {
            horizontalDop.add(time, fix.dop().get().horizontal());
            verticalDop.add(time, fix.dop().get().vertical());
            worstDop = Math.max(worstDop, fix.dop().get().position());
        }
        countSatellites(time, fix);
    }

    private void countSatellites(double time, Fix fix) {
        used.add(time, fix.satellites());
        int[] counts = new int[Constellation.ALL.size()];
        counts[reference.ordinal()] = fix.satellites();
        for (OffsetEstimate offset : fix.offsets()) {
            counts[offset.system().ordinal()] = offset.satellites();
            counts[reference.ordinal()] -= offset.satellites();
        }
        for (Map.Entry<Constellation, Points> system : usedBySystem.entrySet()) {
            system.getValue().add(time, counts[system.getKey().ordinal()]);
        }
    }
}
