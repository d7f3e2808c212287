package org.ggto.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here is fetched. */
class SourcesTest {
    private static final Wanted NEW_YEAR = new Wanted(Kind.NAVIGATION, LocalDate.of(2026, 1, 1), false);

    @TempDir
    Path folder;

    private Sources read(String text) throws IOException {
        return Sources.read(Files.writeString(folder.resolve("s.csv"), text));
    }

    /** That day's navigation files date their offsets in week 2399, at 345600 s. */
    @Test
    void thePlaceholdersGiveTheDayInEachCalendar() throws IOException {
        assertThat(read("navigation,http://localhost/{YYYY}/{YY}-{MM}-{DD}/{DDD}/{WWWW}{D}.{ISSUE}")
                        .addresses(NEW_YEAR))
                .containsExactly(URI.create("http://localhost/2026/26-01-01/001/23994.457"));
    }

    /** Issue 457 runs from 30 December 2025, on which 456 ends, to 29 January. */
    @ParameterizedTest
    @CsvSource({"2025-12-30, 456", "2025-12-31, 457", "2026-01-29, 457", "2026-01-30, 458"})
    void aDayIsInTheIssueThatEndsNext(LocalDate day, long issue) {
        assertThat(Wanted.toGrade(day, day))
                .filteredOn(wanted -> wanted.kind() == Kind.CIRCULAR_T)
                .extracting(Wanted::issue)
                .containsExactly(issue);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFMy mirror\r\nURL;Kind;Note\r\nhttp://localhost/{DDD};Navigation;near\r\n;;\r\n",
                "# mine\nkind, url\n\"navigation\", \"http://localhost/{DDD}\"\ncircular_t, http://localhost/c\n",
                "navigation\thttp://localhost/{DDD}"
            })
    void aListMayComeFromASpreadsheetOrAnEditor(String text) throws IOException {
        Sources sources = read(text);
        assertThat(sources.addresses(NEW_YEAR)).containsExactly(URI.create("http://localhost/001"));
        assertThat(sources.lists(Kind.PRODUCTS)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nav,http://localhost/a | is no kind",
                "navigation,http://localhost/{DOY} | {DOY} is no placeholder",
                "navigation,http://localhost/{DDD | close each brace",
                "navigation,file:///data/{DDD} | must begin with https://",
                "navigation, | must begin with https://",
                "navigation,http:///a | no valid host",
                "navigation,http://me:secret@localhost/a | does not log in",
                "navigation,http://localhost/a,b | too many cells"
            })
    void aRowThatCannotWorkIsNamedWithItsCause(String row, String cause) {
        assertThatThrownBy(() -> read("kind,url\n" + row + "\nproducts,http://localhost/p\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("s.csv:2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void theManualPrintsTheBuiltInList() throws IOException {
        assertThat(Files.readAllLines(RealData.inProject("docs/getting-data.md")))
                .containsSequence(Stream.of(Kind.values())
                        .flatMap(kind -> Sources.builtIn().of(kind).stream())
                        .map(row -> row.kind().word() + "," + row.template())
                        .toList());
    }
}
