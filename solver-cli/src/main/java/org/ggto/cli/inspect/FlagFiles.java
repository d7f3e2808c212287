package org.ggto.cli.inspect;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.ReceiverBias;
import org.ggto.cli.terminal.Terminal;
import org.ggto.download.Kind;
import org.ggto.download.Sources;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.TextTable;
import org.ggto.recording.FoundFile;
import org.ggto.sky.Skyline;
import org.ggto.truth.Truth;

/**
 * The files that a command takes through a flag, or writes, in the order in which they are tried. A search of folders
 * does not know them, because their headings are too free to tell them from any other table.
 */
enum FlagFiles {
    RECORD(
            "record of a run of ggto",
            "none as an input; a batch resumes from those in its own folder",
            "\\A\\{\\s*\"format_version\""),
    FIXES("table of fixes that ggto wrote", "--truth", "\\Agps_week,gps_seconds,status,satellites,"),
    RESIDUALS(
            "table of residuals that ggto wrote", "none as an input", "\\Agps_week,gps_seconds,satellite,measurement,"),
    RESULTS(
            "table of results that ggto wrote",
            "none as an input",
            "\\A(gps_week,gps_seconds,(time,)?system,|(grade,|station,)?system,reference,|mask,hidden_sky,|station,date,|file,status,reason\\b|warning$)"),
    CALIBRATION("calibration", "--calibration", "^(?=.*\\bbias.ns\\b).*\\b(format.version|reference.signals)\\b"),
    /** Its headings are too free for a pattern, so this one matches nothing. */
    TRUTH("reference track", "--truth", "(?!)"),
    SKYLINE(
            "skyline",
            "--sky-mask",
            "^\\W*(az(imuth)?|el(evation)?|zenith)([\\W_]+(deg|rad)\\w*)?\\W+(az(imuth)?|el(evation)?|zenith)([\\W_]+(deg|rad)\\w*)?\\W*$"),
    SOURCES("list of download addresses", "--sources", "^\\W*(kind\\W+url|url\\W+kind)\\W*$");

    final String title;
    private final String use;

    /** A header that tells the kind, however damaged the rows below it are. */
    private final Pattern header;

    FlagFiles(String title, String use, String header) {
        this.title = title;
        this.use = use;
        this.header = Pattern.compile(header, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    }

    /** The kind that a file seems meant as. Reading it may still fail. */
    static Optional<FlagFiles> of(FoundFile found) {
        String head = found.firstLines();
        return Stream.of(values())
                .filter(kind -> kind.isNamedIn(head) || kind.fits(found.file()))
                .findFirst();
    }

    boolean isNamedIn(String head) {
        return header.matcher(head).find();
    }

    Map<String, String> facts(InputFile file, Diagnostics diagnostics) {
        Map<String, String> facts = new LinkedHashMap<>(Map.of("kind", title));
        facts.put("use", use);
        switch (this) {
            case CALIBRATION ->
                facts.put(
                        "biases",
                        Calibration.read(file).biases().stream()
                                .map(FlagFiles::words)
                                .collect(Collectors.joining("; ")));
            case TRUTH, FIXES -> {
                Truth truth = Truth.read(file);
                truth.warnings().forEach(diagnostics::warn);
                truth.statedSpan().ifPresent(span -> facts.put("span", span));
                truth.epochs().ifPresent(epochs -> facts.put("epochs", Integer.toString(epochs)));
                facts.put("read as", truth.description());
            }
            case SKYLINE -> facts.put("read as", Skyline.read(file).toString());
            case SOURCES ->
                facts.put(
                        "addresses for",
                        Stream.of(Kind.values())
                                .filter(Sources.read(file)::lists)
                                .map(Kind::word)
                                .collect(Collectors.joining(", ")));
            default -> {}
        }
        return facts;
    }

    /** Whether the rows tell the kind, where the header is another or there is none. */
    private boolean fits(InputFile file) {
        try {
            return switch (this) {
                case TRUTH -> Truth.recognises(file);
                case SKYLINE -> Skyline.recognises(file);
                case SOURCES -> TextTable.read(file).rows().stream().anyMatch(FlagFiles::listsAnAddress);
                default -> false;
            };
        } catch (InputException noTable) {
            return false;
        }
    }

    private static boolean listsAnAddress(TextTable.Row row) {
        return Stream.of(Kind.values())
                        .anyMatch(kind -> row.indexOf(kind.word()).isPresent())
                && IntStream.range(0, row.size())
                        .anyMatch(column -> row.text(column).contains(":/"));
    }

    private static String words(ReceiverBias bias) {
        return bias.system().displayName() + " " + bias.signals() + " against "
                + bias.reference().displayName() + " "
                + bias.referenceSignals() + ", " + Terminal.signed(bias.bias() * 1e9, 2) + " ns, "
                + bias.basis().name().toLowerCase(Locale.ROOT);
    }
}
