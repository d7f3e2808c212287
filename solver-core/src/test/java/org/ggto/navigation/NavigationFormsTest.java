package org.ggto.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.navigation.MadeUpRinex.CLOCK_BIAS;
import static org.ggto.navigation.MadeUpRinex.NOON;
import static org.ggto.navigation.MadeUpRinex.TRANSMITTED;
import static org.ggto.navigation.MadeUpRinex.allSystems;
import static org.ggto.navigation.MadeUpRinex.amplitudeAt;
import static org.ggto.navigation.MadeUpRinex.behaviour;
import static org.ggto.navigation.MadeUpRinex.dated;
import static org.ggto.navigation.MadeUpRinex.file;
import static org.ggto.navigation.MadeUpRinex.glonass;
import static org.ggto.navigation.MadeUpRinex.header;
import static org.ggto.navigation.MadeUpRinex.kepler;
import static org.ggto.navigation.MadeUpRinex.klobuchar;
import static org.ggto.navigation.MadeUpRinex.line;
import static org.ggto.navigation.MadeUpRinex.mixedHeader;
import static org.ggto.navigation.MadeUpRinex.read;
import static org.ggto.navigation.MadeUpRinex.select;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Signal;
import org.ggto.input.InputFile;
import org.ggto.model.atmosphere.IonosphereModels;
import org.ggto.navigation.MadeUpRinex.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same records, as different writers and versions spell them. */
class NavigationFormsTest {
    private static final String CLEAN = allSystems();
    private static final Entry GPS = kepler("G02", NOON);
    private static final Entry GLONASS = glonass("R07", "2024-04-09T11:45");

    @ParameterizedTest
    @ValueSource(strings = {"D", "d", "e"})
    void anyLetterMarksAnExponent(String letter) {
        assertClean(CLEAN.replaceAll("E([+-])", letter + "$1"));
    }

