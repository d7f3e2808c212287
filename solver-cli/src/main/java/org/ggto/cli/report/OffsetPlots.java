package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.comparison.SourceGrade;
import org.ggto.comparison.StabilityPoint;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;

/** Each system's estimate against what was broadcast. */
final class OffsetPlots {
    private static final String FROM_SINGLE_EPOCHS = "From single-epoch estimates, which no filter has smoothed.";

    /** The opposite of a difference's sign in the files, so that a broadcast value that is too high lies above zero. */
    private static final Axis EXCESS = Axis.nanoseconds("Broadcast − estimated");

    private static final Pen SINGLE = Pen.of("#ababab").with(Pen.Mark.DOTS, 1.2);

    private final OffsetComparison comparison;
    private final OffsetSeries series;
    private final double longestStep;
    private final String pair;
    private final Pen pen;
    private final Points determined;
    private final Points held;
    private final Points difference;

    /** The single-epoch estimates; with a grade, the broadcast value less them. */
    private final Points unfiltered;

    private OffsetPlots(OffsetComparison comparison, double longestStep) {
        this.comparison = comparison;
        this.longestStep = longestStep;
        series = comparison.series();
        pair = Words.pair(comparison.system(), comparison.reference());
        pen = Pen.of(comparison.system()).with(Pen.Mark.LINE, 1.8);
        determined = Points.thinning(longestStep);
        held = Points.thinning(longestStep);
        difference = Points.thinning(longestStep);
        unfiltered = new Points(longestStep);
        for (int at = 0; at < series.size(); at++) {
            addEpoch(at);
        }
    }

    static void addTo(Page page, List<OffsetComparison> comparisons, BroadcastOffsets offsets, double longestStep) {
        page.section("Offsets");
        if (comparisons.isEmpty()) {
            page.paragraph("There is nothing to plot: an offset lies between two systems, and only one is in use.");
            return;
        }
        List<Plot> noise = new ArrayList<>();
        for (OffsetComparison comparison : comparisons) {
            OffsetPlots plots = new OffsetPlots(comparison, longestStep);
            page.plots(plots.estimate(offsets.sources(comparison.system(), comparison.reference())));
            Optional<SourceGrade> grade = comparison.grade();
            // A short, uncalibrated difference says nothing of the broadcast, and its plots would repeat the
            // estimate's.
            if (grade.isPresent()
                    && (comparison.bias().isPresent() || grade.get().isLongEnoughToShowChange())) {
                page.plots(plots.differenceOverTime(grade.get()));
                noise.add(plots.histogram(plots.unfiltered.sorted(Points.Column.Y, 1)));
            }
        }
        noise.add(allanDeviation(comparisons));
        page.plots(noise.toArray(new Plot[0]));
    }

    private void addEpoch(int at) {
        double time = Axis.seconds(series.time(at));
        double estimate = 1e9 * series.estimated(at);
        if (series.determined(at)) {
            determined.add(time, estimate, Words.SIGMAS_IN_95 * 1e9 * series.sigma(at), Double.NaN);
        } else {
            determined.add(time, Double.NaN);
            held.add(time, estimate);
        }
        difference.add(time, -1e9 * series.difference(at).orElse(Double.NaN));
        double alone = series.determined(at) ? series.unfiltered(at).orElse(Double.NaN) : Double.NaN;
        unfiltered.add(
                time,
                1e9 * (comparison.grade().isPresent() ? series.broadcast(at).orElse(Double.NaN) - alone : alone));
    }

    private static void addValue(Points values, OffsetTimeline source, GpsTime time) {
        Optional<BroadcastValue> value = source.compared(OffsetSeries.nominal(time));
        values.add(Axis.seconds(time), value.isPresent() ? 1e9 * value.get().offset() : Double.NaN);
    }

