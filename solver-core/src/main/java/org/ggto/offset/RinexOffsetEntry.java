package org.ggto.offset;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;

import java.util.List;
import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.jspecify.annotations.Nullable;

/**
 * An offset as a RINEX file states it, before it is dated.
 *
 * @param message the kind of record
 * @param form its form
 * @param satellite the sender, if it is named
 * @param coefficients A0, and A1 and A2 as far as the record has them
 * @param place the file and line
 */
record RinexOffsetEntry(
        TimePair pair,
        TimeBase provider,
        String message,
        Transmission.Form form,
        Optional<String> satellite,
        List<PrintedNumber> coefficients,
        String place) {
    private static final double A0_STEP = 0x1p-35;
    private static final double A1_STEP = 0x1p-51;
    private static final double A2_STEP = 0x1p-68;
    private static final double D1_STEP = 1e-10;

    /** In the order of {@link OffsetRoutes#SYSTEMS}. */
    private static final List<String> CODES = List.of("GP", "GA", "BD", "GL", "QZ", "IR", "SB");

    /** RINEX writes .9999E9 for what is not known. */
    static final double UNKNOWN = 9e8;

    /** The time scales of a label such as {@code GAGP}, or null. */
    static @Nullable TimePair pairOf(String label) {
        TimeBase system = label.length() == 4 ? systemOf(label.substring(0, 2)) : null;
        if (system == null) {
            return null;
        }
        TimeBase reference = label.endsWith("UT") ? system.ownUtc() : systemOf(label.substring(2));
        return reference == null || reference == system ? null : new TimePair(system, reference);
    }

    private static @Nullable TimeBase systemOf(String code) {
        int index = CODES.indexOf(code);
        return index < 0 ? null : OffsetRoutes.SYSTEMS.get(index);
    }

    /** The offset, with the faults that only a RINEX writer can have added. A null epoch is one left at zero. */
    BroadcastOffset toOffset(@Nullable GpsTime epoch, FilePeriod sent, FilePeriod file, boolean timed) {
        boolean allOnes = isAllOnes(epoch);
        OffsetPolynomial polynomial = new OffsetPolynomial(
                allOnes
                        ? sent.from()
                        : epoch == null ? FilePeriod.dayOf(sent.from()).from() : epoch,
                coefficient(0),
                coefficient(1),
                coefficient(2));
        Transmission transmission = Transmission.once(
                        provider, message, form, satellite, sent, timed, Transmission.Computation.UNSTATED, place)
                .in(file);
        BroadcastOffset offset = new BroadcastOffset(pair, polynomial, transmission, OffsetStatus.USABLE, "");
        // QZSS keeps GPS time, a system can be within one step of its UTC, and TauGPS has steps of 0.9 ns. Elsewhere,
        // and without a reference time, zeros are a blank.
        boolean tauGps = provider == TimeBase.GLONASS && pair.reference() == TimeBase.GPS;
        boolean canBeZero =
                epoch != null && (provider == TimeBase.QZSS || pair.reference().isUtc() || tauGps);
        if (polynomial.isZero() && !canBeZero) {
            return offset.judged(OffsetStatus.NOT_AVAILABLE, "its coefficients are all zero");
        }
        if (polynomial.isZero() && tauGps && form == Transmission.Form.HEADER) {
            return offset.judged(
                    OffsetStatus.USABLE, "it is exactly zero, which can be true or a blank left by the writer");
        }
        if (allOnes) {
            return offset.judged(OffsetStatus.NOT_AVAILABLE, "its fields are all ones");
        }
        if (polynomial.a0() > UNKNOWN && polynomial.a0() < 1.1e9) {
            return offset.judged(OffsetStatus.NOT_AVAILABLE, "A0 is marked unknown");
        }
        if (polynomial.a0() != 0 && Math.abs(polynomial.a0()) < A0_STEP / 2) {
            return offset.judged(
                    OffsetStatus.IMPLAUSIBLE,
                    "A0 is " + (float) polynomial.a0()
                            + " s, less than the message's step of 2^-35 s; the writer may have put A1 in its place");
        }
        if (Plausibility.isGross(offset)) {
            return provesTransmission()
                    ? offset
                    : offset.judged(
                            OffsetStatus.IMPLAUSIBLE,
                            "it is far too large or steep, and its digits are not those of a message, so the record is"
                                    + " damaged; another navigation file of that day may have the value");
        }
        if (epoch == null && polynomial.a1() != 0) {
            return offset.judged(OffsetStatus.IMPLAUSIBLE, "it has a slope but no reference time");
        }
        PrintedNumber a0 = coefficients.get(0);
        return a0.isMultipleOf(A0_STEP) || (provider == TimeBase.BEIDOU && a0.isMultipleOf(D1_STEP))
                ? offset
                : offset.judged(OffsetStatus.USABLE, "A0 is no multiple of 2^-35 s, so no satellite sent it like this");
    }

    /** A message holds whole numbers of steps, so that tells a wrong transmission from a damaged record. */
    private boolean provesTransmission() {
        double[] steps = form.isBeidouD1() && !pair.reference().isUtc()
                ? new double[] {D1_STEP, D1_STEP, A2_STEP}
                : new double[] {A0_STEP, A1_STEP, A2_STEP};
        boolean proven = coefficients.get(0).provesMultipleOf(steps[0]);
        for (int order = 1; order < coefficients.size(); order++) {
            PrintedNumber rate = coefficients.get(order);
            boolean small = Math.abs(rate.value()) < 1000 * steps[order];
            proven &= small ? rate.isMultipleOf(steps[order]) : rate.provesMultipleOf(steps[order]);
        }
        return proven;
    }

    /**
     * Galileo's notice that there is no GGTO, read with or without a sign. A header shows that t0G is all ones too,
     * since its 255 hours end at no midnight. A record's epoch is a date of its writer's making, and shows nothing.
     */
    boolean isAllOnes(@Nullable GpsTime epoch) {
        double a0 = Math.rint(coefficient(0) / A0_STEP);
        double a1 = Math.rint(coefficient(1) / A1_STEP);
        return provider == TimeBase.GALILEO
                && !pair.reference().isUtc()
                && ((a0 == -1 && a1 == -1) || (a0 == 0xFFFF && a1 == 0xFFF))
                && (form.isRecord() || epoch == null || epoch.nanoseconds() % NANOS_PER_DAY != 0);
    }

    private double coefficient(int order) {
        return order < coefficients.size() ? coefficients.get(order).value() : 0;
    }
}
