package org.ggto.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.run.Sources;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.input.table.Column;
import org.ggto.input.table.RangeTable;
import org.ggto.measurement.IonosphereModel;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.Signals;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.offset.OffsetTimeline;
import org.ggto.recording.Recording;

/** What a run needs beside the observations, from the recording's table if it is one, and else from its navigation data. */
public final class TableSources {
    private TableSources() {}

    /** The satellites' states and the corrections, for one run. */
    public static Sources of(Recording recording, SignalPlan plan, MeasurementSettings settings, OffsetSeeds seeds) {
        if (recording.table().isEmpty()) {
            return Sources.broadcast(recording.navigation(), plan, settings, seeds);
        }
        RangeTable table = recording.table().get();
        TableStates states = new TableStates(table.rows(), plan, settings.excluded());
        return new Sources(states, List.of(new TableAtmosphere(table.rows(), states)), seeds);
    }

    /** The broadcast offset to seed and compare with. Navigation data beside a table know more of it than the table does. */
    public static OffsetTimeline offsets(
            Recording recording, Constellation system, Constellation reference, Optional<String> source) {
        if (recording.table().isPresent()
                && recording.table().get().rows().has(Column.BROADCAST_OFFSET)
                && source.isEmpty()
                && recording.navigation().offsets().sources(system, reference).isEmpty()) {
            return new TableOffsets(recording.table().get().rows(), system, reference);
        }
        return recording.navigation().offsets().preferred(system, reference, source);
    }

    /** Warns of what a table does to the offsets, and to the settings that it overrules. */
    public static void warn(
            Recording recording, SignalPlan plan, MeasurementSettings settings, Diagnostics diagnostics) {
        if (recording.table().isEmpty()) {
            return;
        }
        RangeTable table = recording.table().get();
        String name = InputException.printable(table.file().name());
        if (table.offsetSignals().isEmpty() && plan.signals().size() > 1) {
            diagnostics.warn(name
                    + ": the offsets rest on this file's satellite clocks and corrections, and lack whatever its maker removed"
                    + " between the systems; for offsets to publish, solve the observations with navigation files");
        }
        if (!table.rows().has(Column.CN0)) {
            diagnostics.warn(name + ": without a column " + Column.CN0.heading
                    + " the ranges are weighed by elevation alone, which does much worse among buildings");
        }
        if (settings.ionosphere() != IonosphereModel.AUTO) {
            diagnostics.warn(
                    Message.of(Setting.IONOSPHERE, " has no effect, because " + name + " has its own corrections"));
        }
    }

    /** The signals of the run that wrote the recording's table, so that the offsets are again of those. */
    public static List<PreferredSignals> preferences(Recording recording) {
        if (recording.table().isEmpty()
                || recording.table().get().offsetSignals().isEmpty()) {
            return List.of();
        }
        RangeTable table = recording.table().get();
        Map<Constellation, List<String>> codes = new EnumMap<>(Constellation.class);
        table.offsetSignals().forEach((system, signals) -> codes.put(system, List.of(signals)));
        boolean pairs = table.offsetSignals().values().stream().anyMatch(signals -> signals.contains("+"));
        boolean several = table.types().values().stream()
                .anyMatch(types ->
                        types.stream().map(type -> type.charAt(1)).distinct().count() > 1);
        return List.of(new PreferredSignals(
                PreferredSignals.Origin.TABLE, pairs ? Signals.DUAL : several ? Signals.ALL : Signals.SINGLE, codes));
    }
}
