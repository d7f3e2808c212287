package org.ggto.cli.broadcast;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ggto.cli.report.ReferenceText;
import org.ggto.cli.terminal.Table;
import org.ggto.cli.terminal.Terminal;
import org.ggto.grading.BroadcastGrades;
import org.ggto.grading.BroadcastInstant;
import org.ggto.grading.GradeKind;
import org.ggto.grading.GradedSeries;
import org.ggto.grading.OffsetSummary;
import org.ggto.grading.UploadHistory;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.MessageCount;
import org.ggto.offset.TimePair;

/** Sums up the broadcast offsets on the terminal, a line for each. The detail is in the files. */
final class BroadcastText {
    private final PrintWriter out;
    private final BroadcastOffsets offsets;
    private final BroadcastGrades grades;

    BroadcastText(PrintWriter out, BroadcastOffsets offsets, BroadcastGrades grades) {
        this.out = out;
        this.offsets = offsets;
        this.grades = grades;
    }

    /** What can be said of the leading offset with no evidence of the truth. */
    void answer(boolean evidenceGiven) {
        List<OffsetSummary> all = OffsetSummary.of(offsets, grades, GradeKind.OFFSET);
        if (all.isEmpty()) {
            out.println(
                    offsets.all().isEmpty()
                            ? "The files hold no broadcast time offset."
                            : "The files hold no usable offset between two of the chosen systems in that time.");
        } else {
            GradedSeries first = all.get(0).series();
            ReferenceText.paragraph(
                    out,
                    first.pair() + " was broadcast as "
                            + Terminal.signedNanoseconds(first.statistics().mean())
                            + " ns on average (source " + first.source()
                            + (evidenceGiven
                                    ? "). The products and tables that were given have no " + first.pair()
                                            + " for that time, so it is not graded; ggto inspect shows what each of them holds."
                                    : "). To learn how far that was from the true offset, add Circular T or a timing laboratory's CGGTTS files, and precise products (SP3) of the same days."));
        }
        out.println();
    }

    /** Each pair's preferred value at an instant. */
    void instant(BroadcastInstant instant, Predicate<TimePair> shown) {
        Table table = new Table("At " + instant.time(), "Source", "Value (ns)", "Assumed sigma (ns)");
        Set<TimePair> seen = new HashSet<>();
        for (BroadcastInstant.Row row : instant.rows()) {
            if (shown.test(row.pair()) && seen.add(row.pair())) {
                table.row(
                        row.pair().toString(),
                        row.value().source()
                                + (row.value().extrapolated() ? ", extrapolated" : "")
                                + (row.value().faulty() ? ", faulty" : ""),
                        Terminal.signed(row.value().offset() * 1e9, 3),
                        Terminal.number(row.value().sigma() * 1e9, 0));
            }
        }
        table.print(out);
        out.println();
    }

    /** The offsets of these kinds, and the checks on them. */
    void summary(List<GradeKind> kinds) {
        List<OffsetSummary> all = kinds.stream()
                .flatMap(kind -> OffsetSummary.of(offsets, grades, kind).stream())
                .toList();
        List<String> notes = new ArrayList<>();
        if (!all.isEmpty()) {
            Table table = new Table(
                    "Broadcast offset (ns)",
                    "Source",
                    "Mean",
                    "Uploads",
                    "Jump",
                    "Seen %",
                    "Assumed %",
                    "Spread",
                    "Others");
            all.forEach(summary -> row(table, summary));
            table.print(out);
            notes.add("Jump: the largest step at an upload. Seen: the time after a transmission that the files record."
                    + " Assumed: the time before it, or with only a header's value. Spread: the largest disagreement"
                    + " between satellites. Others: the RMS difference from the source that disagrees most.");
        }
        checks(notes);
        notes.forEach(note -> ReferenceText.paragraph(out, note));
        if (!notes.isEmpty()) {
            out.println();
        }
    }

    private static void row(Table table, OffsetSummary summary) {
        Optional<UploadHistory> uploads = summary.uploads();
        table.row(
                summary.series().pair().toString(),
                summary.series().source(),
                Terminal.signedNanoseconds(summary.series().statistics().mean()),
                uploads.map(history -> Integer.toString(history.uploads())).orElse(Terminal.ABSENT),
                size(uploads.map(history -> history.maximumJump().orElse(Double.NaN))
                        .orElse(Double.NaN)),
                percent(uploads.map(UploadHistory::seen).orElse(Double.NaN)),
                percent(uploads.map(UploadHistory::assumed).orElse(Double.NaN)),
                size(summary.satelliteSpread().orElse(Double.NaN)),
                size(summary.worstDisagreement()
                        .map(series -> series.statistics().rms())
                        .orElse(Double.NaN)));
    }

    private void checks(List<String> notes) {
        for (GradedSeries series : grades.series(GradeKind.CLOSURE)) {
            notes.add("(Galileo - GPS) + (BeiDou - Galileo) - (BeiDou - GPS) should be zero, and is "
                    + size(series.statistics().rms()) + " ns RMS.");
        }
        for (GradedSeries series : grades.series(GradeKind.TAU_GPS)) {
            notes.add("GLONASS's TauGPS is within its bound of 30 ns for "
                    + percent(series.shareWithin(series.limit().orElseThrow())) + " % of the time.");
        }
        long unusable =
                offsets.all().stream().filter(offset -> !offset.usable()).count();
        if (unusable > 0) {
            notes.add("Values that no fix may use: " + unusable + " of "
                    + offsets.all().size() + "; broadcast.csv gives each one's status.");
        }
        if (!offsets.messageCounts().isEmpty()) {
            notes.add("Raw messages: "
                    + offsets.messageCounts().stream()
                            .mapToLong(MessageCount::accepted)
                            .sum()
                    + " passed their check, and "
                    + offsets.messageCounts().stream()
                            .mapToLong(MessageCount::rejected)
                            .sum()
                    + " failed it.");
        }
    }

    private static String size(double seconds) {
        return Terminal.number(seconds * 1e9, 2);
    }

    private static String percent(double share) {
        return Terminal.number(100 * share, 1);
    }
}
