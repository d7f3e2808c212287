package org.ggto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedTestsTest {
    private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    private static final String RAN = "";
    private static final String NO_DATA = "<skipped><![CDATA[org.opentest4j.TestAbortedException: Assumption failed: "
            + RealData.ABSENT + "/data\n\tat org.ggto.RealData]]></skipped>";
    private static final String NO_BROWSER = "<skipped message='Assumption failed: chromium is not installed'/>";

    @TempDir
    Path project;

    @Test
    void eachCauseIsSaidOnceForAllModulesOfThisBuild() throws Exception {
        report("core", RAN, NO_DATA, NO_DATA);
        report("cli", NO_BROWSER, NO_DATA);
        Files.setLastModifiedTime(report("stale", NO_BROWSER), FileTime.from(START.minusSeconds(1)));

        ByteArrayOutputStream said = new ByteArrayOutputStream();
        SkippedTests.of(project, START).print(new PrintStream(said, true, StandardCharsets.UTF_8));

        assertThat(said.toString(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "4 of 5 tests were skipped:",
                        "  1 because chromium is not installed",
                        "  3 because the real recordings are not in /data");
    }

    @Test
    void onlyRecordingsThatAreAbsentExcuseASkip() throws Exception {
        Path absent = project.resolve("absent");
        assertThat(SkippedTests.of(project, START).areExcused(absent)).isFalse();

        report("core", RAN, NO_DATA);
        assertThat(SkippedTests.of(project, START).areExcused(absent)).isTrue();
        assertThat(SkippedTests.of(project, START).areExcused(project)).isFalse();

        report("cli", NO_BROWSER);
        assertThat(SkippedTests.of(project, START).areExcused(absent)).isFalse();
    }

    private Path report(String module, String... outcomes) throws IOException {
        Path folder = Files.createDirectories(project.resolve(module + "/target/surefire-reports"));
        return Files.writeString(
                folder.resolve("TEST-Some.xml"),
                Stream.of(outcomes)
                        .map(outcome -> "<testcase>" + outcome + "</testcase>")
                        .collect(Collectors.joining("", "<testsuite>", "</testsuite>")));
    }
}
