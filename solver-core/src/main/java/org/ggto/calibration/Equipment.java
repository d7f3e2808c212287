package org.ggto.calibration;

import java.math.BigDecimal;
import java.util.Optional;
import org.ggto.input.cggtts.CggttsHeader;
import org.ggto.observation.Receiver;

/**
 * Whose bias a calibration row holds. An empty field is not checked; {@code unknown} matches a header that says
 * nothing.
 *
 * @param laboratory the CGGTTS header that describes the receiver in free text, in place of the other fields
 */
record Equipment(
        String type, String serial, String antenna, String marker, String firmware, Optional<Laboratory> laboratory) {
    private static final String UNKNOWN = "unknown";

    /** One of a receiver's headers, and whether all of them match their checksums. */
    record Laboratory(CggttsHeader header, boolean intact) {}

    Equipment(String type, String serial, String antenna, String marker, String firmware) {
        this(type, serial, antenna, marker, firmware, Optional.empty());
    }

    /** The marker stands in for a serial number that the header lacks; otherwise a receiver may move. */
    static Equipment of(Receiver receiver) {
        String serial = stated(receiver.serial());
        return new Equipment(
                stated(receiver.type()),
                serial,
                stated(receiver.antenna()),
                isKnown(serial) ? "" : stated(receiver.marker()),
                stated(receiver.firmware()));
    }

    /** Why this is another receiver; empty if it is the same. */
    Optional<String> mismatch(Receiver receiver) {
        if (laboratory.isPresent()) {
            return LaboratoryDelays.mismatch(laboratory.get().header(), receiver);
        }
        return difference("receiver type", type, receiver.type())
                .or(() -> difference("serial number", serial, receiver.serial()))
                .or(() -> difference("antenna", antenna, receiver.antenna()))
                .or(() -> difference("marker", marker, receiver.marker()));
    }

    /** What does not rule a calibration out, but may have changed the bias. */
    Optional<String> doubt(Receiver receiver) {
        if (laboratory.isPresent()) {
            return Optional.of(LaboratoryDelays.doubt(laboratory.get(), receiver));
        }
        if (!serial.isEmpty() && !isKnown(serial)) {
            return Optional.of("the header has no serial number, so this may be another receiver than was calibrated");
        }
        return difference("firmware", firmware, receiver.firmware()).map(text -> text + "; the bias may have changed");
    }

    private static Optional<String> difference(String what, String calibrated, String recorded) {
        String found = stated(recorded);
        return calibrated.isEmpty() || stated(calibrated).equalsIgnoreCase(found) || sameNumber(calibrated, found)
                ? Optional.empty()
                : Optional.of("it is for " + what + " '" + calibrated + "', and the recording has '" + found + "'");
    }

    /** A spreadsheet drops leading and trailing zeros, and may write a decimal comma. */
    private static boolean sameNumber(String calibrated, String recorded) {
        try {
            return new BigDecimal(calibrated.replace(',', '.')).compareTo(new BigDecimal(recorded)) == 0;
        } catch (NumberFormatException text) {
            return false;
        }
    }

    private static boolean isKnown(String serial) {
        return !serial.equalsIgnoreCase(UNKNOWN) && !serial.replace("0", "").isEmpty();
    }

    private static String stated(String field) {
        return field.isBlank()
                ? UNKNOWN
                : field.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    }
}
