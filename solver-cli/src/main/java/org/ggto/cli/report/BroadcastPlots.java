package org.ggto.cli.report;

import java.util.List;
import org.ggto.gnss.Constellation;
import org.ggto.grading.BroadcastGrades;
import org.ggto.grading.GradeKind;
import org.ggto.grading.GradedSeries;
import org.ggto.grading.UploadHistory;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;

/** The plots of a broadcast report. */
record BroadcastPlots(BroadcastGrades grades) {

    /** That of the pair's first system; black for one that is not solved, such as NavIC. */
    static String color(TimePair pair) {
        return Constellation.ALL.stream()
                .filter(system -> TimeBase.of(system) == pair.system())
                .map(Pen::color)
                .findFirst()
                .orElse(Pen.BLACK);
    }

    static String sender(UploadHistory history) {
        return history.provider().displayName() + ", " + history.message();
    }

    Plot sources(TimePair pair) {
        Plot plot = Plot.overTime(Words.pair(pair) + ": each source", Axis.nanoseconds("Offset"));
        List<GradedSeries> sources = grades.series(GradeKind.OFFSET).stream()
                .filter(series -> series.pair().equals(pair))
                .toList();
        for (int index = 0; index < sources.size(); index++) {
            Pen pen = index == 0 ? Pen.of(color(pair)).with(Pen.Mark.LINE, 2) : Pen.other(index);
            plot.add("Broadcast, " + Words.source(sources.get(index).source()), pen, points(sources.get(index)));
        }
        return plot.caption("The offset that each kind of message gives, with no receiver involved.");
    }

    Plot jumps(TimePair pair) {
        Plot plot = Plot.overTime(
                Words.pair(pair) + ": jumps at uploads",
                Axis.nanoseconds("New − old").spanning(0, 0));
        for (UploadHistory history : grades.uploads()) {
            if (history.pair().equals(pair)) {
                Points jumps = new Points();
                history.jumps().forEach(jump -> jumps.add(Axis.seconds(jump.time()), 1e9 * jump.jump()));
                int index = plot.series.size();
                Pen pen = index == 0 ? Pen.of(color(pair)) : Pen.other(index - 1);
                // Messages of one provider jump together, so each later one is drawn smaller, inside the one before.
                plot.add(sender(history), pen.with(Pen.Mark.DOTS, Math.max(1.5, 4 - 1.3 * index)), jumps);
            }
        }
        return plot.caption("The new polynomial minus the one it replaced, when the new one was first seen.")
                .whyEmpty("In these files no broadcast value of this offset replaces another, so there is no jump.");
    }

    Plot distancesFromUtc() {
        Plot plot = Plot.overTime("System time minus its own UTC(k)", Axis.nanoseconds("Offset"));
        int index = 0;
        for (GradedSeries series : grades.series(GradeKind.UTC_DISTANCE)) {
            plot.add(Words.pair(series.pair()), Pen.of(color(series.pair())).dashed(index++), points(series));
        }
        return plot.caption(
                        "As each system broadcasts it, without the whole seconds. UTC(k) is the time of the laboratory that the system follows.")
                .whyEmpty("These files hold no usable offset from UTC.");
    }

    Plot closure() {
        Plot plot = Plot.overTime(
                "Closure of GPS, Galileo and BeiDou",
                Axis.nanoseconds("Misclosure").spanning(0, 0));
        for (GradedSeries series : grades.series(GradeKind.CLOSURE)) {
            plot.add("Misclosure", Pen.of(Pen.BLACK), points(series))
                    .caption("(Galileo − GPS) + (BeiDou − Galileo) − (BeiDou − GPS), each as broadcast, is zero if"
                            + " they agree. Its RMS is "
                            + Words.spread(series.statistics().rms()) + " ns.");
        }
        return plot.whyEmpty("It takes Galileo − GPS, BeiDou − Galileo and BeiDou − GPS as broadcast at one time,"
                + " and these files lack one of them.");
    }

    Plot tauGps() {
        Plot plot = Plot.overTime("GLONASS: τGPS against its bound", Axis.nanoseconds("GPS − GLONASS"));
        for (GradedSeries series : grades.series(GradeKind.TAU_GPS)) {
            double bound = series.limit().orElseThrow();
            String label = "±" + Words.brief(1e9 * bound) + " ns";
            plot.add("τGPS", Pen.of(Constellation.GLONASS).with(Pen.Mark.LINE, 2), points(series))
                    .addLevel(label, 1e9 * bound)
                    .addLevel(label, -1e9 * bound)
                    .caption("Within the bound of the GLONASS ICD for " + Words.percent(series.shareWithin(bound))
                            + " % of the time.");
        }
        return plot.whyEmpty("These files hold no usable τGPS.");
    }

    private Points points(GradedSeries series) {
        Points points = new Points(1.5 * grades.stepSeconds());
        for (int at = 0; at < series.size(); at++) {
            points.add(Axis.seconds(series.time(at)), 1e9 * series.value(at));
        }
        return points;
    }
}
