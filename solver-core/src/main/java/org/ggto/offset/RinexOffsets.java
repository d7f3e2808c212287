package org.ggto.offset;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;
import static org.ggto.input.LineReader.columns;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.rinex.HeaderLabel;
import org.jspecify.annotations.Nullable;

/** Collects the time offsets of one RINEX navigation file from its raw lines. */
@Internal
public final class RinexOffsets {
    private static final int LAST_WEEK = 9999;
    private static final String HEADER = "RINEX header";

    /** The program that merges DLR's files. */
    private static final String DLR_WRITER = "BCEmerge";

    /** The program that merges the IGS's files. It leaves out a line that it has no value for, so its zero is one. */
    private static final String IGS_WRITER = "MergeMNfile";

    /** A header gives a week that may be truncated or the system's own, and no transmission time. */
    private record Undated(RinexOffsetEntry entry, int week, double second, String doubtOfSign) {}

    private record Dated(
            RinexOffsetEntry entry, GpsTime epoch, @Nullable GpsTime sent) {}

    private final String file;
    private final double version;
    private final Diagnostics diagnostics;
    private final List<Undated> headers = new ArrayList<>();
    private final List<Dated> records = new ArrayList<>();
    private String writer = "";

    public RinexOffsets(String file, double version, Diagnostics diagnostics) {
        this.file = file;
        this.version = version;
        this.diagnostics = diagnostics;
    }

    /** Takes any header line, and ignores those that hold no time offset. */
    public void headerLine(String line, long number) {
        String text = line.stripTrailing();
        if (text.endsWith("PGM / RUN BY / DATE") && writer.isEmpty()) {
            writer = columns(text, 0, 20);
        } else if (HeaderLabel.TIME_CORRECTION.ends(text)) {
            correction(columns(text, 0, 4), text.substring(4), number);
        } else if (HeaderLabel.GPS_UTC.ends(text)) {
            correction("GPUT", before(HeaderLabel.GPS_UTC, text), number);
        } else if (HeaderLabel.SBAS_UTC.ends(text)) {
            correction("SBUT", before(HeaderLabel.SBAS_UTC, text), number);
        } else if (HeaderLabel.GLONASS_UTC.ends(text)) {
            glonassCorrection(PrintedNumber.scan(before(HeaderLabel.GLONASS_UTC, text)), number);
        }
    }

    private static String before(HeaderLabel label, String text) {
        return text.substring(0, label.startIn(text));
    }

    private void correction(String label, String fields, long number) {
        // Up to 3.03 Galileo - GPS was labelled GPGA, with the same sign.
        TimePair pair = RinexOffsetEntry.pairOf(label.equals("GPGA") ? "GAGP" : label);
        if (pair == null) {
            warnOfLabel(label, number);
            return;
        }
        List<PrintedNumber> numbers = PrintedNumber.scan(fields);
        boolean dated = numbers.size() >= 4
                && numbers.get(2).isWhole(2 * GpsTime.SECONDS_PER_WEEK)
                && numbers.get(3).isWhole(LAST_WEEK);
        boolean bareGlonass = pair.system() == TimeBase.GLONASS
                && !numbers.isEmpty()
                && columns(fields, 34, 46).isEmpty();
        if (!dated && !bareGlonass) {
            diagnostics.damaged(file, number, "the time offset " + label + " is not A0, A1, second and week");
            return;
        }
        List<PrintedNumber> coefficients = new ArrayList<>(numbers.subList(0, Math.min(2, numbers.size())));
        String doubtOfSign = "";
        boolean turned = false;
        if (label.equals("GLGP") && version < 3.035) {
            turned = true;
            doubtOfSign =
                    "with its sign turned, since before RINEX 3.04 GLGP is GPS minus GLONASS; check the program that wrote it";
        } else if (label.equals("GLUT") && version < 3.035) {
            turned = version < 3.025 && writer.startsWith(DLR_WRITER);
            doubtOfSign = turned
                    ? "with its sign turned, since DLR's RINEX 3.02 files hold UTC minus GLONASS"
                    : "its sign is in doubt: it is read as GLONASS minus UTC, but before RINEX 3.04 some programs wrote the opposite";
        }
        if (turned) {
            coefficients.replaceAll(printed -> new PrintedNumber(0 - printed.value(), printed.resolution()));
        }
        Optional<String> sender = satellite(columns(fields, 46, 53));
        // GPS too sends its offsets from Galileo and GLONASS, and RINEX gives them the same label and sign.
        TimeBase provider = sender.isPresent() && providerOf(sender.get().substring(0, 1)) == pair.reference()
                ? pair.reference()
                : pair.system();
        headers.add(new Undated(
                new RinexOffsetEntry(
                        pair, provider, HEADER, Transmission.Form.HEADER, sender, coefficients, file + ":" + number),
                dated ? (int) numbers.get(3).value() : 0,
                dated ? numbers.get(2).value() : 0,
                doubtOfSign));
    }

