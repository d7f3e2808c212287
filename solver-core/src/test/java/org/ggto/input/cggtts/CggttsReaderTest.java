package org.ggto.input.cggtts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CggttsReaderTest {
    private final Diagnostics diagnostics = new Diagnostics(false);

    private static MadeCggtts twoTracks() {
        return new MadeCggtts("RX 1", "INT DLY = 30.0 ns (GPS P1), 25.0 ns (GPS P2) CAL_ID = 1001-2020")
                .track("G08", 1, -28.1, 9.9, "L3P")
                .track("G 9", 2, 12.5, 9.9, "L3P");
    }

    private List<CggttsTrack> tracks(Object text) {
        return CggttsReader.read(MemoryFile.of(text.toString()), track -> true, diagnostics).stream()
                .flatMap(section -> section.tracks().stream())
                .toList();
    }

    @Test
    void aTrackStartsInUtcAndItsValuesAreOfItsMiddle() {
        List<CggttsTrack> tracks = tracks(twoTracks());

        assertThat(tracks).extracting(CggttsTrack::number).containsExactly(8, 9);
        assertThat(tracks.get(0).middle()).isEqualTo(GpsTime.parse("2024-04-09T01:06:48"));
        assertThat(tracks.get(0).clock()).isCloseTo(-28.1e-9, within(1e-15));
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void aRowThatFailsItsChecksumIsCountedAndLeftOut() {
        String text = twoTracks().toString().replace("-281", "-381");

        assertThat(tracks(text)).hasSize(1);
        assertThat(diagnostics.warnings()).singleElement().asString().contains(":9:", "checksum", "1 damaged record");
        assertThatThrownBy(() -> CggttsReader.days(MemoryFile.of(text), new Diagnostics(true)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aCutRowAndAnEditedHeaderAreNamed() {
        String text = twoTracks().toString().replace("30.0", "31.0");

        assertThat(tracks(text.substring(0, text.length() - 12))).hasSize(1);
        assertThat(diagnostics.warnings().toString()).contains("header fails its checksum", "cut off");
    }

    @Test
    void ninesAreNoClockAndAClockJustUnderASecondIsNegative() {
        MadeCggtts file = new MadeCggtts("RX", "")
                .track("G01", 0, 999_999_999.9, 0, "L1C")
                .track("G02", 0, 999_999_990, 0, "L1C");

        assertThat(tracks(file))
                .singleElement()
                .satisfies(track -> assertThat(track.clock()).isCloseTo(-10e-9, within(1e-15)));
    }

    @Test
    void joinedAndResavedFilesReadAlike() {
        assertThat(tracks(twoTracks().toString().replace("\n", "\r\n").repeat(2)))
                .hasSize(4)
                .containsAll(tracks(twoTracks()));
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "INT DLY = 30.0 ns (GPS P1), 25.0 ns (GPS P2) CAL_ID = 1001-2020 | true",
                "SYS DLY = 0130.0 ns (GPS C1), +125.0 ns (GPS P2) CAL_ID = 1001-2020 | true",
                "TOT DLY = 130.0 ns (GPS P3) CAL_ID = 1001-2020 | true",
                "INT DLY = 30.0 ns (GPS P1), 0.0 ns (GPS P2) CAL_ID = 1001-2020 | false",
                "INT DLY = 30.0 ns (GPS C1) CAL_ID = 1001-2020 | false",
                "INT DLY = 30.0 ns (GPS P1), 25.0 ns (GPS P2) CAL_ID = unknown | false",
                "INT DLY = 30.0 ns (GPS P1), 25.0 ns (GPS P2) CAL_ID = N/A | false",
                "INT DLY = 30.0 ns (GPS P1), 25.0 ns (GPS P2) CAL_ID = 1nnn-yyyy | false",
                "INT DLY = 30.0 ns (GPS P1), 25.0 ns (GPS P2) | false"
            })
    void aCalibrationTakesANameAndADelayForEachSignalInUse(String delays, boolean calibrated) {
        CggttsHeader header = CggttsReader.headers(new MadeCggtts("RX", delays).file("made"))
                .get(0)
                .header();
        assertThat(header.namesCalibration() && header.hasCombinedDelay(Constellation.GPS))
                .isEqualTo(calibrated);
    }

    @Test
    void anyDamageIsReadOrRefusedInOneLine() {
        Mutants.readOrRefuse(twoTracks().toString(), file -> CggttsReader.describe(file, new Diagnostics(false)));
    }

    @Test
    void aHeaderThatIsJoinedToACutRowKeepsItsOwnTracks() {
        String text = twoTracks().toString();
        MemoryFile file = MemoryFile.of(text.substring(0, text.length() - 12) + text);

        assertThat(CggttsReader.read(file, track -> true, diagnostics))
                .extracting(section -> section.tracks().size())
                .containsExactly(1, 2);
        assertThat(diagnostics.warnings()).singleElement().asString().contains("cut off");
    }
}
