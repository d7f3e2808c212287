package org.ggto.download;

/** Why one address gave no file. The message follows a host's name and a colon. */
final class Refusal extends Exception {
    /** A source is left alone for the rest of a run once its failures in a row add up to this. */
    static final int MOST_STRIKES = 8;

    /** How often each kind of failure is tried, and how far it counts towards giving its source up. */
    enum Nature {
        /** The server has no such file. */
        ABSENT(1, 0),
        /** It answered, and would answer the same again. */
        WRONG(1, 0),
        /** It is busy, or the reply broke off. */
        PASSING(4, 1),
        /** It does not answer at all. */
        SILENT(2, 2),
        /** It will serve no file in this run, as when it asks for a long pause or for a password. */
        CLOSED(1, MOST_STRIKES);

        final int attempts;
        final int strikes;

        Nature(int attempts, int strikes) {
            this.attempts = attempts;
            this.strikes = strikes;
        }
    }

    final Nature nature;

    Refusal(Nature nature, String cause) {
        super(cause, null, false, false);
        this.nature = nature;
    }
}
