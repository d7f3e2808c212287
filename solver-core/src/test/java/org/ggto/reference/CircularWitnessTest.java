package org.ggto.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.gnss.Constellation.BEIDOU;
import static org.ggto.gnss.Constellation.GALILEO;
import static org.ggto.gnss.Constellation.GLONASS;
import static org.ggto.gnss.Constellation.GPS;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.PeriodGrade;
import org.ggto.input.circular.MadeCircular;
import org.ggto.recording.Broadcasts;
import org.ggto.simulation.OffsetCurve;
import org.ggto.simulation.SimulatedFiles;
import org.ggto.simulation.Simulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three simulated days over a year's end, in which Galileo - GPS starts at 3 ns and grows by 1 ns a day. GPS time is UTC
 * plus 2 ns. GPS broadcasts that it is 2^-29 s (1.86 ns) ahead of UTC, and Galileo that it is 2^-28 s (3.73 ns) behind.
 */
class CircularWitnessTest {
    private static final GpsTime START = GpsTime.parse("2024-12-30");
    private static final Simulation DAYS = Simulation.builder()
            .start(START)
            .duration(3 * SECONDS_PER_DAY)
            .interval(3600)
            .systems(GPS, GALILEO)
            .offset(GALILEO, OffsetCurve.constant(3e-9).withDrift(START, 1e-9 / SECONDS_PER_DAY))
            .references(true)
            .build();

    @TempDir
    static Path simulated;

    private static List<Path> navigation;
    private static List<Path> products;

    @TempDir
    Path folder;

    @BeforeAll
    static void simulate() throws IOException {
        SimulatedFiles files = DAYS.write(simulated);
        navigation = files.navigation();
        products = files.references().stream()
                .filter(file -> file.toString().endsWith(".SP3"))
                .toList();
        for (int day = 0; day < 3; day++) {
            List<String> lines = new ArrayList<>(Files.readAllLines(navigation.get(day)));
            lines.add(2, utcLine("GPUT", 0x1p-29, day + 3));
            lines.add(2, utcLine("GAUT", -0x1p-28, day));
            Files.write(navigation.get(day), lines);
        }
    }

    /** The first day is the Monday of week 2347. */
    private static String utcLine(String kind, double seconds, int day) {
        return String.format(
                Locale.ROOT,
                "%s %17.10E%16.9E%7d 2347          TIME SYSTEM CORR",
                kind,
                seconds,
                0.0,
                (day + 1) * 86_400);
    }

    /** UTC minus a broadcast UTC is what the system says of itself, less the truth. */
    private static MadeCircular issue(int number) {
        return new MadeCircular(number, "GPS GAL")
                .row("2024-12-30", "-0.137 -8.725")
                .row("2024-12-31", "-0.137 -9.725")
                .row("2025-01-01", "-0.137 -10.725")
                .row("2025-01-02", "-0.137 -11.725");
    }

    private static TrueOffsets open(String from, String to, List<Path> some, Path... more) {
        TimeSpan span = TimeSpan.of(Optional.of(GpsTime.parse(from)), Optional.of(GpsTime.parse(to)));
        return TrueOffsets.of(
                Broadcasts.open(Stream.concat(some.stream(), Stream.of(more)).toList(), false, span));
    }

    private TrueOffsets open(List<Path> some, MadeCircular... issues) {
        Path[] files = IntStream.range(0, issues.length)
                .mapToObj(at -> issues[at].file("cirt." + at).writeInto(folder))
                .toArray(Path[]::new);
        return open("2024-12-30", "2025-01-02", some, files);
    }

    private static double[] values(TrueOffsets offsets, Constellation system) {
        return offsets.offset(system)
                .orElseThrow()
                .values()
                .filter(value -> value.kind() == Witness.Kind.CIRCULAR_T)
                .mapToDouble(value -> value.offset() * 1e9)
                .toArray();
    }

    @Test
    void aloneItGradesEachDayAndMonthAndItsOwnUncertaintyDoesNotAverageDown() {
        TrueOffsets offsets = open(navigation, issue(444));
        GradedSource source =
                offsets.offset(GALILEO).orElseThrow().leadingSource().orElseThrow();

        assertThat(values(offsets, GALILEO)).containsExactly(new double[] {3, 4, 5}, within(0.001));
        assertThat(source.monthly()).extracting(PeriodGrade::period).containsExactly("2024-12", "2025-01");
        assertThat(source.daily()).hasSize(3).allSatisfy(day -> {
            assertThat(day.level()).isEqualTo(Level.ABSOLUTE);
            assertThat(day.size().orElseThrow().mean().sigma()).isBetween(5.1e-9, 6e-9);
        });
        assertThat(source.overall().size().orElseThrow().mean().sigma()).isGreaterThan(5e-9);
        assertThat(offsets.warnings()).isEmpty();
    }