    static Stream<String> respellings() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replaceAll(" +\n", "\n"),
                CLEAN.replace("\n", "\n\n"),
                CLEAN.replace("\n", "   \n"),
                CLEAN.stripTrailing(),
                "Saved from the station's web page\n" + CLEAN,
                CLEAN.replace("Made up for a test", "Gemacht in Zürich."),
                CLEAN.replace("Made up for a test", "see  END OF HEADER"),
                CLEAN.replace("G02", "G 2"),
                CLEAN.replace("G02", " 02"),
                CLEAN.replace("G02", "  2"),
                CLEAN.replace("2024 04 09", "2024  4  9"),
                CLEAN.replace(" 0.000000000000E+00", " ".repeat(19)),
                CLEAN.replace(" 0.000000000000E+00", " ".repeat(19)).replaceAll(" +\n", "\n"),
                CLEAN.replace(" 9.600000000000E-01", "  .960000000000D+00"),
                CLEAN.replace(" 9.600000000000E-01", " 9.60000000000E-001"),
                CLEAN.replace("RINEX VERSION / TYPE", "RINEX VERSION / T").replace("IONOSPHERIC CORR", "IONOSPHERIC"),
                CLEAN.replace("   END OF HEADER", "END OF HEADER").replace("  IONOSPHERIC", "IONOSPHERIC"),
                CLEAN.replace("END OF HEADER", "  END OF HEADER").replace("RINEX VERSION", " RINEX VERSION"),
                CLEAN.replace("E11", line("spliced here", "COMMENT") + "E11"));
    }

    @ParameterizedTest(name = "respelling {index}")
    @MethodSource("respellings")
    void layoutAndSpellingChangeNothing(String text) {
        assertThat(text).isNotEqualTo(CLEAN);
        assertClean(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndUnicodeChangeNothing(String charset) {
        String text = "\uFEFF" + CLEAN.replace("Made up for a test", "Made up in 東京, été");
        assertThat(behaviour(read(true, text.getBytes(Charset.forName(charset)))))
                .isEqualTo(behaviour(read(CLEAN)));
    }

    @Test
    void aLastLineOfBlankFieldsIsStillALine() {
        Entry blank = kepler("G02", NOON).with(TRANSMITTED, Double.NaN, Double.NaN);
        assertThat(behaviour(read(blank, GLONASS))).isEqualTo(behaviour(read(GPS, GLONASS)));
    }

    @Test
    void version2FilesHoldTheSameOrbits() {
        String ionosphere = line("    0.2000D-07  0.0000D+00  0.0000D+00  0.0000D+00", "ION ALPHA")
                + line("    0.9000D+05  0.0000D+00  0.0000D+00  0.0000D+00", "ION BETA");
        Navigation navigation = read(header("2.11", "N: GPS NAV DATA", ionosphere)
                + GPS.version2()
                + header("2.01", "GLONASS NAV DATA")
                + GLONASS.version2()
                + header("2.11", "H: GEO NAV MSG DATA")
                + glonass("S20", NOON).version2()
                + header("2.12", "E: GALILEO NAV DATA")
                + kepler("E11", NOON).version2());
        assertThat(behaviour(navigation)).isEqualTo(behaviour(read(GPS, GLONASS, kepler("E11", NOON))));
        assertThat(amplitudeAt(navigation, NOON)).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1980-03-01T01:59:44", "1995-01-01T02:00:00", "2000-01-01T00:00:00", "2079-06-01T04:00:00"})
    void twoDigitYearsRunFrom1980To2079(String epoch) {
        Navigation navigation =
                read(header("2", "NAVIGATION DATA") + kepler("G02", epoch).version2());
        assertThat(select(navigation, "G02", epoch).reference()).isEqualTo(GpsTime.parse(epoch));
    }

    @Test
    void version4RecordsThatTheSolverDoesNotUseArePassedOver() {
        Navigation navigation = read(mixedHeader("4.02")
                + kepler("C21", NOON).with(29, 1, 2, 3, 4, 5).version4("CNV3")
                + GPS.version4("LNAV")
                + kepler("I03", NOON).version4("LNAV")
                + glonass("S23", NOON).version4("SBAS")
                + "> EOP G02 CNVX\n" + dated(NOON, 1, 2, 3, Double.NaN, 4, 5, 6, 7, 8, 9, 0)
                + "> ION C21 CNVX\n" + dated(NOON, 20, 2, 3, 4, 5, 6, 7, 8, 9)
                + kepler("R07", NOON).version4("L3OC")
                + GLONASS.version4("FDMA"));
        assertThat(behaviour(navigation)).isEqualTo(behaviour(read(GPS, GLONASS)));
        assertThat(navigation.ionosphere().klobuchar()).isEmpty();
        assertThat(navigation.summaries().get(0).unusedRecords()).isEqualTo(5);
    }

    @Test
    void glonassRecordsHaveThreeOrFourLinesWhateverTheVersionSays() {
        Entry longer = glonass("R07", "2024-04-09T11:45").with(15, Double.NaN, 0.999999999999e9, 15, Double.NaN);
        for (String version : List.of("3.04", "3.05")) {
            Navigation navigation = read(mixedHeader(version) + longer + GPS + GLONASS);
            assertThat(behaviour(navigation)).isEqualTo(behaviour(read(GPS, GLONASS)));
            assertThat(navigation
                            .ephemerides()
                            .groupDelay(select(navigation, "R07", NOON), new Signal(Band.G2, 'C'), 0))
                    .isZero();
        }
    }

    @Test
    void filesJoinedWithCatReadAsOneEvenWithoutALastNewline() {
        String first = mixedHeader("3.04") + GPS;
        String second = header("2.11", "G: GLONASS NAV DATA") + GLONASS.version2();
        assertThat(behaviour(read(first + second))).isEqualTo(behaviour(read(GPS, GLONASS)));
        assertThat(behaviour(read(second.stripTrailing() + first))).isEqualTo(behaviour(read(GPS, GLONASS)));
    }

    @Test
    void aFileThatIsCutAnywhereReadsAsItDoesAloneAndSoDoesTheOneJoinedToIt() {
        String header = header("2.11", "G: GLONASS NAV DATA");
        String first = header + GLONASS.version2();
        InputFile next = file("b", (mixedHeader("3.04") + GPS).getBytes(StandardCharsets.US_ASCII));
        for (int length = header.indexOf('\n'); length < first.length(); length++) {
            String cut = first.substring(0, length);
            List<InputFile> apart = length < header.length()
                    ? List.of(next)
                    : List.of(file("a", cut.getBytes(StandardCharsets.US_ASCII)), next);
            InputFile joined = file("a", (cut + mixedHeader("3.04") + GPS).getBytes(StandardCharsets.US_ASCII));

            assertThat(behaviour(Navigation.read(List.of(joined), List.of(), false)))
                    .as("cut at %d", length)
                    .isEqualTo(behaviour(Navigation.read(apart, List.of(), false)));
        }
    }

    @Test
    void theOrderOfFilesAndTheirDuplicatesDecideNothing() {
        List<InputFile> files = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            String text = mixedHeader("3.04", klobuchar("GPS", 1e-8 * (1 + i % 3), ""))
                    + kepler("G02", NOON).with(CLOCK_BIAS, 1e-8 * (i % 3))
                    + GLONASS;
            files.add(file(i + ".nav", text.getBytes(StandardCharsets.US_ASCII)));
        }
        Navigation expected = Navigation.read(files.subList(0, 3), List.of(), true);
        assertThat(behaviour(expected)).hasSize(4);
        for (int seed = 0; seed < 10; seed++) {
            Collections.shuffle(files, new Random(seed));
            Navigation together = Navigation.read(files, List.of(), true);
            Navigation merged = Navigation.merge(files.stream()
                    .map(file -> Navigation.read(List.of(file), List.of(), true))
                    .toList());
            for (Navigation navigation : List.of(together, merged)) {
                assertThat(behaviour(navigation)).isEqualTo(behaviour(expected));
                assertThat(amplitudeAt(navigation, NOON)).isEqualTo(amplitudeAt(expected, NOON));
                assertThat(navigation.files()).containsExactly("0.nav", "1.nav", "2.nav", "3.nav");
            }
        }
    }

    @Test
    void aFilesSpanLeavesOutARecordHeardDaysBefore() {
        StringBuilder text = new StringBuilder(mixedHeader("3.04") + kepler("C21", "2024-04-02T12:00"));
        for (int hour = 10; hour < 22; hour++) {
            text.append(kepler("G02", "2024-04-09T" + hour + ":00"));
        }
        NavigationSummary summary = read(text.toString()).summaries().get(0);
        assertThat(summary.span().orElseThrow().first()).isEqualTo(GpsTime.parse("2024-04-09T10:00"));
        assertThat(summary.span().orElseThrow().last()).isEqualTo(GpsTime.parse("2024-04-09T21:00"));
        assertThat(summary.ephemerides()).isEqualTo(Map.of(Constellation.GPS, 12, Constellation.BEIDOU, 1));
    }

    @Test
    void eachDaysHeaderCoefficientsServeThatDay() {
        Navigation navigation = read(mixedHeader("3.04", klobuchar("GPS", 3e-8, ""))
                + kepler("G02", "2024-04-09T22:00")
                + kepler("G02", "2024-04-10T00:00")
                + kepler("G02", "2024-04-10T02:00")
                + CLEAN);
        assertThat(amplitudeAt(navigation, "2024-04-09T01:00")).isEqualTo(20);
        assertThat(amplitudeAt(navigation, "2024-04-09T23:59")).isEqualTo(20);
        assertThat(amplitudeAt(navigation, "2024-04-10T00:00")).isEqualTo(30);
    }

    @Test
    void hourMarksAndIonRecordsAreChosenByTime() {
        Navigation marked = read(mixedHeader("3.05", klobuchar("GPS", 1e-8, "A"), klobuchar("GPS", 3e-8, "O")) + GPS);
        Navigation records = read(mixedHeader("4.00")
                + "> ION G02 LNAV\n" + dated("2024-04-09T14:00", 3e-8, 0, 0, 0, 9e4, 0, 0, 0)
                + "> ION G02 LNAV\n" + dated("2024-04-09T00:10", 1e-8, 0, 0, 0, 9e4, 0, 0, 0));
        for (Navigation navigation : List.of(marked, records)) {
            assertThat(amplitudeAt(navigation, "2024-04-09T00:00")).isEqualTo(10);
            assertThat(amplitudeAt(navigation, "2024-04-09T13:59")).isEqualTo(10);
            assertThat(amplitudeAt(navigation, "2024-04-09T14:00")).isEqualTo(30);
        }
    }

    @Test
    void zeroCoefficientsAndThoseForJapanAloneAreNoModel() {
        String zeros = klobuchar("GPS", 0, "").replace("9.0000E+04", "0.0000E+00")
                + line("GAL    0.0000E+00  0.0000E+00  0.0000E+00", "IONOSPHERIC CORR");
        IonosphereModels models = read(mixedHeader("4.00", zeros, klobuchar("BDS", 1e-8, "")) + "> ION J03 LNAV\n"
                        + dated(NOON, 3e-8, 0, 0, 0, 9e4, 0, 0, 0, 1))
                .ionosphere();
        assertThat(models.hasGpsKlobuchar()).isFalse();
        assertThat(models.neQuick()).isEmpty();
        assertThat(models.klobuchar().orElseThrow().name()).isEqualTo("Klobuchar (BeiDou)");
    }

    @Test
    void numbersReadAsTheJdkReadsThem() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            String text = String.format(
                    Locale.ROOT, "%19.12E", random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30)));
            double expected = Double.parseDouble(text);
            assertThat(new FortranNumber().parse(text.getBytes(StandardCharsets.US_ASCII), 0, 19, 19))
                    .isCloseTo(expected, within(Math.abs(expected) >= 1e-10 ? 0 : 2 * Math.ulp(expected)));
        }
    }

    private static void assertClean(String text) {
        Navigation navigation = read(text);
        assertThat(behaviour(navigation)).hasSize(5).isEqualTo(behaviour(read(CLEAN)));
        assertThat(amplitudeAt(navigation, NOON)).isEqualTo(20);
        assertThat(navigation.warnings()).isEmpty();
    }
}
