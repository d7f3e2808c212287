package org.ggto.simulation;

import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;

import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.model.atmosphere.IonosphereCoefficients;
import org.ggto.output.TextWriter;

/** A RINEX 3.04 or 4.00 navigation file. A record depends on its satellite and time alone, never on the station. */
final class NavigationWriter {
    private static final String NO_SATELLITE = "   ";

    private final TextWriter out;
    private final RinexWriter rinex;
    private final Scenario scenario;

    NavigationWriter(TextWriter out, Scenario scenario) {
        this.out = out;
        this.scenario = scenario;
        rinex = new RinexWriter(out);
    }

    void write(GpsTime from, GpsTime to) {
        header(from);
        if (scenario.rinex == 4) {
            corrections(from, to);
        }
        long first = from.nanoseconds() / NANOS_PER_SECOND;
        long last = to.nanoseconds() / NANOS_PER_SECOND;
        EphemerisWriter ephemerides = new EphemerisWriter(rinex, scenario);
        for (Spacecraft spacecraft : Fleet.of(scenario.systems, scenario.start)) {
            ephemerides.write(spacecraft, first, last);
        }
    }

    private void header(GpsTime from) {
        rinex.beginHeader(scenario.rinex, "N: GNSS NAV DATA", from);
        if (scenario.ionosphere == 0) {
            rinex.line("COMMENT", "%s", IonosphereCoefficients.NONE_COMMENT);
        }
        if (scenario.rinex == 3) {
            if (scenario.ionosphere > 0) {
                rinex.line("IONOSPHERIC CORR", "GPSA %12.4E%12.4E%12.4E%12.4E", TrueAtmosphere.ALPHA.toArray());
                rinex.line("IONOSPHERIC CORR", "GPSB %12.4E%12.4E%12.4E%12.4E", TrueAtmosphere.BETA.toArray());
            }
            for (Constellation system : scenario.broadcasting()) {
                BroadcastPolynomial offset = BroadcastPolynomial.ofHeader(scenario, system, from);
                int week = offset.reference().week()
                        - (system == Constellation.BEIDOU ? EphemerisWriter.BEIDOU_FIRST_WEEK : 0);
                rinex.line(
                        "TIME SYSTEM CORR",
                        "%s %17.10E%16.9E %6d %4d",
                        offset.label(),
                        offset.constant(),
                        offset.slope(),
                        (int) offset.reference().secondsOfWeek(),
                        week);
            }
        }
        rinex.line("LEAP SECONDS", "%6d", LeapSeconds.at(from));
        rinex.endHeader();
    }

    private void corrections(GpsTime from, GpsTime to) {
        if (scenario.ionosphere > 0) {
            rinex.announce("ION", "G01 LNAV");
            rinex.epoch(NO_SATELLITE, from.day().atStartOfDay());
            rinex.numbers(Stream.concat(TrueAtmosphere.ALPHA.stream(), TrueAtmosphere.BETA.stream())
                    .mapToDouble(Double::doubleValue)
                    .toArray());
        }
        for (Constellation system : scenario.broadcasting()) {
            for (BroadcastPolynomial offset : BroadcastPolynomial.uploads(scenario, system, from, to)) {
                rinex.announce("STO", offset.origin());
                rinex.epoch(NO_SATELLITE, offset.reference().toCalendar());
                out.character(' ').text(offset.label()).text(" ".repeat(52)).text("\n    ");
                rinex.number(offset.sent().secondsOfWeek()
                        - (system == Constellation.BEIDOU ? EphemerisWriter.BEIDOU_BEHIND : 0));
                rinex.numbers(offset.constant(), offset.slope(), 0);
            }
        }
    }
}
