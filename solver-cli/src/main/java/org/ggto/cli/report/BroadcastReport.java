package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ggto.grading.BroadcastGrades;
import org.ggto.grading.GradeKind;
import org.ggto.grading.GradedSeries;
import org.ggto.grading.UploadHistory;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.MessageCount;
import org.ggto.offset.TimePair;
import org.ggto.output.OutputSink;
import org.ggto.reference.TrueOffset;
import org.ggto.result.BroadcastFiles;

/** The report of a set of broadcast offsets: each source over time, its uploads, and how the sources agree. */
public final class BroadcastReport {

    private static final int MOST_WARNINGS = 30;

    private BroadcastReport() {}

    /** Adds the details to the summary, and writes {@value PageFile#NAME}. The command is the words after {@code ggto}. */
    public static void write(
            Page page,
            BroadcastOffsets offsets,
            BroadcastGrades grades,
            List<TrueOffset> truths,
            List<String> files,
            List<String> warnings,
            List<String> command,
            OutputSink sink) {
        page.warnings(warnings.size() > MOST_WARNINGS ? shortened(warnings) : warnings);
        ReferenceSection.addTo(page, truths);
        BroadcastPlots plots = new BroadcastPlots(grades);
        List<TimePair> pairs = grades.series(GradeKind.OFFSET).stream()
                .map(GradedSeries::pair)
                .distinct()
                .toList();
        for (TimePair pair : pairs) {
            page.section(BroadcastPlots.name(pair));
            page.plots(plots.sources(pair), plots.jumps(pair));
            page.table(statistics(
                    grades.series(GradeKind.DISAGREEMENT).stream()
                            .filter(series -> series.pair().equals(pair))
                            .toList(),
                    "Disagreement",
                    BroadcastReport::disagreement));
        }
        if (!offsets.all().isEmpty()) {
            consistency(page, grades, plots);
        }
        uploads(page, grades);
        messages(page, offsets);
        Provenance.addTo(
                page,
                Map.of("Files", Provenance.files(files)),
                Map.of("sample-step-s", String.valueOf(grades.stepSeconds())),
                command);
        page.write(sink);
    }

    private static List<String> shortened(List<String> warnings) {
        return Stream.concat(
                        warnings.stream().limit(MOST_WARNINGS),
                        Stream.of(Words.count(warnings.size() - MOST_WARNINGS) + " more are in "
                                + BroadcastFiles.WARNINGS + "."))
                .toList();
    }

    private static void consistency(Page page, BroadcastGrades grades, BroadcastPlots plots) {
        page.section("Each system and its UTC");
        page.plots(plots.distancesFromUtc());
        page.table(statistics(
                grades.series(GradeKind.UTC_DISTANCE), "Offset", series -> BroadcastPlots.name(series.pair())));
        page.section("Consistency");
        page.plots(plots.closure(), plots.tauGps());
    }

    private static String disagreement(GradedSeries series) {
        return series.sourceNames().stream()
                .map(name -> "(" + Words.source(name) + ")")
                .collect(Collectors.joining(" − "));
    }

    private static PageTable statistics(List<GradedSeries> all, String heading, Function<GradedSeries, String> name) {
        PageTable table = new PageTable(heading, "Mean (ns)", "RMS (ns)", "95 % (ns)", "Largest size (ns)");
        for (GradedSeries series : all) {
            table.row(
                    name.apply(series),
                    Words.offset(series.statistics().mean()),
                    Words.spread(series.statistics().rms()),
                    Words.spread(series.statistics().percentile95()),
                    Words.spread(series.statistics().maximum()));
        }
        return table;
    }

    private static void uploads(Page page, BroadcastGrades grades) {
        PageTable table = new PageTable(
                "Offset",
                "Sent by",
                "Values",
                "Jump, RMS (ns)",
                "Jump, largest (ns)",
                "Age, mean (h)",
                "Age, greatest (h)",
                "Seen (% of time)",
                "Assumed (% of time)",
                "Gaps");
        for (UploadHistory history : grades.uploads()) {
            table.row(
                    BroadcastPlots.color(history.pair()),
                    List.of(
                            BroadcastPlots.name(history.pair()),
                            BroadcastPlots.sender(history),
                            Words.count(history.uploads()),
                            Words.spread(history.rmsJump().orElse(Double.NaN)),
                            Words.spread(history.maximumJump().orElse(Double.NaN)),
                            Words.number(history.meanAge().orElse(Double.NaN) / SECONDS_PER_HOUR, 1),
                            Words.number(history.maximumAge().orElse(Double.NaN) / SECONDS_PER_HOUR, 1),
                            Words.number(100 * history.seen(), 1),
                            Words.number(100 * history.assumed(), 1),
                            Words.count(history.gaps().stream()
                                    .filter(gap -> !gap.filesMissing())
                                    .count())));
        }
        if (table.size() > 0) {
            page.section("Uploads");
            page.table(table);
            page.note(
                    "Age counts from when a value was first seen in these files; a RINEX header does not tell it."
                            + " Before that, and from a header, a value is only assumed to hold. Time that no file covers does not count as a gap.");
        }
    }

    private static void messages(Page page, BroadcastOffsets offsets) {
        PageTable table = new PageTable("Log", "Message", "Passed their check", "Failed it");
        for (MessageCount count : offsets.messageCounts()) {
            table.row(count.file(), count.message(), Words.count(count.accepted()), Words.count(count.rejected()));
        }
        if (table.size() > 0) {
            page.section("Raw messages");
            page.table(table);
        }
    }
}
