package org.ggto.cli.option;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Decimal;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. Every command gets those for times, positions and finite numbers. */
public final class Values {
    private Values() {}

    public static GpsTime time(String text) {
        if (text.matches("\\d\\d?:\\d\\d(:\\d\\d(\\.\\d*)?)?")) {
            String clock = text.indexOf(':') == 1 ? "0" + text : text;
            throw new TypeConversionException("'" + text + "' is a time of day without its date; write it as"
                    + " YYYY-MM-DDT" + clock + " ('ggto inspect' shows a file's dates)");
        }
        try {
            return GpsTime.parse(text.strip().replace(' ', 'T'));
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    public static double number(String text) {
        double value = Decimal.parse(text.strip());
        if (Double.isNaN(value)) {
            throw new TypeConversionException("'" + text + "' is not a number such as 12.5");
        }
        return value;
    }

    public static Ecef position(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3) {
            throw new TypeConversionException("'" + text + "' is not X,Y,Z in Earth-centred metres");
        }
        return new Ecef(number(parts[0]), number(parts[1]), number(parts[2]));
    }

    /** RINEX letters, such as {@code GE} or {@code G,E}. */
    public static Set<Constellation> systems(String text) {
        Set<Constellation> systems = EnumSet.noneOf(Constellation.class);
        for (char letter : text.replace(",", "").toUpperCase(Locale.ROOT).toCharArray()) {
            systems.add(Constellation.ofLetter(letter).orElseThrow(() -> notSystems(text)));
        }
        if (systems.isEmpty()) {
            throw notSystems(text);
        }
        return systems;
    }

    /** RINEX names with commas, such as {@code G04,E14}. */
    static Set<Satellite> satellites(String text) {
        Set<Satellite> satellites = new TreeSet<>();
        for (String part : text.split(",", -1)) {
            String name = part.strip().toUpperCase(Locale.ROOT);
            Optional<Constellation> system =
                    name.matches("[A-Z]\\d{1,3}") ? Constellation.ofLetter(name.charAt(0)) : Optional.empty();
            if (system.isEmpty()) {
                throw new TypeConversionException(
                        "'" + part + "' is not a satellite such as G04; its letter is G, E, C, R or J");
            }
            satellites.add(Satellite.of(system.get(), Integer.parseInt(name.substring(1))));
        }
        return satellites;
    }

    /** Each system's pseudorange types, from such as {@code G=C1C+C2W,E=C1X}. */
    static Map<Constellation, String> codes(String text) {
        Map<Constellation, String> codes = new EnumMap<>(Constellation.class);
        for (String part : text.split(",", -1)) {
            String entry = part.strip().toUpperCase(Locale.ROOT);
            Optional<Constellation> system =
                    entry.indexOf('=') == 1 ? Constellation.ofLetter(entry.charAt(0)) : Optional.empty();
            if (system.isEmpty()) {
                throw new TypeConversionException(
                        "'" + part + "' is not a system's letter with its types, such as G=C1C or E=C1X+C7X");
            }
            if (codes.put(system.get(), entry.substring(2)) != null) {
                throw new TypeConversionException(system.get().displayName() + " is named twice");
            }
        }
        return codes;
    }

    private static RuntimeException notSystems(String text) {
        return new TypeConversionException(
                "'" + text + "' is not made of the letters G (GPS), E (Galileo), C (BeiDou), R (GLONASS) and J (QZSS)");
    }
}
