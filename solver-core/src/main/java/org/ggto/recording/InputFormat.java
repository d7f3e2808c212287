package org.ggto.recording;

import java.util.Optional;
import org.ggto.input.InputException;
import org.ggto.input.LineReader;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.input.aiding.AidingTable;
import org.ggto.input.android.AndroidLog;
import org.ggto.input.circular.CircularReader;
import org.ggto.input.message.MessageLogs;
import org.ggto.input.rinex.ObservationFile;
import org.ggto.input.rinex.RinexFormat;
import org.ggto.input.table.LabelTable;
import org.ggto.input.table.RangeTableReader;
import org.ggto.input.ubx.UbxObservations;
import org.ggto.observation.ReceiverLog;
import org.jspecify.annotations.Nullable;

/**
 * Every format that is told by content, in the order in which they are tried. A new format is a constant here, and a
 * reader in a package of its own under {@code input}; observations need nothing more than an {@link
 * org.ggto.observation.ObservationSource}.
 */
enum InputFormat {
    RINEX {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            Optional<RinexFormat> found;
            try (LineReader lines = head.lines()) {
                found = RinexFormat.find(lines);
            }
            if (found.isEmpty()) {
                return null;
            }
            RinexFormat format = found.get();
            if (format.isObservation()) {
                return Contents.of(ObservationFile.open(head.wholeFile()), format.description(), false);
            } else if (format.isClock()) {
                return Contents.of(FileKind.UNUSED_PRODUCT, "RINEX clock file");
            }
            return Contents.of(format.isNavigation() ? FileKind.NAVIGATION : FileKind.FOREIGN, format.description());
        }
    },
    ANDROID {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            try (LineReader lines = head.lines()) {
                if (!AndroidLog.hasHeader(lines)) {
                    return null;
                }
            }
            return Contents.of(
                    PiecedLog.of(
                            head.wholeFile(), AndroidLog.open(head.wholeFile()).pieces()),
                    "Android log",
                    false);
        }
    },
    UBX {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            // A receiver sends only NMEA until its raw messages are turned on, which may be well into a log.
            if (!UbxObservations.hasFrame(ForeignFormats.isNmea(head.text()) ? head.wholeFile() : head)) {
                return null;
            }
            ReceiverLog log = PiecedLog.of(head.wholeFile(), UbxPieces.of(head.wholeFile()));
            return log.hasEpochs()
                    ? Contents.of(log, "u-blox UBX log", true)
                    : new Contents(
                            FileKind.MESSAGE_LOG,
                            "u-blox UBX log",
                            null,
                            true,
                            new InputException(
                                    head.name(), UbxObservations.whyNoEpochs(head.wholeFile(), log.notes())));
        }
    },
    TEXT_MESSAGE_LOG {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            return MessageLogs.isTextLog(head.bytes()) ? Contents.of(FileKind.MESSAGE_LOG, "text message log") : null;
        }
    },
    SP3 {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            String text = head.text();
            boolean fits = text.startsWith("#") && text.contains("\n##") && text.contains("\n+ ");
            return fits ? Contents.of(FileKind.SP3, "SP3 orbit and clock file") : null;
        }
    },
    CGGTTS {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            // Version 01 calls itself GGTTS. The reader says which versions it takes.
            String text = head.text();
            boolean fits = text.startsWith("CGGTTS") || text.startsWith("GGTTS");
            return fits ? Contents.of(FileKind.CGGTTS, "CGGTTS file") : null;
        }
    },
    CIRCULAR_T {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            return CircularReader.recognises(head.text()) ? Contents.of(FileKind.CIRCULAR_T, "Circular T") : null;
        }
    },
    BIASES {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            String text = head.text();
            if (text.startsWith("%=BIA")) {
                return Contents.of(FileKind.UNUSED_PRODUCT, "Bias-SINEX file");
            }
            return text.contains("\nDIFFERENTIAL (") && text.contains(") CODE BIASES")
                    ? Contents.of(FileKind.UNUSED_PRODUCT, "code bias file")
                    : null;
        }
    },
    SATELLITE_TABLE {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            String text = head.text();
            if (RangeTableReader.recognises(text)) {
                String advice = "this is a table of ranges, which is solved on its own and never in a batch";
                return Contents.refused(
                        FileKind.RANGE_TABLE, "table of ranges", new InputException(head.name(), advice));
            }
            Message advice = Message.of("this is a table of labels; give it as ", Setting.LABELS);
            return LabelTable.recognises(text)
                    ? Contents.refused(FileKind.LABELS, "table of labels", new InputException(head.name(), advice))
                    : null;
        }
    },
    AIDING {
        @Override
        @Nullable
        Contents recognise(FileHead head) {
            Message advice = Message.of("this is an aiding table; give it as ", Setting.AIDING);
            return AidingTable.recognises(head.text())
                    ? Contents.refused(FileKind.AIDING, "aiding table", new InputException(head.name(), advice))
                    : null;
        }
    };

    /** What the file holds, or null if it is not of this format. A file of the format that is broken may throw. */
    abstract @Nullable Contents recognise(FileHead head);

    static Contents contentsOf(FileHead head) {
        for (InputFormat format : values()) {
            Contents contents = format.recognise(head);
            if (contents != null) {
                return contents;
            }
        }
        return head.isWholeFile() && head.text().isEmpty()
                ? Contents.of(FileKind.EMPTY, "empty file")
                : ForeignFormats.of(head);
    }
}
