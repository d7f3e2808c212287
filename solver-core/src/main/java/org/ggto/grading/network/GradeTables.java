package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.Optional;
import java.util.function.Function;
import org.ggto.comparison.Uncertain;
import org.ggto.grading.AgeGrade;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.PeriodGrade;
import org.ggto.output.CsvWriter;
import org.ggto.output.OutputSink;

/** Writes the grades of broadcast sources against an estimated offset, the same for every command. */
public final class GradeTables {
    private static final String GRADE_COLUMNS = "system,reference,source,span,period,hours,mean_ns,mean_sigma_ns,"
            + "deviation_ns,rms_ns,p95_ns,within_limit,limit_ns,level,drift_ns_per_day,drift_sigma_ns_per_day,"
            + "age_growth_ns_per_day,age_growth_sigma_ns_per_day,extrapolated_hours";
    private static final String AGE_COLUMNS =
            "system,reference,source,from_age_h,to_age_h,hours,timed,rms_ns,rms_change_ns";

    private GradeTables() {}

    /** Writes a row for each source and day, and for each month. */
    public static void writePeriods(NetworkView view, OutputSink sink, String name, Function<Level, String> label) {
        try (CsvWriter csv = CsvWriter.withColumns(sink, name, GRADE_COLUMNS)) {
            for (NetworkSeries series : view.series()) {
                for (GradedSource source : series.sources()) {
                    for (PeriodGrade day : source.daily()) {
                        grade(origin(csv, series, source).text("day"), day, view.limit(), label);
                    }
                    for (PeriodGrade month : source.monthly()) {
                        grade(origin(csv, series, source).text("month"), month, view.limit(), label);
                    }
                }
            }
        }
    }

    /** Writes a row for each source and range of the upload's age. */
    public static void writeAges(NetworkView view, OutputSink sink, String name) {
        try (CsvWriter csv = CsvWriter.withColumns(sink, name, AGE_COLUMNS)) {
            for (NetworkSeries series : view.series()) {
                for (GradedSource source : series.sources()) {
                    for (AgeGrade age : source.byAge()) {
                        origin(csv, series, source)
                                .number(age.fromAge() / SECONDS_PER_HOUR, 0)
                                .number(age.toAge() / SECONDS_PER_HOUR, 0);
                        csv.integer(age.hours()).flag(age.timed());
                        csv.nanoseconds(age.rms()).nanoseconds(age.rmsChange()).endRow();
                    }
                }
            }
        }
    }

    private static CsvWriter origin(CsvWriter csv, NetworkSeries series, GradedSource source) {
        return NetworkTables.pair(csv, series).text(source.source());
    }

    private static void grade(CsvWriter csv, PeriodGrade grade, double limit, Function<Level, String> label) {
        csv.text(grade.period()).integer(grade.hours());
        double deviation = grade.deviation().orElse(Double.NaN);
        if (grade.size().isPresent()) {
            PeriodGrade.Size size = grade.size().get();
            csv.nanoseconds(size.mean().value()).nanoseconds(size.mean().sigma());
            csv.nanoseconds(deviation).nanoseconds(size.rms()).nanoseconds(size.percentile95());
            csv.number(size.withinLimit(), 4);
        } else {
            csv.empty(2).nanoseconds(deviation).empty(3);
        }
        csv.nanoseconds(limit).text(label.apply(grade.level()));
        perDay(perDay(csv, grade.drift()), grade.ageGrowth())
                .integer(grade.extrapolatedHours())
                .endRow();
    }

    private static CsvWriter perDay(CsvWriter csv, Optional<Uncertain> rate) {
        return rate.map(known ->
                        csv.nanoseconds(known.value() * SECONDS_PER_DAY).nanoseconds(known.sigma() * SECONDS_PER_DAY))
                .orElseGet(() -> csv.empty(2));
    }
}
