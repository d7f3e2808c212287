package org.ggto.gnss;

/**
 * A ranging code on a carrier, as RINEX tells them apart.
 *
 * @param band the carrier
 * @param mode RINEX's letter for the code or channel, such as {@code C} for C/A on L1
 */
@Internal
public record Signal(Band band, char mode) {
    /** The RINEX type of one kind of observation: {@code C}, {@code L}, {@code D} or {@code S}. */
    public String type(char kind) {
        return new String(new char[] {kind, band.digit(), mode});
    }

    /** Whether on GPS it has the delay of the C/A code, as all civil signals do. RINEX's C2D is built on that code. */
    public boolean hasCaDelay() {
        return isModernCivil() || mode == (band == Band.L1 ? 'C' : 'D');
    }

    /** Whether it is L1C, L2C or L5, the civil signals that GPS and QZSS added beside L1 C/A. */
    public boolean isModernCivil() {
        return band == Band.L5 || ((band == Band.L1 || band == Band.L2) && (mode == 'S' || mode == 'L' || mode == 'X'));
    }
}
