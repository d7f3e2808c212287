package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LocalFrame;
import org.ggto.statistics.Percentile;
import org.ggto.truth.PositionErrors;

/** Where the fixes lie, and how their errors are distributed. */
final class TrackPlots {
    /** Metres from the mean within which nine tenths of a standing antenna's fixes lie, even among towers. */
    private static final double STANDING = 30;

    /** Metres a second: under a walking pace, and over the noise of a velocity from Doppler. */
    private static final double WALKING = 0.7;

    /** From light for small to dark for large, so that they can be ordered in grey too. */
    private static final List<String> SCALE = List.of("#f0c13c", "#ee8434", "#cf3f5b", "#7a2182", "#150b37");

    private static final Pen HORIZONTAL = Pen.of(Pen.BLACK);
    private static final Pen VERTICAL = Pen.of(Pen.GREY).dashed(1);

    final List<EpochResult> epochs;
    private final Optional<PositionErrors> errors;
    private final boolean fixedTruth;
    private final Ecef origin;
    private final LocalFrame frame;
    final boolean moving;

    // Rising. Errors if there is a truth; else a moving antenna's uncertainties, or a standing one's distances from its
    // mean.
    private final double[] horizontal;
    private final double[] vertical;

    TrackPlots(List<EpochResult> epochs, Optional<PositionErrors> errors) {
        this.epochs = epochs;
        this.errors = errors;
        fixedTruth = errors.isPresent() && errors.get().truth().epochs().isEmpty();
        origin = fixedTruth ? errors.orElseThrow().truth().at(new GpsTime(0)).orElseThrow() : mean(epochs);
        frame = LocalFrame.at(origin);
        moving = !fixedTruth && moves();
        double[] across = new double[epochs.size()];
        double[] up = new double[epochs.size()];
        int count = 0;
        for (int index = 0; index < epochs.size(); index++) {
            Optional<Enu> size = size(index);
            if (size.isPresent()) {
                across[count] = size.get().horizontal();
                up[count++] = Math.abs(size.get().up());
            }
        }
        horizontal = sorted(across, count);
        vertical = sorted(up, count);
    }

    /** A position on the axes of the plots. */
    Enu local(Ecef position) {
        return frame.toLocal(position.minus(origin));
    }

    Plot track() {
        Plot plot = new Plot("Track", Plot.Kind.MAP, Axis.of("East", "m", 3), Axis.of("North", "m", 3));
        if (moving) {
            Points truth = trueTrack();
            // A line through a thinned track would cut its corners.
            Pen pen = Pen.of("#dcdcdc");
            plot.add("Truth", truth.isThinned() ? pen.with(Pen.Mark.DOTS, 3) : pen.with(Pen.Mark.LINE, 6), truth);
            addColouredFixes(plot);
        } else {
            Points fixes = Points.thinning(Double.POSITIVE_INFINITY);
            for (EpochResult epoch : epochs) {
                if (epoch instanceof Fix fix) {
                    place(fixes, fix.position(), fix.time());
                }
            }
            plot.add("Fixes", Pen.other(1).with(Pen.Mark.DOTS, fixes.size() < 1000 ? 2.2 : 1.5), fixes);
            plot.add(
                    "Truth",
                    HORIZONTAL.with(Pen.Mark.CROSSES, fixedTruth ? 7 : 3),
                    fixedTruth ? new Points().add(0, 0) : trueTrack());
        }
        String colours = errors.isPresent()
                ? "Coloured by horizontal error. "
                : "Coloured by the long half-axis of the 95 % ellipse. ";

        return plot.caption(
                (moving ? colours : "") + "To scale, from " + (fixedTruth ? "the truth" : "the mean position") + ": "
                        + Words.place(frame.latitude(), frame.longitude(), 7) + ", "
                        + Words.number(frame.height(), 2) + " m above the WGS 84 ellipsoid.");
    }

    Plot distribution() {
        String title = "Distribution of the position error";
        String quantity = "Error";
        String caption = "Horizontally, half of the errors are within "
                + Words.number(errors.isPresent() ? errors.get().horizontal().median() : 0, 2)
                + "\u00a0m and 95\u00a0% within "
                + Words.number(Percentile.of(horizontal, 95), 2) + "\u00a0m.";
        if (errors.isEmpty()) {
            title = moving ? "Distribution of the stated uncertainty" : "Scatter about the mean position";
            quantity = moving ? "95 % bound" : "Distance";
            caption = "No truth was given (--truth), so this is "
                    + (moving ? "the solver's own estimate of its errors." : "precision and not accuracy.");
        }
        Axis size = Axis.of(quantity, "m", 3).fromZero();
        return new Plot(
                        title,
                        Plot.Kind.LINES,
                        hasFarTail() ? size.scaled(Axis.Scale.COMPRESSED) : size,
                        Axis.of("Fixes within it", "%", 2).spanning(0, 100))
                .heighten()
                .caption(caption)
                .add("Horizontal", HORIZONTAL, Distributions.cumulative(horizontal))
                .add("Vertical", VERTICAL, Distributions.cumulative(vertical));
    }

