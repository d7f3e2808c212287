package org.ggto.export;

import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.PositionCovariance;
import org.ggto.gnss.Enu;
import org.ggto.gnss.LocalFrame;
import org.ggto.output.TextWriter;

/**
 * NMEA 0183 sentences. GGA's altitude is the ellipsoidal height and its geoid separation zero, so that their sum, which
 * a reader takes for the ellipsoidal height, is right.
 */
final class Nmea {
    private static final double METRES_A_SECOND_PER_KNOT = 1852.0 / 3600;
    private static final long HUNDREDTH_OF_A_SECOND = 10_000_000;

    /** Six decimals of a minute of arc are 2 mm, and keep a sentence within the standard's 82 characters. */
    private static final long STEPS_PER_MINUTE = 1_000_000;

    private final TextWriter out;
    private final Predicate<Fix> corrected;
    private final StringBuilder sentence = new StringBuilder();

    Nmea(TextWriter out, Predicate<Fix> corrected) {
        this.out = out;
        this.corrected = corrected;
    }

    void write(List<EpochResult> epochs) {
        for (EpochResult epoch : epochs) {
            UtcReading time = UtcReading.of(epoch.time(), HUNDREDTH_OF_A_SECOND);
            if (epoch instanceof Fix fix) {
                fixData(time, fix);
                recommendedMinimum(time, fix);
                errorStatistics(time, fix.covariance());
            } else {
                start("GGA", time).append(",,,,,0,00,,,,,,,");
                finish();
                start("RMC", time).append(",V,,,,,,");
                date(time).append(",,,N");
                finish();
            }
        }
    }

    private void recommendedMinimum(UtcReading time, Fix fix) {
        // An outage that the motion model bridged is "estimated", which the standard counts as not valid.
        boolean bridged = fix.satellites() == 0;
        start("RMC", time).append(bridged ? ",V" : ",A");
        position(Place.of(fix));
        if (fix.velocity().isPresent()) {
            Enu velocity = LocalFrame.at(fix.position()).toLocal(fix.velocity().get());
            number(velocity.horizontal() / METRES_A_SECOND_PER_KNOT, 2);
            number(direction(Math.atan2(velocity.east(), velocity.north()), 360), 1);
        } else {
            sentence.append(",,");
        }
        date(time).append(bridged ? ",,,E" : corrected.test(fix) ? ",,,D" : ",,,A");
        finish();
    }

    private void fixData(UtcReading time, Fix fix) {
        Place place = Place.of(fix);
        start("GGA", time);
        position(place);
        sentence.append(fix.satellites() == 0 ? ",6," : corrected.test(fix) ? ",2," : ",1,");
        digits(Math.min(fix.satellites(), 99), 2);
        if (fix.dop().isPresent()) {
            number(Math.min(fix.dop().get().horizontal(), 99.9), 1);
        } else {
            sentence.append(',');
        }
        number(place.height(), Math.abs(place.height()) < 999 ? 3 : 2).append(",M,0,M,,");
        finish();
    }

    private void errorStatistics(UtcReading time, PositionCovariance covariance) {
        double sigmasIn95 = Math.sqrt(-2 * Math.log(0.05));
        start("GST", time).append(',');
        number(covariance.ellipse95Major() / sigmasIn95, 2);
        number(covariance.ellipse95Minor() / sigmasIn95, 2);
        number(direction(covariance.ellipse95Azimuth(), 180), 1);
        number(Math.sqrt(covariance.north()), 2);
        number(Math.sqrt(covariance.east()), 2);
        number(Math.sqrt(covariance.up()), 2);
        finish();
    }

    /** Degrees to a tenth, from zero to just under the period. */
    private static double direction(double radians, int period) {
        return Math.floorMod(Math.round(10 * Math.toDegrees(radians)), 10 * period) / 10.0;
    }

    private StringBuilder start(String type, UtcReading time) {
        sentence.setLength(0);
        sentence.append("GN").append(type).append(',');
        digits(time.minute().getHour() * 10_000L + time.minute().getMinute() * 100L + time.milliseconds() / 1000, 6)
                .append('.');
        return digits(time.milliseconds() % 1000 / 10, 2);
    }

    private StringBuilder date(UtcReading time) {
        LocalDateTime day = time.minute();
        sentence.append(',');
        return digits(day.getDayOfMonth() * 10_000L + day.getMonthValue() * 100L + day.getYear() % 100, 6);
    }

    private void position(Place place) {
        angle(place.latitude(), 2).append(place.latitude() < 0 ? ",S" : ",N");
        angle(place.longitude(), 3).append(place.longitude() < 0 ? ",W" : ",E");
    }

    private StringBuilder angle(double degrees, int degreeDigits) {
        long steps = Math.round(Math.abs(degrees) * 60 * STEPS_PER_MINUTE);
        long minutes = steps / STEPS_PER_MINUTE;
        sentence.append(',');
        digits(minutes / 60 * 100 + minutes % 60, degreeDigits + 2).append('.');
        return digits(steps % STEPS_PER_MINUTE, 6);
    }

    private StringBuilder number(double value, int decimals) {
        return sentence.append(',').append(TextWriter.format(value, decimals));
    }

    private StringBuilder digits(long value, int count) {
        String text = Long.toString(value);
        return sentence.append("0".repeat(Math.max(0, count - text.length()))).append(text);
    }

    private void finish() {
        int checksum = 0;
        for (int at = 0; at < sentence.length(); at++) {
            checksum ^= sentence.charAt(at);
        }
        out.character('$').text(sentence.toString()).character('*');
        out.text(HexFormat.of().withUpperCase().toHexDigits((byte) checksum)).text("\r\n");
    }
}
