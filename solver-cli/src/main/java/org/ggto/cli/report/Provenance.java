package org.ggto.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ggto.Solution;
import org.ggto.Version;
import org.ggto.fix.EpochResult;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.SignalChoice;
import org.ggto.observation.Receiver;
import org.ggto.output.EnumNames;

/** Where a report comes from: its heading, and the last section, which tells a reader how to make it again. */
final class Provenance {
    /** Enough for a day in quarter hours. */
    private static final int MOST_FILES = 100;

    private Provenance() {}

    /** Starts a page under the marker's name, the receiver and the time span. */
    static Page page(Solution solution, String subject) {
        Receiver receiver = solution.receiver();
        List<EpochResult> epochs = solution.epochs();
        return new Page(
                receiver.marker().isBlank()
                        ? Character.toUpperCase(subject.charAt(0)) + subject.substring(1)
                        : receiver.marker() + ": " + subject,
                (receiver.type().isBlank() ? "" : receiver.type() + " · ")
                        + Words.span(
                                epochs.get(0).time(),
                                epochs.get(epochs.size() - 1).time()));
    }

    /** What went into a solution, to which a report may add. */
    static Map<String, String> inputs(Solution solution) {
        Receiver receiver = solution.receiver();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Observations", files(solution.observationFiles()));
        facts.put("Navigation data", files(solution.navigationFiles()));
        facts.put("Receiver", receiver.type());
        facts.put("Serial number", receiver.serial());
        facts.put("Firmware", receiver.firmware());
        facts.put("Antenna", receiver.antenna());
        return facts;
    }

    /** The signals and their corrections, in a few lines. */
    static String signals(Solution solution) {
        SignalChoice signals = solution.signals();
        StringJoiner codes = new StringJoiner(", ");
        StringJoiner further = new StringJoiner(", ", "\nand for the position only: ", "").setEmptyValue("");
        for (Map.Entry<Constellation, String> system : signals.codes().entrySet()) {
            codes.add(system.getKey().displayName() + " " + system.getValue());
            List<String> others = signals.furtherCodes().getOrDefault(system.getKey(), List.of());
            if (!others.isEmpty()) {
                further.add(system.getKey().displayName() + " " + String.join(" ", others));
            }
        }
        return (EnumNames.inFlags(signals.signals()) + " (" + signals.reason() + "); ionosphere: "
                        + signals.ionosphere() + "\n" + codes + further + "\n"
                        + String.join("\n", solution.satelliteBiases().describe()))
                .strip();
    }

    static String files(List<String> names) {
        if (names.size() <= MOST_FILES) {
            return String.join("\n", names);
        }
        return String.join("\n", names.subList(0, MOST_FILES - 1)) + "\n… " + Words.count(names.size() - MOST_FILES)
                + " more …\n" + names.get(names.size() - 1);
    }

    static void addTo(Page page, Map<String, String> inputs, Map<String, String> settings, List<String> command) {
        page.section("How it was made");
        Map<String, String> facts = new LinkedHashMap<>(inputs);
        StringJoiner pairs = new StringJoiner(", ");
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            pairs.add(setting.getKey() + "=" + setting.getValue());
        }
        facts.put("Settings", pairs.toString());
        facts.put("Version", "ggto " + Version.current());
        page.facts(facts);
        if (!command.isEmpty()) {
            page.text(Page.Style.VERBATIM, commandLine(command));
        }
    }

    /** Quoted for a POSIX shell, so that pasting it runs the same command and nothing else. */
    static String commandLine(List<String> words) {
        StringBuilder line = new StringBuilder("ggto");
        for (String word : words) {
            boolean plain = !word.isEmpty() && word.charAt(0) != '=';
            for (int at = 0; at < word.length(); at++) {
                char next = word.charAt(at);
                plain &= Character.isLetterOrDigit(next) || "-_./:,=+@".indexOf(next) >= 0;
            }
            line.append(' ').append(plain ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }
}
