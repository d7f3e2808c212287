package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.BroadcastEvent;
import org.ggto.grading.BroadcastGrades;
import org.ggto.grading.BroadcastInstant;
import org.ggto.grading.GradeKind;
import org.ggto.grading.GradedSeries;
import org.ggto.grading.OffsetSummary;
import org.ggto.grading.UploadHistory;
import org.ggto.offset.AirLog;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.MessageCount;
import org.ggto.offset.TimePair;
import org.ggto.output.OutputSink;
import org.ggto.reference.TrueOffset;
import org.ggto.result.BroadcastFiles;

/** The report of a set of broadcast offsets: each source over time, its uploads, and how the sources agree. */
public final class BroadcastReport {

    private static final int MOST_WARNINGS = 30;

    private final BroadcastOffsets offsets;
    private final BroadcastGrades grades;
    private final List<TrueOffset> truths;
    private final Page page;

    /** Starts with the events: those of the true offsets, and those in the logs of offsets without a witness. */
    public BroadcastReport(
            BroadcastOffsets offsets, BroadcastGrades grades, List<TrueOffset> truths, List<AirLog> unwitnessed) {
        this.offsets = offsets;
        this.grades = grades;
        this.truths = truths;
        page = new Page("Broadcast time offsets", subtitle());
        List<BroadcastEvent> others = unwitnessed.stream()
                .flatMap(log -> BroadcastEvent.in(log).stream())
                .toList();
        ReferenceAnswer.events(page, truths, others);
    }

    /** Over the whole time. Evidence is any file that could have shown a true offset. */
    public Page overall(boolean evidenceGiven) {
        if (truths.isEmpty()) {
            page.text(Page.Style.LEAD, ungraded(evidenceGiven));
        }
        ReferenceAnswer.addTo(page, truths);
        summary(truths.isEmpty() ? List.of(GradeKind.OFFSET, GradeKind.UTC_DISTANCE) : List.of(GradeKind.OFFSET));
        return page;
    }

    /** With each shown pair's preferred value at an instant. */
    public Page at(BroadcastInstant instant, Predicate<TimePair> shown) {
        PageTable table = new PageTable("At " + instant.time(), "Source", "Value (ns)", "Assumed sigma (ns)");
        Set<TimePair> seen = new HashSet<>();
        for (BroadcastInstant.Row row : instant.rows()) {
            if (shown.test(row.pair()) && seen.add(row.pair())) {
                table.row(
                        Words.pair(row.pair()),
                        row.value().source()
                                + (row.value().extrapolated() ? ", extrapolated" : "")
                                + (row.value().faulty() ? ", faulty" : ""),
                        Words.signed(row.value().offset() * 1e9, 3),
                        Words.number(row.value().sigma() * 1e9, 0));
            }
        }
        if (table.size() == 0) {
            page.text(Page.Style.LEAD, "The files have no value of these offsets for " + instant.time() + ".");
        }
        page.table(table);
        ReferenceAnswer.addTo(page, truths);
        if (truths.isEmpty()) {
            summary(List.of(GradeKind.OFFSET));
        }
        return page;
    }

    /** Adds the details to the summary, and writes {@value PageFile#NAME}. The command is the words after {@code ggto}. */
    public void write(List<String> files, List<String> warnings, List<String> command, OutputSink sink) {
        page.warnings(shortened(warnings, MOST_WARNINGS));
        ReferenceSection.addTo(page, truths);
        BroadcastPlots plots = new BroadcastPlots(grades);
        List<TimePair> pairs = grades.series(GradeKind.OFFSET).stream()
                .map(GradedSeries::pair)
                .distinct()
                .toList();
        if (!pairs.isEmpty()) {
            page.section("What was broadcast");
        }
        for (TimePair pair : pairs) {
            page.plots(plots.sources(pair));
            // An offset that is only known through UTC has no uploads of its own.
            if (grades.uploads().stream().anyMatch(history -> history.pair().equals(pair))) {
                page.plots(plots.jumps(pair));
            }
            page.table(statistics(
                    grades.series(GradeKind.DISAGREEMENT).stream()
                            .filter(series -> series.pair().equals(pair))
                            .toList(),
                    "Disagreement",
                    BroadcastReport::disagreement));
        }
        if (!offsets.all().isEmpty()) {
            consistency(plots);
        }
        uploads();
        messages();
        Provenance.addTo(
                page,
                Map.of("Files", Provenance.files(files)),
                Map.of("sample-step-s", String.valueOf(grades.stepSeconds())),
                command);
        page.write(sink);
    }

    private String subtitle() {
        if (offsets.all().isEmpty()) {
            return "The files hold no broadcast value";
        }
        SortedSet<GpsTime> ends = new TreeSet<>();
        for (GradedSeries series : grades.series()) {
            ends.add(series.time(0));
            ends.add(series.time(series.size() - 1));
        }
        long usable = offsets.all().stream().filter(BroadcastOffset::usable).count();
        return Words.count(offsets.all().size(), "distinct value") + ", " + Words.count(usable) + " usable"
                + (ends.isEmpty() ? "" : " · " + Words.span(ends.first(), ends.last()));
    }

