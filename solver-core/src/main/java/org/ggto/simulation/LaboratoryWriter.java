package org.ggto.simulation;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.JulianFields;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.output.TextWriter;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import org.orekit.bodies.GeodeticPoint;

/**
 * One system and day of CGGTTS 2E (Metrologia 52, 2015, G1), as if the simulated receiver stood in a timing laboratory
 * and were perfectly calibrated: the header states its delays, and the tracks have them removed.
 */
final class LaboratoryWriter {
    private static final int TRACK_SECONDS = 780;

    // The BIPM's schedule: 89 tracks 16 minutes apart, from 00:02 on this day, and four minutes earlier each day.
    private static final long SCHEDULE_ORIGIN = 50_722;
    private static final int TRACKS = 89;
    private static final int SIDEREAL_MINUTES = 1436;

    private static final double GPS_DELAY = 30e-9;
    private static final double LOWEST_ELEVATION = Math.toRadians(10);

    /** A track's noise over a pseudorange's: three times as much for the ionosphere-free pair, averaged over 26. */
    private static final double TRACK_NOISE = 3 / Math.sqrt(26);

    private final TextWriter out;
    private final Scenario scenario;
    private final Constellation system;
    private final Ecef place;
    private final GeodeticPoint axes;
    private final TrueAtmosphere atmosphere;

    LaboratoryWriter(TextWriter out, Scenario scenario, Constellation system) {
        this.out = out;
        this.scenario = scenario;
        this.system = system;
        var site = scenario.place;
        place = site.toEcef();
        axes = new GeodeticPoint(site.latitude(), site.longitude(), site.height());
        atmosphere = new TrueAtmosphere(site);
    }

    /** The UTC starts of the day's tracks that lie wholly within the run. */
    static List<LocalDateTime> schedule(Scenario scenario, LocalDate day) {
        long shift = 4 * (day.getLong(JulianFields.MODIFIED_JULIAN_DAY) - SCHEDULE_ORIGIN);
        return IntStream.range(0, TRACKS)
                .mapToObj(track ->
                        day.atStartOfDay().plusMinutes(Math.floorMod(2 + 16L * track - shift, SIDEREAL_MINUTES)))
                .filter(start -> {
                    double since = LeapSeconds.fromUtc(start).secondsSince(scenario.start);
                    return since >= 0 && since + TRACK_SECONDS <= scenario.duration;
                })
                .sorted()
                .toList();
    }

    void write(List<LocalDateTime> starts) {
        header(starts.get(0));
        long day = starts.get(0).getLong(JulianFields.MODIFIED_JULIAN_DAY);
        RandomGenerator random = SimulatedReceiver.generator(scenario.seed + 7919 * day, -2 - system.ordinal());
        List<Spacecraft> fleet = Fleet.of(List.of(system), scenario.start);
        for (LocalDateTime start : starts) {
            for (Spacecraft craft : fleet) {
                track(craft, start, random);
            }
        }
    }

    private void header(LocalDateTime first) {
        // A longer delay lengthens the ranges, which lowers the offset that the receiver finds.
        double delay = GPS_DELAY - scenario.bias(system).at(LeapSeconds.fromUtc(first));
        String delays = calibratedSignals().stream()
                .map(signal -> format("%6.1f ns (%s)", delay * 1e9, signal))
                .collect(Collectors.joining(","));
        String receiver = scenario.receiverType + " " + scenario.marker + " 1";
        List<String> lines = List.of(
                "CGGTTS     GENERIC DATA FORMAT VERSION = 2E",
                "REV DATE = " + first.toLocalDate(),
                "RCVR = " + receiver,
                "CH = 99",
                "IMS = " + receiver,
                "LAB = " + scenario.marker,
                format("X = %+.2f m", place.x()),
                format("Y = %+.2f m", place.y()),
                format("Z = %+.2f m", place.z()),
                "FRAME = ITRF",
                "COMMENTS = " + RinexWriter.LABEL,
                "INT DLY = " + delays + "     CAL_ID = SIMULATED",
                "CAB DLY =  150.0 ns",
                "REF DLY =   10.0 ns",
                "REF = SIMULATED",
                "CKSUM = ");
        out.text(String.join("\n", lines))
                .text(checksum(String.join("", lines)))
                .text("\n\n")
                .text("SAT CL  MJD  STTIME TRKL ELV AZTH   REFSV      SRSV     REFSYS    SRSYS  DSG IOE")
                .text(" MDTR SMDT MDIO SMDI MSIO SMSI ISG FR HC FRC CK\n")
                .text("             hhmmss  s  .1dg .1dg    .1ns     .1ps/s     .1ns    .1ps/s .1ns    ")
                .text(" .1ns.1ps/s.1ns.1ps/s.1ns.1ps/s.1ns\n");
    }

