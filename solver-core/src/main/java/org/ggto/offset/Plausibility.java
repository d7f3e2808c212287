package org.ggto.offset;

/** The checks that every offset passes, whichever file or message held it. */
final class Plausibility {
    /** The 16-bit A0 of the Galileo, GPS and BeiDou messages ends at 0.95 microseconds. */
    private static final double LARGEST_OFFSET = 1e-6;

    /** Operators steer well within this; GLONASS was farther out until 2014, so it is no ground for refusal. */
    private static final double USUAL_OFFSET = 100e-9;

    /** The ranges of the 13-bit A1 and the 7-bit A2, with room for rounding. */
    private static final double LARGEST_A1 = 2e-12;

    private static final double LARGEST_A2 = 2.2e-19;

    private Plausibility() {}

    static BroadcastOffset judge(BroadcastOffset offset) {
        if (!offset.usable()) {
            return offset;
        }
        OffsetPolynomial polynomial = offset.polynomial();
        double size = size(offset);
        // GPS's 13 microseconds of January 2016 came with a reference time of two years before.
        if (size > LARGEST_OFFSET) {
            return offset.judged(OffsetStatus.FAULTY, "it is over a microsecond");
        }
        if (isStale(offset)) {
            return offset.judged(
                    OffsetStatus.EXPIRED,
                    "its reference time, " + polynomial.epoch() + ", is over " + offset.reachSeconds() / 86_400
                            + " days from the data");
        }
        if (isSteep(offset)) {
            return offset.judged(OffsetStatus.FAULTY, "it changes faster than any system's time does");
        }
        return size > USUAL_OFFSET && offset.remark().isEmpty()
                ? offset.judged(OffsetStatus.USABLE, "it is over 100 ns, which is unusual")
                : offset;
    }

    /** Whether no working system would send it. */
    static boolean isGross(BroadcastOffset offset) {
        return size(offset) > LARGEST_OFFSET || isSteep(offset);
    }

    private static double size(BroadcastOffset offset) {
        OffsetPolynomial polynomial = offset.polynomial();
        boolean dated = offset.transmission().timed() && !isStale(offset);
        return Math.abs(dated ? polynomial.at(offset.firstSent()) : polynomial.a0());
    }

    private static boolean isStale(BroadcastOffset offset) {
        FilePeriod sent = new FilePeriod(offset.firstSent(), offset.lastSent());
        return sent.distanceTo(offset.polynomial().epoch()) > offset.reachSeconds();
    }

    /** D1's least A1 is already 1e-10, so only its value can be judged. */
    private static boolean isSteep(BroadcastOffset offset) {
        return (Math.abs(offset.polynomial().a1()) > LARGEST_A1
                        && !offset.transmission().form().isBeidouD1())
                || Math.abs(offset.polynomial().a2()) > LARGEST_A2;
    }
}
