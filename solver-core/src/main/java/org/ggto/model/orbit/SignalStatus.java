package org.ggto.model.orbit;

import java.util.Arrays;

/** What a message says about the satellite's signals, as RINEX writes it. */
public final class SignalStatus {
    /** Seconds. A TGD with only its sign bit set, which comes to -2^-24 s, means "not available" (IS-QZSS-PNT). */
    private static final double LNAV_DELAY_NOT_AVAILABLE = -5.96e-8;

    final int health;
    final double accuracy;
    final double[] delays;

    /**
     * Gathers the values of one message.
     *
     * @param health the health bits, whose meaning depends on the message
     * @param accuracy URA or SISA in metres; NaN if not stated, infinite for "no accuracy prediction"
     * @param delays the group delays in seconds, in the order that {@link NavigationMessage} lists; NaN if unknown
     */
    public SignalStatus(int health, double accuracy, double... delays) {
        this.health = health;
        this.accuracy = accuracy;
        this.delays = delays.clone();
    }

    /** Of CNAV or CNAV-2, with the indices of the accuracy that depends on the elevation and of that which does not. */
    public static SignalStatus ofCnav(int health, int elevationIndex, int otherIndex, double... delays) {
        // IS-GPS-200, 30.3.3.1.1.4.
        double accuracy = Math.hypot(RangeAccuracy.ofUra(elevationIndex), RangeAccuracy.ofUra(otherIndex));
        SignalStatus status = new SignalStatus(health, accuracy, delays);
        // Zeros stand for a satellite without L5, and for all corrections until the message with them has come.
        if (delays[3] == 0 && delays[4] == 0) {
            Arrays.fill(status.delays, delays[1] == 0 && delays[2] == 0 ? 1 : 3, 5, Double.NaN);
        }
        return status;
    }

    /** Of the LNAV message of GPS or QZSS, with its group delay as it was broadcast. */
    public static SignalStatus ofLnav(int health, double accuracy, double tgd) {
        return new SignalStatus(health, accuracy, tgd <= LNAV_DELAY_NOT_AVAILABLE ? Double.NaN : tgd);
    }
}