    /** Each class of size is a series, so that the legend explains it and can hide it. The largest lie on top. */
    private void addColouredFixes(Plot plot) {
        double[] edges =
                Distributions.roundEdges(Percentile.of(horizontal, 5), Percentile.of(horizontal, 95), SCALE.size() - 1);
        Points unscored = Points.thinning(Double.POSITIVE_INFINITY);
        List<Points> classes = new ArrayList<>();
        while (classes.size() < SCALE.size()) {
            classes.add(Points.thinning(Double.POSITIVE_INFINITY));
        }
        Points worst = new Points();
        for (int index = 0; index < epochs.size(); index++) {
            if (epochs.get(index) instanceof Fix fix) {
                Optional<Enu> size = size(index);
                if (errors.isPresent()
                        && size.isPresent()
                        && size.get().horizontal() == horizontal[horizontal.length - 1]) {
                    place(worst, fix.position(), fix.time());
                }
                int rank = 0;
                while (size.isPresent() && rank < edges.length && size.get().horizontal() >= edges[rank]) {
                    rank++;
                }
                place(size.isPresent() ? classes.get(rank) : unscored, fix.position(), fix.time());
            }
        }
        plot.add("Fix without a truth", Pen.of("#666666").with(Pen.Mark.DOTS, 0.7), unscored);
        for (int rank = 0; rank < classes.size(); rank++) {
            String label = rank == 0
                    ? "Under " + Words.brief(edges[0])
                    : rank == edges.length
                            ? "Over " + Words.brief(edges[rank - 1])
                            : Words.brief(edges[rank - 1]) + "–" + Words.brief(edges[rank]);
            plot.add(label + " m", Pen.of(SCALE.get(rank)).with(Pen.Mark.DOTS, 2), classes.get(rank));
        }
        plot.add("Largest error", HORIZONTAL.with(Pen.Mark.CROSSES, 6), worst);
    }

    /** At the recording's epochs. It breaks where the truth is missing for much longer than its usual interval. */
    private Points trueTrack() {
        Points line = Points.thinning(Double.POSITIVE_INFINITY);
        double shortestStep = Double.POSITIVE_INFINITY;
        double last = Double.NaN;
        for (int index = 0; index < epochs.size() && errors.isPresent(); index++) {
            GpsTime time = epochs.get(index).time();
            Optional<Ecef> truth = errors.get().truth().at(time);
            if (truth.isPresent()) {
                double step = Axis.seconds(time) - last;
                if (step > 5 * Math.max(1, shortestStep)) {
                    line.add(Double.NaN, Double.NaN);
                }
                shortestStep = step < shortestStep ? step : shortestStep;
                last = Axis.seconds(time);
                place(line, truth.get(), time);
            }
        }
        return line;
    }

    private void place(Points points, Ecef position, GpsTime time) {
        Enu local = local(position);
        points.add(local.east(), local.north(), Double.NaN, Axis.seconds(time));
    }

    /** What {@link #horizontal} and {@link #vertical} hold of one epoch. */
    private Optional<Enu> size(int index) {
        if (errors.isPresent()) {
            return errors.get().at(index);
        }
        if (!(epochs.get(index) instanceof Fix fix)) {
            return Optional.empty();
        }
        return Optional.of(
                moving
                        ? new Enu(
                                fix.covariance().ellipse95Major(),
                                0,
                                Words.SIGMAS_IN_95 * Math.sqrt(fix.covariance().up()))
                        : local(fix.position()));
    }

    /** Whether a tenth of the fixes are far from the mean, or have a walker's speed. */
    private boolean moves() {
        int fixes = 0;
        int far = 0;
        int fast = 0;
        for (EpochResult epoch : epochs) {
            if (epoch instanceof Fix fix) {
                fixes++;
                far += local(fix.position()).horizontal() > STANDING ? 1 : 0;
                fast += fix.velocity().isPresent()
                                && frame.toLocal(fix.velocity().get()).horizontal() > WALKING
                        ? 1
                        : 0;
            }
        }
        return 10 * Math.max(far, fast) > fixes;
    }

    boolean hasFarTail() {
        return hasFarTail(horizontal) || hasFarTail(vertical);
    }

    /** Whether a linear axis up to the largest value would squeeze most of them into a twentieth of it. */
    private static boolean hasFarTail(double[] sorted) {
        return sorted[sorted.length - 1] > 20 * Math.max(1, Percentile.of(sorted, 75));
    }

    private static double[] sorted(double[] values, int count) {
        double[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        return sorted;
    }

    private static Ecef mean(List<EpochResult> epochs) {
        double x = 0;
        double y = 0;
        double z = 0;
        int count = 0;
        for (EpochResult epoch : epochs) {
            if (epoch instanceof Fix fix) {
                x += fix.position().x();
                y += fix.position().y();
                z += fix.position().z();
                count++;
            }
        }
        return new Ecef(x / count, y / count, z / count);
    }
}
