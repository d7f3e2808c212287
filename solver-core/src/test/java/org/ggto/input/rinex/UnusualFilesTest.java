package org.ggto.input.rinex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ggto.input.rinex.MadeUpObservations.line;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.MemoryFile;
import org.ggto.observation.ObservationSummary;
import org.ggto.recording.FoundFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that are irregular but whole give the clean file's observations, even when read strictly. */
class UnusualFilesTest {
    private static final MadeUpObservations DATA = MadeUpObservations.random(7, 12, 15);
    private static final String END = line("", "END OF HEADER");

    static Stream<org.junit.jupiter.params.provider.Arguments> changes() {
        Map<String, UnaryOperator<String>> changes = new LinkedHashMap<>();
        changes.put("CRLF", text -> text.replace("\n", "\r\n"));
        changes.put("byte-order mark", text -> "\ufeff" + text);
        changes.put("added trailing blanks", text -> text.replace("\n", "  \n"));
        changes.put(
                "blank lines around the header and at the end",
                text -> "\n" + text.replace(END, "\n" + END + "\n") + "\n \n");
        changes.put("text above the header", text -> "Downloaded on 1 January\n\n" + text);
        changes.put("cut labels", text -> text.replaceAll("(?m)^(.{60}[A-Z#].{10}).*$", "$1"));
        changes.put("labels too far left", text -> text.replaceAll("(?m)^(.{57})   ([A-Z#])", "$1$2"));
        changes.put("labels too far right", text -> text.replaceAll("(?m)^(.{59} )([A-Z#][A-Z /]{3})", "$1  $2"));
        changes.put("a label in a comment", text -> text.replace("Made up for a test", "END OF HEADER     "));
        changes.put("an unknown label", text -> text.replace(END, line("anything", "SITE PHOTOGRAPH") + END));
        return changes.entrySet().stream()
                .flatMap(change -> Stream.of(Layout.values())
                        .map(layout -> org.junit.jupiter.params.provider.Arguments.of(
                                change.getKey(), layout, change.getValue())));
    }

    @ParameterizedTest(name = "{0} in {1}")
    @MethodSource("changes")
    void howTheTextIsSavedChangesNothing(String name, Layout layout, UnaryOperator<String> change) {
        assertSameAsClean(layout, change);
    }

    @ParameterizedTest
    @EnumSource(names = {"RINEX_2", "RINEX_3"})
    void strippedBlanksBlankLinesAndAMissingLastLineEndChangeNothing(Layout layout) {
        assertSameAsClean(layout, text -> text.replaceAll(" +\n", "\n"));
        assertSameAsClean(layout, text -> text.substring(0, text.length() - 1));
        assertSameAsClean(layout, text -> text.replace("\n", "\n\n"));
        assertSameAsClean(layout, text -> text.replaceAll("\n(?=> | 2\\d \\d\\d )", "\n\n\n"));
    }

    @ParameterizedTest
    @EnumSource(names = {"RINEX_2", "RINEX_3"})
    void numbersMayBeWrittenAsFortranAllows(Layout layout) {
        assertSameAsClean(layout, text -> text.replaceAll("([GJS])0(\\d)", "$1 $2"));
        assertSameAsClean(layout, text -> text.replaceAll("G0(\\d)", "  $1"));
        assertSameAsClean(layout, text -> text.replace(" 00.0000000", "   .0000000"));
        assertSameAsClean(layout, text -> text.replace(" 0.", "  .").replace("-0.", " -."));
        assertSameAsClean(layout, text -> text.replace(" 01 01 00 00 ", "  1  1  0  0 "));
    }

    @Test
    void theReceiverClockOnAnEpochLineIsNoSatelliteAndIsNotApplied() {
        assertSameAsClean(Layout.RINEX_3, text -> text.replaceAll("(?m)^>.*$", "$0      -0.000123456789"));
        assertSameAsClean(
                Layout.RINEX_2,
                text -> Pattern.compile("(?m)^ 2\\d \\d\\d .*$")
                        .matcher(text)
                        .replaceAll(found -> String.format(Locale.ROOT, "%-68s-0.000123456", found.group())));
        assertSameAsClean(
                Layout.COMPACT_3,
                text -> text.replaceFirst("\n\n", "\n3&-123456789\n").replace("\n\n", "\n12\n"));
    }

