package org.ggto.grading.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.OffsetHour;
import org.ggto.statistics.Periods;
import org.junit.jupiter.api.io.TempDir;

/** Made-up hourly means, in nanoseconds, about a known series. */
abstract class MadeUpNetwork {
    static final int START = Periods.hourOf(GpsTime.parse("2024-01-30"));
    static final Equipment RECEIVER = new Equipment("ALPHA", "1", "1.0", "DOME");

    @TempDir
    Path scratch;

    final List<Contribution> contributions = new ArrayList<>();
    final Random random = new Random(6);
    double noise = 0.3;
    Equipment equipment = RECEIVER;

    static double truth(int hour) {
        return 3 + 2 * Math.sin(hour / 15.0);
    }

    static Optional<KnownBias> calibrated(double nanoseconds, boolean absolute) {
        return Optional.of(new KnownBias(nanoseconds * 1e-9, 0.2e-9, absolute, Optional.empty()));
    }

    void station(String name, int from, int to, IntToDoubleFunction bias) {
        station(name, from, to, bias, Optional.empty());
    }

    void station(String name, int from, int to, IntToDoubleFunction bias, Optional<KnownBias> calibration) {
        List<HourlyMean> hours = new ArrayList<>();
        TreeMap<Integer, Double> broadcast = new TreeMap<>();
        for (int hour = from; hour < to; hour++) {
            double offset = truth(hour) + bias.applyAsDouble(hour) + noise * random.nextGaussian();
            hours.add(new HourlyMean(START + hour, offset * 1e-9, noise * 1e-9));
            broadcast.put(START + hour, (truth(hour) + (hour < 48 ? 1 : 6)) * 1e-9);
        }
        contributions.add(new Contribution(
                Contribution.Kind.RECEIVER,
                name,
                equipment,
                Constellation.GALILEO,
                Constellation.GPS,
                "C1C",
                calibration,
                hours,
                List.of(new BroadcastHours("made up", broadcast, Map.of(), Set.of()))));
    }

    NetworkSeries estimate() throws IOException {
        try (Network network = new Network(scratch)) {
            contributions.forEach(network::add);
            return network.estimate(5e-9).series().get(0);
        }
    }

    static double error(OffsetHour hour) {
        return hour.offset() * 1e9 - truth(Periods.hourOf(hour.start()) - START);
    }

    static double rmsError(NetworkSeries series) {
        return Math.sqrt(series.hours().stream()
                .mapToDouble(hour -> Math.pow(error(hour), 2))
                .average()
                .orElseThrow());
    }

    static List<StationBias> flagged(NetworkSeries series) {
        return series.biases().stream()
                .filter(bias -> bias.change() != StationBias.Change.NONE)
                .toList();
    }

    /** A day of precise clocks with a datum of its own. */
    void centre(String name, int day, double datum) {
        List<HourlyMean> hours = new ArrayList<>();
        TreeMap<Integer, Double> broadcast = new TreeMap<>();
        Map<Integer, BroadcastHours.Upload> uploads = new TreeMap<>();
        long midnight = Periods.startOfHour(START + 24 * day).nanoseconds();
        for (int hour = 24 * day; hour < 24 * day + 24; hour++) {
            hours.add(new HourlyMean(START + hour, (truth(hour) + datum) * 1e-9, 0.03e-9));
            // Right at each midnight's upload, then wrong by 2.4 ns a day.
            broadcast.put(START + hour, (truth(hour) - 0.1 * (hour % 24)) * 1e-9);
            uploads.put(START + hour, new BroadcastHours.Upload(midnight, true));
        }
        contributions.add(new Contribution(
                Contribution.Kind.CENTRE,
                name,
                RECEIVER,
                Constellation.GALILEO,
                Constellation.GPS,
                "",
                Optional.empty(),
                hours,
                List.of(new BroadcastHours("made up", broadcast, uploads, Set.of()))));
    }
}
