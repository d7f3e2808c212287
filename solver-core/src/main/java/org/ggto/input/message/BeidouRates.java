package org.ggto.input.message;

import org.ggto.gnss.Satellite;

/**
 * Tells D1 from the D2 of geostationary satellites, where a log does not. The two share their preamble and their code,
 * but D1's subframes follow each other every 6 s, while all five of D2's state the start of their frame of 3 s.
 */
final class BeidouRates {
    private final boolean[] d2 = new boolean[Satellite.MAX_NUMBER + 1];

    // By satellite: the number of its last subframe, and the second of the week that it stated.
    private final int[] lastSubframe = new int[d2.length];
    private final int[] lastSecond = new int[d2.length];

    /** Until a satellite's subframes tell, the numbers hold that BDS-SIS-ICD-B1I reserves for geostationary ones. */
    BeidouRates() {
        for (int prn = 0; prn < d2.length; prn++) {
            d2[prn] = prn <= 5 || prn >= 59;
        }
    }

    MessageKind kindOf(int prn, Bits raw) {
        if (prn < 0 || prn >= d2.length) {
            return MessageKind.D2;
        }
        Bits data = raw.length() >= 320 ? BeidouEphemerides.d2Data(raw) : BeidouMessages.d1Data(raw);
        if (data != null) {
            int subframe = data.unsigned(16, 3);
            int second = BeidouMessages.secondOfWeek(data);
            int elapsed = second - lastSecond[prn];
            boolean next = lastSubframe[prn] > 0 && subframe == lastSubframe[prn] % 5 + 1;
            // D1's subframes start on multiples of 6 s, so a single one at an odd multiple of 3 s is D2's.

            if (elapsed == 3 || (next && elapsed == 0) || second % 6 == 3) {
                d2[prn] = true;
            } else if (next && elapsed == 6 && second % 30 == 6 * (subframe - 1)) {
                d2[prn] = false;
            }
            lastSubframe[prn] = subframe;
            lastSecond[prn] = second;
        }
        return d2[prn] ? MessageKind.D2 : MessageKind.D1;
    }
}
