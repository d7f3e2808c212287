package org.ggto.result;

import java.util.List;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.Version;
import org.ggto.base.BaseResult;
import org.ggto.fix.Fix;
import org.ggto.fix.PositionCovariance;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LocalFrame;
import org.ggto.input.InputException;
import org.ggto.output.OutputSink;
import org.ggto.output.TextWriter;

/** {@code solution.pos}: RTKLIB's solution format with latitude, longitude and ellipsoidal height, in GPS time. */
final class PosFile implements AutoCloseable {
    static final String NAME = "solution.pos";

    /** The format's quality flag for a stand-alone fix, for a corrected one, and for one that rests on the motion model alone. */
    private static final int SINGLE = 5;

    private static final int DIFFERENTIAL = 4;
    private static final int DEAD_RECKONING = 7;
    private static final long MILLISECONDS_PER_DAY = 86_400_000;

    private final TextWriter out;
    private final Optional<BaseResult> base;
    private final LocalFrame frame = new LocalFrame();
    private long day = Long.MIN_VALUE;
    private String date = "";

    PosFile(Solution solution, OutputSink sink) {
        out = TextWriter.create(sink, NAME);
        out.text("% program   : ggto " + Version.current() + "\n");
        for (List<String> files : List.of(solution.observationFiles(), solution.navigationFiles())) {
            for (String file : files) {
                out.text("% inp file  : " + InputException.printable(file) + "\n");
            }
        }
        base = solution.base();
        if (base.isPresent()) {
            Geodetic place = Geodetic.of(base.get().position());
            out.text("% ref pos   :")
                    .fixed(Math.toDegrees(place.latitude()), 9, 14)
                    .fixed(Math.toDegrees(place.longitude()), 9, 15);
            out.fixed(place.height(), 4, 11).character('\n');
        }
        // Readers take the time scale and the form of the positions from the last of these lines.
        out.text("% (lat/lon/height=WGS84/ellipsoidal, " + (base.isPresent() ? "Q=4:dgps, " : "")
                + "Q=5:single, Q=7:no satellite, ns=satellites used)\n");
        out.text("%  GPST                  latitude(deg) longitude(deg)  height(m)   Q  ns   sdn(m)   sde(m)   sdu(m)"
                + "  sdne(m)  sdeu(m)  sdun(m) age(s)  ratio\n");
    }

    void add(Fix fix) {
        time(fix.time());
        frame.moveTo(fix.position().x(), fix.position().y(), fix.position().z());
        out.character(' ').fixed(Math.toDegrees(frame.latitude()), 9, 14);
        out.character(' ').fixed(Math.toDegrees(frame.longitude()), 9, 14);
        out.character(' ').fixed(frame.height(), 4, 10);
        Optional<BaseResult.Correction> correction =
                base.isPresent() ? base.get().correction(fix) : Optional.empty();
        out.integer(fix.satellites() == 0 ? DEAD_RECKONING : correction.isPresent() ? DIFFERENTIAL : SINGLE, 4)
                .integer(fix.satellites(), 4);
        PositionCovariance covariance = fix.covariance();
        signedRoot(covariance.north());
        signedRoot(covariance.east());
        signedRoot(covariance.up());
        signedRoot(covariance.eastNorth());
        signedRoot(covariance.eastUp());
        signedRoot(covariance.northUp());
        out.fixed(correction.isPresent() ? correction.get().age() : 0, 2, 7).text("    0.0\n");
    }

    @Override
    public void close() {
        out.close();
    }

    private void signedRoot(double covariance) {
        out.character(' ').fixed(Math.copySign(Math.sqrt(Math.abs(covariance)), covariance), 4, 8);
    }

    private void time(GpsTime time) {
        long milliseconds = Math.floorDiv(time.nanoseconds() + 500_000, 1_000_000);
        if (Math.floorDiv(milliseconds, MILLISECONDS_PER_DAY) != day) {
            day = Math.floorDiv(milliseconds, MILLISECONDS_PER_DAY);
            date = time.roundedTo(1_000_000).day().toString().replace('-', '/');
        }
        long ofDay = milliseconds - day * MILLISECONDS_PER_DAY;
        out.text(date).character(' ').zeroPadded(ofDay / 3_600_000, 2);
        out.character(':').zeroPadded(ofDay / 60_000 % 60, 2);
        out.character(':').zeroPadded(ofDay / 1000 % 60, 2);
        out.character('.').zeroPadded(ofDay % 1000, 3);
    }
}
