package org.ggto.input.message;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.input.ubx.UbxFrames;
import org.ggto.input.ubx.UbxObservations;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.OffsetCollector;
import org.jspecify.annotations.Nullable;

/** Recognises and reads logs of raw navigation messages. */
public final class MessageLogs {
    /** More than any caller of {@link TextLog#begins} looks at. */
    private static final int HEAD = 1 << 16;

    private MessageLogs() {}

    /** The offsets in the logs. */
    public static BroadcastOffsets read(List<InputFile> logs, Diagnostics diagnostics) {
        return read(logs, diagnostics, null);
    }

    /** The offsets in the logs, whose ephemerides go to the collector if there is one. */
    public static BroadcastOffsets read(
            List<InputFile> logs, Diagnostics diagnostics, @Nullable EphemerisCollector ephemerides) {
        OffsetCollector collector = new OffsetCollector();
        for (InputFile log : logs) {
            LogDecoder decoder = new LogDecoder(log.name(), diagnostics, collector, ephemerides);
            try {
                read(log, diagnostics, decoder);
            } catch (IOException e) {
                throw InputException.of(log.name(), e);
            }
            decoder.finish();
        }
        return collector.build();
    }

    private static void read(InputFile log, Diagnostics diagnostics, LogDecoder decoder) throws IOException {
        byte[] head = Unpacker.head(log, HEAD);
        if (!UbxFrames.anyIn(new ByteArrayInputStream(head)) && TextLog.begins(head)) {
            TextLog.read(log, diagnostics, decoder);
        } else if (UbxObservations.hasFrame(log)) {
            try (InputStream in = Unpacker.open(log)) {
                UbxLog.read(log, in, diagnostics, decoder);
            }
        } else {
            throw new InputException(log.name(), "is neither a UBX log nor a text log of navigation messages");
        }
    }
}