    /** RINEX 2: year, month, day and -TauC. */
    private void glonassCorrection(List<PrintedNumber> numbers, long number) {
        GpsTime day = numbers.size() == 4 ? calendar(numbers.subList(0, 3)) : null;
        boolean zeroDate = numbers.size() == 4 && numbers.get(1).value() == 0;
        if (day == null && !zeroDate) {
            diagnostics.damaged(file, number, "CORR TO SYSTEM TIME is not a date and a number");
            return;
        }
        RinexOffsetEntry entry = new RinexOffsetEntry(
                TimePair.toUtc(TimeBase.GLONASS),
                TimeBase.GLONASS,
                HEADER,
                Transmission.Form.HEADER,
                Optional.empty(),
                numbers.subList(3, 4),
                file + ":" + number);
        headers.add(new Undated(entry, day == null ? 0 : day.week(), day == null ? 0 : day.secondsOfWeek(), ""));
    }

    /** Takes a RINEX 4 record, from its {@code > STO} line, whose number is given, up to the next record. */
    public void record(List<String> lines, long number) {
        TimeBase provider = lines.size() < 3 ? null : providerOf(columns(lines.get(0), 6, 7));
        GpsTime reading = provider == null ? null : calendar(PrintedNumber.scan(columns(lines.get(1), 0, 23)));
        List<PrintedNumber> numbers = reading == null ? List.of() : PrintedNumber.scan(lines.get(2));
        if (provider == null || reading == null || numbers.size() < 3 || isCutShort(lines.get(2), numbers.size())) {
            diagnostics.damaged(file, number, "the STO record is not a system, an epoch and a polynomial");
            return;
        }
        String label = columns(lines.get(1), 24, 42);
        TimePair pair = RinexOffsetEntry.pairOf(label.equals("GPGA") && provider == TimeBase.GALILEO ? "GAGP" : label);
        if (pair == null) {
            warnOfLabel(label, number + 1);
            return;
        }
        if (pair.reference().isUtc() && lines.get(1).contains("UTC(NPLI)")) {
            pair = new TimePair(pair.system(), TimeBase.UTC_NPLI);
        }
        String kind = columns(lines.get(0), 10, 14);
        RinexOffsetEntry entry = new RinexOffsetEntry(
                pair,
                provider,
                "STO " + InputException.printableAscii(kind),
                kind.startsWith("D1") ? Transmission.Form.D1_RECORD : Transmission.Form.RECORD,
                satellite(columns(lines.get(0), 6, 9)),
                numbers.subList(1, Math.min(4, numbers.size())),
                file + ":" + number);
        // Both times are in the sender's own scale, and the transmission time counts from the epoch's week.
        int lag = provider == TimeBase.BEIDOU ? Weeks.BEIDOU_LAG : 0;
        double second = numbers.get(0).value();
        // The epoch of a withdrawal or of a faulty value can be as far away as a truncated week number reaches.
        boolean known = Math.abs(second) <= 256.0 * GpsTime.SECONDS_PER_WEEK;
        records.add(new Dated(
                entry, reading.plusSeconds(lag), known ? GpsTime.ofWeek(reading.week(), second + lag) : null));
    }

    /** A number that lost its exponent would still parse. */
    private static boolean isCutShort(String line, int numbers) {
        return line.stripTrailing().length() < 4 + 19 * numbers - 1;
    }

    /** The file's offsets. A header does not say when its values were sent, so the ephemerides' span stands in. */
    public BroadcastOffsets build(GpsTime firstEphemeris, GpsTime lastEphemeris) {
        return collect(wholeDays(firstEphemeris, lastEphemeris));
    }

    /** The offsets of a file without ephemerides. */
    public BroadcastOffsets build() {
        return collect(null);
    }

    /** The day that most of the dated lines point to. Some are left over from the day before, or far older. */
    private @Nullable FilePeriod dayOfLines() {
        List<GpsTime> times = new ArrayList<>();
        for (Undated header : headers) {
            GpsTime epoch = epochOf(header, null);
            if (epoch != null && !header.entry.isAllOnes(epoch)) {
                times.add(UploadHabits.likelyTime(header.entry.pair(), header.entry.provider(), epoch));
            }
        }
        for (Dated record : records) {
            if (!record.entry.isAllOnes(record.epoch)) {
                times.add(record.sent == null ? record.epoch : record.sent);
            }
        }
        Collections.sort(times);
        return times.isEmpty() ? null : FilePeriod.dayOf(times.get(times.size() / 2));
    }

    /** A daily file's ephemerides begin and end some hours off midnight; its header is for the day. */
    private static FilePeriod wholeDays(GpsTime first, GpsTime last) {
        GpsTime from =
                FilePeriod.dayOf(first.plusSeconds(SECONDS_PER_DAY - 4 * 3600)).from();
        GpsTime to = FilePeriod.dayOf(last.plusSeconds(4 * 3600)).from();
        return from.compareTo(to) < 0 ? new FilePeriod(from, to) : new FilePeriod(first, last);
    }