    @Test
    void bothEndsOfADaySetTheLevelOfItsProducts() {
        List<Path> files = Stream.concat(navigation.stream(), products.stream()).toList();
        MadeCircular oneEndEach = new MadeCircular(444, "GPS GAL")
                .row("2024-12-31", "-0.137 -9.725")
                .row("2025-01-02", "-0.137 -11.725");

        for (MadeCircular issue : List.of(issue(444), oneEndEach)) {
            assertThat(open(files, issue).offset(GALILEO).orElseThrow().hours())
                    .hasSize(72)
                    .allSatisfy(hour -> {
                        assertThat(hour.level()).isEqualTo(Level.ABSOLUTE);
                        assertThat(hour.offset())
                                .isCloseTo(DAYS.offset(GALILEO, hour.start().plusSeconds(1800)), within(0.3e-9));
                    });
        }
    }

    @Test
    void theLaterIssueHoldsAndMissingDaysAreNamed() {
        MadeCircular earlier =
                new MadeCircular(444, "GPS GAL").row("2024-12-30", "-0.137 -").row("2024-12-31", "-0.137 -19.725");
        MadeCircular later = new MadeCircular(445, "GPS GAL").row("2024-12-31", "-0.137 -9.725");

        TrueOffsets offsets = open(navigation, later, earlier);

        assertThat(values(offsets, GALILEO)).containsExactly(new double[] {4}, within(0.001));
        assertThat(String.join("\n", offsets.warnings()))
                .containsPattern("differs on 2024-12-31 between .*cirt.1 and .*cirt.0; the values of .*cirt.0")
                .containsPattern("on 2024-12-30 .* lists no value")
                .contains("lists 2025-01-01;");
    }

    @Test
    void missingUtcParametersAreNamedOnceAndNeverTakenAsZero() {
        TrueOffsets offsets = open(
                navigation,
                new MadeCircular(444, "GPS BDS")
                        .row("2024-12-30", "1.0 1.0")
                        .row("2024-12-31", "1.0 1.0")
                        .row("2025-01-01", "1.0 1.0"));

        assertThat(offsets.all()).isEmpty();
        assertThat(offsets.warnings())
                .singleElement()
                .asString()
                .contains("2024-12-30 to 2025-01-01", "BeiDou's UTC parameters");
    }

    @Test
    void aDayOnWhichTheBroadcastUtcWentWrongGivesNoTrueOffset() throws IOException {
        for (double error : new double[] {0x1p-23, 0x1p-16}) {
            Path faulty = Files.writeString(
                    folder.resolve("faulty.rnx"),
                    Files.readString(navigation.get(2))
                            .replace(utcLine("GPUT", 0x1p-29, 5), utcLine("GPUT", error, 5)));

            TrueOffsets offsets = open(List.of(navigation.get(0), navigation.get(1), faulty), issue(444));

            assertThat(values(offsets, GALILEO)).containsExactly(new double[] {3, 4}, within(0.001));
            assertThat(offsets.warnings()).singleElement().asString().contains("2025-01-01", "jumped");
        }
    }

    @Test
    void anIssueOfAnotherMonthIsSaidToGiveNothing() {
        TrueOffsets offsets = open(navigation, new MadeCircular(450, "GPS GAL").row("2025-06-01", "1.0 1.0"));

        assertThat(offsets.warnings()).singleElement().asString().contains("gives nothing", "2025-06-01");
    }

    @Test
    void january2026AgreesWithPtbAndWithASeparateComputation() throws IOException {
        Path month = RealData.path("january-2026");
        List<String[]> expected = Files.readAllLines(month.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();

        TrueOffsets offsets = open(
                "2026-01-01",
                "2026-02-01",
                List.of(month.resolve("nav"), month.resolve("cirt.457"), month.resolve("cirt.458")));

        PeriodGrade grade = offsets.offset(GALILEO)
                .orElseThrow()
                .leadingSource()
                .orElseThrow()
                .monthly()
                .get(0);
        assertThat(grade.hours()).isEqualTo(31);
        assertThat(grade.size().orElseThrow().mean().value()).isCloseTo(-0.28e-9, within(0.5e-9));
        assertThat(grade.size().orElseThrow().mean().sigma()).isGreaterThan(Math.hypot(5e-9, 5e-9));
        assertThat(rms(values(offsets, GALILEO), expected, 3)).isLessThan(1.7);
        assertThat(rms(values(offsets, BEIDOU), expected, 4)).isLessThan(1.7);
        assertThat(rms(values(offsets, GLONASS), expected, 5)).isLessThan(2.0);
    }

    private static double rms(double[] values, List<String[]> expected, int column) {
        assertThat(values).hasSameSizeAs(expected);
        return Math.sqrt(IntStream.range(0, values.length)
                .mapToDouble(day -> Math.pow(values[day] - Double.parseDouble(expected.get(day)[column]), 2))
                .average()
                .orElseThrow());
    }
}
