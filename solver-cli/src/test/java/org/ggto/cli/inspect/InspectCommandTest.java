package org.ggto.cli.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.input.MemoryFile;
import org.ggto.input.rinex.Layout;
import org.ggto.input.rinex.MadeUpObservations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InspectCommandTest {
    @TempDir
    private Path folder;

    @Test
    void anObservationFileIsDescribedByWhatItHolds() {
        Path file = MemoryFile.of(MadeUpObservations.random(1, 12, 6).text(Layout.COMPACT_3))
                .compress()
                .writeInto(folder);

        assertThat(Run.ggto("inspect", file).succeeded().out().lines().map(String::strip))
                .containsExactly(
                        file.toString(),
                        "kind: observation",
                        "version: RINEX 3.04, Compact RINEX 3",
                        "marker: TEST",
                        "receiver: MADE UP",
                        "serial: 1234",
                        "firmware: 1.0",
                        "span: 2021-12-31T23:58:00 to 2022-01-01T00:03:30",
                        "interval: 30 s",
                        "epochs: 12",
                        "systems: G J",
                        "GPS: 2 satellites; C1C L1C D1C S1C C5X L5X S5X",
                        "QZSS: 2 satellites; C1C L1C D1C S1C C5X L5X S5X",
                        "not used: SBAS");
    }

    @Test
    void aSimulatedFolderHoldsObservationsNavigationDataAndTablesThatAreNotUsed() {
        Run.ggto("simulate", "--duration", "5m", "--systems", "GE", "-o", folder)
                .succeeded();

        assertThat(Run.ggto("inspect", folder).succeeded().out())
                .contains(
                        "kind: observation",
                        "epochs: 10",
                        "kind: navigation",
                        "systems: G E",
                        "Galileo - GPS",
                        "table of results that ggto wrote");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gps_week,gps_seconds,lat,lon,height~2300,0,50,8,100~2300,1,50,8,100 | reference track | epochs: 2",
                "% GPST latitude(deg) longitude(deg) height(m) Q~2300 0.0 50.0 8.0 100.0 1 | reference track | RTKLIB",
                "$GPGGA,120000,5000.0,N,00800.0,E,4,9,1.0,50.0,M,48.0,M,, | reference track | NMEA",
                "azimuth,elevation~0,10~180,40 | skyline | 2 points",
                "0 10~120 20~240 30 | skyline | 3 points",
                "kind,url~navigation,https://example.org/{YYYY}/{DDD}.rnx | list of download addresses | for: navigation",
                "format_version,receiver_type,system,signals,reference,reference_signals,bias_ns,sigma_ns,basis~1,A,E,C1C,G,C1C,12,1,relative | calibration | +12.00 ns",
                "{\"format_version\": 1, \"complete\": true} | record of a run of ggto | batch"
            })
    void aFileThatAFlagTakesIsKnownToo(String text, String kind, String fact) {
        Path file = MemoryFile.of(text.replace('~', '\n') + "\n").writeInto(folder);

        assertThat(Run.ggto("inspect", file).succeeded().out()).contains("kind: " + kind, fact);
    }

    @Test
    void aReferenceTrackThatCannotBeUsedGetsItsOwnCauseAndProseIsNoTable() {
        Path track =
                MemoryFile.of("gps_week,gps_seconds,lat,lon\n2300,0,50,8\n").writeInto(folder);
        MemoryFile.of("Notes\n1. Walk\n2. Stop\n").named("notes").writeInto(folder);

        assertThat(Run.ggto("inspect", track).err()).contains("no column gives the height");
        assertThat(Run.ggto("inspect", folder).succeeded().out()).doesNotContain("skyline", "reference track");
    }

    @Test
    void aBadFileGetsOneLineAndTheOthersAreStillDescribed() {
        MemoryFile whole = MemoryFile.of(MadeUpObservations.random(1, 12, 6).text(Layout.RINEX_3));
        Path cut = whole.cutAt(whole.bytes().length - 150).writeInto(folder);
        Path absent = folder.resolve("absent");

        Run run = Run.ggto("inspect", absent, cut);

        assertThat(run.exit()).isEqualTo(ExitCode.INPUT);
        assertThat(run.out()).contains("epochs: 11");
        assertThat(run.err().lines()).hasSize(2).first().isEqualTo("ggto: " + absent + ": no such file or folder");
        assertThat(Run.ggto("inspect", cut).succeeded().err()).contains("warning", "cut off");
        assertThat(Run.ggto("inspect", "--strict", cut).exit()).isEqualTo(ExitCode.INPUT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ACOR00ESP_R_20213550000_01D_30S_MO.crx",
                "ACOR00ESP_R_20213550000_01D_30S_MO.rnx",
                "AJAC3550.21D",
                "AJAC3550.21O",
                "DUTH0630.22D",
                "DUTH0630.22O",
                "KOSG0010.95D",
                "KOSG0010.95O",
                "KUNZ00CZE.crx",
                "amel0010.21g",
                "aopr0010.17d",
                "aopr0010.17o",
                "barq071q.19o",
                "cbw10010.21n.gz",
                "delf0010.21d",
                "delf0010.21o",
                "dlf10010.21g",
                "gps.23O.gz",
                "pdel0010.21d",
                "pdel0010.21o",
                "wsra0010.21d",
                "wsra0010.21o"
            })
    void filesOfManyWritersAndVersionsAllRead(String name) {
        Run run = Run.ggto("inspect", RealData.path("formats/" + name)).succeeded();

        assertThat(run.out()).containsPattern("  (epochs|ephemerides): [1-9]");
    }

    @Test
    void everyTableThatACommandWritesIsKnownAsSuch() {
        Path in = folder.resolve("in");
        Path out = folder.resolve("out");
        Run.ggto("simulate", "--duration", "5m", "--systems", "GE", "-o", in).succeeded();
        Run.ggto("solve", in, "--residuals", "-o", out.resolve("solve")).succeeded();
        Run.ggto("broadcast", in, "-o", out.resolve("broadcast")).succeeded();
        Run.ggto("batch", in, "-o", out.resolve("batch")).succeeded();

        assertThat(Run.ggto("inspect", out).succeeded().out())
                .contains("table of residuals", "table of fixes", "table of results")
                .doesNotContain("unknown text", "skyline");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "azimuth,elevation~0,ten~180,40 | skyline | 'ten'",
                "Azimuth (deg);Elevation (deg)~0;10;3~180;40 | skyline | more columns",
                "kind,url~orbits,example.org | list of download addresses | no kind",
                "format_version,receiver_type,bias_ns~1,A\"B,\"12 | calibration | quotes"
            })
    void aDamagedTableIsKnownByItsHeaderAndGetsItsOwnCause(String text, String kind, String cause) {
        Path file = MemoryFile.of(text.replace('~', '\n') + "\n").writeInto(folder);
        Run inFolder = Run.ggto("inspect", folder).succeeded();

        assertThat(inFolder.out()).contains("kind: " + kind + ", not usable");
        assertThat(inFolder.err()).contains(cause);
        assertThat(Run.ggto("inspect", file).err()).contains(cause);
    }
}
