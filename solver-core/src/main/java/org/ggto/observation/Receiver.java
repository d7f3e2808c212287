package org.ggto.observation;

import java.util.Optional;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Internal;

/**
 * The equipment behind a recording, as its header states it. Text that the header leaves out is empty.
 *
 * @param marker the marker name
 * @param type the receiver type
 * @param serial the receiver's serial number
 * @param firmware the receiver's firmware version
 * @param antenna the antenna type
 * @param approximatePosition the header's position, unless it is absent or zero
 */
public record Receiver(
        String marker,
        String type,
        String serial,
        String firmware,
        String antenna,
        Optional<Ecef> approximatePosition) {
    private static final int SHORT_MARKER = 4;
    private static final int LONG_MARKER = 9;

    /** Whether nothing that both headers state tells the two apart. {@code ESBC} may be {@code ESBC00DNK}. */
    @Internal
    public boolean mayBe(Receiver other) {
        boolean shortAndLong = Math.min(marker.length(), other.marker.length()) == SHORT_MARKER
                && Math.max(marker.length(), other.marker.length()) == LONG_MARKER
                && marker.regionMatches(true, 0, other.marker, 0, SHORT_MARKER);
        return (shortAndLong || agree(marker, other.marker)) && mayBeEquipmentOf(other);
    }

    /** As {@link #mayBe}, whatever the markers. */
    @Internal
    public boolean mayBeEquipmentOf(Receiver other) {
        return agree(serial, other.serial) && agree(type, other.type);
    }

    /** The marker, type and serial number, for a message. */
    @Internal
    public String label() {
        String equipment = (type + (serial.isEmpty() ? "" : " no. " + serial)).strip();
        return (marker.isEmpty() ? "unnamed" : marker) + (equipment.isEmpty() ? "" : " (" + equipment + ")");
    }

    private static boolean agree(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equalsIgnoreCase(other);
    }
}
