package org.ggto.recording;

import java.util.Optional;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.LineReader;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.input.aiding.AidingTable;
import org.ggto.input.android.AndroidLog;
import org.ggto.input.circular.CircularReader;
import org.ggto.input.message.TextLog;
import org.ggto.input.rinex.ObservationFile;
import org.ggto.input.rinex.RinexFormat;
import org.ggto.input.table.LabelTable;
import org.ggto.input.table.RangeTableReader;
import org.ggto.input.ubx.UbxObservations;
import org.ggto.observation.ReceiverLog;

/**
 * Tells a file's format by its content. A new format is a case here, and a reader in a package of its own under
 * {@code input}; observations need nothing more than an {@link org.ggto.observation.ObservationSource}.
 */
final class InputFormat {
    private InputFormat() {}

    /** What the file holds. A broken file of a known format may throw. */
    static Contents contentsOf(FileHead head) {
        try (LineReader lines = head.lines()) {
            Optional<RinexFormat> rinex = RinexFormat.find(lines);
            if (rinex.isPresent()) {
                return ofRinex(head.wholeFile(), rinex.get());
            }
        }
        InputFile file = head.wholeFile();
        try (LineReader lines = head.lines()) {
            if (AndroidLog.hasHeader(lines)) {
                return Contents.of(PiecedLog.of(file, AndroidLog.open(file).pieces()), "Android log", false);
            }
        }
        // A receiver sends only NMEA until its raw messages are turned on, which may be well into a log.
        return UbxObservations.hasFrame(ForeignFormats.isNmea(head.text()) ? file : head) ? ofUbx(file) : ofText(head);
    }

    private static Contents ofRinex(InputFile file, RinexFormat format) {
        if (format.isObservation()) {
            return Contents.of(ObservationFile.open(file), format.description(), false);
        } else if (format.isClock()) {
            return Contents.of(FileKind.UNUSED_PRODUCT, "RINEX clock file");
        }
        return Contents.of(format.isNavigation() ? FileKind.NAVIGATION : FileKind.FOREIGN, format.description());
    }

    private static Contents ofUbx(InputFile file) {
        ReceiverLog log = PiecedLog.of(file, UbxPieces.of(file));
        if (log.hasEpochs()) {
            return Contents.of(log, "u-blox UBX log", true);
        }
        InputException why = new InputException(file.name(), UbxObservations.whyNoEpochs(file, log.notes()));
        return new Contents(FileKind.MESSAGE_LOG, "u-blox UBX log", null, true, why);
    }

    private static Contents ofText(FileHead head) {
        String text = head.text();
        if (TextLog.begins(head.bytes())) {
            return Contents.of(FileKind.MESSAGE_LOG, "text message log");
        } else if (text.startsWith("#") && text.contains("\n##") && text.contains("\n+ ")) {
            return Contents.of(FileKind.SP3, "SP3 orbit and clock file");
        } else if (text.startsWith("CGGTTS") || text.startsWith("GGTTS")) {
            // Version 01 calls itself GGTTS. The reader says which versions it takes.
            return Contents.of(FileKind.CGGTTS, "CGGTTS file");
        } else if (CircularReader.recognises(text)) {
            return Contents.of(FileKind.CIRCULAR_T, "Circular T");
        } else if (text.startsWith("%=BIA")) {
            return Contents.of(FileKind.UNUSED_PRODUCT, "Bias-SINEX file");
        } else if (text.contains("\nDIFFERENTIAL (") && text.contains(") CODE BIASES")) {
            return Contents.of(FileKind.UNUSED_PRODUCT, "code bias file");
        } else if (RangeTableReader.recognises(text)) {
            String advice = "this is a table of ranges, which is solved on its own and never in a batch";
            return Contents.refused(FileKind.RANGE_TABLE, "table of ranges", new InputException(head.name(), advice));
        } else if (LabelTable.recognises(text)) {
            Message advice = Message.of("this is a table of labels; give it as ", Setting.LABELS);
            return Contents.refused(FileKind.LABELS, "table of labels", new InputException(head.name(), advice));
        } else if (AidingTable.recognises(text)) {
            Message advice = Message.of("this is an aiding table; give it as ", Setting.AIDING);
            return Contents.refused(FileKind.AIDING, "aiding table", new InputException(head.name(), advice));
        }
        return head.isWholeFile() && text.isEmpty()
                ? Contents.of(FileKind.EMPTY, "empty file")
                : ForeignFormats.of(head);
    }
}