    private List<String> calibratedSignals() {
        return switch (system) {
            case GPS -> List.of("GPS C1", "GPS P1", "GPS P2");
            case GALILEO -> List.of("GAL E1", "GAL E5a", "GAL E5b");
            case BEIDOU -> List.of("BDS B1", "BDS B2", "BDS B3");
            case GLONASS -> List.of("GLO C1", "GLO P1", "GLO P2");
            case QZSS -> List.of("QZS C1", "QZS C5");
        };
    }

    private String combination() {
        return switch (system) {
            case GPS, GLONASS -> "L3P";
            case GALILEO -> "L3E";
            case BEIDOU -> "L3B";
            case QZSS -> "L3Q";
        };
    }

    /** Values are those of the track's middle. The rates of the atmosphere's delays are left at zero. */
    private void track(Spacecraft craft, LocalDateTime start, RandomGenerator random) {
        GpsTime middle = LeapSeconds.fromUtc(start).plusSeconds(TRACK_SECONDS / 2.0);
        double seconds = middle.nanoseconds() / 1e9;
        Vector3D sight = craft.orbit()
                .after(seconds)
                .position(0)
                .subtract(new Vector3D(place.x(), place.y(), place.z()))
                .normalize();
        double up = Math.min(1, sight.dotProduct(axes.getZenith()));
        double elevation = FastMath.asin(up);
        if (elevation < LOWEST_ELEVATION) {
            return;
        }
        double azimuth = FastMath.atan2(sight.dotProduct(axes.getEast()), sight.dotProduct(axes.getNorth()));
        double noise = TRACK_NOISE * scenario.noise;
        double error = noise * random.nextGaussian() + scenario.ephemerisError * craft.unitRangeError(seconds);
        double laboratoryClock = 20e-9 + 5e-9 * Angles.sineOfPeriod(seconds, 400_000, 0);
        double againstSystem = laboratoryClock - scenario.offset(system).at(middle) + error / Channel.LIGHT;
        double ionosphere = scenario.ionosphere
                * atmosphere.ionosphere(
                        middle.secondsOfWeek(), elevation, FastMath.cos(azimuth), FastMath.sin(azimuth));
        double troposphere = scenario.troposphere ? atmosphere.troposphere(up) : 0;
        long scatter = tenths(3 * scenario.noise / Channel.LIGHT);
        String row = format(
                        "%s FF %5d %tH%<tM00 %4d %3d %4d ",
                        craft.name(),
                        start.getLong(JulianFields.MODIFIED_JULIAN_DAY),
                        start,
                        TRACK_SECONDS,
                        Math.round(10 * Math.toDegrees(elevation)),
                        Math.floorMod(Math.round(10 * Math.toDegrees(azimuth)), 3600))
                + format(
                        "%+11d %+6d %+11d %+6d %4d %03d ",
                        tenths(againstSystem - craft.clock(seconds)),
                        Math.round(-craft.clockDrift(seconds) * 1e13),
                        tenths(againstSystem),
                        0,
                        Math.min(9999, scatter),
                        start.getHour())
                + format(
                        "%4d   +0 %4d   +0 %<4d   +0 %3d %2d  0 %s ",
                        tenths(troposphere / Channel.LIGHT),
                        Math.min(9999, tenths(ionosphere / Channel.LIGHT)),
                        Math.min(999, scatter),
                        craft.channel(),
                        combination());
        out.text(row).text(checksum(row)).character('\n');
    }

    private static long tenths(double seconds) {
        return Math.round(seconds * 1e10);
    }

    private static String checksum(String text) {
        return format("%02X", text.chars().sum() % 256);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
