package org.ggto.input.android;

/** Why a sound line gives no range. */
enum Omission {
    NO_CLOCK("the phone did not yet know GPS time (FullBiasNanos is empty)"),
    NO_LOCK("the phone had no firm lock on the signal"),
    AMBIGUOUS_TIME("their time is ambiguous, as it is until the phone has decoded the satellite's time"),
    CONTRADICTED("their time is ambiguous, and does not fit that of the satellite's other signal"),
    IMPOSSIBLE_RANGE("the satellite's time does not fit the phone's clock (TimeNanos and FullBiasNanos)"),
    NO_SLOT("the phone logged the satellite's frequency channel and no slot, as it does until it has decoded that"),
    NO_NUMBER("no satellite of the system has their Svid"),
    UNKNOWN_FREQUENCY("ggto knows no signal at their CarrierFrequencyHz");

    final String cause;

    Omission(String cause) {
        this.cause = cause;
    }
}
