package org.ggto.grading.witness;

import java.io.Serializable;
import org.ggto.input.cggtts.CggttsHeader;

/**
 * Who a witness is.
 *
 * @param receiver a laboratory's, or empty
 * @param unit the characters of a laboratory's file names that number its receiver, or empty
 * @param signals a laboratory's, or empty
 * @param calibration what tells one calibration from another, such as a laboratory's delays
 * @param levelSigma the part of its uncertainty that no number of values averages down, in seconds; zero unless it
 *     gives the level
 */
public record Origin(
        Kind kind,
        String name,
        String receiver,
        String unit,
        String signals,
        Standing standing,
        String calibration,
        double levelSigma)
        implements Serializable {

    public enum Kind {
        PRODUCTS,
        CGGTTS,
        CIRCULAR_T
    }

    /** Whether its values give the level, or else why not. The best comes first. */
    public enum Standing {
        CALIBRATED,
        NO_CALIBRATION_NAMED,
        NO_DELAY,
        NO_GROUP_DELAY,
        SINGLE_FREQUENCY,
        CHANGES_ONLY;

        Standing weakerOf(Standing other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    static Origin ofCentre(String name) {
        return new Origin(Kind.PRODUCTS, name, "", "", "", Standing.CHANGES_ONLY, "", 0);
    }

    static Origin ofCircular(double sigma) {
        return new Origin(
                Kind.CIRCULAR_T, CircularOffsets.NAME, "", "", "", Standing.CALIBRATED, CircularOffsets.NAME, sigma);
    }

    static Origin ofLaboratory(CggttsHeader header, String unit, String signals, Standing standing, String delays) {
        return new Origin(
                Kind.CGGTTS,
                header.laboratory().isEmpty() ? "unnamed" : header.laboratory(),
                header.equipment(),
                unit,
                signals,
                standing,
                delays,
                standing == Standing.CALIBRATED ? CggttsHeader.CALIBRATION_SIGMA : 0);
    }

    public boolean isCentre() {
        return kind == Kind.PRODUCTS;
    }

    public boolean isCalibrated() {
        return standing == Standing.CALIBRATED;
    }

    Origin named(String other) {
        return new Origin(kind, other, receiver, unit, signals, standing, calibration, levelSigma);
    }

    Origin calibratedTo(double sigma) {
        return new Origin(kind, name, receiver, unit, signals, Standing.CALIBRATED, calibration, sigma);
    }
}
