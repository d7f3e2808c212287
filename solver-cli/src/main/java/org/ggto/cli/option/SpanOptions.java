package org.ggto.cli.option;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The {@code --from} and {@code --to} flags of every command that works on a stretch of time. */
public final class SpanOptions {
    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "First time to use, in GPS time: 2020-06-25, 2020-06-25T12:00:00 or WEEK:SECONDS.")
    private @Nullable GpsTime from;

    @Option(
            names = "--to",
            paramLabel = "TIME",
            converter = EndReader.class,
            description = "Last time to use. Solving stops as a date begins; grading takes in that whole day.")
    private @Nullable End to;

    private record End(GpsTime time, boolean dateAlone) {}

    static final class EndReader implements ITypeConverter<End> {
        @Override
        public End convert(String text) {
            return new End(Values.time(text), !text.contains(":"));
        }
    }

    public Optional<GpsTime> from() {
        return Optional.ofNullable(from);
    }

    /** The instant named, which for a date alone is the midnight that begins it. */
    public Optional<GpsTime> to() {
        return Optional.ofNullable(to).map(End::time);
    }

    /** The time to grade. A date alone after {@code --to} counts whole, so that a month ends on its last day. */
    public TimeSpan wholeDays() {
        TimeSpan span = TimeSpan.of(
                from(), Optional.ofNullable(to).map(end -> end.time.plusSeconds(end.dateAlone ? SECONDS_PER_DAY : 0)));
        if (span.from() >= span.to()) {
            throw new UsageException("--from and --to: the first time must be before the last");
        }
        return span;
    }
}
