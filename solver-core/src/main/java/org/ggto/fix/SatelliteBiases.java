package org.ggto.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;
import org.ggto.output.TextWriter;

/**
 * The two biases between satellites that decide what a run's offsets mean: that of GPS's C/A code against its P code,
 * and that of BeiDou's second generation against its third. Times are in seconds.
 *
 * @param caSatellites how many GPS satellites were used on a signal that has the C/A code's delay
 * @param caCorrected how many of those had it removed
 * @param caShifts by how much that moved each system's mean offset
 * @param bds2 the BDS-2 satellites that were used on the signal of BeiDou's offset
 * @param bds3 likewise
 * @param bds2Bias BDS-2's offset less BDS-3's, if both were used
 * @param bds2Sigma its standard deviation; zero if it is absent
 */
@Internal
public record SatelliteBiases(
        int caSatellites,
        int caCorrected,
        Map<Constellation, Double> caShifts,
        List<Satellite> bds2,
        List<Satellite> bds3,
        OptionalDouble bds2Bias,
        double bds2Sigma) {

    /** Whether two runs had the C/A delay removed about as widely. The oldest satellites send no CNAV, so it is never all. */
    public static boolean areAlike(double caShare, double otherCaShare) {
        return 3 * Math.min(caShare, otherCaShare) >= 2 * Math.max(caShare, otherCaShare);
    }

    /** The share of the satellites whose C/A delay was removed. */
    public double caShare() {
        return caCorrected / Math.max(1.0, caSatellites);
    }

    public double caShift(Constellation system) {
        return caShifts.getOrDefault(system, 0.0);
    }

    /** Whether BeiDou's time is as BDS-2 shows it, for want of BDS-3. */
    public boolean isBds2Only() {
        return bds3.isEmpty() && !bds2.isEmpty();
    }

    /** What was done about the C/A code, in sentences, and about BeiDou's generations. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        if (caCorrected > 0) {
            lines.add(
                    "GPS's C/A delay (ISC_L1CA) is applied to " + caCorrected + " of " + caSatellites + " satellites");
        } else if (caSatellites > 0) {
            lines.add("GPS's C/A delay (ISC_L1CA) is not applied: only CNAV has it, as in RINEX 4 navigation files");
        }
        if (bds2Bias.isPresent()) {
            lines.add("BeiDou time is BDS-3's; BDS-2's bias against it is " + (bds2Bias.getAsDouble() < 0 ? "" : "+")
                    + TextWriter.format(bds2Bias.getAsDouble() * 1e9, 2) + " +/- "
                    + TextWriter.format(bds2Sigma * 1e9, 2) + " ns");
        } else if (isBds2Only()) {
            lines.add("BeiDou time is BDS-2's, since no BDS-3 satellite was used");
        }
        return lines;
    }
}
