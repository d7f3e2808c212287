package org.ggto.simulation;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.output.TextWriter;

/** A RINEX 3.04 or 4.00 observation file. */
final class ObservationWriter {
    private static final int TYPES_ON_A_LINE = 13;

    private final TextWriter out;
    private final RinexWriter rinex;
    private final Scenario scenario;

    ObservationWriter(TextWriter out, Scenario scenario) {
        this.out = out;
        rinex = new RinexWriter(out);
        this.scenario = scenario;
    }

    void header(GpsTime first) {
        Ecef place = scenario.place.toEcef();
        rinex.beginHeader(scenario.rinex, "OBSERVATION DATA", first);
        rinex.line("MARKER NAME", "%s", scenario.marker);
        rinex.line(
                "MARKER TYPE",
                "%s",
                switch (scenario.track) {
                    case STATIC -> "NON_GEODETIC";
                    case DRIVE -> "GROUND_CRAFT";
                    case FLIGHT -> "AIRBORNE";
                });
        rinex.line("OBSERVER / AGENCY", "%-20s%s", "SIMULATED", "SIMULATED");
        // The marker doubles as the serial number, which tells one station's calibration from another's.
        rinex.line("REC # / TYPE / VERS", "%-20.20s%-20s1", scenario.marker, scenario.receiverType);
        rinex.line("ANT # / TYPE", "%-20s%-16sNONE", "1", "SIMULATED");
        rinex.line("APPROX POSITION XYZ", "%14.4f%14.4f%14.4f", place.x(), place.y(), place.z());
        rinex.line("ANTENNA: DELTA H/E/N", "%14.4f%<14.4f%<14.4f", 0.0);
        for (Constellation system : scenario.systems) {
            List<String> types = types(system);
            for (int next = 0; next < types.size(); next += TYPES_ON_A_LINE) {
                rinex.line(
                        "SYS / # / OBS TYPES",
                        "%1s  %3s %s",
                        next == 0 ? system.letter() : "",
                        next == 0 ? types.size() : "",
                        String.join(" ", types.subList(next, Math.min(types.size(), next + TYPES_ON_A_LINE))));
            }
        }
        rinex.line("SIGNAL STRENGTH UNIT", "%s", "DBHZ");
        rinex.line("INTERVAL", "%10.3f", scenario.interval);
        LocalDateTime time = first.toCalendar();
        rinex.line(
                "TIME OF FIRST OBS",
                "%6d%6d%6d%6d%6d%13.7f     GPS",
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute(),
                seconds(time));
        if (scenario.rinex == 3) {
            for (Constellation system : scenario.systems) {
                rinex.line("SYS / PHASE SHIFT", "%c", system.letter());
            }
        }
        if (scenario.systems.contains(Constellation.GLONASS)) {
            glonassHeader();
        }
        rinex.endHeader();
    }

    private void glonassHeader() {
        List<Spacecraft> slots = Fleet.of(List.of(Constellation.GLONASS), scenario.start);
        for (int first = 0; first < slots.size(); first += 8) {
            String listed = slots.subList(first, Math.min(first + 8, slots.size())).stream()
                    .map(slot -> String.format(Locale.ROOT, "%s %2d", slot.name(), slot.channel()))
                    .collect(Collectors.joining(" "));
            rinex.line("GLONASS SLOT / FRQ #", "%3s %s", first == 0 ? slots.size() : "", listed);
        }
        if (scenario.rinex == 3) {
            rinex.line("GLONASS COD/PHS/BIS", " C1C %8.3f C1P %<8.3f C2C %<8.3f C2P %<8.3f", 0.0);
        }
    }

    private List<String> types(Constellation system) {
        List<Character> kinds = scenario.carrier ? List.of('C', 'L', 'D', 'S') : List.of('C', 'S');
        return scenario.signals(system).stream()
                .flatMap(signal -> kinds.stream().map(signal::type))
                .toList();
    }

    /** An epoch without satellites is left out, as a receiver leaves it out. */
    void epoch(GpsTime tag, List<Channel> channels) {
        if (channels.isEmpty()) {
            return;
        }
        LocalDateTime time = tag.toCalendar();
        out.text("> ");
        rinex.toMinute(time);
        out.fixed(seconds(time), 7, 11).text("  0").integer(channels.size(), 3).character('\n');
        for (Channel channel : channels) {
            Satellite name = channel.spacecraft.name();
            out.character(name.system().letter()).zeroPadded(name.number(), 2);
            String blanks = "";
            for (Channel.Carrier carrier : channel.carriers) {
                if (!channel.spacecraft.sends(carrier.signal)) {
                    blanks += " ".repeat(scenario.carrier ? 64 : 32);
                    continue;
                }
                out.text(blanks).fixed(carrier.code, 3, 14).text("  ");
                if (scenario.carrier) {
                    out.fixed(carrier.phase, 3, 14).text(carrier.lostLock ? "1 " : "  ");
                    out.fixed(carrier.doppler, 3, 14).text("  ");
                }
                out.fixed(carrier.strength, 3, 14);
                blanks = "  ";
            }
            out.character('\n');
        }
    }

    private static double seconds(LocalDateTime time) {
        return time.getSecond() + time.getNano() / 1e9;
    }
}
