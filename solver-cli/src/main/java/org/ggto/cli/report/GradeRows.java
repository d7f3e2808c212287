package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ggto.comparison.Uncertain;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.PeriodGrade;

/** The table of a page that grades broadcast sources against an estimated offset, period by period. */
final class GradeRows {
    private static final int MOST_ROWS = 120;

    private GradeRows() {}

    /**
     * Of broadcast minus true, from hourly means. Its size is shown only where the level is absolute.
     * The limit is in seconds, and the file is the one that holds all rows.
     */
    static PageTable of(
            String heading,
            List<GradedSource> sources,
            Function<GradedSource, List<PeriodGrade>> periods,
            double limit,
            Function<Level, String> label,
            String file) {
        PageTable table = new PageTable(
                        heading,
                        "Source",
                        "Hours",
                        "Mean error ± 1σ (ns)",
                        "Scatter, 1σ (ns)",
                        "RMS (ns)",
                        "95 % (ns)",
                        "Within ±" + Words.brief(limit * 1e9) + " ns (%)",
                        "Drift (ns/day)",
                        "Growth with age (ns/day)",
                        "Level")
                .showing(MOST_ROWS, file);
        for (GradedSource source : sources) {
            for (PeriodGrade grade : periods.apply(source)) {
                Optional<PeriodGrade.Size> size = grade.size().filter(known -> grade.level() == Level.ABSOLUTE);
                // Those of a single value would only repeat it.
                Optional<PeriodGrade.Size> spread = size.filter(known -> grade.hours() > 1);
                table.row(
                        grade.period(),
                        Words.source(source.source()),
                        Words.count(grade.hours()),
                        uncertain(size.map(PeriodGrade.Size::mean), -1),
                        Words.spread(grade.deviation()),
                        Words.spread(spread.map(PeriodGrade.Size::rms).orElse(Double.NaN)),
                        Words.spread(spread.map(PeriodGrade.Size::percentile95).orElse(Double.NaN)),
                        Words.number(
                                100 * spread.map(PeriodGrade.Size::withinLimit).orElse(Double.NaN), 1),
                        uncertain(grade.drift(), -SECONDS_PER_DAY),
                        uncertain(grade.ageGrowth(), SECONDS_PER_DAY),
                        label.apply(grade.level()));
            }
        }
        return table;
    }

    private static String uncertain(Optional<Uncertain> figure, double factor) {
        return figure.map(known -> Words.uncertain(known.value() * factor, known.sigma() * Math.abs(factor)))
                .orElse(Words.ABSENT);
    }
}
