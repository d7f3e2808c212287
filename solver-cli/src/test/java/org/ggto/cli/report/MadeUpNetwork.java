package org.ggto.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.ggto.batch.BatchResult;
import org.ggto.batch.WarningSummary;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.network.BroadcastHours;
import org.ggto.grading.network.Contribution;
import org.ggto.grading.network.Equipment;
import org.ggto.grading.network.HourlyMean;
import org.ggto.grading.network.KnownBias;
import org.ggto.grading.network.Network;
import org.ggto.grading.network.NetworkView;
import org.ggto.offset.AirLog;
import org.ggto.reference.TrueOffsets;
import org.ggto.statistics.Periods;

/** A network view of made-up hours: twelve stations of three types, the first calibrated and the second jumping. */
final class MadeUpNetwork {
    private MadeUpNetwork() {}

    static void writeReport(Path folder, int days, String receiverType) throws IOException {
        int start = Periods.hourOf(GpsTime.parse("2024-01-30"));
        Random random = new Random(3);
        Files.createDirectories(folder);
        try (Network network = new Network(folder)) {
            for (int station = 0; station < 12; station++) {
                List<HourlyMean> hours = new ArrayList<>();
                TreeMap<Integer, Double> broadcast = new TreeMap<>();
                for (int hour = 0; hour < 24 * days; hour++) {
                    double truth = 3 + 2 * Math.sin(hour / 15.0);
                    double bias = 8 * (station % 3) + station / 3.0 + (station == 1 && hour >= 36 ? 10 : 0);
                    hours.add(new HourlyMean(start + hour, (truth + bias + 0.1 * random.nextGaussian()) / 1e9, 1e-10));
                    broadcast.put(start + hour, (truth + 1) / 1e9);
                }
                network.add(new Contribution(
                        Contribution.Kind.RECEIVER,
                        "ST" + station,
                        new Equipment(station % 3 == 0 ? receiverType : "TYPE " + station % 3, "", "", ""),
                        Constellation.GALILEO,
                        Constellation.GPS,
                        "C1C",
                        station == 0 ? Optional.of(new KnownBias(0, 2e-10, true, Optional.empty())) : Optional.empty(),
                        hours,
                        List.of(new BroadcastHours("GAGP", broadcast, Map.of(), Set.of()))));
            }
            NetworkView view = network.estimate(5e-9);
            TrueOffsets none = new TrueOffsets(view, List.of(), AirLog.NONE, List.of());
            BatchResult result = new BatchResult(12L * days, 1, 0, 0, 0, new WarningSummary(), view, none, List.of());
            StationDays listed = new StationDays(false);
            Files.createDirectories(folder.resolve("figures"));
            NetworkReport.write(
                    NetworkAnswer.of(result, listed),
                    result,
                    listed,
                    Map.of("estimator", "ls"),
                    new PageFile.Destination(name -> Files.newOutputStream(folder.resolve(name)), true, true));
        }
    }
}
