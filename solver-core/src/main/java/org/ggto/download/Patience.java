package org.ggto.download;

import java.time.Duration;

/**
 * How much a download puts up with.
 *
 * @param silence the longest wait for a connection, for a reply, or for the next kilobyte of it
 * @param firstPause before the second attempt; each later one is twice as long
 * @param longestPause that a server may ask for
 * @param bytes in one file
 */
public record Patience(Duration silence, Duration firstPause, Duration longestPause, long bytes) {
    /** A day's RINEX 4 navigation file, unpacked, has some 12 MB. */
    public static final Patience USUAL =
            new Patience(Duration.ofSeconds(30), Duration.ofMillis(500), Duration.ofSeconds(60), 100L << 20);
}
