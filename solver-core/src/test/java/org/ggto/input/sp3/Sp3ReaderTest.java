package org.ggto.input.sp3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.ggto.OrekitOracle;
import org.ggto.RealData;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.ggto.input.Unpacker;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataSource;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Coordinate;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.frames.Frame;
import org.orekit.utils.Constants;

/** The files are made here, from the columns of the format's definition. */
class Sp3ReaderTest {
    private static final LocalDate DAY = LocalDate.of(2024, 4, 9);
    private static final Satellite G01 = Satellite.of(Constellation.GPS, 1);
    private static final Satellite E05 = Satellite.of(Constellation.GALILEO, 5);

    private final Diagnostics diagnostics = new Diagnostics(false);

    /** Hourly epochs, at which G01's clock is 100 µs plus the hour, and its radius 26,000 km. */
    private static String product(int epochs) {
        StringBuilder text = new StringBuilder(
                String.format(Locale.ROOT, "#dP2024  4  9  0  0  0.00000000 %7d ORBIT IGS20 FIT MADE\n", epochs));
        text.append(
                "## 2309 172800.00000000  3600.00000000 60409 0.0000000000000\n+    3   G01E05I02\n++         5  5  5\n");
        text.append("%c M  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc\n/* Made by a test\n");
        for (int hour = 0; hour < epochs; hour++) {
            text.append(epoch(hour))
                    .append(String.format(
                            Locale.ROOT, "PG01  10000.000000 -24000.000000      0.000000%14.6f\n", 100.0 + hour))
                    .append("PE05      0.000000      0.000000  29600.000000    -50.000001\n")
                    .append("PI02  42000.000000      0.000000      0.000000      1.000000\n");
        }
        return text + "EOF\n";
    }

    private static String epoch(int hour) {
        return String.format(Locale.ROOT, "*  2024  4 %2d %2d  0  0.00000000\n", 9 + hour / 24, hour % 24);
    }

    private PreciseDay read(String text) {
        return Sp3Reader.read(MemoryFile.of(text), DAY, diagnostics).get(0);
    }

