package org.ggto.model.orbit;

import java.util.Set;
import org.ggto.gnss.Satellite;

/**
 * What a recording's observations show of BeiDou's generations.
 *
 * @param modern the satellites that are tracked on B1C or B2a, which only BDS-3 sends
 * @param bds2Only whether BDS-3 is never tracked on the signal of BeiDou's offset, so that BDS-2 must give its time
 */
public record BeidouSky(Set<Satellite> modern, boolean bds2Only) {
    /** Of observations that are yet to come. */
    public static final BeidouSky UNSEEN = new BeidouSky(Set.of(), false);
}
