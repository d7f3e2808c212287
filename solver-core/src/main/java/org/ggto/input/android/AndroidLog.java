package org.ggto.input.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.ggto.input.table.RangeTableReader;
import org.ggto.observation.EpochReader;
import org.ggto.observation.OrderedEpochs;
import org.ggto.observation.ReceiverLog;

/** The observations in an Android phone's log. */
public final class AndroidLog extends ReceiverLog {
    private final int usualCells;
    private final boolean phaseReversed;

    private final long from;
    private final long to;
    private final List<Long> rewinds;

    private AndroidLog(InputFile file, Survey survey, int usualCells, AndroidEpochs pass, long from, long to) {
        super(file, survey);
        this.usualCells = usualCells;
        this.from = from;
        this.to = to;
        phaseReversed = pass.census.isPhaseReversed();
        rewinds = pass.rewinds.places();
    }

    /** Whether one of the lines is a header of raw measurements. */
    public static boolean hasHeader(LineReader lines) {
        while (lines.next()) {
            if (RawColumns.of(lines) != null) {
                return true;
            }
        }
        return false;
    }

    /** Reads the whole log once. One that gives no range is refused with the causes. */
    public static AndroidLog open(InputFile file) {
        return open(file, RawLines.usualCells(file), 0, Long.MAX_VALUE);
    }

    /** The stretches of rising time, each as a log. Most logs are their own only piece. */
    @Override
    public List<AndroidLog> pieces() {
        if (rewinds.isEmpty()) {
            return List.of(this);
        }
        List<AndroidLog> pieces = new ArrayList<>();
        for (int i = 0; i <= rewinds.size(); i++) {
            pieces.add(open(
                    file(), usualCells, i == 0 ? from : rewinds.get(i - 1), i < rewinds.size() ? rewinds.get(i) : to));
        }
        return pieces;
    }

    private static AndroidLog open(InputFile file, int usualCells, long from, long to) {
        Diagnostics damage = new Diagnostics(false);
        AndroidEpochs epochs = new AndroidEpochs(file, usualCells, false, Map.of(), damage);
        epochs.lines.keepTo(from, to);
        try (EpochReader reader = new OrderedEpochs(epochs, file.name(), damage)) {
            List<GpsTime> span = Survey.spanOf(reader);
            Census census = epochs.census;
            if (span.isEmpty()) {
                throw refusal(file, census.notes(), damage.warnings());
            }
            Survey survey = new Survey(
                    epochs.lines.receiver(), epochs.builder.typesSeen(), span, census.otherSystems(), census.notes());
            return new AndroidLog(file, survey, usualCells, epochs, from, to);
        }
    }

    private static InputException refusal(InputFile file, List<String> omissions, List<String> damage) {
        if (omissions.isEmpty() && damage.isEmpty()) {
            return new InputException(
                    file.name(), "the Android log has no Raw lines; turn on Measurements in GnssLogger before logging");
        }
        return new InputException(
                file.name(),
                "the Android log gives no range (" + String.join("; ", damage.isEmpty() ? omissions : damage) + ")");
    }

    /** Whether a file begins as a log that gives its satellites' positions, as Google's {@code device_gnss.csv} does. */
    public static boolean hasSatelliteStates(InputFile file) {
        try (LineReader lines = LineReader.open(file, new Diagnostics(false))) {
            while (lines.next() && lines.number() <= Limits.LINES_ABOVE_HEADER) {
                RawColumns header = RawColumns.of(lines);
                if (header != null) {
                    return header.of(RawColumns.Field.SV_X) >= 0;
                }
            }
        }
        return false;
    }

    /** Adds the log's ranges to a table, with the satellites' states and the corrections that stand beside them. */
    public void copyTo(RangeTableReader table, Diagnostics diagnostics) {
        try (AndroidEpochs epochs = new AndroidEpochs(file(), usualCells, phaseReversed, Map.of(), diagnostics)) {
            epochs.lines.keepTo(from, to);
            epochs.copyTo(new DeviceTable(file().name(), table));
            Survey.spanOf(epochs);
        }
    }

    @Override
    public boolean isFromPhone() {
        return true;
    }

    @Override
    public String formatName() {
        return "Android raw measurements";
    }

    @Override
    public EpochReader read(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        AndroidEpochs epochs = new AndroidEpochs(file(), usualCells, phaseReversed, columns, diagnostics);
        epochs.lines.keepTo(from, to);
        return new OrderedEpochs(epochs, file().name(), diagnostics);
    }
}
