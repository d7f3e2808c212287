package org.ggto.input.message;

import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.RangeAccuracy;
import org.ggto.model.orbit.SignalStatus;
import org.jspecify.annotations.Nullable;

/**
 * D1's subframes 1 to 3, and the ten pages of D2's subframe 1 (BDS-SIS-ICD-B1I, 5.2.3 and 5.3.2). Neither names an issue
 * of data, so only parts of one 30-second cycle are joined. Positions skip parity.
 */
final class BeidouEphemerides {
    /** The first bit after the second of the week. */
    private static final int D1_DATA = 39;

    /** The first bit after the page number. */
    private static final int D2_DATA = 43;

    /** How many bits of the ephemeris D2's pages 4 to 10 hold. Its fields run on from page to page. */
    private static final int[] D2_BITS = {64, 64, 64, 64, 66, 64, 19};

    private BeidouEphemerides() {}

    /** The data bits of a D2 subframe, or null if a check fails. Only its first five words hold the ephemeris. */
    static @Nullable Bits d2Data(Bits raw) {
        if (raw.length() < 320) {
            return null;
        }
        Bits.Builder firstHalf = new Bits.Builder(320).add(raw, 1, 160);
        for (int word = 5; word < 10; word++) {
            firstHalf.add(0, 32);
        }
        return BeidouMessages.d1Data(firstHalf.build());
    }

    static void d1Subframe(Bits data, GpsTime time, MessageParts heard, EphemerisCollector out) {
        int number = data.unsigned(16, 3);
        if (number < 1 || number > 3) {
            return;
        }
        heard.put(number, data, BeidouMessages.secondOfWeek(data) - 6L * number, time);
        if (number == 1) {
            out.add(Constellation.BEIDOU, time, new FieldCursor(data, 99).klobuchar());
        }
        if (heard.has(1, 3)) {
            finish(d1(heard), heard, D1_DATA, out);
        }
    }

    static void d2Page(Bits data, GpsTime time, MessageParts heard, EphemerisCollector out) {
        int page = data.unsigned(16, 3) == 1 ? data.unsigned(D1_DATA, 4) : 0;
        if (page < 1 || page > 10) {
            return;
        }
        heard.put(page, data, BeidouMessages.secondOfWeek(data) - 3L * page, time);
        if (page == 2) {
            out.add(Constellation.BEIDOU, time, new FieldCursor(data, D2_DATA).klobuchar());
        }
        if (heard.has(1, 1) && heard.has(3, 10)) {
            finish(d2(heard), heard, D2_DATA, out);
        }
    }

    /** Both messages begin with the same fields, from the bit {@code first} of their first part. */
    private static void finish(KeplerFields k, MessageParts heard, int first, EphemerisCollector out) {
        FieldCursor fields = heard.fields(1, first);
        int health = fields.whole(1);
        double accuracy = RangeAccuracy.ofUra(fields.skip(5).whole(4));
        GpsTime sent = BeidouMessages.time(fields.whole(13), BeidouMessages.secondOfWeek(heard.get(1)));
        k.toc = fields.unsigned(17, 3);
        SignalStatus status =
                new SignalStatus(health, accuracy, fields.signed(10, 0) / 1e10, fields.signed(10, 0) / 1e10);
        // The two are always equal, unless the satellite changed its data within the cycle.
        if (k.toc == k.toe) {
            out.add(k.ephemeris(heard.satellite, NavigationMessage.BEIDOU_D1D2, status, sent));
        }
    }

    private static KeplerFields d1(MessageParts heard) {
        KeplerFields k = new KeplerFields();
        FieldCursor first = heard.fields(1, 163);
        k.clockDriftRate = first.signed(11, -66);
        k.clockBias = first.signed(24, -33);
        k.clockDrift = first.signed(22, -50);

        FieldCursor second = heard.fields(2, D1_DATA);
        k.meanMotionDifference = second.angle(16, -43);
        k.cuc = second.signed(18, -31);
        k.meanAnomaly = second.angle(32, -31);
        k.eccentricity = second.unsigned(32, -33);
        k.cus = second.signed(18, -31);
        k.crc = second.signed(18, -6);
        k.crs = second.signed(18, -6);
        k.sqrtA = second.unsigned(32, -19);

        FieldCursor third = heard.fields(3, D1_DATA);
        k.toe = second.unsigned(2, 18) + third.unsigned(15, 3);
        k.inclination = third.angle(32, -31);
        k.cic = third.signed(18, -31);
        k.nodeRate = third.angle(24, -43);
        k.cis = third.signed(18, -31);
        k.inclinationRate = third.angle(14, -43);
        k.node = third.angle(32, -31);
        k.perigee = third.angle(32, -31);
        return k;
    }

    private static KeplerFields d2(MessageParts heard) {
        Bits.Builder joined = new Bits.Builder(440).add(heard.get(3), 81, 28);
        for (int page = 4; page <= 10; page++) {
            joined.add(heard.get(page), D2_DATA, D2_BITS[page - 4]);
        }
        FieldCursor fields = new FieldCursor(joined.build(), 1);
        KeplerFields k = new KeplerFields();
        k.clockBias = fields.signed(24, -33);
        k.clockDrift = fields.signed(22, -50);
        k.clockDriftRate = fields.signed(11, -66);
        k.meanMotionDifference = fields.skip(5).angle(16, -43);
        k.cuc = fields.signed(18, -31);
        k.meanAnomaly = fields.angle(32, -31);
        k.cus = fields.signed(18, -31);
        k.eccentricity = fields.unsigned(32, -33);
        k.sqrtA = fields.unsigned(32, -19);
        k.cic = fields.signed(18, -31);
        k.cis = fields.signed(18, -31);
        k.toe = fields.unsigned(17, 3);
        k.inclination = fields.angle(32, -31);
        k.crc = fields.signed(18, -6);
        k.crs = fields.signed(18, -6);
        k.nodeRate = fields.angle(24, -43);
        k.node = fields.angle(32, -31);
        k.perigee = fields.angle(32, -31);
        k.inclinationRate = fields.angle(14, -43);
        return k;
    }
}
