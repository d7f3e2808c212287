package org.ggto.input.rinex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;

/** Gives every observation type its RINEX 3.03 name, and finds the field of a record that holds it. */
final class TypeNames {
    private TypeNames() {}

    /** The field of each name, in the order declared. A RINEX 2 phase goes by the name of each code on its band. */
    static Map<String, Integer> fields(Constellation system, List<String> declared, double version) {
        Map<String, Integer> fields = new LinkedHashMap<>();
        for (int field = 0; field < declared.size(); field++) {
            String type = declared.get(field);
            if (version >= 3) {
                fields.putIfAbsent(isOldB1(system, type, version) ? renamedB1(type, declared) : type, field);
            } else if (type.length() == 2) {
                for (String name : fromVersion2(system, type, declared)) {
                    // RINEX 2.12's lettered types name one signal each, so they outrank a band's common phase.
                    if (Character.isLetter(type.charAt(1)) || !fields.containsKey(name)) {
                        fields.put(name, field);
                    }
                }
            }
        }
        return fields;
    }

    /** RINEX 3.02 put BeiDou's B1I on band 1, which 3.04 gave to B1C with the attributes D, P and X. */
    private static boolean isOldB1(Constellation system, String type, double version) {
        return system == Constellation.BEIDOU
                && type.length() == 3
                && type.charAt(1) == '1'
                && (type.endsWith("I") || type.endsWith("Q") || (type.endsWith("X") && version < 3.025));
    }

    private static String renamedB1(String type, List<String> declared) {
        String name = name(type.charAt(0), '2', type.charAt(2));
        return declared.contains(name) ? type : name;
    }

    private static List<String> fromVersion2(Constellation system, String type, List<String> declared) {
        char kind = type.charAt(0);
        char band = type.charAt(1);
        if ("CPLDS".indexOf(kind) < 0) {
            return List.of();
        } else if (Character.isLetter(band)) {
            return lettered(system, kind, band);
        } else if (system == Constellation.BEIDOU && band == '1' && !declared.contains("C2")) {
            return kind == 'P' ? List.of() : List.of(name(kind, '2', 'I'));
        } else if (bands(system).indexOf(band) < 0) {
            return List.of();
        }
        char precise =
                band > '2' ? ' ' : system == Constellation.GPS ? 'W' : system == Constellation.GLONASS ? 'P' : ' ';
        if (kind == 'P') {
            return precise == ' ' ? List.of() : List.of(name('C', band, precise));
        }
        String civil = name(kind, band, civilAttribute(system, band));
        if (kind == 'C' || precise == ' ' || !declared.contains("P" + band)) {
            return List.of(civil);
        }
        String military = name(kind, band, precise);
        return declared.contains("C" + band) ? List.of(civil, military) : List.of(military);
    }

    private static List<String> lettered(Constellation system, char kind, char letter) {
        boolean gpsLike = system == Constellation.GPS || system == Constellation.QZSS;
        boolean glonass = system == Constellation.GLONASS;
        if (letter == 'A' && (gpsLike || glonass)) {
            return List.of(name(kind, '1', 'C'));
        } else if (gpsLike && (letter == 'B' || letter == 'C')) {
            return List.of(name(kind, letter == 'B' ? '1' : '2', 'X'));
        }
        return letter == 'D' && glonass ? List.of(name(kind, '2', 'C')) : List.of();
    }

    private static String bands(Constellation system) {
        return switch (system) {
            case GPS, QZSS -> "125";
            case GLONASS -> "12";
            case GALILEO -> "15678";
            case BEIDOU -> "2567";
        };
    }

    /** RINEX 2 does not say which component was tracked; X stands for either or both. */
    private static char civilAttribute(Constellation system, char band) {
        return switch (system) {
            case GPS, QZSS -> band == '1' ? 'C' : 'X';
            case GLONASS -> 'C';
            case GALILEO -> 'X';
            case BEIDOU -> band == '5' ? 'X' : 'I';
        };
    }

    private static String name(char kind, char band, char attribute) {
        return new String(new char[] {kind, band, attribute});
    }
}
