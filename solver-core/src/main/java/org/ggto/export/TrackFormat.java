package org.ggto.export;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.gnss.Internal;
import org.ggto.output.TextWriter;

/** A format that map tools read. Times are written in UTC, and heights above the WGS 84 ellipsoid. */
public enum TrackFormat {
    /** KML 2.2: a line and a point for each fix, clamped to the ground. */
    KML("track.kml"),
    /** GeoJSON by RFC 7946: a line and a point for each fix. */
    GEOJSON("track.geojson"),
    /** NMEA 0183: the sentences GGA, RMC and GST for each epoch. */
    NMEA("track.nmea");

    private final String fileName;

    TrackFormat(String fileName) {
        this.fileName = fileName;
    }

    /** The name of this format's file in an output folder. */
    public String fileName() {
        return fileName;
    }

    /**
     * Writes a track, and closes the stream.
     *
     * @param name what a map calls the track, such as the marker name
     * @param epochs in time order
     * @throws UncheckedIOException if the stream fails
     */
    public void write(String name, List<EpochResult> epochs, OutputStream out) {
        write(name, epochs, fix -> false, out);
    }

    /** NMEA marks the fixes that a base has {@code corrected} as differential. */
    @Internal
    public void write(String name, List<EpochResult> epochs, Predicate<Fix> corrected, OutputStream out) {
        try (TextWriter text = new TextWriter(out)) {
            switch (this) {
                case KML -> new Kml(text).write(name, epochs);
                case GEOJSON -> new GeoJson(text).write(name, epochs);
                case NMEA -> new Nmea(text, corrected).write(epochs);
            }
        }
    }
}
