package org.ggto.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.MemoryFile;
import org.ggto.input.rinex.Decoded;
import org.ggto.input.rinex.Layout;
import org.ggto.input.rinex.MadeUpObservations;
import org.ggto.navigation.Navigation;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.observation.Observations;
import org.ggto.simulation.SimulatedFiles;
import org.ggto.simulation.Simulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
    private static final MadeUpObservations DATA = MadeUpObservations.random(1, 100, 6);

    @TempDir
    private static Path simulated;

    private static Path navigation;

    @TempDir
    private Path folder;

    @BeforeAll
    static void simulateNavigation() {
        navigation = simulate("2021-12-31T23:00:00", 3599).navigation().get(0);
    }

    @Test
    void filesAreToldApartByContentWhateverTheirNamesAndOrder() throws IOException {
        Path misnamed = Files.copy(navigation, folder.resolve("a.obs"));
        Path observations = MemoryFile.of(DATA.text(Layout.COMPACT_3))
                .gzip()
                .named("day 1/b.txt")
                .writeInto(folder);

        Recording recording = Recording.openStrictly(List.of(misnamed, observations));

        assertThat(recording.observationFiles()).containsExactly(observations.toString());
        assertThat(recording.navigation().files()).containsExactly(misnamed.toString());
        assertThat(decode(recording).rows()).isEqualTo(DATA.expected());
        assertThat(decode(recording).rows()).as("a second reading").isEqualTo(DATA.expected());
    }

    @Test
    void filesThatFollowOverlapOrRepeatEachOtherAreOneRecording() {
        write("c", DATA.range(0, 40).text(Layout.RINEX_2));
        write("b", DATA.range(30, 70).text(Layout.COMPACT_3));
        write("plain/b", DATA.range(30, 70).text(Layout.RINEX_3).replace("TEST     ", "TEST00XYZ"));
        write("a", DATA.range(70, 100).text(Layout.COMPACT_1));

        Recording recording = Recording.openStrictly(List.of(folder, navigation, folder.resolve("a")));

        assertThat(recording.observationFiles())
                .map(name -> folder.relativize(Path.of(name)))
                .containsExactly(Path.of("c"), Path.of("b"), Path.of("plain/b"), Path.of("a"));
        assertThat(decode(recording).rows()).isEqualTo(DATA.expected());
        assertThat(decode(recording).warnings()).isEmpty();
    }

    @Test
    void aFileForEachSystemGivesEpochsOfAllSystems() {
        write("g", DATA.only('G').text(Layout.RINEX_3));
        write("j", DATA.only('J').text(Layout.RINEX_3));

        assertThat(decode(Recording.open(List.of(folder, navigation))).rows())
                .containsExactlyInAnyOrderElementsOf(DATA.expected());
    }

    @Test
    void filesOfTwoReceiversAreRefusedByTheirNamesOrTheirMeasurements() {
        Path one = write("a", DATA.text(Layout.RINEX_3));
        Path twin = write("b", DATA.text(Layout.RINEX_3).replace("1234    ", "1235    "));
        Path unnamed = write(
                "c", MadeUpObservations.random(2, 5, 6).text(Layout.RINEX_3).replaceAll(".*(MARKER|REC #).*\n", ""));

        assertThatThrownBy(() -> Recording.open(List.of(one, twin, navigation)))
                .hasMessageContainingAll(one.toString(), twin.toString(), "1234", "1235", "one receiver at a time");
        assertThatThrownBy(() -> decode(Recording.open(List.of(one, unnamed, navigation))))
                .hasMessageContainingAll(
                        one.toString(), unnamed.toString(), "other measurements", "base station", "batch");
    }

    @Test
    void aForeignFileIsPassedOverInAFolderOrAnArchiveButRefusedByName() throws IOException {
        MemoryFile readme = MemoryFile.of("x".repeat(2 * Limits.LINE_BYTES)).named("README");
        Path named = readme.writeInto(folder);
        Path archive = MemoryFile.zip(
                        readme,
                        MemoryFile.of(DATA.text(Layout.RINEX_3)).named("o"),
                        MemoryFile.of(Files.readAllBytes(navigation)).gzip().named("n"))
                .writeInto(folder);

        Recording recording = Recording.openStrictly(List.of(folder));

        assertThat(decode(recording).rows()).isEqualTo(DATA.expected());
        assertThat(decode(recording).warnings()).isEmpty();
        assertThat(recording.localFiles()).containsExactly(archive);
        for (List<Path> paths : List.of(List.of(archive, named), List.of(folder, named))) {
            assertThatThrownBy(() -> Recording.open(paths)).hasMessageStartingWith(named + ": not in a format");
        }
    }

    @Test
    void productsAndLaboratoryFilesAreToldByContentAndAClockFileIsPassedOver() throws IOException {
        Path sp3 = write("a", "#dP2024  1  1\n## 2295\n+    1   G01\n");
        Path cggtts = write("b", "CGGTTS     GENERIC DATA FORMAT VERSION = 2E\n");
        Path clock =
                write("c", String.format("%-60sRINEX VERSION / TYPE%n", "     3.00           C                   M"));
        Path bias = write("d", "%=BIA 1.00\n");

        Broadcasts files = Broadcasts.openStrictly(List.of(sp3, cggtts, clock, bias));

        assertThat(files.files(FileKind.SP3)).extracting(InputFile::name).containsExactly(sp3.toString());
        assertThat(files.files(FileKind.CGGTTS)).extracting(InputFile::name).containsExactly(cggtts.toString());
        assertThat(files.warnings()).hasSize(2).allMatch(warning -> warning.contains("is not needed"));
    }

    @Test
    void anUnusableInputIsNamedWithItsCause() throws IOException {
        Path good = write("good", DATA.text(Layout.RINEX_3));
        Map<Path, String> causes = Map.of(
                folder.resolve("absent"), "no such file or folder",
                write("empty", ""), "the file is empty",
                write("blank", " \r\n\n"), "the file is empty",
                write("header", MadeUpObservations.header(Layout.RINEX_2)), "the observation file has no epochs",
                write("page", "<!DOCTYPE html><title>Log in</title>"), "HTML page",
                MemoryFile.of("text").gzip().cutAt(5).writeInto(folder), "cut off",
                Files.createDirectory(folder.resolve("folder")), "the folder is empty");

        causes.forEach((path, cause) -> assertThatThrownBy(() -> Recording.open(List.of(good, path, navigation)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining(cause));
        assertThatThrownBy(() -> Recording.open(List.of(good)))
                .hasMessageStartingWith(good + ": no RINEX navigation file is among the inputs")
                .hasMessageContainingAll("2021-12-31", "BRDC00IGS_R_20213650000_01D_MN.rnx.gz");
        assertThatThrownBy(() -> Recording.open(List.of(navigation))).hasMessageContaining("no RINEX observation file");
    }

    @Test
    void anArchiveThatCannotBeOpenedIsNamedThoughItMerelyLiesInAFolder() throws IOException {
        write("a", DATA.text(Layout.RINEX_3));
        Files.write(folder.resolve("b.xz"), new byte[] {(byte) 0xfd, '7', 'z', 'X', 'Z', 0});

        assertThat(decode(Recording.openStrictly(List.of(folder, navigation))).warnings())
                .singleElement()
                .asString()
                .contains("b.xz", "unpacked first");
    }

    @Test
    void anUnreadableFileInAFolderCostsAWarning() {
        write("good", DATA.text(Layout.RINEX_3));
        Path bad = write("bad", DATA.text(Layout.RINEX_3).substring(0, 200));

        assertThat(decode(Recording.open(List.of(folder, navigation))).warnings())
                .containsExactly(bad + ":3: the file ends before END OF HEADER; the file is skipped");
        assertThatThrownBy(() -> Recording.openStrictly(List.of(folder, navigation)))
                .hasMessageStartingWith(bad.toString());
    }

    @Test
    void navigationDataOfAnotherDayAreRefusedAloneAndNamedBesideTheRightOnes() {
        Path observations = write("o", DATA.text(Layout.RINEX_3));
        for (String day : List.of("2021-12-20", "2022-01-09")) {
            Path other = simulate(day, 600).navigation().get(0);

            assertThatThrownBy(
                            () -> Recording.open(List.of(observations, other)).navigation())
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(other + ": navigation data of another day")
                    .hasMessageContaining("the observations are from 2021-12-31T23:58 to 2022-01-01T00:47");
            assertThat(decode(Recording.open(List.of(observations, other, navigation)))
                            .warnings())
                    .singleElement()
                    .asString()
                    .startsWith(other + ": navigation data of another day");
        }
    }

    @Test
    void theDayBeforeServesItsLastMinutesButNotTheWholeNextDay() {
        Path minutes = write("a", DATA.range(4, 10).text(Layout.RINEX_3));
        Path day = write("b", DATA.range(4, 10).text(Layout.RINEX_3).replace(" 00 02 30.", " 23 59 30."));

        Path before = simulate("2021-12-31", 86_399).navigation().get(0);

        assertThat(Recording.open(List.of(minutes, before)).navigation().files())
                .hasSize(1);
        assertThatThrownBy(() -> Recording.open(List.of(day, before)).navigation())
                .hasMessageContaining("another day");
    }

    @Test
    void damageFoundWhileReadingAheadReachesTheCaller() {
        Path damaged = write("o", DATA.text(Layout.RINEX_3).replace("G01  2", "G01  x"));
        long count = DATA.expected().stream()
                .filter(row -> row.contains("G01 C1C=2"))
                .count();

        assertThat(decode(Recording.open(List.of(damaged, navigation))).warnings())
                .singleElement()
                .asString()
                .contains(count + " damaged records skipped");
        assertThatThrownBy(() -> decode(Recording.openStrictly(List.of(damaged, navigation))))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aReadingLongerThanTheReadAheadIsWholeAndMayBeAbandoned() {
        MadeUpObservations day = MadeUpObservations.random(3, 2880, 1);
        Recording recording = Recording.of(
                List.of(MemoryFile.of(day.text(Layout.COMPACT_3))),
                Navigation.read(List.of(InputFile.of(navigation)), List.of(), true),
                true);
        Observations source = recording.observations();
        Epoch wider = new Epoch(9);
        int count = 0;
        try (EpochReader reader = new ReadAhead(source, MadeUpObservations.COLUMNS, new Diagnostics(true))) {
            while (reader.next(wider)) {
                assertThat(wider.time())
                        .isEqualTo(source.start().plusSeconds(30.0 * count++).nanoseconds());
                assertThat(wider.value(0, 0)).isBetween(2e7, 4e7);
                assertThat(wider.value(0, 8)).isNaN();
            }
        }
        try (EpochReader abandoned = new ReadAhead(source, MadeUpObservations.COLUMNS, new Diagnostics(true))) {
            for (int i = 0; i < 100; i++) {
                assertThat(abandoned.next(wider)).isTrue();
            }
        }

        assertThat(count).isEqualTo(2880);
    }

    private static SimulatedFiles simulate(String start, double seconds) {
        return Simulation.builder()
                .start(GpsTime.parse(start))
                .duration(seconds)
                .interval(300)
                .systems(Constellation.GPS)
                .build()
                .write(simulated.resolve(start.replace(':', '-')));
    }

    private Path write(String name, String text) {
        return MemoryFile.of(text).named(name).writeInto(folder);
    }

    private static Decoded decode(Recording recording) {
        return Decoded.of(recording.observations(), MadeUpObservations.COLUMNS, recording.newDiagnostics());
    }
}
