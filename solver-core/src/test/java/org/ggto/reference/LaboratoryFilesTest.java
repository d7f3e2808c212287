package org.ggto.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ggto.gnss.Constellation.BEIDOU;
import static org.ggto.gnss.Constellation.GALILEO;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.groups.Tuple;
import org.ggto.RealData;
import org.ggto.gnss.Constellation;
import org.ggto.grading.Level;
import org.ggto.input.cggtts.MadeCggtts;
import org.ggto.recording.Broadcasts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real files' values are those of a separate computation. */
class LaboratoryFilesTest {
    private static final String R2 = "RX R2CGGTTS v8.8";
    private static final String GPS_DELAYS = "INT DLY = 30.0 ns (GPS P1), 25.0 ns (GPS P2)";
    private static final String GALILEO_DELAYS = "INT DLY = 30.0 ns (GAL E1), 25.0 ns (GAL E5a)";

    @TempDir
    Path folder;

    private static TrueOffsets open(Map<String, Double> vouched, Path... files) {
        return TrueOffsets.of(Broadcasts.openStrictly(List.of(files)), 5e-9, vouched, (done, total) -> {});
    }

    private static TrueOffsets open(Path... files) {
        return open(Map.of(), files);
    }

    /** Each one's name, level and mean in nanoseconds. */
    private static List<Tuple> witnesses(TrueOffsets offsets, Constellation system) {
        return offsets.offset(system).orElseThrow().witnesses().stream()
                .map(each ->
                        tuple(each.name(), each.level(), Math.round(each.mean().orElseThrow() * 1e11) / 100.0))
                .toList();
    }

    private Path gps(String name, String receiver, String id) {
        return new MadeCggtts(receiver, GPS_DELAYS + id)
                .track("G01", 1, 10, 0, "L3P")
                .track("G01", 2, 10, 0, "L3P")
                .file(name)
                .writeInto(folder);
    }

    /** With tracks that make Galileo - GPS this many nanoseconds. */
    private Path galileo(String name, String receiver, String more, double offset, int... hours) {
        MadeCggtts file = new MadeCggtts(receiver, GALILEO_DELAYS + more);
        for (int hour : hours) {
            file.track("E01", hour, 10 - offset, 0, "L3E");
        }
        return file.file(name).writeInto(folder);
    }

    @Test
    void ptbsPairIsCalibratedAndItsChecksumsStillShowAnEdit() throws IOException {
        Path ptb = RealData.path("january-2026/ptb");
        Path edited = Files.writeString(
                folder.resolve("EZPT1361.049"),
                Files.readString(ptb.resolve("EZPT1361.049")).replace("33.2 ns", "38.2 ns"));

        TrueOffsets offsets = open(ptb);

        assertThat(witnesses(offsets, GALILEO)).containsExactly(tuple("PTB", Level.ABSOLUTE, -1.20));
        assertThat(offsets.warnings()).isEmpty();
        assertThat(TrueOffsets.of(Broadcasts.open(List.of(edited))).warnings())
                .anyMatch(warning -> warning.contains("fails its checksum"));
    }

    @Test
    void onlyR2cggttsLendsTheGpsFilesCalibrationAndNotAgainstAnExpressDenial() {
        assertThat(witnesses(open(gps("G", R2, " CAL_ID = 7"), galileo("E", R2, "", 4, 1)), GALILEO))
                .containsExactly(tuple("MADE", Level.ABSOLUTE, 4.0));
        assertThat(witnesses(open(gps("G", R2, " CAL_ID = 7"), galileo("E", R2, " CAL_ID = NA", 4, 1)), GALILEO))
                .containsExactly(tuple("MADE", Level.UNCALIBRATED, 4.0));
        assertThat(witnesses(open(gps("G", "RX", " CAL_ID = 7"), galileo("E", "RX", "", 4, 1)), GALILEO))
                .containsExactly(tuple("MADE", Level.UNCALIBRATED, 4.0));
    }

