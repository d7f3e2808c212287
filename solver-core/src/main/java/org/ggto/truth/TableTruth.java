package org.ggto.truth;

import java.util.List;
import java.util.Optional;
import org.ggto.input.Heading;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.TextTable;

/** Reads truth from a table whose header names a time and a position, in any order among other columns. */
final class TableTruth {
    private TableTruth() {}

    static boolean recognises(InputFile file) {
        return !namingAPosition(TextTable.read(file)).isEmpty();
    }

    private static List<TextTable.Row> namingAPosition(TextTable table) {
        return table.heading().stream()
                .filter(row -> PositionColumns.areNamedIn(row.labels(true)))
                .toList();
    }

    static Truth read(InputFile file) {
        TruthHeader header = header(TextTable.read(file));
        PositionColumns position = PositionColumns.of(header);
        for (TextTable.Row row : header.rows) {
            if (row.size() > header.width) {
                throw row.error("the row has " + row.size() + " cells under " + header.width + " columns");
            }
        }
        List<TextTable.Row> whole =
                header.rows.stream().filter(row -> !row.isCutOff()).toList();
        List<TextTable.Row> rows =
                whole.stream().filter(row -> !position.areBlankIn(row)).toList();
        if (rows.isEmpty()) {
            throw new InputException(file.name(), "the file has no position");
        }
        List<Heading> times = TimeColumns.named(header);
        for (TextTable.Row row : rows) {
            if (times.stream().allMatch(time -> row.text(time.column()).isEmpty())) {
                if (rows.size() > 1) {
                    throw times.isEmpty()
                            ? header.row.error(
                                    "no column gives the time; name one 'utc' or 'unix_time', or two 'gps_week' and 'gps_seconds'")
                            : row.error("a row without a time stands for a fixed antenna, and must be the only row");
                }
                TrackBuilder place = new TrackBuilder(file.name(), TimeOrigin.STATED);
                place.reading.add(position.description());
                return place.fixed(position.in(row), row.line());
            }
        }
        TimeColumns time = TimeColumns.of(
                header,
                rows.stream()
                        .filter(row -> !position.in(row).isZero())
                        .findFirst()
                        .orElse(rows.get(0)));
        Optional<Heading> heading = heading(header);
        TrackBuilder track = new TrackBuilder(file.name(), time.origin());
        for (TextTable.Row row : rows) {
            double direction = heading.isPresent() ? radians(row, heading.get()) : Double.NaN;
            track.add(() -> time.reader().applyAsLong(row), position.in(row), direction, row.line());
        }
        header.rows.stream().filter(TextTable.Row::isCutOff).forEach(row -> track.cutOff(row.line()));
        track.reading.addAll(List.of(time.description(), position.description()));
        heading.ifPresent(column -> track.reading.add("heading from " + column));
        if (rows.size() < whole.size()) {
            track.reading.add("rows without a position, left out: " + (whole.size() - rows.size()));
        }
        return track.build();
    }

    /** A title may name coordinates too, so the header is the last line to do so before the numbers. */
    private static TruthHeader header(TextTable table) {
        List<TextTable.Row> named = namingAPosition(table);
        List<TextTable.Row> plain =
                named.stream().filter(row -> !row.isComment()).toList();
        if (named.isEmpty()) {
            throw new InputException(
                    table.name(),
                    "not a truth file: it is neither NMEA nor a .pos solution, and has no header that"
                            + " names its columns; add a first line such as gps_week,gps_seconds,latitude,longitude,height"
                            + " or gps_week,gps_seconds,x_m,y_m,z_m");
        }
        return new TruthHeader(table, plain.isEmpty() ? named.get(named.size() - 1) : plain.get(plain.size() - 1));
    }

    /** Where the vehicle points, or else where it goes. Yaw is left alone: each data set counts it in its own way. */
    private static Optional<Heading> heading(TruthHeader header) {
        return header.all(each -> each.has("heading hdg") || isPlainAzimuth(each)).stream()
                .findFirst()
                .or(() -> header.all(each -> each.has("course bearing cog")).stream()
                        .findFirst());
    }

    /** An azimuth with any other word is that of something else: a satellite, or an error ellipse. */
    private static boolean isPlainAzimuth(Heading heading) {
        return heading.has("azimuth")
                && List.of("azimuth", "deg", "degrees", "rad").containsAll(heading.words());
    }

    private static double radians(TextTable.Row row, Heading heading) {
        if (!row.isNumber(heading.column())) {
            return Double.NaN;
        }
        double degrees = row.number(heading.column()) * heading.degreesPerUnit();
        double clockwise = heading.has("counterclockwise anticlockwise ccw") ? -degrees : degrees;
        return Math.toRadians(heading.has("east") && !heading.has("north") ? 90 + clockwise : clockwise);
    }
}
