package org.ggto.input.aiding;

/** What an aiding table can give. */
public enum Quantity {
    SPEED("speed", "mps", 1, 10_000),
    /** Clockwise from above, and in radians once it is read. */
    YAW_RATE("yaw_rate", "deg_per_s", Math.PI / 180, 10_000),
    HEIGHT("height", "m", 1, 1_000_000);

    private final String stem;
    private final String unit;

    /** SI units in one of the column's. */
    public final double toSi;

    /** In the column's unit. It leaves room for a wrong unit, which the solver can name. */
    final double largest;

    Quantity(String stem, String unit, double toSi, double largest) {
        this.stem = stem;
        this.unit = unit;
        this.toSi = toSi;
        this.largest = largest;
    }

    public String column() {
        return stem + "_" + unit;
    }

    public String sigmaColumn() {
        return "sigma_" + column();
    }

    /** For a sentence. */
    public String words() {
        return stem.replace('_', ' ');
    }

    /** The headings that are taken for its sigma. */
    String[] sigmaSpellings() {
        return new String[] {sigmaColumn(), stem + "_sigma_" + unit, column() + "_sigma"};
    }
}
