package org.ggto.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.input.cggtts.CggttsHeader;
import org.ggto.input.cggtts.CggttsReader;
import org.ggto.input.cggtts.CggttsReceivers;
import org.ggto.input.cggtts.CggttsSection;
import org.ggto.input.cggtts.CggttsSignal;
import org.ggto.observation.Receiver;

/**
 * Makes an absolute calibration of the delays in a laboratory's CGGTTS headers. A receiver's bias is the delay of the
 * reference's signals minus that of the system's, each combined as the solver combines the ranges.
 */
final class LaboratoryDelays {
    /** Metres. A RINEX header's position is approximate. */
    private static final double SAME_SITE = 100;

    /** Fewer characters of a serial number or a type could stand in any text by chance. */
    private static final int SHORTEST_NAME = 4;

    /** The delay of the ranges of some RINEX types, in seconds. */
    private record TypeDelay(Constellation system, String types, boolean dual, double seconds) {}

    private LaboratoryDelays() {}

    /** A bias for each receiver, system and choice of signals that the headers calibrate. */
    static List<Calibration.Entry> read(List<InputFile> files, String name) {
        List<CggttsSection> sections = files.stream()
                .flatMap(file -> CggttsReader.headers(file).stream())
                .toList();
        List<List<CggttsHeader>> receivers = CggttsReceivers.of(sections).stream()
                .map(own -> own.stream().map(CggttsSection::header).toList())
                .toList();
        List<Calibration.Entry> entries = receivers.stream()
                .flatMap(headers -> entries(headers, name).stream())
                .toList();
        if (entries.isEmpty()) {
            boolean named = receivers.stream().flatMap(List::stream).allMatch(CggttsHeader::namesCalibration);
            throw new InputException(
                    name,
                    named
                            ? Message.of(
                                    "a bias takes the delays of two systems of one receiver, and 0.0 counts as none; give its GPS file"
                                            + " (GZ) and another (such as EZ), each as ",
                                    Setting.CALIBRATION,
                                    ", or their folder")
                            : Message.of("the receiver is not calibrated: the CGGTTS header has no CAL_ID"));
        }
        return entries;
    }

    /** Why a recording is not of the receiver that a header describes in free text; empty if it is. */
    static Optional<String> mismatch(CggttsHeader header, Receiver receiver) {
        boolean there = receiver.approximatePosition()
                .map(place -> header.isWithin(SAME_SITE, place))
                .orElse(true);
        return hasSerial(header, receiver) || (hasType(header, receiver) && there)
                ? Optional.empty()
                : Optional.of("it is for '" + header.receiver() + "' at " + header.laboratory()
                        + ", and the recording has '" + receiver.type() + "' with serial number '" + receiver.serial()
                        + "'" + (there ? "" : ", at another site"));
    }

    static String doubt(Equipment.Laboratory laboratory, Receiver receiver) {
        return "some receivers remove these CGGTTS delays from their RINEX files already, and they are then removed twice;"
                + " check the receiver's setting"
                + (hasSerial(laboratory.header(), receiver)
                        ? ""
                        : ". The serial number is not in the CGGTTS header, so check also that this is the receiver")
                + (laboratory.intact() ? "" : ". A header fails its checksum, so check its delays too");
    }

    private static boolean hasSerial(CggttsHeader header, Receiver receiver) {
        String serial = receiver.serial().strip();
        return serial.chars().anyMatch(digit -> digit >= '1' && digit <= '9') && names(header, serial);
    }

    /** RINEX puts the maker before the model, as in {@code SEPT POLARX5TR}, and a laboratory may leave it out. */
    private static boolean hasType(CggttsHeader header, Receiver receiver) {
        String type = receiver.type().strip();
        return names(header, type) || names(header, type.substring(type.indexOf(' ') + 1));
    }

    private static boolean names(CggttsHeader header, String name) {
        return name.length() >= SHORTEST_NAME
                && Pattern.compile("(?i)(?<!\\d)" + Pattern.quote(name) + "(?!\\p{Alnum})")
                        .matcher(header.receiver())
                        .find();
    }

    private static List<Calibration.Entry> entries(List<CggttsHeader> headers, String name) {
        List<TypeDelay> delays = typeDelays(delays(headers, name));
        CggttsHeader first = headers.get(0);
        Equipment.Laboratory laboratory =
                new Equipment.Laboratory(first, headers.stream().allMatch(CggttsHeader::intact));
        Equipment equipment = new Equipment(first.receiver(), "", "", first.laboratory(), "", Optional.of(laboratory));
        String against = "CGGTTS delays of " + first.laboratory() + ", CAL_ID "
                + headers.stream()
                        .filter(CggttsHeader::namesCalibration)
                        .map(CggttsHeader::calibrationId)
                        .distinct()
                        .collect(Collectors.joining(" and "));
        // The delays hold from the last change of a header, so a jump of the receiver before that does not outdate
        // them.
        Provenance provenance = new Provenance(
                headers.stream()
                        .flatMap(header -> header.revised().stream())
                        .max(Comparator.naturalOrder())
                        .map(day -> GpsTime.ofDay(day)),
                Optional.empty());
        List<Calibration.Entry> entries = new ArrayList<>();
        for (TypeDelay reference : delays) {
            for (TypeDelay own : delays) {
                if (own.system.compareTo(reference.system) > 0 && own.dual == reference.dual) {
                    ReceiverBias bias = new ReceiverBias(
                            own.system,
                            own.types,
                            reference.system,
                            reference.types,
                            reference.seconds - own.seconds,
                            CggttsHeader.CALIBRATION_SIGMA,
                            ReceiverBias.Basis.ABSOLUTE,
                            against);
                    entries.add(new Calibration.Entry(equipment, bias, provenance));
                }
            }
        }
        return entries;
    }

    private static Map<CggttsSignal, Double> delays(List<CggttsHeader> headers, String name) {
        Map<CggttsSignal, Double> delays = new EnumMap<>(CggttsSignal.class);
        for (CggttsHeader header : headers) {
            for (CggttsSignal signal : CggttsSignal.values()) {
                if (header.namesCalibration() && header.hasDelay(signal) && header.namesSystem(signal.system())) {
                    double delay = header.delay(signal).orElseThrow() + header.commonDelay();
                    if (Math.abs(delay) > 1e-3
                            || Math.abs(delays.computeIfAbsent(signal, key -> delay) - delay) > 1e-12) {
                        throw new InputException(
                                name,
                                "the delay of " + signal.system().displayName() + " " + signal.code()
                                        + " is over a millisecond, or differs between the files; give those of the recording's day");
                    }
                }
            }
        }
        return delays;
    }

    /** The pairs come first, since that is what a laboratory calibrates. */
    private static List<TypeDelay> typeDelays(Map<CggttsSignal, Double> delays) {
        List<TypeDelay> all = new ArrayList<>();
        for (Constellation system : Constellation.ALL) {
            for (CggttsSignal.Pair pair : CggttsSignal.pairs(system)) {
                Double first = delays.get(pair.first());
                Double second = delays.get(pair.second());
                if (first != null && second != null) {
                    for (String one : pair.first().rinexTypes()) {
                        for (String other : pair.second().rinexTypes()) {
                            all.add(new TypeDelay(system, one + "+" + other, true, pair.combine(first, second)));
                        }
                    }
                }
            }
        }
        delays.forEach((signal, delay) ->
                signal.rinexTypes().forEach(type -> all.add(new TypeDelay(signal.system(), type, false, delay))));
        return all;
    }
}
