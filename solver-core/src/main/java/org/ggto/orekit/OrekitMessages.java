package org.ggto.orekit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.model.atmosphere.IonosphereCoefficients;
import org.ggto.model.orbit.ClockPolynomial;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.GlonassEphemeris;
import org.ggto.model.orbit.KeplerElements;
import org.ggto.model.orbit.KeplerEphemeris;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.RangeAccuracy;
import org.ggto.model.orbit.SignalStatus;
import org.ggto.navigation.Navigation;
import org.ggto.offset.Weeks;
import org.orekit.files.rinex.navigation.IonosphereKlobucharMessage;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.gnss.PredefinedGnssSignal;
import org.orekit.gnss.SatelliteSystem;
import org.orekit.propagation.analytical.gnss.data.AbstractNavigationMessage;
import org.orekit.propagation.analytical.gnss.data.BeidouCivilianNavigationMessage;
import org.orekit.propagation.analytical.gnss.data.BeidouLegacyNavigationMessage;
import org.orekit.propagation.analytical.gnss.data.CivilianNavigationMessage;
import org.orekit.propagation.analytical.gnss.data.GLONASSNavigationMessage;
import org.orekit.propagation.analytical.gnss.data.GalileoNavigationMessage;
import org.orekit.propagation.analytical.gnss.data.LegacyNavigationMessage;

/** Orekit's navigation messages as ephemerides and ionosphere coefficients. */
final class OrekitMessages {
    private static final String NAME = "Orekit's navigation messages";

    /** Seconds. A group delay at or below this has only its sign bit set, which means "not available". */
    private static final double NO_DELAY = -1.19e-7;

    private final List<Ephemeris> ephemerides = new ArrayList<>();
    private final List<IonosphereCoefficients> ionosphere = new ArrayList<>();
    private final Diagnostics diagnostics = new Diagnostics(false);

    private OrekitMessages() {}

    static Navigation of(RinexNavigation file) {
        OrekitMessages found = new OrekitMessages();
        found.addAll('G', file.getGPSLegacyNavigationMessages());
        found.addAll('G', file.getGPSCivilianNavigationMessages());
        found.addAll('E', file.getGalileoNavigationMessages());
        found.addAll('C', file.getBeidouLegacyNavigationMessages());
        found.addAll('C', file.getBeidouCivilianNavigationMessages());
        found.addAll('J', file.getQZSSLegacyNavigationMessages());
        found.addAll('J', file.getQZSSCivilianNavigationMessages());
        file.getGlonassNavigationMessages().values().forEach(messages -> messages.forEach(found::addGlonass));
        found.addIonosphere(file);
        if (!file.getBeidouLegacyNavigationMessages().isEmpty()) {
            found.diagnostics.warn(
                    NAME
                            + " do not tell BeiDou's health, so its satellites are taken to be healthy; exclude those that are not");
        }
        return Navigation.of(NAME, found.ephemerides, found.ionosphere, found.diagnostics);
    }

    private void addAll(char letter, Map<String, ? extends List<? extends AbstractNavigationMessage<?>>> bySatellite) {
        for (List<? extends AbstractNavigationMessage<?>> messages : bySatellite.values()) {
            for (AbstractNavigationMessage<?> message : messages) {
                OrekitNames.satellite(letter, message.getPRN()).ifPresent(satellite -> add(satellite, message));
            }
        }
    }

    private void add(Satellite satellite, AbstractNavigationMessage<?> message) {
        boolean gps = satellite.system() == Constellation.GPS;
        NavigationMessage kind;
        SignalStatus status;
        if (message instanceof GalileoNavigationMessage galileo) {
            // Bits 8 and 9 say that the clock is for E5a or for E5b; bit 1 that the message came from F/NAV.
            int clock = galileo.getDataSource() >> 8;
            boolean fnav = clock == 1 || (clock != 2 && (galileo.getDataSource() & 7) == 2);
            double accuracy = RangeAccuracy.ofRinex(galileo.getSisa(), true);
            kind = fnav ? NavigationMessage.GALILEO_FNAV : NavigationMessage.GALILEO_INAV;
            status = new SignalStatus(
                    (int) galileo.getSvHealth(), accuracy, galileo.getBGDE1E5a(), galileo.getBGDE5bE1());
        } else if (message instanceof BeidouLegacyNavigationMessage beidou) {
            double accuracy = RangeAccuracy.ofRinex(beidou.getSvAccuracy(), false);
            kind = NavigationMessage.BEIDOU_D1D2;
            status = new SignalStatus(0, accuracy, beidou.getTGD1(), beidou.getTGD2());
        } else if (message instanceof BeidouCivilianNavigationMessage beidou
                && beidou.getRadioWave() != PredefinedGnssSignal.B2B) {
            boolean b1c = beidou.getRadioWave() == PredefinedGnssSignal.B1C;
            double[] delays =
                    delays(beidou.getTgdB1Cp(), beidou.getTgdB2ap(), b1c ? beidou.getIscB1CD() : beidou.getIscB2AD());
            kind = b1c ? NavigationMessage.BEIDOU_CNAV1 : NavigationMessage.BEIDOU_CNAV2;
            status = new SignalStatus(beidou.getHealth(), Double.NaN, delays);
        } else if (message instanceof CivilianNavigationMessage<?> civil) {
            kind = civil.isCnv2()
                    ? (gps ? NavigationMessage.GPS_CNAV2 : NavigationMessage.QZSS_CNAV2)
                    : (gps ? NavigationMessage.GPS_CNAV : NavigationMessage.QZSS_CNAV);
            double[] delays = delays(
                    civil.getTGD(),
                    civil.getIscL1CA(),
                    civil.getIscL2C(),
                    civil.getIscL5I5(),
                    civil.getIscL5Q5(),
                    civil.getIscL1CD(),
                    civil.getIscL1CP());
            status = SignalStatus.ofCnav(civil.getSvHealth(), civil.getUraiEd(), civil.getUraiNed0(), delays);
        } else if (message instanceof LegacyNavigationMessage<?> legacy) {
            double accuracy = RangeAccuracy.ofRinex(legacy.getSvAccuracy(), false);
            kind = gps ? NavigationMessage.GPS_LNAV : NavigationMessage.QZSS_LNAV;
            status = SignalStatus.ofLnav(legacy.getSvHealth(), accuracy, legacy.getTGD());
        } else {
            return;
        }
        add(satellite, message, kind, status);
    }

