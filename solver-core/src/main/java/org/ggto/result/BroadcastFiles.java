package org.ggto.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.comparison.SampleStatistics;
import org.ggto.gnss.Internal;
import org.ggto.grading.BroadcastGrades;
import org.ggto.grading.BroadcastInstant;
import org.ggto.grading.GradedSeries;
import org.ggto.grading.OffsetGap;
import org.ggto.grading.UploadHistory;
import org.ggto.grading.UploadJump;
import org.ggto.offset.AirLog;
import org.ggto.offset.AirSpell;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.MessageCount;
import org.ggto.offset.OffsetPolynomial;
import org.ggto.offset.SatelliteDisagreement;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.offset.Transmission;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;
import org.ggto.output.OutputSink;

/** Writes the results of {@code ggto broadcast}. Their columns are set out in docs/broadcast-reference.md. */
@Internal
public final class BroadcastFiles {
    private static final String OFFSETS = "broadcast.csv";
    private static final String INSTANT = "broadcast-at.csv";
    private static final String GRADES = "broadcast-grades.csv";
    private static final String SERIES = "broadcast-series.csv";
    private static final String UPLOADS = "broadcast-uploads.csv";
    private static final String JUMPS = "broadcast-jumps.csv";
    private static final String GAPS = "broadcast-gaps.csv";
    public static final String AIR = "broadcast-air.csv";
    private static final String MESSAGES = "broadcast-messages.csv";

    private static final String SPREADS = "broadcast-spreads.csv";
    public static final String WARNINGS = "broadcast-warnings.csv";

    public static final List<String> NAMES =
            List.of(OFFSETS, INSTANT, GRADES, SERIES, UPLOADS, JUMPS, GAPS, AIR, MESSAGES, SPREADS, WARNINGS);

    private BroadcastFiles() {}

    public static void write(
            OutputSink sink,
            BroadcastOffsets offsets,
            BroadcastGrades grades,
            AirLog air,
            Optional<BroadcastInstant> instant,
            List<String> warnings) {
        offsets(sink, offsets.all());
        instant.ifPresent(values -> instant(sink, values));
        grades(sink, grades.series());
        series(sink, grades.series());
        uploads(sink, grades.uploads());
        jumps(sink, grades.uploads());
        gaps(sink, grades.uploads());
        air(sink, air);
        spreads(sink, offsets.disagreements());
        if (!warnings.isEmpty()) {
            CsvWriter.table(sink, WARNINGS, "warning", warnings, CsvWriter::text);
        }
        if (!offsets.messageCounts().isEmpty()) {
            messages(sink, offsets.messageCounts());
        }
    }

    private static CsvWriter pair(CsvWriter csv, TimePair pair) {
        return csv.text(pair.system().symbol())
                .text(
                        pair.reference() == TimeBase.UNNAMED
                                ? ""
                                : pair.reference().symbol());
    }

    private static CsvWriter origin(CsvWriter csv, UploadHistory history) {
        return pair(csv, history.pair()).text(history.provider().sourceName()).text(history.message());
    }

    private static void offsets(OutputSink sink, List<BroadcastOffset> offsets) {
        String header =
                "system,reference,source,message,status,a0_ns,a1_ns_per_s,a2_ns_per_s2,epoch_week,epoch_seconds,"
                        + "first_week,first_seconds,last_week,last_seconds,timed,valid_from_week,valid_from_seconds,"
                        + "valid_until_week,valid_until_seconds,satellites,computation,count,file,remark,"
                        + "uploaded_week,uploaded_seconds";
        CsvWriter.table(sink, OFFSETS, header, offsets, (csv, offset) -> {
            Transmission sent = offset.transmission();
            OffsetPolynomial polynomial = offset.polynomial();
            pair(csv, offset.pair()).text(sent.provider().sourceName()).text(sent.message());
            csv.text(EnumNames.inFiles(offset.status()));
            if (offset.status().hasNumbers()) {
                csv.number(polynomial.a0() * 1e9, 6).number(polynomial.a1() * 1e9, 12);
                csv.number(polynomial.a2() * 1e9, 15).time(polynomial.epoch());
            } else {
                csv.empty(5);
            }
            csv.time(sent.first()).time(sent.last()).flag(sent.timed());
            if (offset.usable()) {
                csv.time(offset.validFrom()).time(offset.validUntil());
            } else {
                csv.empty(4);
            }
            boolean stated = sent.computation() != Transmission.Computation.UNSTATED;
            csv.text(String.join(" ", sent.satellites()));
            csv.text(stated ? EnumNames.inFiles(sent.computation()) : "");
            csv.integer(sent.count()).text(sent.place()).text(offset.remark());
            if (offset.wasSent()) {
                csv.time(offset.uploaded());
            } else {
                csv.empty(2);
            }
        });
    }

    private static void instant(OutputSink sink, BroadcastInstant instant) {
        CsvWriter.table(
                sink, INSTANT, "system,reference,offset_ns,source,extrapolated,faulty", instant.rows(), (csv, row) -> {
                    pair(csv, row.pair())
                            .number(row.value().offset() * 1e9, 4)
                            .text(row.value().source())
                            .flag(row.value().extrapolated())
                            .flag(row.value().faulty());
                });
    }

