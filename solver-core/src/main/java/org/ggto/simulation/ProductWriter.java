package org.ggto.simulation;

import java.time.LocalDateTime;
import java.time.temporal.JulianFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.output.TextWriter;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One day of an analysis centre's precise orbits and clocks, as SP3-d. It has the traits of a real product that a user
 * must allow for: a level for each system that is new each day, a constant for each satellite, a reference clock that
 * wanders, and in each system one satellite that drops out.
 */
final class ProductWriter {
    private static final long STEP = 300_000_000_000L;
    private static final double LARGEST_DATUM = 3e-9;
    private static final double LARGEST_SATELLITE_CONSTANT = 4e-9;
    private static final double LARGEST_NOISE = 1e-11;
    private static final double NO_CLOCK = 999_999.999999;
    private static final int NAMES_ON_A_LINE = 17;
    private static final int LEAST_NAME_LINES = 5;

    private final TextWriter out;
    private final Scenario scenario;
    private final List<Spacecraft> fleet;

    ProductWriter(TextWriter out, Scenario scenario) {
        this.out = out;
        this.scenario = scenario;
        fleet = Fleet.of(scenario.systems, scenario.start);
    }

    /** The epochs from the last at or before {@code from} until just before {@code end}. */
    void write(GpsTime from, GpsTime end) {
        long first = from.nanoseconds() / STEP;
        long count = (end.nanoseconds() - 1) / STEP - first + 1;
        long day = from.toCalendar().getLong(JulianFields.MODIFIED_JULIAN_DAY);
        header(new GpsTime(first * STEP), count);
        for (long epoch = 0; epoch < count; epoch++) {
            GpsTime time = new GpsTime((first + epoch) * STEP);
            date(out.text("*  "), time).character('\n');
            for (Spacecraft craft : fleet) {
                Vector3D position =
                        craft.orbit().after(time.nanoseconds() / 1e9).position(0);
                boolean lost = 3 * epoch >= count && dropsOut(craft, day);
                out.character('P')
                        .text(craft.name().toString())
                        .fixed(position.getX() / 1000, 6, 14)
                        .fixed(position.getY() / 1000, 6, 14)
                        .fixed(position.getZ() / 1000, 6, 14)
                        .fixed(lost ? NO_CLOCK : 1e6 * clock(craft, time, day), 6, 14)
                        .character('\n');
            }
        }
        out.text("EOF\n");
    }

    private static boolean dropsOut(Spacecraft craft, long day) {
        int firstNumber = craft.name().system() == Constellation.BEIDOU ? 19 : 2;
        return craft.name().number() == firstNumber + day % 3;
    }

    /** The satellite's clock minus the product's, without relativity. Galileo's is that of E1 with E5a. */
    private double clock(Spacecraft craft, GpsTime time, long day) {
        Constellation system = craft.name().system();
        double seconds = time.nanoseconds() / 1e9;
        double trueClock = scenario.offset(system).at(time)
                + craft.clock(seconds)
                - scenario.ephemerisError * craft.unitRangeError(seconds) / Channel.LIGHT
                + (system == Constellation.GALILEO ? craft.delayAgainstE5aClock() - craft.groupDelay() : 0);
        return trueClock
                + 2e-9 * Angles.sineOfPeriod(seconds, 50_000, (double) day)
                + LARGEST_DATUM * draw(day, system.letter())
                + LARGEST_SATELLITE_CONSTANT * draw(0, craft.name().index())
                + LARGEST_NOISE * draw(time.nanoseconds() / STEP, craft.name().index());
    }

    /** From −1 to 1, and the same at every station. */
    private static double draw(long when, int what) {
        return new SplittableRandom(when * 1009 + what).nextDouble(-1, 1);
    }

    private void header(GpsTime first, long count) {
        date(out.text("#dP"), first).integer(count, 8).text(" ORBIT IGS20 FIT  SIM\n");
        out.text(String.format(
                Locale.ROOT,
                "## %4d %15.8f %14.8f %5d %15.13f\n",
                first.week(),
                first.secondsOfWeek(),
                STEP / 1e9,
                first.toCalendar().getLong(JulianFields.MODIFIED_JULIAN_DAY),
                first.secondsOfWeek() % 86_400 / 86_400));
        list(
                String.format(Locale.ROOT, "+  %3d   ", fleet.size()),
                "+        ",
                fleet.stream().map(craft -> craft.name().toString()).toList());
        list("++       ", "++       ", fleet.stream().map(craft -> "  5").toList());
        char kind = scenario.systems.size() == 1 ? scenario.systems.get(0).letter() : 'M';
        out.text("%c " + kind + "  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc\n")
                .text("%c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc\n")
                .text("%f  1.2500000  1.025000000  0.00000000000  0.000000000000000\n")
                .text("%f  0.0000000  0.000000000  0.00000000000  0.000000000000000\n")
                .text("%i    0    0    0    0      0      0      0      0         0\n".repeat(2))
                .text("/* " + RinexWriter.LABEL + "\n")
                .text("/* Written by ggto simulate\n")
                .text("/* Each system's clocks have a new level each day\n")
                .text("/* One satellite of each system loses its clock\n");
    }

    private void list(String firstStart, String start, List<String> entries) {
        int lines = Math.max(LEAST_NAME_LINES, (entries.size() + NAMES_ON_A_LINE - 1) / NAMES_ON_A_LINE);
        List<String> filled = new ArrayList<>(entries);
        while (filled.size() < lines * NAMES_ON_A_LINE) {
            filled.add("  0");
        }
        for (int line = 0; line < lines; line++) {
            out.text(line == 0 ? firstStart : start)
                    .text(String.join("", filled.subList(line * NAMES_ON_A_LINE, (line + 1) * NAMES_ON_A_LINE)))
                    .character('\n');
        }
    }

    private static TextWriter date(TextWriter out, GpsTime instant) {
        LocalDateTime time = instant.toCalendar();
        return out.integer(time.getYear(), 4)
                .integer(time.getMonthValue(), 3)
                .integer(time.getDayOfMonth(), 3)
                .integer(time.getHour(), 3)
                .integer(time.getMinute(), 3)
                .fixed(time.getSecond(), 8, 12);
    }
}
