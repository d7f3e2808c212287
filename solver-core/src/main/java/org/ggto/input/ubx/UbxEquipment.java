package org.ggto.input.ubx;

import java.util.HexFormat;
import java.util.Optional;
import org.ggto.input.InputException;
import org.ggto.observation.Receiver;

/** What the frames beside the measurements tell of the receiver. Most logs name no model. */
public final class UbxEquipment {
    private static final int MON_VER = 0x0A04;
    private static final int SEC_UNIQID = 0x2703;
    private static final int FIRST_EXTENSION = 40;
    private static final int EXTENSION_BYTES = 30;
    private static final int FIRST_ID_BYTE = 4;
    private static final int LONGEST_ID = 8;

    private String model = "";
    private String firmware = "";
    private String serial = "";

    /** Whether a frame is of a type that names the receiver. */
    public static boolean isNamedBy(UbxFrames frame) {
        return frame.type() == MON_VER || frame.type() == SEC_UNIQID;
    }

    public void learnFrom(UbxFrames frame) {
        if (frame.type() == MON_VER && firmware.isEmpty()) {
            for (int at = FIRST_EXTENSION; at + EXTENSION_BYTES <= frame.length(); at += EXTENSION_BYTES) {
                String text = text(frame, at);
                model = text.startsWith("MOD=") ? "u-blox " + text.substring("MOD=".length()) : model;
                firmware = text.startsWith("FWVER=") ? text.substring("FWVER=".length()) : firmware;
            }
        } else if (frame.type() == SEC_UNIQID && serial.isEmpty()) {
            for (int at = FIRST_ID_BYTE; at < Math.min(frame.length(), FIRST_ID_BYTE + LONGEST_ID); at++) {
                serial += HexFormat.of().toHexDigits((byte) frame.unsigned(at));
            }
        }
    }

    public Receiver receiver() {
        return new Receiver("", model, serial, firmware, "", Optional.empty());
    }

    private static String text(UbxFrames frame, int from) {
        StringBuilder text = new StringBuilder();
        for (int at = from; at < from + EXTENSION_BYTES && frame.unsigned(at) != 0; at++) {
            text.append((char) frame.unsigned(at));
        }
        return InputException.printable(text.toString().strip());
    }
}