    private static void grades(OutputSink sink, List<GradedSeries> all) {
        String header = "grade,system,reference,source,samples,mean_ns,rms_ns,p95_ns,max_ns,limit_ns,within_limit";
        CsvWriter.table(sink, GRADES, header, all, (csv, series) -> {
            pair(csv.text(series.kind().label()), series.pair())
                    .text(series.source())
                    .integer(series.size());
            SampleStatistics sizes = series.statistics();
            csv.nanoseconds(sizes.mean()).nanoseconds(sizes.rms());
            csv.nanoseconds(sizes.percentile95()).nanoseconds(sizes.maximum());
            OptionalDouble limit = series.limit();
            csv.nanoseconds(limit).number(limit.isPresent() ? series.shareWithin(limit.getAsDouble()) : Double.NaN, 4);
        });
    }

    private static void series(OutputSink sink, List<GradedSeries> all) {
        try (CsvWriter csv =
                CsvWriter.withColumns(sink, SERIES, "grade,system,reference,source,gps_week,gps_seconds,value_ns")) {
            for (GradedSeries series : all) {
                String grade = series.kind().label();
                for (int i = 0; i < series.size(); i++) {
                    pair(csv.text(grade), series.pair()).text(series.source());
                    csv.time(series.time(i)).nanoseconds(series.value(i)).endRow();
                }
            }
        }
    }

    private static void uploads(OutputSink sink, List<UploadHistory> histories) {
        String header = "system,reference,source,message,uploads,jumps,rms_jump_ns,max_jump_ns,mean_age_s,"
                + "max_age_s,availability,gaps,seen,assumed";
        CsvWriter.table(sink, UPLOADS, header, histories, (csv, history) -> {
            origin(csv, history)
                    .integer(history.uploads())
                    .integer(history.jumps().size());
            csv.nanoseconds(history.rmsJump()).nanoseconds(history.maximumJump());
            csv.number(history.meanAge(), 0).number(history.maximumAge(), 0);
            csv.number(history.availability(), 4)
                    .integer(history.gaps().size())
                    .number(history.seen(), 4)
                    .number(history.assumed(), 4);
        });
    }

    private static void jumps(OutputSink sink, List<UploadHistory> histories) {
        try (CsvWriter csv = CsvWriter.withColumns(
                sink, JUMPS, "system,reference,source,message,gps_week,gps_seconds,interval_s,jump_ns")) {
            for (UploadHistory history : histories) {
                for (UploadJump jump : history.jumps()) {
                    origin(csv, history)
                            .time(jump.time())
                            .number(jump.interval(), 0)
                            .nanoseconds(jump.jump())
                            .endRow();
                }
            }
        }
    }

    private static void gaps(OutputSink sink, List<UploadHistory> histories) {
        try (CsvWriter csv = CsvWriter.withColumns(
                sink, GAPS, "system,reference,source,message,gps_week,gps_seconds,length_s,cause")) {
            for (UploadHistory history : histories) {
                for (OffsetGap gap : history.gaps()) {
                    origin(csv, history).time(gap.from()).number(gap.seconds(), 0);
                    csv.text(gap.filesMissing() ? "no_file" : "no_value").endRow();
                }
            }
        }
    }

    private static void air(OutputSink sink, AirLog air) {
        CsvWriter.table(
                sink,
                AIR,
                "system,reference,source,state,from,to,length_s,mean_ns,needs",
                air.spells(),
                (csv, spell) -> {
                    pair(csv, spell.pair()).text(spell.source()).text(EnumNames.inFiles(spell.kind()));
                    csv.text(spell.from().toString())
                            .text(spell.to().toString())
                            .number(spell.seconds(), 0);
                    csv.nanoseconds(spell.mean())
                            .text(spell.kind() == AirSpell.Kind.UNCOVERED ? air.filesFor(spell) : "");
                });
    }

    private static void messages(OutputSink sink, List<MessageCount> counts) {
        CsvWriter.table(sink, MESSAGES, "file,message,accepted,rejected", counts, (csv, count) -> {
            csv.text(count.file())
                    .text(count.message())
                    .integer(count.accepted())
                    .integer(count.rejected());
        });
    }

    private static void spreads(OutputSink sink, List<SatelliteDisagreement> disagreements) {
        String header =
                "system,reference,source,message,gps_week,gps_seconds,length_s,spread_ns,agreeing,dissenting,handover";
        CsvWriter.table(sink, SPREADS, header, disagreements, (csv, each) -> {
            Transmission sent = each.majority().transmission();
            pair(csv, each.majority().pair()).text(sent.provider().sourceName()).text(sent.message());
            csv.time(each.from()).number(each.to().secondsSince(each.from()), 0).nanoseconds(each.spread());
            csv.text(String.join(" ", each.agreeing())).text(String.join(" ", each.dissenting()));
            csv.flag(each.handover());
        });
    }
}
