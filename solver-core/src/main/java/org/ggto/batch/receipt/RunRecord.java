package org.ggto.batch.receipt;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ggto.Solution;
import org.ggto.batch.storage.StrictJson;
import org.ggto.fix.EpochResult;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.measurement.Signals;
import org.ggto.output.EnumNames;
import org.ggto.output.JsonWriter;
import org.ggto.statistics.Median;

/**
 * The part of a receipt that release 0.1.0 did not write.
 *
 * @param end the last epoch that was solved
 * @param cutShort whether the user's span ended it, so that the recording may go on
 * @param seconds how long the fixes last together, without the gaps between them
 * @param warnings as the command line words them
 */
public record RunRecord(
        Provenance provenance,
        DaySignals signals,
        GpsTime end,
        boolean cutShort,
        double seconds,
        List<String> warnings) {
    /** The count of fixes times the usual interval. */
    public static double secondsOf(Solution solution) {
        List<EpochResult> epochs = solution.epochs();
        int stride = Math.max(1, epochs.size() / 100);
        Median interval = new Median(100);
        for (int at = 1; at < epochs.size(); at += stride) {
            interval.add(epochs.get(at).time().secondsSince(epochs.get(at - 1).time()));
        }
        return Math.rint(solution.fixCount() * interval.lower());
    }

    /** The same, for inputs of the same content under other names or times. */
    public RunRecord with(Provenance renewed) {
        return new RunRecord(renewed, signals, end, cutShort, seconds, warnings);
    }

    static RunRecord read(StrictJson json, String site) {
        return new RunRecord(
                new Provenance(
                        json.get("version").text(),
                        site,
                        json.get("settings").members(StrictJson::text),
                        json.get("observation_files").elements(RunRecord::input),
                        json.get("navigation_files").elements(RunRecord::input)),
                new DaySignals(
                        signals(json.get("own_signals")),
                        bySystem(json.get("tracked_codes").members(codes -> codes.elements(StrictJson::text))),
                        json.find("imposed_signals").map(RunRecord::signals)),
                GpsTime.parse(json.get("end").text()),
                json.get("cut_short").flag(),
                json.get("seconds").number(0, Double.MAX_VALUE),
                json.get("warnings").elements(StrictJson::text));
    }

    void write(JsonWriter json) {
        json.text("version", provenance.version());
        json.members("settings", provenance.settings());
        write(json, "observation_files", provenance.observations());
        write(json, "navigation_files", provenance.navigation());
        write(json, "own_signals", signals.own());
        json.members("tracked_codes", new TreeMap<>(signals.tracked()));
        signals.imposed().ifPresent(imposed -> write(json, "imposed_signals", imposed));
        json.text("end", end.toString());
        json.flag("cut_short", cutShort);
        json.integer("seconds", (long) seconds);
        json.texts("warnings", warnings);
    }

    private static Provenance.Input input(StrictJson json) {
        return new Provenance.Input(
                json.get("name").text(),
                json.get("size").integer(),
                json.get("modified_ms").integer(),
                json.get("crc32c").integer());
    }

    private static SignalSet signals(StrictJson json) {
        return new SignalSet(
                Signals.valueOf(json.get("mode").text().toUpperCase(Locale.ROOT)),
                bySystem(json.get("codes").members(StrictJson::text)));
    }

    private static <T> Map<Constellation, T> bySystem(Map<String, T> byLetter) {
        Map<Constellation, T> systems = new TreeMap<>();
        byLetter.forEach((letter, value) -> systems.put(ReceiptFile.system(letter), value));
        return systems;
    }

    private static void write(JsonWriter json, String key, List<Provenance.Input> inputs) {
        json.array(key);
        for (Provenance.Input input : inputs) {
            json.object();
            json.text("name", input.name());
            json.integer("size", input.size());
            json.integer("modified_ms", input.modified());
            json.integer("crc32c", input.checksum());
            json.end();
        }
        json.end();
    }

    private static void write(JsonWriter json, String key, SignalSet signals) {
        json.object(key);
        json.text("mode", EnumNames.inFiles(signals.mode()));
        json.members("codes", signals.codes());
        json.end();
    }
}