    @Test
    void twoReceiversWithOneHeaderAreTwoWitnessesAndAreNeverCrossed() {
        Path both = RealData.path("cggtts-r2/two-receivers");

        assertThat(witnesses(open(Map.of("cepnt-tf02", 3e-9), both), GALILEO))
                .containsExactly(
                        tuple("CEPNT-TF01", Level.UNCALIBRATED, 30.82), tuple("CEPNT-TF02", Level.ABSOLUTE, 38.89));
        assertThat(open(both.resolve("GZTF0160.302"), both.resolve("EZTF0260.302"))
                        .all())
                .isEmpty();
    }

    @Test
    void beidousPairsAreNotAveragedAndOneWithoutGroupDelaysGivesNoLevel() {
        Path pairs = RealData.path("cggtts-r2/beidou-pairs");

        TrueOffsets all = open(pairs);
        TrueOffsets vouched =
                open(Map.of("CEPNT", 3e-9), pairs.resolve("GZTF0160.302"), pairs.resolve("CZCTF0160.302"));

        assertThat(witnesses(all, BEIDOU)).containsExactly(tuple("CEPNT", Level.UNCALIBRATED, -25.75));
        assertThat(String.join("\n", all.warnings()))
                .containsPattern("CZC.* left out")
                .containsPattern("CZI.* left out");
        assertThat(witnesses(vouched, BEIDOU)).containsExactly(tuple("CEPNT", Level.UNCALIBRATED, -32.73));
        assertThat(vouched.warnings()).singleElement().asString().contains("group delays");
    }

    @Test
    void beidousTimeIsThatOfItsThirdGenerationWhereThatIsTracked() {
        Path gps = gps("G", R2, " CAL_ID = 7");
        MadeCggtts beidou = new MadeCggtts(R2, "INT DLY = 30.0 ns (BDS B1), 25.0 ns (BDS B3)")
                .track("C06", 1, 22, 0, "L3B")
                .track("C11", 1, 22, 0, "L3B")
                .track("C11", 2, 22, 0, "L3B");
        TrueOffsets second = open(gps, beidou.file("C-2").writeInto(folder));
        TrueOffsets both =
                open(gps, beidou.track("C30", 1, 14, 0, "L3B").file("C-3").writeInto(folder));

        assertThat(witnesses(both, BEIDOU)).containsExactly(tuple("MADE", Level.ABSOLUTE, -4.0));
        assertThat(both.warnings()).isEmpty();
        assertThat(witnesses(second, BEIDOU)).containsExactly(tuple("MADE", Level.ABSOLUTE, -12.0));
        assertThat(second.warnings()).singleElement().asString().contains("as BDS-2 shows it");
    }

    @Test
    void ofTwoVersionsOneIsUsedAndBothAreNamed() {
        Path gps = gps("G", R2, " CAL_ID = 7");
        Path whole = galileo("E-a", R2, "", 4, 1, 2);
        Path part = galileo("E-b", R2, "", 9, 1);

        TrueOffsets offsets = open(gps, part, whole);

        assertThat(witnesses(offsets, GALILEO)).containsExactly(tuple("MADE", Level.ABSOLUTE, 4.0));
        assertThat(offsets.warnings()).singleElement().asString().contains(part.toString(), whole + " is used");
    }

    @Test
    void theHalvesOfADayAreJoinedAndACopyIsNoVersion() {
        TrueOffsets offsets = open(
                gps("G", R2, " CAL_ID = 7"),
                gps("G-copy", R2, " CAL_ID = 7"),
                galileo("E-a", R2, "", 4, 1),
                galileo("E-b", R2, "", 5, 2));

        assertThat(witnesses(offsets, GALILEO)).containsExactly(tuple("MADE", Level.ABSOLUTE, 4.5));
        assertThat(offsets.warnings()).isEmpty();
    }

    @Test
    void theUsersWordGivesALevelWithTheUsersUncertainty() {
        TrueOffsets offsets =
                open(Map.of("made", 20e-9, "MAID", 1e-9), gps("G", "RX", ""), galileo("E", "RX", "", 4, 1));

        assertThat(offsets.offset(GALILEO)
                        .orElseThrow()
                        .hours()
                        .get(0)
                        .levelSigma()
                        .orElseThrow())
                .isBetween(20e-9, 21e-9);
        assertThat(offsets.warnings()).hasSize(2);
        assertThat(offsets.warnings().get(0)).contains("on your word");
        assertThat(offsets.warnings().get(1)).contains("names MAID", "are MADE");
    }
}