    @Test
    void clocksAreInMicrosecondsAndPositionsInKilometres() {
        PreciseDay day = read(product(3));

        assertThat(day.agency()).isEqualTo("MADE");
        assertThat(day.satellites()).containsOnlyKeys(G01, E05);
        assertThat(day.satellites().get(G01).clock)
                .containsExactly(new double[] {100e-6, 101e-6, 102e-6}, within(1e-15));
        assertThat(day.satellites().get(G01).radius[0]).isCloseTo(26e6, within(1e-3));
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void missingPredictedAndManoeuvringClocksAreLeftOut() {
        String text = product(4)
                .replace("    100.000000", " 999999.999999")
                .replace("101.000000", "101.000000" + " ".repeat(15) + "P")
                .replace("102.000000", "102.000000" + " ".repeat(18) + "M");

        assertThat(Arrays.stream(read(text).satellites().get(G01).clock).filter(clock -> !Double.isNaN(clock)))
                .hasSize(1);
        assertThat(diagnostics.warnings()).singleElement().asString().contains("predicted");
    }

    @Test
    void theSecondHalfOfAnUltraRapidProductIsNoReferenceThoughItIsNotFlagged() {
        assertThat(Sp3Reader.days(MemoryFile.of(product(48)), diagnostics)).containsExactly(DAY);
        assertThat(diagnostics.warnings()).singleElement().asString().contains("ultra-rapid");
    }

    @Test
    void clocksThatWereCopiedFromTheBroadcastAreNoReference() {
        assertThatThrownBy(() -> read(product(3).replace("Made by a test", "Made by a test CLK:BRD")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("copied from the broadcast");
    }

    @Test
    void theClosingEpochAtMidnightMakesNoDay() {
        assertThat(Sp3Reader.days(MemoryFile.of(product(25)), diagnostics)).containsExactly(DAY);
    }

    /** In 2024 GPS time was 18 s ahead of UTC, 14 s ahead of BeiDou's, and 19 s behind TAI. */
    @ParameterizedTest
    @CsvSource({"GPS,0", "GAL,0", "QZS,0", "IRN,0", "UTC,18", "GLO,18", "BDT,14", "TAI,-19"})
    void epochsAreMovedToGpsTimeAndGlonassTimeIsItsUtc(String system, int seconds) {
        long[] times = read(product(3).replace("cc GPS", "cc " + system)).times();

        assertThat(new GpsTime(times[times.length - 1]))
                .isEqualTo(GpsTime.parse("2024-04-09T02:00:00").plusSeconds(seconds));
    }

    @ParameterizedTest
    @ValueSource(strings = {" 999999.999999", "      0.000000", "", "                7  7  7"})
    void aSystemWithoutClocksIsListedAsSuch(String clock) {
        String text = product(3).replace("    -50.000001", clock);

        assertThat(read(text).satellites()).containsOnlyKeys(G01);
        assertThat(read(text).listedSystems()).containsExactly(Constellation.GPS, Constellation.GALILEO);
        assertThat(Sp3Reader.describe(MemoryFile.of(text), diagnostics)).containsEntry("without clocks", "Galileo");
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void aRealProductReadsAsOrekitReadsIt() {
        InputFile file = InputFile.of(RealData.path("esbc-2020-177/precise/COD0MGXFIN_20201770000_01D_05M_ORB.SP3.gz"));
        DataSource.StreamOpener opener = () -> Unpacker.open(file);
        SP3 oracle = new SP3Parser(Constants.EIGEN5C_EARTH_MU, 2, frame -> Frame.getRoot(), OrekitOracle.SCALES)
                .parse(new DataSource(file.name(), opener));

        PreciseDay day =
                Sp3Reader.read(file, LocalDate.of(2020, 6, 25), diagnostics).get(0);

        long[] times = day.times();
        assertThat(times).hasSize(288);
        assertThat(day.satellites()).hasSize(oracle.getSatelliteCount());
        day.satellites().forEach((satellite, series) -> {
            List<SP3Coordinate> points = oracle.getEphemeris(satellite.toString())
                    .getSegments()
                    .get(0)
                    .getCoordinates();
            for (int at = 0; at < times.length; at++) {
                SP3Coordinate point = points.get(at);
                if (!(point.getClockCorrection() < 0.9)) {
                    assertThat(series.clock[at]).isNaN();
                    continue;
                }
                Vector3D position = point.getPosition();
                assertThat(point.getDate().durationFrom(OrekitOracle.date(new GpsTime(times[at]))))
                        .isCloseTo(0, within(1e-6));
                assertThat(series.clock[at]).isCloseTo(point.getClockCorrection(), within(1e-16));
                assertThat(series.position(at)
                                .minus(new Ecef(position.getX(), position.getY(), position.getZ()))
                                .norm())
                        .isLessThan(1e-6);
            }
        });
    }

    @Test
    void aCutFileKeepsWhatCameBeforeAndIsAnErrorWhenStrict() {
        String whole = product(4);
        String cut = whole.substring(0, whole.indexOf("103.000000") + 5);

        assertThat(read(cut).times()).hasSize(3);
        assertThat(diagnostics.warnings()).singleElement().asString().contains("cut off", "epoch 4 of 4");
        assertThatThrownBy(() -> Sp3Reader.days(MemoryFile.of(cut), new Diagnostics(true)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void recordsUnderALostOrDamagedEpochLineAreNotTakenForTheEpochBefore() {
        PreciseDay day = read(product(5).replace(epoch(1), "").replace(epoch(3), epoch(3).replace(" 3  0", "33  0")));

        assertThat(day.satellites().get(G01).clock)
                .containsExactly(new double[] {100e-6, 102e-6, 104e-6}, within(1e-15));
        assertThat(diagnostics.warnings()).singleElement().asString().contains("2 damaged records");
    }

    @Test
    void resavedFormsReadAlike() {
        String text = product(3);
        for (MemoryFile form : List.of(
                MemoryFile.of(text.replace("\n", "   \r\n")).gzip(),
                MemoryFile.of(text.replace(' ', '\u00a0')),
                MemoryFile.of(text.getBytes(StandardCharsets.UTF_16)),
                MemoryFile.of(text.strip()).compress())) {
            assertThat(Sp3Reader.read(form, DAY, new Diagnostics(true))
                            .get(0)
                            .satellites()
                            .get(G01)
                            .clock)
                    .isEqualTo(read(text).satellites().get(G01).clock);
        }
    }

    @Test
    void anyDamageIsReadOrRefusedInOneLine() {
        for (int seed = 0; seed < Mutants.count(600); seed++) {
            try {
                Sp3Reader.read(MemoryFile.of(Mutants.of(product(3), new Random(seed))), DAY, diagnostics).stream()
                        .flatMap(day -> day.satellites().values().stream())
                        .forEach(series ->
                                assertThat(Arrays.stream(series.clock)).noneMatch(clock -> Math.abs(clock) >= 1));
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).doesNotContain("\n");
            }
        }
    }

    @Test
    void joinedProductsAreEachReadWithTheirOwnHeader() {
        String nextDay = product(3).replace("2024  4  9", "2024  4 10").replace("cc GPS", "cc UTC");
        MemoryFile file =
                MemoryFile.of(product(25) + nextDay.strip() + product(4).replace("MADE", "ELSE"));

        assertThat(Sp3Reader.days(file, diagnostics)).containsExactly(DAY, DAY.plusDays(1));
        assertThat(Sp3Reader.read(file, DAY, diagnostics))
                .extracting(PreciseDay::agency)
                .containsExactly("MADE", "ELSE");
        assertThat(Sp3Reader.read(file, DAY.plusDays(1), diagnostics))
                .singleElement()
                .satisfies(
                        day -> assertThat(new GpsTime(day.times()[0])).isEqualTo(GpsTime.parse("2024-04-10T00:00:18")));
        assertThat(Sp3Reader.describe(file, diagnostics)).containsEntry("analysis centre", "MADE; ELSE");
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void aProductThatIsCutOrRefusedDoesNotCostThoseJoinedToIt() {
        String cut = product(4).substring(0, product(4).indexOf("103.000000") + 5);
        MemoryFile file = MemoryFile.of(cut + product(3).replace("FIT", "BCT") + product(5));

        assertThat(Sp3Reader.read(file, DAY, diagnostics))
                .extracting(day -> day.times().length)
                .containsExactly(3, 5);
        assertThat(diagnostics.warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("cut off"))
                .anyMatch(text -> text.contains("BCT"));
    }

    @Test
    void zerosThatPadAHeaderLineAreNoPartOfTheCentresName() {
        assertThat(read(product(3).replace("MADE", "MADE\0")).agency()).isEqualTo("MADE");
    }
}
