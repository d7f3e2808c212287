package org.ggto.input.rinex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Decimal;
import org.ggto.input.InputException;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.ggto.observation.Receiver;

/** The header of an observation file, which event records among the epochs may change. */
final class ObservationHeader {
    private static final int FIELD = 20;
    private static final int COORDINATE = 14;

    final RinexFormat format;
    final DeclaredTypes declared = new DeclaredTypes();
    TimeSystem timeSystem;
    boolean namesAPhoneApp;
    private String marker = "";
    private String serial = "";
    private String receiverType = "";
    private String firmware = "";
    private String antenna = "";
    private Optional<Ecef> position = Optional.empty();
    Enu antennaOffset = new Enu(0, 0, 0);

    private List<String> lastEpoch = List.of();

    private ObservationHeader(RinexFormat format) {
        this.format = format;
        this.timeSystem = TimeSystem.defaultFor(format.system());
    }

    /** Reads up to and including the header's last line. One that is cut gives way to that of a file joined to it. */
    static ObservationHeader read(LineReader lines) {
        ObservationHeader header;
        do {
            header = begin(lines);
        } while (!header.readToEnd(lines));
        return header;
    }

    private static ObservationHeader begin(LineReader lines) {
        RinexFormat format = RinexFormat.find(lines)
                .orElseThrow(() -> new InputException(lines.name(), "no RINEX version line is found"));
        if (!format.isObservation()) {
            throw lines.error("a " + format.description() + " begins where observations are expected");
        } else if (!(format.number() >= 2 && format.number() < 5)) {
            throw lines.error("RINEX version " + format.version() + " is not supported; 2, 3 and 4 are");
        }
        return new ObservationHeader(format);
    }

    /** False if another file begins first, whose line stays unread. */
    private boolean readToEnd(LineReader lines) {
        long first = lines.number();
        while (lines.next()) {
            if (lines.number() - first >= Limits.HEADER_LINES) {
                throw lines.error("no END OF HEADER within " + Limits.HEADER_LINES + " lines, the limit");
            }
            if (RinexFormat.opens(lines)) {
                lines.diagnostics().damaged(lines.name(), first, "the header that starts here has no END OF HEADER");
                lines.pushBack();
                return false;
            }
            String text = lines.text();
            namesAPhoneApp |=
                    text.contains("Android") || text.contains("GnssLogger") || text.contains("Geo++ RINEX Logger");
            HeaderLine line = HeaderLine.of(text);
            if (line != null && line.label() == HeaderLabel.END) {
                requireTypes(lines);
                declared.endHeader();
                return true;
            } else if (line != null) {
                apply(line, lines);
            }
        }
        throw lines.error("the file ends before END OF HEADER");
    }

    void apply(HeaderLine line, LineReader lines) {
        switch (line.label()) {
            case MARKER -> marker = text(line.content().strip());
            case RECEIVER -> {
                serial = text(line.columns(0, FIELD));
                receiverType = text(line.columns(FIELD, 2 * FIELD));
                firmware = text(line.columns(2 * FIELD, 3 * FIELD));
            }
            case ANTENNA -> antenna = text(line.columns(FIELD, 2 * FIELD));
            case POSITION -> position = vector(line);
            case ANTENNA_OFFSET -> {
                Ecef upEastNorth = vector(line).orElse(new Ecef(0, 0, 0));
                antennaOffset = new Enu(upEastNorth.y(), upEastNorth.z(), upEastNorth.x());
            }
            case TYPES, COMMON_TYPES -> declared.readTypes(line, lines);
            case SCALE, COMMON_SCALE -> declared.readScale(line, lines);
            case FIRST_EPOCH -> readTimeSystem(line, lines);
            case LAST_EPOCH -> lastEpoch = line.words();
            default -> {}
        }
    }

    void requireTypes(LineReader lines) {
        declared.checkCount(lines);
        if (format.isVersion2() ? declared.common().isEmpty() : declared.isEmpty()) {
            throw lines.error("the header declares no observation types");
        }
    }

    /** The time of the last epoch, if the header states one that can be read. */
    Optional<GpsTime> statedEnd() {
        if (lastEpoch.size() < 6) {
            return Optional.empty();
        }
        EpochLine parsed = new EpochLine(timeSystem, false);
        return parsed.parseLoosely("> " + String.join(" ", lastEpoch.subList(0, 6)) + " 0 0")
                ? Optional.of(new GpsTime(parsed.time))
                : Optional.empty();
    }

    Receiver receiver() {
        return new Receiver(marker, receiverType, serial, firmware, antenna, position);
    }

    /** The field of each of a system's types, by RINEX 3.03 name. */
    Map<String, Integer> fields(Constellation system) {
        return TypeNames.fields(system, declared.of(system.letter()), format.number());
    }

    /** A mixed RINEX 2 file does not say which systems it has, so it declares all. */
    Map<Constellation, List<String>> types() {
        Map<Constellation, List<String>> types = new EnumMap<>(Constellation.class);
        for (Constellation system : Constellation.ALL) {
            List<String> names = List.copyOf(fields(system).keySet());
            if (!names.isEmpty()
                    && (!format.isVersion2() || format.system() == 'M' || system.letter() == unlettered())) {
                types.put(system, names);
            }
        }
        return Collections.unmodifiableMap(types);
    }

    /** The names of declared systems that the solver has no model for. */
    List<String> otherSystems() {
        List<String> names = new ArrayList<>();
        if (!format.isVersion2() && !declared.of('S').isEmpty()) {
            names.add("SBAS");
        }
        if (!format.isVersion2() && !declared.of('I').isEmpty()) {
            names.add("NavIC");
        }
        return List.copyOf(names);
    }

    /** The system of a satellite that is written without a letter. */
    char unlettered() {
        return "RECJSI".indexOf(format.system()) >= 0 ? format.system() : 'G';
    }

    private void readTimeSystem(HeaderLine line, LineReader lines) {
        String content = line.content().strip();
        int start = content.length();
        while (start > 0 && Character.isLetter(content.charAt(start - 1))) {
            start--;
        }
        String name = content.substring(start);
        if (!name.isEmpty()) {
            timeSystem =
                    TimeSystem.named(name).orElseThrow(() -> lines.error("'" + name + "' is no known time system"));
        }
    }

    /** Three numbers. The solver needs no starting position, so those that cannot be read are merely absent. */
    private static Optional<Ecef> vector(HeaderLine line) {
        List<String> words = line.words();
        double[] axes = new double[3];
        for (int i = 0; i < axes.length; i++) {
            String word = words.size() == 3 ? words.get(i) : line.columns(i * COORDINATE, (i + 1) * COORDINATE);
            axes[i] = Decimal.parse(word.replace(',', '.'));
        }
        Ecef position = new Ecef(axes[0], axes[1], axes[2]);
        return position.norm() > 0 && Double.isFinite(position.norm()) ? Optional.of(position) : Optional.empty();
    }

    private static String text(String field) {
        return InputException.printable(field.substring(0, Math.min(field.length(), HeaderLine.CONTENT_WIDTH)));
    }
}
