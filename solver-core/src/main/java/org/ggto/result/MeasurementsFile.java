package org.ggto.result;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.table.Column;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;
import org.ggto.output.OutputSink;
import org.ggto.recording.Recording;
import org.ggto.table.TableSources;
import org.ggto.truth.PositionErrors;

/** {@code measurements.csv}: a row for each epoch, satellite and signal, with all that is needed to solve it again. */
@Internal
public final class MeasurementsFile {
    public static final String NAME = "measurements.csv";

    /** Seconds over which a signal's bias is taken to be constant. Only that many rows are held. */
    private static final double STRETCH = 600;

    private static final Column[] NUMBERS = Arrays.copyOf(Column.values(), Column.BROADCAST_OFFSET.ordinal());

    private final Recording recording;
    private final Solution solution;
    private final Map<Constellation, String> offsetSignals;
    private final Map<Constellation, OffsetTimeline> timelines = new EnumMap<>(Constellation.class);

    private MeasurementsFile(Recording recording, Solution solution) {
        this.recording = recording;
        this.solution = solution;
        // Naming the signals declares the offsets fit for calibration, which is not known of another program's table.
        boolean foreign = recording
                .table()
                .filter(table -> table.offsetSignals().isEmpty())
                .isPresent();
        offsetSignals = foreign ? Map.of() : solution.plan().choice().codes();
        Constellation reference = solution.signals().reference();
        for (Constellation system : solution.plan().signals().keySet()) {
            if (system != reference) {
                timelines.put(
                        system,
                        TableSources.offsets(
                                recording,
                                system,
                                reference,
                                solution.typedSettings().offsetSource()));
            }
        }
    }

    /** Reads the recording once more. With {@code errors}, the rows get their errors at the true positions. */
    public static void write(Recording recording, Solution solution, Optional<PositionErrors> errors, OutputSink sink) {
        try (CsvWriter csv = CsvWriter.create(sink, NAME, header())) {
            new MeasurementsFile(recording, solution).write(errors, csv);
        }
    }

    /** Whether a run left this file in a folder. The name is a common one, and a user's own must not go as stale. */
    public static boolean isIn(Path folder) {
        byte[] header = String.join(",", header()).getBytes(StandardCharsets.UTF_8);
        if (!Files.isRegularFile(folder.resolve(NAME))) {
            return false;
        }
        try (InputStream file = Files.newInputStream(folder.resolve(NAME))) {
            return Arrays.equals(header, file.readNBytes(header.length)) && file.read() == '\n';
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String[] header() {
        List<String> header = new ArrayList<>(List.of(
                Column.WEEK,
                Column.SECONDS,
                Column.SATELLITE,
                Column.SIGNAL,
                "status",
                "azimuth_deg",
                "elevation_deg",
                "range_error_m"));
        Arrays.stream(NUMBERS).forEach(column -> header.add(column.heading));
        header.addAll(List.of(
                "earth_rotation_m",
                Column.TAG,
                Column.OFFSET_SIGNAL,
                Column.BROADCAST_OFFSET.heading,
                Column.BROADCAST_SIGMA.heading));
        return header.toArray(new String[0]);
    }

    private void write(Optional<PositionErrors> errors, CsvWriter csv) {
        List<EpochResult> epochs = solution.epochs();
        Optional<List<Optional<Ecef>>> truths =
                errors.map(scored -> scored.truth().positionsFor(epochs));
        MeasurementReplay replay = new MeasurementReplay(recording, solution);
        Epoch observed = new Epoch(Epoch.columnsFor(replay.columns));
        Ecef place = solution.fixes().findFirst().orElseThrow().position();
        GpsTime last = epochs.get(epochs.size() - 1).time();
        List<Measurement> held = new ArrayList<>();
        try (EpochReader reader = recording.observations().read(replay.columns, new Diagnostics(false))) {
            for (int at = 0; at < epochs.size() && reader.next(observed); ) {
                EpochResult epoch = epochs.get(at);
                long tag = epoch.time().nanoseconds() + (epoch instanceof Fix fix ? Math.round(fix.clock() * 1e9) : 0);
                if (observed.time() < tag) {
                    continue;
                } else if (observed.time() > tag) {
                    break;
                }
                place = epoch instanceof Fix fix ? fix.position() : place;
                // A short last stretch would have too few ranges to tell the biases.
                if (!held.isEmpty()
                        && (truths.isEmpty()
                                || (epoch.time().secondsSince(held.get(0).time) >= STRETCH
                                        && last.secondsSince(epoch.time()) >= STRETCH / 2))) {
                    flush(held, csv);
                }
                held.addAll(replay.rows(
                        observed,
                        epoch.time(),
                        place,
                        truths.isPresent() ? truths.get().get(at) : Optional.empty()));
                if (++at == epochs.size()) {
                    flush(held, csv);
                    return;
                }
            }
        }
        throw new IllegalArgumentException("the solution is not of this recording");
    }

    private void flush(List<Measurement> rows, CsvWriter csv) {
        RangeErrors.removeClock(rows);
        Measurement before = null;
        Optional<BroadcastValue> broadcast = Optional.empty();
        for (Measurement row : rows) {
            Constellation system = row.satellite.system();
            if (before == null || before.tag != row.tag || before.satellite.system() != system) {
                OffsetTimeline timeline = timelines.get(system);
                broadcast = timeline == null
                        ? Optional.of(new BroadcastValue(0, 0, ""))
                        : timeline.at(new GpsTime(row.tag));
            }
            write(row, broadcast, csv);
            before = row;
        }
        rows.clear();
    }

    private void write(Measurement row, Optional<BroadcastValue> broadcast, CsvWriter csv) {
        csv.time(row.time).text(row.satellite.toString()).text(row.signal);
        csv.text(row.verdict.rejected() ? EnumNames.inFiles(row.verdict) : "ok");
        csv.number(Math.toDegrees(row.azimuth), 3)
                .number(Math.toDegrees(row.elevation), 3)
                .number(row.error, 3);
        for (Column column : NUMBERS) {
            csv.number(isKnown(column) ? row.get(column) : Double.NaN, decimals(column));
        }
        // In the week that the row's time was rounded into.
        GpsTime week = GpsTime.ofWeek(row.time.plusSeconds(0.0005).week(), 0);
        csv.number(row.earthRotation, 4).number(new GpsTime(row.tag).secondsSince(week), 9);
        csv.text(offsetSignals.getOrDefault(row.satellite.system(), ""));
        csv.nanoseconds(broadcast.map(BroadcastValue::offset).orElse(Double.NaN));
        csv.nanoseconds(broadcast.map(BroadcastValue::sigma).orElse(Double.NaN)).endRow();
    }

    /** A column that the input table lacked was solved as zero, and is left empty so as not to claim that value. */
    private boolean isKnown(Column column) {
        return recording.table().isEmpty()
                || column == Column.SLIP
                || recording.table().get().rows().has(column);
    }

    /** Enough for a change of phase, which is good to a millimetre. */
    private static int decimals(Column column) {
        return switch (column) {
            case FREQUENCY, SLIP, HALF_CYCLE, BEIDOU_GENERATION -> 0;
            case CN0, ACCURACY -> 3;
            default -> 4;
        };
    }
}