    private Plot estimate(List<OffsetTimeline> sources) {
        Plot plot = Plot.overTime(
                        pair + (comparison.bias().isPresent() ? ": calibrated estimate" : ": as this receiver sees it"),
                        Axis.nanoseconds("Offset"))
                .add("From each epoch alone", SINGLE, comparison.grade().isEmpty() ? unfiltered : new Points())
                .add("Seeded or held, not compared", Pen.of(Pen.GREY).with(Pen.Mark.CROSSES, 1.5), held)
                .add("Estimate with 95 % band", pen, determined);
        for (int index = 0; index < sources.size(); index++) {
            OffsetTimeline source = sources.get(index);
            Points values = Points.thinning(longestStep);
            for (int at = 0; at < series.size(); at++) {
                addValue(values, source, series.time(at));
            }
            plot.add("Broadcast, " + Words.source(source.source()), Pen.other(index), values);
        }
        plot.whyEmpty("No satellite of " + comparison.system().displayName()
                + " is in any fix, so there is nothing to plot.");
        return plot.caption(
                comparison.bias().isPresent()
                        ? "The calibrated receiver bias is removed from the estimate."
                                + (comparison.bias().get().basis() == ReceiverBias.Basis.ABSOLUTE
                                        ? ""
                                        : " The calibration is relative, so the error of the broadcast value behind it remains.")
                        : "The estimate includes this receiver's own delays, which the band does not allow for."
                                + (comparison.grade().isEmpty()
                                        ? " There is no usable broadcast value to compare it with."
                                        : " Its distance from the broadcast value is therefore not that value's error."));
    }

    private Plot differenceOverTime(SourceGrade grade) {
        return Plot.overTime(pair + ": broadcast minus estimate", EXCESS)
                .add("From each epoch alone", SINGLE, unfiltered)
                .add("Broadcast − estimated", pen, difference)
                .addLevel("Mean", -1e9 * grade.difference().mean())
                .caption("Against the value " + Words.source(grade.source())
                        + ", at the epochs where the data determine the offset. The filter and the smoother hold"
                        + " an offset nearly still, so only the dots show how much it varies." + levelNote());
    }

    private String levelNote() {
        if (comparison.bias().isEmpty()) {
            return " The mean includes this receiver's own delays, so it is not the broadcast's error.";
        }
        return comparison.bias().get().basis() == ReceiverBias.Basis.ABSOLUTE
                ? ""
                : " The mean shows only the change since the calibration.";
    }

    private Plot histogram(double[] sorted) {
        double[] bulk = Distributions.bulk(sorted);
        int beyond = sorted.length - bulk.length;
        return new Plot(
                        pair + ": histogram of broadcast minus estimate",
                        Plot.Kind.LINES,
                        EXCESS,
                        Axis.of("Epochs", "", 0).fromZero())
                .add("Broadcast − estimated", pen.with(Pen.Mark.BARS, 1), Distributions.histogram(bulk))
                .whyEmpty("No epoch determines this offset on its own.")
                .caption(
                        beyond == 0
                                ? FROM_SINGLE_EPOCHS + levelNote()
                                : FROM_SINGLE_EPOCHS + levelNote() + " Beyond the axis: " + Words.count(beyond, "epoch")
                                        + ". All lie from "
                                        + Words.signed(sorted[0], 2) + " to "
                                        + Words.signed(sorted[sorted.length - 1], 2) + " ns.");
    }

    private static Plot allanDeviation(List<OffsetComparison> comparisons) {
        Plot plot = new Plot(
                "Allan deviation of the offsets",
                Plot.Kind.LINES,
                Axis.of("Averaging time", "s", 3).scaled(Axis.Scale.LOG),
                Axis.of("Allan deviation", "s/s", 18).scaled(Axis.Scale.LOG));
        for (OffsetComparison comparison : comparisons) {
            Optional<SourceGrade> grade = comparison.grade();
            Points curve = new Points();
            for (StabilityPoint point : grade.isPresent() ? grade.get().stability() : comparison.stability()) {
                if (point.allanDeviation() > 0) {
                    curve.add(point.tau(), point.allanDeviation());
                }
            }
            String label = Words.pair(comparison.system(), comparison.reference());
            plot.add(
                    label + (grade.isPresent() ? ", less the broadcast" : ""),
                    Pen.of(comparison.system()).with(Pen.Mark.KNOTS, 1.5),
                    curve);
        }
        return plot.caption("The overlapping Allan deviation shows how steady each offset is over each span of time. "
                        + FROM_SINGLE_EPOCHS)
                .whyEmpty("Too few evenly spaced epochs determine an offset on their own.");
    }
}
