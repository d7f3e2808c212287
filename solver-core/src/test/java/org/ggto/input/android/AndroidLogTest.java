package org.ggto.input.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ggto.input.android.MadeUpLog.HEADER;
import static org.ggto.input.android.MadeUpLog.open;
import static org.ggto.input.android.MadeUpLog.problem;
import static org.ggto.input.android.MadeUpLog.rows;
import static org.ggto.input.android.MadeUpLog.steady;
import static org.ggto.input.android.MadeUpLog.value;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.ggto.input.android.MadeUpLog.Line;
import org.ggto.input.rinex.Decoded;
import org.ggto.observation.ObservationSource;
import org.ggto.recording.FoundFile;
import org.ggto.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms of a phone's log, and its damage. */
class AndroidLogTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# Version: v3.10 (1-google), Manufacturer: Acme, Model: One, GNSS HW Year: 2020, Platform: 13, API Level: 33",
                "# Version: v3.9 (1-google), Manufacturer: Acme, Model: One, Platform: 11, API Level: 30",
                "# Version: v3.1 Platform: 15 Manufacturer: Acme Model: One GNSS Hardware Model Name: chip;1"
            })
    void eachAppsFirstLineNamesThePhoneAlike(String first) {
        String log = first + HEADER.substring(HEADER.indexOf('\n')) + new Line(1);

        assertThat(open(log).receiver().type()).isEqualTo("Acme One");
        assertThat(open(log).isFromPhone()).isTrue();
    }

    @Test
    void aMeasurementWhoseFirstWordIsDamagedIsReportedInALogOfFewColumnsToo() {
        String log = HEADER + new Line(1) + new Line(2).toString().replace("Raw", "Raw.");

        assertThatThrownBy(() -> rows(log)).hasMessageContaining("does not begin with Raw");
    }

    @Test
    void howTheTableIsSavedChangesNothing() {
        Map<String, UnaryOperator<String>> forms = Map.of(
                "Google's CSV", text -> text.replaceFirst("(?s).*# Raw", "MessageType"),
                "semicolons and decimal commas", text -> text.replace(',', ';').replace('.', ','),
                "tabs and CRLF", text -> text.replace(',', '\t').replace("\n", "\r\n"),
                "quotes", text -> text.replaceAll("[^,\n]+", "\"$0\""),
                "a column that the header lacks", text -> text.replaceAll("(?m)^Raw.*", "$0,7"),
                "other sensors", text -> text.replace("\nRaw", "\nFix,GPS,37.4,-122.1\n\nRaw"));

        forms.forEach(
                (name, form) -> assertThat(rows(form.apply(steady(3)))).as(name).isEqualTo(rows(steady(3))));
        assertThat(open(steady(1)).receiver().type()).isEqualTo("Acme One");
    }

    @ParameterizedTest
    @CsvSource({"',40.5,', ',4x.5,'", "',40.5,', ','", "'Raw,2000000000', 'Raw,2700000000'", "1929999999, 1.93E+09"})
    void aDamagedLineCostsItselfAlone(String sound, String damaged) {
        List<String> lines = new ArrayList<>(steady(3).lines().toList());
        lines.set(6, lines.get(6).replace(sound, damaged));
        ObservationSource log = open(String.join("\n", lines) + "\n");

        Decoded decoded = Decoded.of(log, log.types(), new Diagnostics(false));

        assertThat(decoded.rows()).hasSize(8).isSubsetOf(rows(steady(3)));
        assertThat(decoded.warnings()).singleElement().asString().startsWith("made-up:7: ");
        assertThatThrownBy(() -> Decoded.of(log, log.types(), new Diagnostics(true)))
                .hasMessageStartingWith("made-up:7: ");
    }

    @Test
    void aLogThatGivesNothingIsRefusedWithTheCause() {
        assertThat(problem(HEADER)).contains("turn on Measurements");
        assertThat(problem(steady(2).replace("FullBiasNanos", "Other"))).contains(":2:", "no column FullBiasNanos");
        assertThat(problem(steady(2).replace("16399", "3"))).contains("time is ambiguous", "6 of 6 for GPS");
        assertThat(problem(HEADER + new Line(1).toString().repeat(2000))).contains("the limit");
    }

    @Test
    void missingEphemeridesAreNotBlamedOnTheRangesLeftOut(@TempDir Path folder) {
        Line unlocked = new Line(2);
        unlocked.state = 0;
        Path log = MemoryFile.of(steady(1) + unlocked).writeInto(folder);

        assertThatThrownBy(() -> Recording.open(List.of(log)))
                .hasMessageContaining("among the inputs; for 2024-02-04, add the navigation file");
    }

    @Test
    void noMutationGivesAnythingButOrderedEpochsOrAnInputError() {
        int read = 0;
        for (int seed = 0; seed < Mutants.count(300); seed++) {
            FoundFile found = FoundFile.classify(MemoryFile.of(Mutants.of(steady(8), new Random(seed))), true);
            if (found.observations().isPresent()) {
                ObservationSource log = found.observations().get();
                List<GpsTime> times =
                        Decoded.of(log, log.types(), new Diagnostics(false)).times();
                assertThat(times).isSorted().doesNotHaveDuplicates().startsWith(log.start());
                read++;
            } else {
                assertThat(found.problem().orElseThrow())
                        .hasMessageStartingWith("made-up")
                        .hasMessageNotContaining("\n");
            }
        }
        assertThat(read).isGreaterThan(Mutants.count(300) / 2);
    }

    @Test
    void readingAllocatesNothingAnEpoch() {
        assertThat(Decoded.allocatedWhileReading(open(steady(400)))).isLessThan(300 * 8);
    }
}
