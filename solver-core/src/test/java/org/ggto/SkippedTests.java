package org.ggto;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Ends a build by saying how many tests of all modules were skipped, and why, from Surefire's reports. */
public final class SkippedTests {
    private static final Pattern BEFORE_THE_CAUSE = Pattern.compile("^([\\w.]+Exception: )?(Assumption failed: )?");

    private final Map<String, Integer> byCause = new TreeMap<>();
    private int tests;

    private SkippedTests() {}

    /** Takes the project's folder, the build's start, the recordings' folder, and whether every test must run. */
    public static void main(String[] arguments) throws IOException, XMLStreamException {
        SkippedTests skipped = of(Path.of(arguments[0]), Instant.parse(arguments[1]));
        skipped.print(System.out);
        if (Boolean.parseBoolean(arguments[3]) && !skipped.areExcused(Path.of(arguments[2]))) {
            System.out.println("With -Dggto.complete, a test may be skipped only because the recordings are absent.");
            System.exit(1);
        }
    }

    /** Reports from before the build's start are an earlier build's. */
    static SkippedTests of(Path project, Instant start) throws IOException, XMLStreamException {
        SkippedTests skipped = new SkippedTests();
        try (Stream<Path> reports = Files.find(
                project,
                4,
                (file, attributes) -> file.getFileName().toString().matches("TEST-.*\\.xml")
                        && file.getParent().endsWith("target/surefire-reports")
                        && !attributes.lastModifiedTime().toInstant().isBefore(start))) {
            for (Path report : reports.toList()) {
                skipped.read(report);
            }
        }
        return skipped;
    }

    void print(PrintStream out) {
        int count = byCause.values().stream().mapToInt(Integer::intValue).sum();
        if (count > 0) {
            out.println(count + " of " + tests + " tests were skipped:");
            byCause.forEach((cause, number) -> out.println("  " + number + " because " + cause));
        } else if (tests > 0) {
            out.println("All " + tests + " tests ran.");
        }
    }

    /** Whether some tests were found, and none was skipped but for recordings that are indeed not there. */
    boolean areExcused(Path recordings) {
        return tests > 0
                && byCause.keySet().stream()
                        .allMatch(cause -> cause.startsWith(RealData.ABSENT) && !Files.isDirectory(recordings));
    }

    private void read(Path report) throws IOException, XMLStreamException {
        try (InputStream in = Files.newInputStream(report)) {
            XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(in);
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("testcase")) {
                    tests++;
                } else if (element.equals("skipped")) {
                    byCause.merge(cause(xml), 1, Integer::sum);
                }
            }
        }
    }

    /** A disabled test has a message, and an aborted one may have only a stack trace. */
    private static String cause(XMLStreamReader skipped) throws XMLStreamException {
        String message = skipped.getAttributeValue(null, "message");
        String text = message == null || message.isBlank() ? skipped.getElementText() : message;
        return BEFORE_THE_CAUSE
                .matcher(text.strip().lines().findFirst().orElse("of a cause that was not recorded"))
                .replaceFirst("");
    }
}
