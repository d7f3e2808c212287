package org.ggto.reference;

import java.util.List;
import java.util.Optional;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.grading.BroadcastEvent;
import org.ggto.grading.ErrorStep;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Statement;
import org.ggto.offset.AirSpell;
import org.ggto.offset.TimePair;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;
import org.ggto.output.OutputSink;

/** Writes the statement of each offset. The columns are set out in docs/broadcast-reference.md. */
@Internal
public final class StatementFiles {
    public static final String STATEMENT = "reference-statement.csv";
    public static final String EVENTS = "reference-events.csv";
    public static final String AGREEMENT = "reference-agreement.csv";

    private static final String STATEMENT_COLUMNS = "system,reference,source,from,to,hours,days,extrapolated_hours,"
            + "availability,withdrawn_s,uncovered_s,events,steps,level,level_sigma_ns,limit_ns,mean_error_ns,"
            + "mean_error_sigma_ns,rms_ns,p95_hourly_ns,p95_daily_ns,within_limit,worst_day,worst_day_error_ns,"
            + "worst_day_sigma_ns";
    private static final String EVENT_COLUMNS =
            "system,reference,source,event,from,to,seen_to_end,broadcast_ns,error_ns,error_sigma_ns,peak_error_ns";
    private static final String AGREEMENT_COLUMNS =
            "system,reference,witness,other,hours,mean_ns,mean_sigma_ns,calibrated,scatter_ns";

    private StatementFiles() {}

    static void write(List<TrueOffset> offsets, OutputSink sink) {
        CsvWriter.table(sink, STATEMENT, STATEMENT_COLUMNS, offsets, (csv, each) -> statement(csv, each.statement()));
        try (CsvWriter csv = CsvWriter.withColumns(sink, EVENTS, EVENT_COLUMNS)) {
            offsets.forEach(offset -> events(csv, offset.statement()));
        }
        try (CsvWriter csv = CsvWriter.withColumns(sink, AGREEMENT, AGREEMENT_COLUMNS)) {
            for (TrueOffset offset : offsets) {
                for (Agreement each : offset.agreements()) {
                    pair(csv, offset.statement().pair()).text(each.one()).text(each.other());
                    uncertain(csv.integer(each.hours()), each.mean()).flag(each.calibrated());
                    csv.nanoseconds(each.scatter()).endRow();
                }
            }
        }
    }

    private static void statement(CsvWriter csv, Statement statement) {
        pair(csv, statement.pair()).text(source(statement));
        span(csv, statement.from(), statement.to());
        csv.integer(statement.hours().size()).integer(statement.days()).integer(statement.extrapolatedHours());
        csv.number(statement.air().availability(), 4)
                .number(statement.air().seconds(AirSpell.Kind.WITHDRAWN), 0)
                .number(statement.air().seconds(AirSpell.Kind.UNCOVERED), 0);
        csv.integer(statement.events().size()).integer(statement.steps().size());
        csv.text(statement.level().label())
                .nanoseconds(statement.level().isCalibrated() ? statement.levelSigma() : Double.NaN)
                .nanoseconds(statement.limit());
        if (statement.errors().isPresent()) {
            Statement.Errors errors = statement.errors().get();
            uncertain(csv, Optional.of(errors.mean())).nanoseconds(errors.rms());
            csv.nanoseconds(errors.hourly95()).nanoseconds(errors.daily95()).number(errors.withinLimit(), 4);
            uncertain(csv.text(errors.worstDay()), Optional.of(errors.worstDayMean()));
        } else {
            csv.empty(9);
        }
    }

    private static void events(CsvWriter csv, Statement statement) {
        for (BroadcastEvent event : statement.events()) {
            pair(csv, event.pair()).text(event.source()).text(EnumNames.inFiles(event.kind()));
            span(csv, event.from(), event.to()).flag(event.seenToEnd());
            uncertain(csv.nanoseconds(event.broadcast()), event.error());
            csv.nanoseconds(event.peak()).endRow();
        }
        for (ErrorStep step : statement.steps()) {
            pair(csv, statement.pair()).text(source(statement)).text("step");
            span(csv, step.time(), step.time()).flag(true).empty();
            uncertain(csv, Optional.of(step.size())).empty().endRow();
        }
    }

    private static String source(Statement statement) {
        return statement.source().map(GradedSource::source).orElse("");
    }

    private static CsvWriter pair(CsvWriter csv, TimePair pair) {
        return csv.text(pair.system().symbol()).text(pair.reference().symbol());
    }

    private static CsvWriter span(CsvWriter csv, GpsTime from, GpsTime to) {
        return csv.text(from.toString()).text(to.toString());
    }

    private static CsvWriter uncertain(CsvWriter csv, Optional<Uncertain> figure) {
        return figure.map(known -> csv.nanoseconds(known.value()).nanoseconds(known.sigma()))
                .orElseGet(() -> csv.empty(2));
    }
}
