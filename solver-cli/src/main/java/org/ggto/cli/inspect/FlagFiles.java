package org.ggto.cli.inspect;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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
import org.ggto.input.Unpacker;
import org.ggto.sky.Skyline;
import org.ggto.truth.Truth;

/**
 * The files that a command takes through a flag, or keeps for itself, in the order in which they are tried. A search
 * of folders does not know them, because their headings are too free to tell them from any other table.
 */
enum FlagFiles {
    RESULT("record of a run of ggto") {
        @Override
        boolean recognises(InputFile file) {
            return isOwnJson(file);
        }

        @Override
        void describe(InputFile file, Map<String, String> facts, Diagnostics diagnostics) {
            facts.put("use", "none as an input; a batch resumes from those in its own folder");
        }
    },
    CALIBRATION("calibration") {
        @Override
        boolean recognises(InputFile file) {
            return TextTable.read(file)
                    .header("format_version")
                    .filter(row -> row.indexOf("bias_ns").isPresent())
                    .isPresent();
        }

        @Override
        void describe(InputFile file, Map<String, String> facts, Diagnostics diagnostics) {
            facts.put("use", "--calibration");
            facts.put(
                    "biases",
                    Calibration.read(file).biases().stream()
                            .map(FlagFiles::words)
                            .collect(Collectors.joining("; ")));
        }
    },
    TRUTH("reference track") {
        @Override
        boolean recognises(InputFile file) {
            return Truth.recognises(file);
        }

        @Override
        void describe(InputFile file, Map<String, String> facts, Diagnostics diagnostics) {
            Truth truth = Truth.read(file);
            truth.warnings().forEach(diagnostics::warn);
            facts.put("use", "--truth");
            truth.statedSpan().ifPresent(span -> facts.put("span", span));
            truth.epochs().ifPresent(epochs -> facts.put("epochs", Integer.toString(epochs)));
            facts.put("read as", truth.description());
        }
    },
    SKYLINE("skyline") {
        @Override
        boolean recognises(InputFile file) {
            return Skyline.recognises(file);
        }

        @Override
        void describe(InputFile file, Map<String, String> facts, Diagnostics diagnostics) {
            facts.put("use", "--sky-mask");
            facts.put("read as", Skyline.read(file).toString());
        }
    },
    SOURCES("list of download addresses") {
        @Override
        boolean recognises(InputFile file) {
            return listsAddresses(file);
        }

        @Override
        void describe(InputFile file, Map<String, String> facts, Diagnostics diagnostics) {
            Sources sources = Sources.read(file);
            facts.put("use", "--sources");
            facts.put(
                    "addresses for",
                    Stream.of(Kind.values())
                            .filter(sources::lists)
                            .map(Kind::word)
                            .collect(Collectors.joining(", ")));
        }
    };

    private static final Pattern OWN_JSON = Pattern.compile("\\{\\s*\"format_version\"");
    private static final int JSON_START = 64;

    private final String title;

    FlagFiles(String title) {
        this.title = title;
    }

    /** The kind that a file seems meant as. Reading it may still fail. */
    static Optional<FlagFiles> of(InputFile file) {
        return Stream.of(values()).filter(kind -> kind.fits(file)).findFirst();
    }

    Map<String, String> facts(InputFile file, Diagnostics diagnostics) {
        Map<String, String> facts = new LinkedHashMap<>(Map.of("kind", title));
        describe(file, facts, diagnostics);
        return facts;
    }

    abstract boolean recognises(InputFile file);

    abstract void describe(InputFile file, Map<String, String> facts, Diagnostics diagnostics);

    private boolean fits(InputFile file) {
        try {
            return recognises(file);
        } catch (InputException noTable) {
            return false;
        }
    }

    private static boolean isOwnJson(InputFile file) {
        try (InputStream in = Unpacker.open(file)) {
            return OWN_JSON.matcher(new String(in.readNBytes(JSON_START), StandardCharsets.ISO_8859_1))
                    .lookingAt();
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
    }

    private static boolean listsAddresses(InputFile file) {
        return TextTable.read(file).rows().stream()
                .anyMatch(row -> Stream.of(Kind.values())
                                .anyMatch(kind -> row.indexOf(kind.word()).isPresent())
                        && IntStream.range(0, row.size())
                                .anyMatch(column -> row.text(column).contains(":/")));
    }

    private static String words(ReceiverBias bias) {
        return bias.system().displayName() + " " + bias.signals() + " against "
                + bias.reference().displayName() + " "
                + bias.referenceSignals() + ", " + Terminal.signedNanoseconds(bias.bias()) + " ns, "
                + bias.basis().name().toLowerCase(Locale.ROOT);
    }
}
