package org.ggto.calibration;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.model.orbit.BeidouGenerations;
import org.ggto.output.TextWriter;

/**
 * How much of the {@link SatelliteBiases} a receiver's bias holds, so that it can serve a run that holds more or less of
 * them. Times are in seconds.
 *
 * @param caShare the share of the GPS satellites whose C/A delay was removed; absent for a bias that is the equipment's
 *     delays alone
 * @param caShift by how much removing it moved the bias
 * @param bds2Share where BeiDou's time lay between BDS-3's, at 0, and BDS-2's, at 1
 * @param bds2Bias BDS-2's offset less BDS-3's
 */
@Internal
public record Convention(OptionalDouble caShare, double caShift, double bds2Share, OptionalDouble bds2Bias) {
    /** Of a bias that comes from the equipment's delays, and not from a solution. */
    public static final Convention NONE = new Convention(OptionalDouble.empty(), 0, 0, OptionalDouble.empty());

    /** Until release 0.2.0, BeiDou's time lay midway between the numbers up to 18 and the higher ones. */
    private static final double MIDWAY = 0.5;

    /** The size of a receiver's BDS-2 bias: 8 to 16 ns at the reference stations. */
    private static final double USUAL_BDS2_BIAS = 12e-9;

    private static final GpsTime BDS3_IN_SERVICE = GpsTime.parse("2018-12-27T07:00:00");

    /** Refuses a share that is none. */
    public Convention {
        if (!(bds2Share >= 0 && bds2Share <= 1 && caShare.orElse(0) >= 0 && caShare.orElse(0) <= 1)) {
            throw new IllegalArgumentException("a share must be from 0 to 1");
        }
        if (!(Math.abs(caShift) < 1e-7 && Math.abs(bds2Bias.orElse(0)) < 1e-3)) {
            throw new IllegalArgumentException("the C/A code's part must be under 100 ns, and BDS-2's bias under 1 ms");
        }
    }

    /** Of a bias that was measured in a run. */
    public static Convention of(ReceiverBias bias, SatelliteBiases run) {
        boolean beidou = beidouSign(bias) != 0;
        return new Convention(
                OptionalDouble.of(run.caShare()),
                run.caShift(bias.system()),
                beidou && run.isBds2Only() ? 1 : 0,
                beidou ? run.bds2Bias() : OptionalDouble.empty());
    }

    /** Migrates a row of format version 1. One that a release saved names its broadcast source or its span, and never had the C/A delay removed. */
    static Convention ofVersion1(ReceiverBias bias, Optional<GpsTime> measuredAt, Optional<String> source) {
        if (source.isEmpty() && !bias.measuredAgainst().matches(".* from \\d{4}-\\S+ to \\d{4}-.*")) {
            return NONE;
        }
        String signals = bias.system() == Constellation.BEIDOU ? bias.signals() : bias.referenceSignals();
        boolean early = measuredAt.isPresent() && measuredAt.get().compareTo(BDS3_IN_SERVICE) < 0;
        double share = MIDWAY;
        // Only BDS-3 sends B1C and B2a, and only BDS-2 sends B2I.
        if (beidouSign(bias) == 0 || signals.contains("C1") || signals.contains("C5")) {
            share = 0;
        } else if (early || signals.contains("C7")) {
            share = 1;
        }
        return new Convention(OptionalDouble.of(0), 0, share, OptionalDouble.empty());
    }

    /** The bias as this run's estimates hold it. */
    public ReceiverBias carry(
            ReceiverBias bias, Optional<GpsTime> measuredAt, SatelliteBiases run, Diagnostics diagnostics) {
        boolean alike = caShare.isEmpty() || SatelliteBiases.areAlike(caShare.getAsDouble(), run.caShare());
        double shift = alike ? 0 : run.caShift(bias.system()) - caShift;
        double gap = bds2Gap(bias, measuredAt, run);
        double doubt = 0;
        String finding = "the calibration has BeiDou's time "
                + (bds2Share == 0
                        ? "as BDS-3 shows it"
                        : bds2Share == 1
                                ? "as BDS-2 shows it"
                                : "midway between BDS-2 and BDS-3, as releases up to 0.2.0 had it");
        OptionalDouble between = run.bds2Bias().isPresent() ? run.bds2Bias() : bds2Bias;
        if (gap != 0 && between.isPresent()) {
            shift += gap * between.getAsDouble();
            doubt = gap * run.bds2Sigma();
            diagnostics.warn(finding + ", so its bias is moved by "
                    + TextWriter.format(gap * between.getAsDouble() * 1e9, 2) + " ns to suit this run"
                    + (run.isBds2Only() ? "" : "; save it again while BDS-2 is still in view"));
        } else if (gap != 0 && !(run.bds2().isEmpty() && run.bds3().isEmpty())) {
            doubt = gap * USUAL_BDS2_BIAS;
            diagnostics.warn(finding + ", and this run has only " + (run.isBds2Only() ? "BDS-2" : "BDS-3")
                    + ", so it may be " + TextWriter.format(Math.abs(doubt) * 1e9, 0)
                    + " ns off, which its uncertainty now includes; calibrate again");
        }
        return new ReceiverBias(
                bias.system(),
                bias.signals(),
                bias.reference(),
                bias.referenceSignals(),
                bias.bias() + shift,
                Math.hypot(bias.sigma(), doubt),
                bias.basis(),
                bias.measuredAgainst());
    }

    /** How many times BDS-2's bias {@link #carry} would have added, had it been known. */
    public double bds2Owed(ReceiverBias bias, Optional<GpsTime> measuredAt, SatelliteBiases run) {
        return run.bds2Bias().isPresent() || bds2Bias.isPresent() ? 0 : bds2Gap(bias, measuredAt, run);
    }

    private double bds2Gap(ReceiverBias bias, Optional<GpsTime> measuredAt, SatelliteBiases run) {
        return beidouSign(bias) * ((run.isBds2Only() ? 1 : 0) - bds2Share(measuredAt, run));
    }

    /** Once BDS-3 had low numbers, only a part of what an earlier release took for BDS-2 was that. */
    private double bds2Share(Optional<GpsTime> measuredAt, SatelliteBiases run) {
        int takenOver = 0;
        for (Satellite satellite : run.bds3()) {
            takenOver += satellite.number() <= BeidouGenerations.LAST_BDS2_NUMBER ? 1 : 0;
        }
        return bds2Share == MIDWAY
                        && takenOver > 0
                        && measuredAt.isPresent()
                        && !BeidouGenerations.isBeforeTakeovers(measuredAt.get())
                ? MIDWAY * run.bds2().size() / (run.bds2().size() + takenOver)
                : bds2Share;
    }

    /** How BeiDou's time enters the offset. */
    private static int beidouSign(ReceiverBias bias) {
        return bias.system() == Constellation.BEIDOU ? 1 : bias.reference() == Constellation.BEIDOU ? -1 : 0;
    }
}
