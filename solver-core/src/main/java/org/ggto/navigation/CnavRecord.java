package org.ggto.navigation;

import org.ggto.gnss.Constellation;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.SignalStatus;
import org.jspecify.annotations.Nullable;

/**
 * What is particular to RINEX 4's records of CNAV, CNAV-2, B-CNAV1 and B-CNAV2. Their first six lines are nearly those
 * of {@link KeplerRecord}.
 */
final class CnavRecord {
    /** Seconds. A group delay with only its sign bit set, which comes to -2^-23 s, means "not available". */
    private static final double NOT_AVAILABLE = 1.1920e-7;

    private CnavRecord() {}

    /** The message that RINEX 4 names so; null if it is none of these four. */
    static @Nullable NavigationMessage message(Constellation system, String type) {
        if (!type.startsWith("CN")) {
            return null;
        }
        return switch (system.letter() + type) {
            case "GCNAV" -> NavigationMessage.GPS_CNAV;
            case "GCNV2" -> NavigationMessage.GPS_CNAV2;
            case "JCNAV" -> NavigationMessage.QZSS_CNAV;
            case "JCNV2" -> NavigationMessage.QZSS_CNAV2;
            case "CCNV1" -> NavigationMessage.BEIDOU_CNAV1;
            case "CCNV2" -> NavigationMessage.BEIDOU_CNAV2;
            default -> null;
        };
    }

    static int rows(NavigationMessage message) {
        return message == NavigationMessage.GPS_CNAV || message == NavigationMessage.QZSS_CNAV ? 9 : 10;
    }

    static SignalStatus status(NavigationMessage message, RecordFields lines) throws DamagedRecord {
        return message.system() == Constellation.BEIDOU ? beidou(message, lines) : gps(message, lines);
    }

    private static SignalStatus gps(NavigationMessage message, RecordFields lines) throws DamagedRecord {
        boolean cnav2 = rows(message) == 10;
        double[] delays = new double[cnav2 ? 7 : 5];
        delays[0] = delay(lines, 6, 2);
        for (int i = 1; i < delays.length; i++) {
            delays[i] = delay(lines, 7 + (i - 1) / 4, (i - 1) % 4);
        }
        return SignalStatus.ofCnav(
                lines.whole(6, 1, "the health", 0, 7),
                lines.whole(6, 0, "the accuracy index", -16, 15),
                lines.whole(5, 2, "the accuracy index", -16, 15),
                delays);
    }

    /** BeiDou has not published what its accuracy indices stand for. */
    private static SignalStatus beidou(NavigationMessage message, RecordFields lines) throws DamagedRecord {
        return new SignalStatus(
                lines.whole(8, 1, "the health", 0, 3),
                Double.NaN,
                delay(lines, 7, 2),
                delay(lines, 7, 3),
                delay(lines, 7, message == NavigationMessage.BEIDOU_CNAV1 ? 0 : 1));
    }

    private static double delay(RecordFields lines, int row, int field) throws DamagedRecord {
        if (Double.isNaN(lines.optional(row, field, "a group delay"))) {
            return Double.NaN;
        }
        double delay = lines.required(row, field, "a group delay", KeplerRecord.MAX_GROUP_DELAY);
        return delay <= -NOT_AVAILABLE ? Double.NaN : delay;
    }
}
