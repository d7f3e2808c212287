package org.ggto.input.android;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.LineReader;
import org.ggto.observation.OneReceiver;
import org.ggto.observation.Receiver;
import org.jspecify.annotations.Nullable;

/** The measurement lines of a log, past its comments, fixes and inertial sensors. */
final class RawLines implements AutoCloseable {
    /** Only the lines of measurements have so many cells in a GnssLogger file. */
    private static final int MANY_CELLS = 25;

    private static final int LINES_TO_JUDGE_BY = 25;
    private static final String MAKER = "Manufacturer:";
    private static final String MODEL = "Model:";

    /** What GnssLogger and GPSTest write after the model. */
    private static final Pattern AFTER_MODEL = Pattern.compile("GNSS Hardware|GNSS HW|Platform:|API Level:|Version:");

    private final LineReader lines;

    private final int usualCells;
    private final Cells cells = new Cells();
    private @Nullable RawColumns columns;
    private String phone = "";
    private long firstLine;
    private long endLine = Long.MAX_VALUE;

    /** Whether the satellites' states and the corrections are wanted too. */
    boolean readsDerived;

    /** A line is sound if it has as many cells as the header, or {@code usualCells}. */
    RawLines(InputFile file, int usualCells, Diagnostics diagnostics) {
        this.lines = LineReader.open(file, diagnostics);
        this.usualCells = usualCells;
    }

    /** Passes over the measurements before one line, and ends before another. */
    void keepTo(long from, long to) {
        firstLine = from;
        endLine = to;
    }

    /** How many cells most of the first lines have. Some versions write more or fewer than their header names. */
    static int usualCells(InputFile file) {
        int candidate = 0;
        int lead = 0;
        try (RawLines first = new RawLines(file, 0, new Diagnostics(false))) {
            for (int i = 0; i < LINES_TO_JUDGE_BY && first.nextLine() != null; i++) {
                candidate = lead == 0 ? first.cells.count() : candidate;
                lead += first.cells.count() == candidate ? 1 : -1;
            }
        }
        return candidate;
    }

    /** Reads the next sound line into the buffer; false at the end. */
    boolean next(RawMeasurement into) {
        for (RawColumns header = nextLine(); header != null; header = nextLine()) {
            String fault = cells.count() == header.count || cells.count() == usualCells
                    ? into.read(cells, header)
                    : "the line does not have the columns that the header names";
            fault = fault == null && readsDerived ? into.readDerived(cells, header) : fault;
            if (fault == null) {
                into.line = lines.number();
                return true;
            } else if (lines.terminated()) {
                lines.damaged(fault);
            } else {
                lines.reportCut("the file is cut off in the middle of a line");
            }
        }
        return false;
    }

    /** The phone that the comments so far have named. */
    Receiver receiver() {
        return new Receiver("", phone, "", "", "", Optional.empty());
    }

    @Override
    public void close() {
        lines.close();
    }

    /** Splits the next line of a measurement, and returns the header in force; null at the end. */
    private @Nullable RawColumns nextLine() {
        while (lines.next() && lines.number() < endLine) {
            RawColumns header = columns;
            if (header == null || lines.bytes()[lines.start()] == '#') {
                readHeading();
                continue;
            }
            cells.split(lines.bytes(), lines.start(), lines.end(), header.separator);
            if (cells.commented) {
                // A log that stops in the middle of a line has the first line of the next one joined to that.
                readName();
            }
            if (cells.is(header.of(RawColumns.Field.SVID), RawColumns.Field.SVID.title)) {
                readHeading();
            } else if (header.kind < 0 ? isFilled() : cells.is(header.kind, "Raw")) {
                if (lines.number() >= firstLine) {
                    return header;
                }
            } else if (cells.parse(header.of(RawColumns.Field.SV_TIME))
                    && (cells.count() >= MANY_CELLS || !cells.isWord(header.kind))) {
                reportUnlessOtherKind(header);
            }
        }
        return null;
    }

    /** Navigation messages are long lines too, a cell for each byte. */
    private void reportUnlessOtherKind(RawColumns header) {
        if (!cells.is(header.kind, "Nav") && (cells.count() == header.count || cells.count() == usualCells)) {
            lines.damaged("a line of measurements does not begin with Raw");
        }
    }

    private boolean isFilled() {
        for (int column = 0; column < cells.count(); column++) {
            if (!cells.isEmpty(column)) {
                return true;
            }
        }
        return false;
    }

    /** Joined files bring further headers, each of which holds from there on. */
    private void readHeading() {
        RawColumns header = RawColumns.of(lines);
        if (header != null) {
            header.requireComplete(lines);
            columns = header;
        } else {
            readName();
        }
    }

    private void readName() {
        String text = lines.text();
        int maker = text.indexOf(MAKER);
        int model = text.indexOf(MODEL, Math.max(maker, 0));
        if (maker >= 0 && model > maker) {
            Matcher next = AFTER_MODEL.matcher(text);
            String name = word(text.substring(maker + MAKER.length(), model)) + " "
                    + word(text.substring(model + MODEL.length(), next.find(model) ? next.start() : text.length()));
            name = InputException.printable(name.strip());
            if (!phone.isEmpty() && !name.isEmpty() && !name.equalsIgnoreCase(phone)) {
                throw OneReceiver.refusal(
                        lines.name() + ":" + lines.number(),
                        "the log of another receiver is joined here: " + name + " after " + phone);
            }
            phone = phone.isEmpty() ? name : phone;
        }
    }

    private static String word(String text) {
        String word = text.replace(',', ' ').replace(';', ' ').replace('"', ' ').strip();
        return word.equals("null") ? "" : word;
    }
}