    private String ungraded(boolean evidenceGiven) {
        List<OffsetSummary> all = OffsetSummary.of(offsets, grades, GradeKind.OFFSET);
        if (all.isEmpty()) {
            return offsets.all().isEmpty()
                    ? "The files hold no broadcast time offset."
                    : "The files hold no usable offset between two of the chosen systems in that time.";
        }
        GradedSeries first = all.get(0).series();
        String pair = Words.pair(first.pair());
        return pair + " was broadcast as " + Words.offset(first.statistics().mean()) + " ns on average (source "
                + first.source() + "). "
                + (evidenceGiven
                        ? "The products and tables that were given have no " + pair
                                + " for that time, so it is not graded; ggto inspect shows what each of them holds."
                        : "To learn how far that was from the true offset, add Circular T or a timing laboratory's"
                                + " CGGTTS files, and precise products (SP3) of the same days.");
    }

    private void summary(List<GradeKind> kinds) {
        PageTable table = new PageTable(
                        "Broadcast offset (ns)",
                        "Source",
                        "Mean",
                        "Uploads",
                        "Jump",
                        "Seen %",
                        "Assumed %",
                        "Spread",
                        "Others",
                        "Largest")
                .caption("The values that were broadcast, in ns")
                .asAnswer();
        kinds.forEach(kind -> OffsetSummary.of(offsets, grades, kind).forEach(summary -> row(table, summary)));
        page.table(table);
        if (table.size() > 0) {
            page.note("Jump: the largest step at an upload. Seen: the time after a transmission that the files record."
                    + " Assumed: the time before it, or with only a header's value. Spread: the largest disagreement"
                    + " between satellites. Others: the RMS difference from the source that disagrees most."
                    + " Largest: the greatest size of the value.");
        }
        checks();
    }

    private static void row(PageTable table, OffsetSummary summary) {
        GradedSeries series = summary.series();
        Optional<UploadHistory> uploads = summary.uploads();
        table.row(
                BroadcastPlots.color(series.pair()),
                List.of(
                        Words.pair(series.pair()),
                        series.source(),
                        Words.offset(series.statistics().mean()),
                        uploads.map(history -> Words.count(history.uploads())).orElse(Words.ABSENT),
                        uploads.map(history -> Words.spread(history.maximumJump()))
                                .orElse(Words.ABSENT),
                        Words.percent(uploads.map(UploadHistory::seen).orElse(Double.NaN)),
                        Words.percent(uploads.map(UploadHistory::assumed).orElse(Double.NaN)),
                        Words.spread(summary.satelliteSpread()),
                        Words.spread(summary.worstDisagreement()
                                .map(worst -> worst.statistics().rms())
                                .orElse(Double.NaN)),
                        Words.spread(series.statistics().maximum())));
    }

    private void checks() {
        for (GradedSeries series : grades.series(GradeKind.CLOSURE)) {
            page.paragraph("(Galileo − GPS) + (BeiDou − Galileo) − (BeiDou − GPS) should be zero, and is "
                    + Words.spread(series.statistics().rms()) + " ns RMS.");
        }
        for (GradedSeries series : grades.series(GradeKind.TAU_GPS)) {
            page.paragraph("GLONASS's TauGPS is within its bound of 30 ns for "
                    + Words.percent(series.shareWithin(series.limit().orElseThrow())) + " % of the time.");
        }
        long unusable =
                offsets.all().stream().filter(offset -> !offset.usable()).count();
        if (unusable > 0) {
            page.paragraph("Values that no fix may use: " + unusable + " of "
                    + offsets.all().size() + "; broadcast.csv gives each one's status.");
        }
        List<MessageCount> counts = offsets.messageCounts();
        if (!counts.isEmpty()) {
            page.paragraph("Raw messages: "
                    + counts.stream().mapToLong(MessageCount::accepted).sum()
                    + " passed their check, and "
                    + counts.stream().mapToLong(MessageCount::rejected).sum()
                    + " failed it.");
        }
    }

    /** The first so many, and where the rest are. */
    public static List<String> shortened(List<String> warnings, int most) {
        List<String> first = new ArrayList<>(warnings.subList(0, Math.min(most, warnings.size())));
        if (warnings.size() > most) {
            first.add(warnings.size() - most + " more are in " + BroadcastFiles.WARNINGS);
        }
        return first;
    }

    private void consistency(BroadcastPlots plots) {
        page.section("Each system and its UTC");
        page.plots(plots.distancesFromUtc());
        page.table(statistics(grades.series(GradeKind.UTC_DISTANCE), "Offset", series -> Words.pair(series.pair())));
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

    private void uploads() {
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
                            Words.pair(history.pair()),
                            BroadcastPlots.sender(history),
                            Words.count(history.uploads()),
                            Words.spread(history.rmsJump()),
                            Words.spread(history.maximumJump()),
                            Words.number(history.meanAge().orElse(Double.NaN) / SECONDS_PER_HOUR, 1),
                            Words.number(history.maximumAge().orElse(Double.NaN) / SECONDS_PER_HOUR, 1),
                            Words.percent(history.seen()),
                            Words.percent(history.assumed()),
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

    private void messages() {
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
