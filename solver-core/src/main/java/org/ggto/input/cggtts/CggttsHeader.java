package org.ggto.input.cggtts;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;

/**
 * A CGGTTS header.
 *
 * @param receiver in the laboratory's own words: usually make, type and serial number
 * @param position of the antenna
 * @param calibrationId as written
 * @param revised the day on which the header's values last changed
 * @param delays of the signals in the equipment, which the tracks have had removed
 * @param commonDelay what the cables add to each of those, in seconds
 * @param groupDelays false where a comment says that the satellites' group delays were not applied
 * @param intact whether the header matches its checksum
 */
public record CggttsHeader(
        String laboratory,
        String receiver,
        Optional<Ecef> position,
        String calibrationId,
        Optional<LocalDate> revised,
        List<Delay> delays,
        double commonDelay,
        boolean groupDelays,
        boolean intact) {

    /** Seconds: what a calibration leaves uncertain of the difference of two systems. They are stated to 2 or 3 ns. */
    public static final double CALIBRATION_SIGMA = 2.5e-9;

    /** What laboratories write where there is no calibration, and the format's own placeholder. */
    private static final Pattern NO_CALIBRATION = Pattern.compile(
            "|0+|9+|X+|N[ACO]?|NONE|NULL|TBD|DEFAULT|UNKNOWN|UNDEFINED|(UN|NO|NOT)(CAL|AVAIL|APPLIC).*|.*(NNN|YYYY).*");

    private static final Pattern DELAY =
            Pattern.compile("([-+]?\\d{1,9}(?:\\.\\d*)?) *ns *\\( *(?:([A-Za-z]{3,7})[ _]+)?(\\w+) *\\)");
    private static final Pattern NO_GROUP_DELAY = Pattern.compile(
            "(?i)\\b(NO|WITHOUT) +([TB]GD|GROUP DELAY)|([TB]GD|GROUP DELAY)S? +(IS +|ARE +)?NOT +(APPLIED|CORRECTED)");
    static final Pattern R2CGGTTS = Pattern.compile("(?i) *R2CGGTTS.*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,9}(?:\\.\\d*)?");
    private static final Map<String, Constellation> SYSTEMS = Map.of(
            "GPS", Constellation.GPS,
            "GAL", Constellation.GALILEO,
            "BDS", Constellation.BEIDOU,
            "BEI", Constellation.BEIDOU,
            "GLO", Constellation.GLONASS,
            "QZS", Constellation.QZSS);

    /** Metres. Files of one receiver may round its position differently. */
    private static final double SAME_ANTENNA = 1;

    /**
     * One entry of the line {@code INT DLY}, {@code SYS DLY} or {@code TOT DLY}.
     *
     * @param system absent where the entry names none
     * @param label the signal, such as {@code P1}
     */
    public record Delay(Optional<Constellation> system, String label, double seconds) {
        boolean isOf(Constellation wanted) {
            return system.isEmpty() || system.get() == wanted;
        }
    }

    /** From the header's values, by their upper-case names. */
    static CggttsHeader of(Map<String, String> values, boolean intact) {
        String kind = Stream.of("TOT DLY", "SYS DLY")
                .filter(values::containsKey)
                .findFirst()
                .orElse("INT DLY");
        String line = values.getOrDefault(kind, "");
        List<Delay> delays = DELAY.matcher(line)
                .results()
                .map(entry -> new Delay(
                        Optional.ofNullable(entry.group(2))
                                .map(name -> SYSTEMS.get(name.substring(0, 3).toUpperCase(Locale.ROOT))),
                        entry.group(3),
                        Double.parseDouble(entry.group(1)) / 1e9))
                .toList();
        double cable = kind.equals("INT DLY") ? number(values, "CAB DLY").orElse(0) : 0;
        double reference =
                kind.equals("TOT DLY") ? 0 : number(values, "REF DLY").orElse(0);
        double[] xyz = Stream.of("X", "Y", "Z")
                .flatMapToDouble(axis -> number(values, axis).stream())
                .toArray();
        Matcher id = Pattern.compile("(?i)CAL_ID *=(.*)").matcher(line);
        return new CggttsHeader(
                values.getOrDefault("LAB", ""),
                values.getOrDefault("RCVR", "").replaceAll("\\s+", " "),
                xyz.length == 3 ? Optional.of(new Ecef(xyz[0], xyz[1], xyz[2])) : Optional.empty(),
                id.find() ? id.group(1).strip() : values.getOrDefault("CAL_ID", ""),
                date(values.getOrDefault("REV DATE", "")),
                delays,
                (cable - reference) / 1e9,
                !NO_GROUP_DELAY.matcher(values.getOrDefault("COMMENTS", "")).find(),
                intact);
    }

    private static Optional<LocalDate> date(String text) {
        try {
            return Optional.of(LocalDate.parse(text)).filter(day -> day.getYear() > 1980 && day.getYear() < 2170);
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }

    CggttsHeader withCalibrationId(String id) {
        return new CggttsHeader(laboratory, receiver, position, id, revised, delays, commonDelay, groupDelays, intact);
    }

    /** Whether the Royal Observatory of Belgium's program wrote it, which adds its name and version to {@code RCVR}. */
    boolean isByR2cggtts() {
        return R2CGGTTS.matcher(receiver).find();
    }

    /** The receiver without the program that wrote the file. */
    public String equipment() {
        return R2CGGTTS.matcher(receiver).replaceFirst("");
    }

    /** Whether {@code CAL_ID} names a calibration. */
    public boolean namesCalibration() {
        String word = calibrationId.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
        return !NO_CALIBRATION.matcher(word).matches();
    }

    /** Whether a delay is expressly of this system. A label such as {@code P1} alone could be of several. */
    public boolean namesSystem(Constellation system) {
        return delays.stream().anyMatch(delay -> delay.system.equals(Optional.of(system)));
    }

    /** A signal's delay as written, in seconds. */
    public OptionalDouble delay(CggttsSignal signal) {
        return delays.stream()
                .filter(delay -> delay.isOf(signal.system()) && signal.isLabelled(delay.label))
                .mapToDouble(Delay::seconds)
                .findFirst();
    }

    /** Whether it gives this signal a delay; one of zero was never measured. */
    public boolean hasDelay(CggttsSignal signal) {
        return delay(signal).orElse(0) != 0;
    }

    /** The signals of a system's ionosphere-free tracks, which do not name them: the usual pair among the header's. */
    public Optional<CggttsSignal.Pair> combination(Constellation system) {
        return CggttsSignal.pairs(system).stream()
                .filter(pair ->
                        delay(pair.first()).isPresent() && delay(pair.second()).isPresent())
                .findFirst();
    }

    /** Whether it gives the delays of that pair, or else of whatever it lists, such as the combination itself. */
    public boolean hasCombinedDelay(Constellation system) {
        List<Delay> own = delays.stream().filter(delay -> delay.isOf(system)).toList();
        boolean halfAPair = own.size() == 1
                && CggttsSignal.of(system).stream().anyMatch(signal -> signal.isLabelled(own.get(0).label));
        return combination(system)
                .map(pair -> hasDelay(pair.first()) && hasDelay(pair.second()))
                .orElse(!own.isEmpty() && !halfAPair && own.stream().allMatch(delay -> delay.seconds != 0));
    }

    /** Whether both describe one receiver. Only then do their tracks share a clock and most of their delays. */
    public boolean isSameReceiver(CggttsHeader other) {
        return laboratory.equalsIgnoreCase(other.laboratory)
                && equipment().equalsIgnoreCase(other.equipment())
                && other.position.map(there -> isWithin(SAME_ANTENNA, there)).orElse(true);
    }

    /** Whether the antenna is within so many metres of a place, or the header gives no position. */
    public boolean isWithin(double metres, Ecef place) {
        return position.map(own -> own.minus(place).norm() <= metres).orElse(true);
    }

    private static OptionalDouble number(Map<String, String> values, String name) {
        Matcher number = NUMBER.matcher(values.getOrDefault(name, ""));
        return number.lookingAt() ? OptionalDouble.of(Double.parseDouble(number.group())) : OptionalDouble.empty();
    }
}
