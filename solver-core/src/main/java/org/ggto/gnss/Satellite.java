package org.ggto.gnss;

/**
 * A satellite as RINEX names it.
 *
 * @param system its constellation
 * @param number the PRN, the GLONASS slot, or the QZSS PRN less 192; from 1 to {@value #MAX_NUMBER}
 */
public record Satellite(Constellation system, int number) implements Comparable<Satellite> {
    /** The highest satellite number of any system. */
    public static final int MAX_NUMBER = 64;

    /** A QZSS satellite's PRN less its number. */
    @Internal
    public static final int QZSS_PRN_ORIGIN = 192;

    /** The size of an array indexed by {@link #index()}. */
    @Internal
    public static final int COUNT = MAX_NUMBER * Constellation.ALL.size();

    private static final Satellite[] BY_INDEX = new Satellite[COUNT];

    static {
        for (int index = 0; index < COUNT; index++) {
            BY_INDEX[index] = new Satellite(Constellation.ALL.get(index / MAX_NUMBER), index % MAX_NUMBER + 1);
        }
    }

    /** Refuses a number out of range. */
    public Satellite {
        if (number < 1 || number > MAX_NUMBER) {
            throw new IllegalArgumentException("satellite number " + number + " is not from 1 to " + MAX_NUMBER);
        }
    }

    /** The shared instance, so that a loop allocates nothing. */
    public static Satellite of(Constellation system, int number) {
        return number < 1 || number > MAX_NUMBER
                ? new Satellite(system, number)
                : BY_INDEX[system.ordinal() * MAX_NUMBER + number - 1];
    }

    /**
     * The number of the QZSS satellite that sends a PRN; 0 if none does. L1S has PRNs of its own from 183, and L1C/B
     * has 203 to 206 (IS-QZSS-PNT; RINEX 4.01).
     */
    @Internal
    public static int qzssNumber(int prn) {
        return switch (prn) {
            case 203 -> 4;
            case 204 -> 5;
            case 205 -> 8;
            case 206 -> 9;
            default -> prn < 183 || prn > 202 ? 0 : prn > QZSS_PRN_ORIGIN ? prn - QZSS_PRN_ORIGIN : prn - 182;
        };
    }

    /** The inverse of {@link #index()}. */
    @Internal
    public static Satellite ofIndex(int index) {
        return BY_INDEX[index];
    }

    /** A dense index over all systems. */
    @Internal
    public int index() {
        return system.ordinal() * MAX_NUMBER + number - 1;
    }

    @Override
    public int compareTo(Satellite other) {
        return Integer.compare(index(), other.index());
    }

    @Override
    public String toString() {
        return system.letter() + (number < 10 ? "0" : "") + number;
    }
}