    @Test
    void aRinex3EpochLineMayBeOutOfItsColumns() {
        assertSameAsClean(
                Layout.RINEX_3,
                text -> text.replace(" 01 01 00 00 ", " 1 1 0 0 ").replace(".0000000  0", ".000000000 0"));
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void eventsHoldNoObservations(Layout layout) {
        for (int flag = 2; flag <= 5; flag++) {
            String events = event(layout, flag, 0)
                    + event(layout, flag, 2)
                    + line("> 2022 looks like an epoch", "COMMENT")
                    + line("        1.0000        0.0000        0.0000", "ANTENNA: DELTA H/E/N");

            assertThat(Decoded.cleanRows(around(layout, events))).isEqualTo(DATA.expected());
        }
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void anEventHidesNoDamageAfterItsOwnLines(Layout layout) {
        String comment = line("A note", "COMMENT");
        for (String event :
                List.of(event(layout, 5, 0), event(layout, 4, 1) + comment, event(layout, 4, 2) + "\n" + comment)) {
            assertThatThrownBy(() -> Decoded.cleanRows(around(layout, event + "what is left of an epoch\n")))
                    .isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RINEX_2", "RINEX_3"})
    void recordsOfRepairedCycleSlipsAreNoObservations(Layout layout) {
        String slips =
                MadeUpObservations.random(8, 12, 15).select(5).body(layout).replace(".0000000  0", ".0000000  6");

        assertThat(Decoded.cleanRows(around(layout, slips))).isEqualTo(DATA.expected());
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void typesDeclaredMidwayApplyFromThere(Layout layout) {
        String declaration = layout.version2
                ? line("     7    C5    L1    D1    S1    C1    L5    S5", "# / TYPES OF OBSERV")
                : line("G    7 C5X L1C D1C S1C C1C L5X S5X", "SYS / # / OBS TYPES");
        MadeUpObservations gps = DATA.only('G');
        String text = gps.range(0, 5).text(layout)
                + event(layout, 4, 1)
                + declaration
                + gps.range(5, 12).body(layout);

        List<String> rows = Decoded.cleanRows(text);

        assertThat(rows).startsWith(gps.range(0, 5).expected().toArray(String[]::new));
        String last = gps.expected().get(gps.expected().size() - 1);
        assertThat(rows.get(rows.size() - 1)).contains("C5X=" + last.replaceAll(".*C1C=(\\S+).*", "$1"));
    }

    @Test
    void aSignalFirstDeclaredMidwayJoinsTheTypesOnceItHasBeenPassed() {
        String text = DATA.range(0, 11).text(Layout.RINEX_3)
                + event(Layout.RINEX_3, 4, 1)
                + line("E    1 C1X", "SYS / # / OBS TYPES")
                + "> 2030 01 01 00 00  0.0000000  0  1\nE05  24000000.250\n";

        ObservationSummary summary =
                ObservationSummary.of(ObservationFile.open(MemoryFile.of(text)), new Diagnostics(true));

        assertThat(summary.systems())
                .containsEntry(Constellation.GALILEO, new ObservationSummary.Tracked(1, List.of("C1X")));
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void filesJoinedWithCatAreOneWhateverTheirLayouts(Layout first) {
        for (Layout second : Layout.values()) {
            assertThat(Decoded.cleanRows(
                            DATA.range(0, 5).text(first) + DATA.range(5, 12).text(second)))
                    .isEqualTo(DATA.expected());
        }
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void aFileThatIsCutAnywhereReadsAsItDoesAloneAndSoDoesTheOneJoinedToIt(Layout layout) {
        String first = DATA.range(0, 3).text(layout);
        for (int length = DATA.range(0, 1).text(layout).length(); length < first.length(); length += 7) {
            String cut = first.substring(0, length).replaceFirst("\n +$", "\n");
            String next = DATA.range(3, 5).text(Layout.values()[length % 4]);
            Decoded alone = Decoded.of(MemoryFile.of(cut), MadeUpObservations.COLUMNS, false);
            Decoded joined = Decoded.of(MemoryFile.of(cut + next), MadeUpObservations.COLUMNS, false);

            assertThat(joined.rows())
                    .as("cut at %d", length)
                    .isEqualTo(Stream.concat(alone.rows().stream(), Decoded.cleanRows(next).stream())
                            .toList());
            assertThat(joined.warnings()).as("cut at %d", length).hasSameSizeAs(alone.warnings());
        }
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void aHeaderThatIsCutLendsNothingToTheFileJoinedToIt(Layout layout) {
        String first = DATA.range(0, 3).text(layout);
        int secondLine = first.indexOf('\n', first.lastIndexOf("RINEX VERSION / TYPE")) + 1;
        for (int length = secondLine; length < first.indexOf("END OF HEADER") + 8; length += 7) {
            String next = DATA.range(3, 5).text(Layout.values()[length % 4]);
            String joined = first.substring(0, length) + next;
            for (String above : List.of("", DATA.range(0, 1).text(layout))) {
                Decoded found = Decoded.of(MemoryFile.of(above + joined), MadeUpObservations.COLUMNS, false);

                assertThat(found.rows()).as("cut at %d", length).isEqualTo(Decoded.cleanRows(above + next));
                assertThat(found.warnings())
                        .as("cut at %d", length)
                        .singleElement()
                        .asString()
                        .contains("has no END OF HEADER");
            }
        }
    }

    @Test
    void aCompactFileThatIsCutAboveItsVersionLineLeavesTheNextPlain() {
        String cut = DATA.text(Layout.COMPACT_3).substring(0, 90);
        assertThat(Decoded.cleanRows(cut + DATA.text(Layout.RINEX_3))).isEqualTo(DATA.expected());
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void aFirstReadingOfFilesJoinedOutOfOrderSaysWhatItMisses(Layout layout) {
        String text = DATA.range(4, 12).text(layout) + DATA.range(0, 4).text(layout);

        assertThat(Decoded.of(MemoryFile.of(text), false).warnings())
                .anyMatch(warning -> warning.contains("give them as separate files"));
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void aJoinedFileOfAnotherReceiverIsRefused(Layout layout) {
        String text =
                DATA.range(0, 8).text(layout) + DATA.range(8, 12).text(layout).replace("TEST", "ELSE");

        assertThatThrownBy(() -> Decoded.of(MemoryFile.of(text), false))
                .hasMessageContainingAll("another receiver", "ELSE", "TEST");
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void repeatedAndBackwardEpochsAreUsedOnceAndInOrder(Layout layout) {
        String text = DATA.select(1, 0, 2, 2, 3, 5, 4, 6, 7, 8, 9, 10, 0, 1, 11).text(layout);

        Decoded decoded = Decoded.of(MemoryFile.of(text), MadeUpObservations.COLUMNS, true);

        assertThat(decoded.rows()).isEqualTo(DATA.expected());
        assertThat(decoded.warnings()).singleElement().asString().contains("repeats or goes back in time", "3 times");
    }

    private static void assertSameAsClean(Layout layout, UnaryOperator<String> change) {
        String changed = change.apply(DATA.text(layout));

        assertThat(changed).isNotEqualTo(DATA.text(layout));
        assertThat(Decoded.cleanRows(changed)).isEqualTo(DATA.expected());
    }

    private static String around(Layout layout, String inserted) {
        return DATA.range(0, 5).text(layout) + inserted + DATA.range(5, 12).body(layout);
    }

    private static String event(Layout layout, int flag, int lines) {
        String start = layout.version2 ? (layout.compact ? "&" : " ") : ">   ";
        return start + " ".repeat(27) + flag + "  " + lines + "\n";
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void anEarlierPieceThatIsJoinedToACutLineIsRead(Layout layout) {
        String later = DATA.range(8, 12).text(layout);
        for (int lost = 2; lost < 200; lost += 11) {
            String cut = later.substring(0, later.length() - lost).stripTrailing();
            FoundFile joined =
                    FoundFile.classify(MemoryFile.of(cut + DATA.range(0, 8).text(layout)), true);

            assertThat(joined.summary(new Diagnostics(false)).epochs())
                    .isEqualTo(8 + Decoded.of(MemoryFile.of(cut), false).times().size());
        }
    }
}
