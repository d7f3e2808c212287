package org.ggto.sky;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import org.ggto.gnss.Internal;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.TextTable;
import org.ggto.output.TextWriter;

/** A skyline drawn through points of azimuth and elevation, straight from each to the next and closed round the sky. */
public final class Skyline implements SkyMask {
    private record Point(double azimuth, double elevation) {}

    // Degrees, in rising azimuth, with the first point again one turn later.
    private final double[] azimuths;
    private final double[] elevations;

    private Skyline(List<Point> points) {
        azimuths = new double[points.size() + 1];
        elevations = new double[azimuths.length];
        for (int at = 0; at < azimuths.length; at++) {
            Point point = points.get(at % points.size());
            azimuths[at] = point.azimuth() + (at == points.size() ? 360 : 0);
            elevations[at] = point.elevation();
        }
    }

    /**
     * Reads a table of azimuth and elevation in degrees, with or without a header, which may name a zenith angle or radians instead. Two rows of one azimuth are a
     * building's edge. A fault is an {@link InputException}.
     */
    public static Skyline read(Path file) {
        return read(InputFile.table(file));
    }

    /** As {@link #read(Path)}, from any store. */
    @Internal
    public static Skyline read(InputFile file) {
        TextTable table = TextTable.read(file);
        SkylineColumns columns = SkylineColumns.of(table);
        List<Point> points = new ArrayList<>();
        for (TextTable.Row row : columns.rows()) {
            row.requireWhole();
            if (row.size() > columns.width()) {
                throw row.error("more columns than azimuth and elevation; a header must name them");
            }
            Point point = new Point(columns.azimuthIn(row), columns.elevationIn(row));
            if (Math.abs(point.azimuth()) > 360 || Math.abs(point.elevation()) > 90) {
                throw row.error("expected an azimuth up to 360 degrees, then an elevation up to 90");
            }
            points.add(point);
        }
        return new Skyline(clockwise(points, table.name()));
    }

    /** Whether a table is meant as a skyline: it names the two angles, or is just two columns of numbers. */
    @Internal
    public static boolean recognises(InputFile file) {
        SkylineColumns columns = SkylineColumns.of(TextTable.read(file));
        return !columns.rows().isEmpty()
                && columns.rows().get(0).size() <= columns.width()
                && columns.rows().get(0).isNumber(columns.vertical().column());
    }

    private static List<Point> clockwise(List<Point> points, String file) {
        if (points.isEmpty()) {
            throw new InputException(file, "no row of azimuth and elevation in degrees");
        }
        // The two ends of an edge are told apart by their order, so a table that runs backwards is turned first.
        double direction = 0;
        for (int at = 1; at < points.size(); at++) {
            direction +=
                    Math.signum(points.get(at).azimuth() - points.get(at - 1).azimuth());
        }
        if (direction < 0) {
            Collections.reverse(points);
        }
        points.sort(Comparator.comparingDouble(Point::azimuth));
        double span = points.get(points.size() - 1).azimuth() - points.get(0).azimuth();
        if (span > 360) {
            throw new InputException(file, "the azimuths span more than 360 degrees");
        }
        if (span > 0 && span < 6.3) {
            throw new InputException(file, "the azimuths span only " + plain(span) + "; give degrees, not radians");
        }
        return points;
    }

    @Override
    public double elevationAt(double azimuth) {
        double degrees = Math.toDegrees(azimuth);
        degrees -= 360 * Math.floor((degrees - azimuths[0]) / 360);
        int low = 0;
        int high = azimuths.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (azimuths[middle] <= degrees) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double width = azimuths[high] - azimuths[low];
        double share = width > 0 ? (degrees - azimuths[low]) / width : 0;
        return Math.toRadians(elevations[low] + share * (elevations[high] - elevations[low]));
    }

    /** A description that depends on the points alone, and changes when any of them does. */
    @Override
    public String toString() {
        ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * azimuths.length);
        bytes.asDoubleBuffer().put(azimuths).put(elevations);
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return "skyline of " + (azimuths.length - 1) + " points, checksum " + Long.toHexString(checksum.getValue());
    }

    static String plain(double value) {
        return TextWriter.brief(value, 6);
    }
}
