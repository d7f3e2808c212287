package org.ggto.batch.receipt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ggto.batch.plan.StationDay;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.batch.storage.Storage;
import org.ggto.batch.storage.StrictJson;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.network.BroadcastHours;
import org.ggto.grading.network.Contribution;
import org.ggto.grading.network.HourlyMean;
import org.ggto.grading.network.KnownBias;
import org.ggto.observation.Receiver;
import org.ggto.output.JsonWriter;
import org.ggto.reference.ReceiverContributions;
import org.ggto.statistics.Missing;

/** A {@link Receipt} as JSON. Within a format version keys are only ever added. */
public final class ReceiptFile {
    private static final int DECIMALS = 4;
    private static final double LEAST_SIGMA_NS = 1e-4;
    private static final double MOST_NS = 1e12;

    /** In the year 2208. */
    private static final int LAST_HOUR = 2_000_000;

    private final JsonWriter json;

    private ReceiptFile(JsonWriter json) {
        this.json = json;
    }

    /** Takes the receipt's own run, or one with renewed names and times of its inputs. */
    public static String write(Receipt receipt, Optional<RunRecord> run) {
        byte[] bytes = JsonWriter.objectOf(false, json -> new ReceiptFile(json).receipt(receipt, run));
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Anything but a whole receipt of this version is an {@link IllegalArgumentException}. */
    public static Receipt read(String text) {
        return read(StrictJson.parse(text));
    }

    /** Empty if the file cannot be read, or is damaged. */
    public static Optional<Receipt> read(Storage storage, String location) {
        try (InputStream in = storage.open(location)) {
            return Optional.of(read(StrictJson.read(in)));
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private static Receipt read(StrictJson json) {
        json.get("format_version").number(BatchFolder.FORMAT_VERSION, BatchFolder.FORMAT_VERSION);
        SortedMap<String, Long> files = new TreeMap<>(json.get("files").members(StrictJson::integer));
        StrictJson header = json.get("receiver");
        Receiver receiver = new Receiver(
                header.get("marker").text(),
                header.get("type").text(),
                header.get("serial").text(),
                header.get("firmware").text(),
                header.get("antenna").text(),
                Optional.empty());
        String site = json.get("station").text();
        Constellation reference = system(json.get("reference").text());
        return new Receipt(
                json.get("fingerprint").text(),
                (int) json.get("later_days").number(0, StationDay.MOST_LATER_DAYS),
                json.find("neighbours").map(StrictJson::flag).orElse(false),
                files,
                site,
                receiver,
                json.get("signals").text(),
                reference,
                count(json.get("epochs")),
                count(json.get("fixes")),
                count(json.get("warnings")),
                json.get("systems").elements(system -> offset(system, site, receiver, reference)),
                json.find("run").map(run -> RunRecord.read(run, site)));
    }

    private static Receipt.Offset offset(StrictJson json, String site, Receiver receiver, Constellation reference) {
        List<HourlyMean> hours = new ArrayList<>();
        for (StrictJson hour : json.get("hours").elements(hour -> hour)) {
            int earliest = hours.isEmpty() ? 0 : hours.get(hours.size() - 1).hour() + 1;
            hours.add(new HourlyMean(
                    (int) hour.get("hour").number(earliest, LAST_HOUR),
                    seconds(hour.get("ns")),
                    hour.get("sigma").number(LEAST_SIGMA_NS, MOST_NS) / 1e9));
        }
        Map<String, List<Integer>> extrapolated = json.find("extrapolated_hours")
                .<Map<String, List<Integer>>>map(all -> all.members(source -> source.elements(ReceiptFile::count)))
                .orElse(Map.of());
        List<BroadcastHours> sources = new ArrayList<>();
        json.get("broadcast_ns")
                .members(values -> values.elements(value -> value))
                .forEach((source, values) -> {
                    SortedMap<Integer, Double> offsets = new TreeMap<>();
                    for (int i = 0; i < Math.min(hours.size(), values.size()); i++) {
                        if (!values.get(i).node().isNull()) {
                            offsets.put(hours.get(i).hour(), seconds(values.get(i)));
                        }
                    }
                    sources.add(new BroadcastHours(
                            source, offsets, Map.of(), Set.copyOf(extrapolated.getOrDefault(source, List.of()))));
                });
        Optional<KnownBias> calibration = json.find("calibration")
                .map(known -> new KnownBias(
                        seconds(known.get("bias_ns")),
                        known.get("sigma_ns").number(0, MOST_NS) / 1e9,
                        known.get("absolute").flag(),
                        known.find("measured").map(time -> GpsTime.parse(time.text()))));
        return new Receipt.Offset(
                seconds(json, "estimated_ns"),
                seconds(json, "difference_ns"),
                new Contribution(
                        Contribution.Kind.RECEIVER,
                        site,
                        ReceiverContributions.equipment(receiver),
                        system(json.get("system").text()),
                        reference,
                        json.get("signals").text(),
                        calibration,
                        hours,
                        sources),
                json.find("isc_l1ca")
                        .map(delay -> new Receipt.CaDelay(delay.get("share").number(0, 1), seconds(delay.get("ns")))),
                seconds(json, "bds2_bias_ns"),
                json.find("bds2_owed").map(owed -> owed.number(-1, 1)).orElse(0.0));
    }

    static Constellation system(String letter) {
        return Constellation.ALL.stream()
                .filter(system -> letter.equals(String.valueOf(system.letter())))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + letter + "' is no system"));
    }

    private static double seconds(StrictJson nanoseconds) {
        return nanoseconds.number(-MOST_NS, MOST_NS) / 1e9;
    }

    private static OptionalDouble seconds(StrictJson json, String key) {
        return Missing.ifNaN(json.find(key).map(ReceiptFile::seconds).orElse(Double.NaN));
    }

    private static int count(StrictJson value) {
        return (int) value.number(0, Integer.MAX_VALUE);
    }

    private void receipt(Receipt receipt, Optional<RunRecord> run) {
        json.integer("format_version", BatchFolder.FORMAT_VERSION);
        json.text("fingerprint", receipt.fingerprint());
        json.integer("later_days", receipt.laterDays());
        json.flag("neighbours", receipt.neighbours());
        json.members("files", receipt.files());
        json.text("station", receipt.site());
        json.object("receiver");
        json.text("marker", receipt.receiver().marker());
        json.text("type", receipt.receiver().type());
        json.text("serial", receipt.receiver().serial());
        json.text("firmware", receipt.receiver().firmware());
        json.text("antenna", receipt.receiver().antenna());
        json.end();
        json.text("signals", receipt.signals());
        json.system("reference", receipt.reference());
        json.integer("epochs", receipt.epochs());
        json.integer("fixes", receipt.fixes());
        json.integer("warnings", receipt.warnings());
        json.array("systems");
        for (Receipt.Offset offset : receipt.offsets()) {
            json.object();
            results(offset);
            hours(offset.contribution());
            json.end();
        }
        json.end();
        if (run.isPresent()) {
            json.object("run");
            run.get().write(json);
            json.end();
        }
    }

    private void results(Receipt.Offset offset) {
        Contribution contribution = offset.contribution();
        json.system("system", contribution.system());
        json.text("signals", contribution.signals());
        // Rounded as the summary rounds them: rounding twice could make the index differ in the last place.
        nanoseconds("estimated_ns", offset.estimate().orElse(Double.NaN), 3);
        nanoseconds("difference_ns", offset.difference().orElse(Double.NaN), 3);
        if (offset.caDelay().isPresent()) {
            json.object("isc_l1ca");
            json.exact("share", offset.caDelay().get().share());
            nanoseconds("ns", offset.caDelay().get().shift(), DECIMALS);
            json.end();
        }
        if (offset.bds2Owed() != 0) {
            json.exact("bds2_owed", offset.bds2Owed());
        }
        offset.bds2Bias().ifPresent(bias -> nanoseconds("bds2_bias_ns", bias, 3));
        if (contribution.calibration().isPresent()) {
            KnownBias known = contribution.calibration().get();
            json.object("calibration");
            nanoseconds("bias_ns", known.bias(), DECIMALS);
            nanoseconds("sigma_ns", known.sigma(), DECIMALS);
            json.flag("absolute", known.absolute());
            json.text("measured", known.measured().map(GpsTime::toString).orElse(null));
            json.end();
        }
    }

    private void hours(Contribution contribution) {
        json.array("hours");
        for (HourlyMean hour : contribution.hours()) {
            json.object();
            json.integer("hour", hour.hour());
            nanoseconds("ns", hour.offset(), DECIMALS);
            nanoseconds("sigma", Math.max(hour.sigma(), LEAST_SIGMA_NS / 1e9), DECIMALS);
            json.end();
        }
        json.end();
        json.object("broadcast_ns");
        for (BroadcastHours source : contribution.broadcast()) {
            json.array(source.source());
            for (HourlyMean hour : contribution.hours()) {
                json.number(source.offsets().getOrDefault(hour.hour(), Double.NaN) * 1e9, DECIMALS);
            }
            json.end();
        }
        json.end();
        json.object("extrapolated_hours");
        for (BroadcastHours source : contribution.broadcast()) {
            json.array(source.source());
            source.extrapolated().stream().sorted().forEach(json::integer);
            json.end();
        }
        json.end();
    }

    private void nanoseconds(String name, double seconds, int decimals) {
        json.number(name, seconds * 1e9, decimals);
    }
}
