package org.ggto.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ggto.batch.receipt.Receipt;
import org.ggto.fix.SatelliteBiases;
import org.ggto.grading.network.Contribution;
import org.ggto.output.TextWriter;
import org.ggto.statistics.Missing;

/**
 * Keeps a station's offsets from stepping where only some days' navigation files give the delay of GPS's C/A code. Every
 * day is brought to the footing of the station's first, by what removing the delay is known to have changed. Likewise,
 * a day without BDS-2 takes that generation's bias from the last day with it, where its calibration needs it.
 */
final class DayAlignment {
    /** For each receiver, system and choice of signals: the first day's share, and the latest shift at such a share. */
    private final Map<List<Object>, Receipt.CaDelay> footings = new HashMap<>();

    private final Map<List<Object>, Double> bds2Biases = new HashMap<>();

    /** The day's results for the index and the network. Days come in date order; a moved one adds to its warnings. */
    List<Receipt.Offset> aligned(Receipt receipt, List<String> warnings) {
        List<Receipt.Offset> offsets = new ArrayList<>();
        List<String> moves = new ArrayList<>();
        for (Receipt.Offset offset : receipt.offsets()) {
            Contribution day = offset.contribution();
            List<Object> key = List.of(day.station(), day.equipment(), day.system(), day.reference(), day.signals());
            double move = offset.caDelay().map(own -> caMove(key, own)).orElse(0.0);
            if (move != 0) {
                moves.add(day.system().displayName() + " by " + TextWriter.format(move * 1e9, 2) + " ns");
            }
            offset.bds2Bias().ifPresent(bias -> bds2Biases.put(key, bias));
            double owed = offset.bds2Owed() * bds2Biases.getOrDefault(key, 0.0);
            if (owed != 0) {
                warnings.add("index.csv and the network move this day's "
                        + day.system().displayName() + " offset by " + TextWriter.format(-owed * 1e9, 2)
                        + " ns, as the BDS-2 bias of the station's earlier days suits its calibration to this day");
                move -= owed;
            }
            offsets.add(new Receipt.Offset(
                    moved(offset.estimate(), move),
                    moved(offset.difference(), move),
                    day.movedBy(move),
                    offset.caDelay(),
                    offset.bds2Bias(),
                    offset.bds2Owed()));
        }
        if (!moves.isEmpty()) {
            warnings.add(
                    "only some of this station's days have GPS's C/A delay (ISC_L1CA), so index.csv and the network move this day's "
                            + String.join(", ", moves)
                            + " to match its first day; use RINEX 4 navigation files for all days, or for none");
        }
        return offsets;
    }

    private double caMove(List<Object> key, Receipt.CaDelay own) {
        Receipt.CaDelay footing = footings.getOrDefault(key, own);
        if (!SatelliteBiases.areAlike(footing.share(), own.share())) {
            return footing.shift() - own.shift();
        }
        footings.put(key, new Receipt.CaDelay(footing.share(), own.shift()));
        return 0;
    }

    private static OptionalDouble moved(OptionalDouble value, double move) {
        return Missing.ifNaN(value.orElse(Double.NaN) + move);
    }
}
