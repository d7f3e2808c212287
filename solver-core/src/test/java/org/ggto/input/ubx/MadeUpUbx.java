package org.ggto.input.ubx;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.ggto.input.MemoryFile;

/** Writes a UBX log for a test, after u-blox's interface description. */
final class MadeUpUbx {
    static final int WEEK = 2300;

    /** Range, phase and half cycle are valid. */
    static final int TRACKED = 7;

    record Measurement(int gnssId, int svId, int sigId, int lockMillis, int status) {}

    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    static Measurement gps(int lockMillis, int status) {
        return new Measurement(0, 5, 0, lockMillis, status);
    }

    MadeUpUbx epoch(double second, Measurement... measurements) {
        return rawx(WEEK, second, 1, 1, measurements);
    }

    MadeUpUbx rawx(int week, double second, int receiverStatus, int version, Measurement... measurements) {
        ByteBuffer payload = ByteBuffer.allocate(16 + 32 * measurements.length).order(ByteOrder.LITTLE_ENDIAN);
        payload.putDouble(second).putShort((short) week);
        payload.put(bytes(18, measurements.length, receiverStatus, version, 0, 0));
        for (Measurement each : measurements) {
            payload.putDouble(21_000_000.5).putDouble(110_000_000.25).putFloat(-1500.5f);
            payload.put(bytes(each.gnssId, each.svId, each.sigId, 0)).putShort((short) each.lockMillis);
            payload.put(bytes(44, 5, 2, 6, each.status, 0));
        }
        return frame(0x02, 0x15, payload.array());
    }

    /** An RXM-RAW frame. Each satellite is its number, its quality and its loss-of-lock indicator. */
    MadeUpUbx raw(int milliseconds, int[]... satellites) {
        ByteBuffer payload = ByteBuffer.allocate(8 + 24 * satellites.length).order(ByteOrder.LITTLE_ENDIAN);
        payload.putInt(milliseconds).putShort((short) WEEK).put(bytes(satellites.length, 0));
        for (int[] each : satellites) {
            payload.putDouble(110_000_000.25).putDouble(21_000_000.5).putFloat(-1500.5f);
            payload.put(bytes(each[0], each[1], 44, each[2]));
        }
        return frame(0x02, 0x10, payload.array());
    }

    MadeUpUbx frame(int messageClass, int id, byte[] payload) {
        ByteArrayOutputStream checked = new ByteArrayOutputStream();
        checked.writeBytes(bytes(messageClass, id, payload.length, payload.length >> 8));
        checked.writeBytes(payload);
        int a = 0;
        int b = 0;
        for (byte each : checked.toByteArray()) {
            a += each;
            b += a;
        }
        log.writeBytes(bytes(0xB5, 0x62));
        log.writeBytes(checked.toByteArray());
        log.writeBytes(bytes(a, b));
        return this;
    }

    MadeUpUbx text(String text) {
        log.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
        return this;
    }

    MemoryFile file() {
        return MemoryFile.of(log.toByteArray());
    }

    private static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