    private BroadcastOffsets collect(@Nullable FilePeriod ephemerides) {
        OffsetCollector collector = new OffsetCollector();
        FilePeriod span = ephemerides == null ? dayOfLines() : ephemerides;
        for (Undated header : headers) {
            if (span == null) {
                diagnostics.warn(header.entry.place() + ": " + header.entry.pair()
                        + " is left out: it has no reference time, and the file nothing else to date it by");
                continue;
            }
            GpsTime epoch = epochOf(header, span);
            if (epoch == null && header.entry.provider() == TimeBase.GLONASS && writer.startsWith(IGS_WRITER)) {
                epoch = FilePeriod.dayOf(span.from()).from();
            }
            BroadcastOffset offset = header.entry.toOffset(epoch, span, span, false);
            collector.add(
                    !header.doubtOfSign.isEmpty()
                                    && offset.usable()
                                    && !offset.polynomial().isZero()
                            ? offset.judged(OffsetStatus.USABLE, header.doubtOfSign)
                            : offset);
        }
        for (Dated record : records) {
            GpsTime time = record.sent == null ? record.epoch : inWeekOf(span, record, record.sent);
            FilePeriod sent = record.sent == null && span != null ? span : new FilePeriod(time, time);
            FilePeriod covered = ephemerides == null ? FilePeriod.dayOf(sent.from()) : ephemerides;
            collector.add(record.entry.toOffset(record.epoch, sent, covered, record.sent != null));
            collector.cover(covered);
        }
        if (span != null) {
            collector.cover(span);
        }
        return collector.build();
    }

    /** Mends a transmission time that was counted from its own week instead of the epoch's. */
    private static GpsTime inWeekOf(@Nullable FilePeriod span, Dated record, GpsTime sent) {
        if (span == null || span.distanceTo(sent) < 5 * SECONDS_PER_DAY) {
            return sent;
        }
        double weeks = Math.rint(span.from().secondsSince(sent) / GpsTime.SECONDS_PER_WEEK);
        GpsTime moved = sent.plusSeconds(weeks * GpsTime.SECONDS_PER_WEEK);
        boolean mendable = Math.abs(weeks) == 1 || record.entry.isAllOnes(record.epoch);
        return mendable && span.distanceTo(moved) == 0 ? moved : sent;
    }

    private static @Nullable GpsTime epochOf(Undated header, @Nullable FilePeriod span) {
        if (header.week == 0 && header.second == 0) {
            return null;
        }
        TimeBase provider = header.entry.provider();
        int origin = switch (provider) {
            case BEIDOU -> Weeks.BEIDOU_ORIGIN;
            case GALILEO, NAVIC -> Weeks.GALILEO_ORIGIN;
            default -> 0;
        };
        int week = header.week;
        if (span == null) {
            week += week < Weeks.BEIDOU_ORIGIN && provider != TimeBase.GPS ? origin : 0;
        } else {
            int now = span.from().week();
            int period = week < 64 && provider == TimeBase.GALILEO ? 64 : week < 256 ? 256 : 1024;
            boolean ownCount = Math.abs(week + origin - now) < Math.abs(week - now);
            week = provider == TimeBase.BEIDOU
                    ? Weeks.nearest(ownCount ? week + origin : week, period, now)
                    : Weeks.nearest(week, period, now);
        }
        return GpsTime.ofWeek(week, header.second + (provider == TimeBase.BEIDOU ? Weeks.BEIDOU_LAG : 0));
    }

    private static @Nullable GpsTime calendar(List<PrintedNumber> numbers) {
        if (numbers.size() != 3 && numbers.size() != 6) {
            return null;
        }
        int[] field = new int[6];
        for (int i = 0; i < numbers.size(); i++) {
            if (!numbers.get(i).isWhole(2150)) {
                return null;
            }
            field[i] = (int) numbers.get(i).value();
        }
        int year = field[0] + (field[0] < 80 ? 2000 : field[0] < 100 ? 1900 : 0);
        try {
            return year < 1980
                    ? null
                    : GpsTime.ofCalendar(LocalDateTime.of(year, field[1], field[2], field[3], field[4], field[5]));
        } catch (java.time.DateTimeException notADate) {
            return null;
        }
    }

    private void warnOfLabel(String label, long number) {
        diagnostics.warn(file + ":" + number + ": the time offset labelled '" + InputException.printableAscii(label)
                + "' is left out: the label names no pair of time scales");
    }

    private static @Nullable TimeBase providerOf(String letter) {
        for (TimeBase system : TimeBase.values()) {
            if (system != TimeBase.UNNAMED && system.symbol().equals(letter)) {
                return system;
            }
        }
        return null;
    }

    private static Optional<String> satellite(String name) {
        boolean named = name.length() == 3
                && providerOf(name.substring(0, 1)) != null
                && Character.isDigit(name.charAt(1))
                && Character.isDigit(name.charAt(2));
        return named ? Optional.of(name) : Optional.empty();
    }
}
