package org.ggto.model.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.ggto.RealData;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.navigation.Navigation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeidouGenerationsTest {
    @TempDir
    Path folder;

    /** The dates are those of IGSMAIL-8681 and its sequels. */
    @ParameterizedTest
    @CsvSource({
        "6, 2026-04-09, true", "6, 2026-04-11, false", "7, 2026-04-16, true", "7, 2026-04-18, false",
        "8, 2026-04-18, false", "2, 2026-04-18, false", "4, 2026-04-19, true", "4, 2026-04-22, false",
        "12, 2026-04-19, true", "12, 2026-04-22, false", "14, 2026-04-22, true", "19, 2020-01-01, false"
    })
    void aNumberIsOfBds2UntilItIsTakenOver(int number, String day, boolean bds2) {
        long time = GpsTime.parse(day + "T00:00:00").nanoseconds();
        assertThat(BeidouGenerations.isBds2ByNumber(Satellite.of(Constellation.BEIDOU, number), time))
                .isEqualTo(bds2);
    }

    /** The station's file has D1 and D2 only. C38 is a BDS-3 satellite, and C60 a geostationary one. */
    @Test
    void theGroupDelaysAndTheOrbitTellWhatTheNumberDoesNot() throws IOException {
        Ephemerides all = read(text("kms3-2022-159/KMS300DNK_R_20221591000_01H_MN.rnx.gz")
                .replace("C38 ", "C01 ")
                .replace("C60 ", "C11 "));
        assertThat(names(all, all::isBds2)).containsExactly("C05", "C08", "C10", "C13", "C14");
        assertThat(names(all, Ephemeris::isBeidouGeostationary)).containsExactly("C05", "C11");
    }

    @Test
    void bcnavTellsWhereTheWriterLeftOutTheSecondGroupDelay() throws IOException {
        String merged = text("tlse-2022-001/BRD400DLR_S_20220010000_01D_MN.rnx.gz")
                .replace("C38 ", "C17 ")
                .replaceAll("(> EPH C17 D1.*\n(?:.*\n){6}.{61}).*", "$1 0.000000000000e+00");
        Ephemerides all = read(merged);
        assertThat(names(all, each -> each.delay(DelayTerm.TGD_B2I) == 0)).contains("C17");
        assertThat(names(all, all::isBds2)).contains("C16").doesNotContain("C17");
    }

    private static List<String> names(Ephemerides all, Predicate<Ephemeris> which) {
        return all.all().stream()
                .filter(which)
                .map(each -> each.satellite().toString())
                .distinct()
                .toList();
    }

    private static String text(String name) throws IOException {
        try (InputStream in = Unpacker.open(InputFile.of(RealData.path(name)))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    private Ephemerides read(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("renumbered.rnx"), text);
        return Navigation.read(List.of(InputFile.of(file)), List.of(), false).ephemerides();
    }
}