    /** The orbit is dated by the clock's epoch, which is a full date, since Orekit resolves weeks by a global setting. */
    private void add(Satellite satellite, AbstractNavigationMessage<?> m, NavigationMessage kind, SignalStatus status) {
        if (m.getEpochToc() == null) {
            throw new IllegalArgumentException(
                    "the navigation message of " + satellite + " has no epoch of its clock; set one");
        }
        GpsTime clockEpoch = OrekitNames.time(m.getEpochToc());
        double second = clockEpoch
                .plusSeconds(satellite.system() == Constellation.BEIDOU ? -Weeks.BEIDOU_LAG : 0)
                .secondsOfWeek();
        // CNAV has one reference time for both, and Orekit takes the time of its prediction for the orbit's.
        double toe = m instanceof CivilianNavigationMessage<?> ? second : m.getTime();
        ephemerides.add(new KeplerEphemeris(
                satellite,
                kind,
                clockEpoch.plusSeconds(Math.IEEEremainder(toe - second, GpsTime.SECONDS_PER_WEEK)),
                new KeplerElements(
                        toe,
                        m.getSqrtA(),
                        m.getE(),
                        m.getM0(),
                        m.getDeltaN0(),
                        m.getPa(),
                        m.getI0(),
                        m.getIDot(),
                        m.getOmega0(),
                        m.getOmegaDot(),
                        m.getCuc(),
                        m.getCus(),
                        m.getCrc(),
                        m.getCrs(),
                        m.getCic(),
                        m.getCis(),
                        m.getADot(),
                        m.getDeltaN0Dot()),
                new ClockPolynomial(clockEpoch, m.getAf0(), m.getAf1(), m.getAf2()),
                status,
                m.getTransmissionTime() != 0 && Math.abs(m.getTransmissionTime()) < 2 * GpsTime.SECONDS_PER_WEEK
                        ? clockEpoch.plusSeconds(
                                Math.IEEEremainder(m.getTransmissionTime() - second, GpsTime.SECONDS_PER_WEEK))
                        : null));
    }

    private static double[] delays(double... given) {
        return Arrays.stream(given)
                .map(delay -> delay > NO_DELAY && delay < -NO_DELAY ? delay : Double.NaN)
                .toArray();
    }

    private void addGlonass(GLONASSNavigationMessage m) {
        OrekitNames.satellite('R', m.getPRN())
                .ifPresent(satellite -> ephemerides.add(new GlonassEphemeris(
                        satellite,
                        (byte) m.getFrequencyNumber(),
                        new Ecef(m.getX(), m.getY(), m.getZ()),
                        new Ecef(m.getXDot(), m.getYDot(), m.getZDot()),
                        new Ecef(m.getXDotDot(), m.getYDotDot(), m.getZDotDot()),
                        new ClockPolynomial(OrekitNames.time(m.getDate()), -m.getTN(), m.getGammaN(), 0),
                        new SignalStatus((int) m.getHealth(), Double.NaN, delays(m.getGroupDelayDifference())))));
    }

    private void addIonosphere(RinexNavigation file) {
        GpsTime always = new GpsTime(0);
        stated(file::getNeQuickAlpha)
                .ifPresent(values -> ionosphere.add(
                        new IonosphereCoefficients(Constellation.GALILEO, always, Arrays.copyOf(values, 3))));
        // Orekit keeps one α and one β of a header, whichever systems they are of.
        boolean surelyGps = file.getBeidouLegacyNavigationMessages().isEmpty()
                && file.getQZSSLegacyNavigationMessages().isEmpty()
                && file.getNavICLegacyNavigationMessages().isEmpty();
        if (surelyGps
                && stated(file::getKlobucharAlpha).isPresent()
                && stated(file::getKlobucharBeta).isPresent()) {
            ionosphere.add(klobuchar(always, file.getKlobucharAlpha(), file.getKlobucharBeta(), 1));
        }
        for (IonosphereKlobucharMessage message : file.getKlobucharMessages()) {
            if (message.getSystem() == SatelliteSystem.GPS) {
                ionosphere.add(klobuchar(
                        OrekitNames.time(message.getTransmitTime()), message.getAlpha(), message.getBeta(), Math.PI));
            }
        }
    }

    /** Orekit has no way to ask whether a header had coefficients, and throws where it had none. */
    private static Optional<double[]> stated(Supplier<double[]> coefficients) {
        try {
            return Optional.of(coefficients.get());
        } catch (NullPointerException none) {
            return Optional.empty();
        }
    }

    /** Orekit leaves a header's coefficients in powers of semicircles, and turns a record's into powers of radians. */
    private static IonosphereCoefficients klobuchar(GpsTime from, double[] alpha, double[] beta, double perSemicircle) {
        double[] values = new double[8];
        for (int power = 0; power < 4; power++) {
            values[power] = alpha[power] * Math.pow(perSemicircle, power);
            values[4 + power] = beta[power] * Math.pow(perSemicircle, power);
        }
        return new IonosphereCoefficients(Constellation.GPS, from, values);
    }
}
