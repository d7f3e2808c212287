package org.ggto;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.model.orbit.SatelliteState;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.files.rinex.navigation.RinexNavigationParser;
import org.orekit.files.rinex.observation.ObservationDataSet;
import org.orekit.files.rinex.observation.RinexObservationParser;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.gnss.PredefinedObservationType;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.GNSSDate;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;

/** Orekit, set up without data files, as the independent implementation that tests compare with. */
public final class OrekitOracle {
    /** IERS Bulletin C: the days on which TAI - UTC became 19 s, 20 s, and so on. */
    public static final List<String> LEAP_DAYS = List.of(
            "1980-01-01",
            "1981-07-01",
            "1982-07-01",
            "1983-07-01",
            "1985-07-01",
            "1988-01-01",
            "1990-01-01",
            "1991-01-01",
            "1992-07-01",
            "1993-07-01",
            "1994-07-01",
            "1996-01-01",
            "1997-07-01",
            "1999-01-01",
            "2006-01-01",
            "2009-01-01",
            "2012-07-01",
            "2015-07-01",
            "2017-01-01");

    public static final TimeScales SCALES = TimeScales.of(
            IntStream.range(0, LEAP_DAYS.size())
                    .mapToObj(i -> new OffsetModel(DateComponents.parseDate(LEAP_DAYS.get(i)), 19 + i))
                    .toList(),
            (conventions, scales) -> List.of());

    public static final Frames FRAMES = Frames.of(SCALES, Frame::getRoot);
    public static final DataContext CONTEXT = new CompositeDataContext(SCALES, FRAMES, null, null, null);

    private OrekitOracle() {}

    /** Orekit's week rollover reference is global, hence one parse at a time. This one serves 2011 to 2030. */
    public static synchronized RinexNavigation parse(Path file) throws IOException {
        GNSSDate.setRolloverReference(new DateComponents(2021, 1, 1));
        return new RinexNavigationParser(SCALES).parse(source(file));
    }

    public static List<ObservationDataSet> observations(Path file) {
        return new RinexObservationParser(
                        PredefinedObservationType::valueOf, (system, scales) -> scales.getGPS(), SCALES)
                .parse(source(file))
                .getObservationDataSets();
    }

    public static SP3 product(Path file) {
        return new SP3Parser(Constants.EIGEN5C_EARTH_MU, 7, name -> Frame.getRoot(), SCALES).parse(source(file));
    }

    private static DataSource source(Path file) {
        DataSource.StreamOpener opener = () -> Unpacker.open(InputFile.of(file));
        return new DataSource(file.toString(), opener);
    }

    public static AbsoluteDate date(GpsTime time) {
        return SCALES.getGpsEpoch().shiftedBy(time.nanoseconds() / 1e9);
    }

    public static GpsTime time(AbsoluteDate date) {
        return new GpsTime(Math.round(date.durationFrom(SCALES.getGpsEpoch()) * 1e3) * 1_000_000);
    }

    public static Vector3D position(SatelliteState state) {
        return new Vector3D(state.x, state.y, state.z);
    }

    public static Vector3D velocity(SatelliteState state) {
        return new Vector3D(state.velocityX, state.velocityY, state.velocityZ);
    }
}
