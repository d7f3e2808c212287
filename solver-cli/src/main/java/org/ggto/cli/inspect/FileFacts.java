package org.ggto.cli.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ggto.cli.terminal.Terminal;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.aiding.AidingTable;
import org.ggto.input.android.AndroidLog;
import org.ggto.input.cggtts.CggttsReader;
import org.ggto.input.circular.CircularReader;
import org.ggto.input.sp3.Sp3Reader;
import org.ggto.input.table.LabelTable;
import org.ggto.input.table.RangeTable;
import org.ggto.navigation.Navigation;
import org.ggto.navigation.NavigationSummary;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.ObservationSummary;
import org.ggto.observation.Receiver;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.MessageCount;
import org.ggto.output.TextWriter;
import org.ggto.recording.FileKind;
import org.ggto.recording.FoundFile;

/** What {@code ggto inspect} says of a file, as lines of {@code name: value}. */
final class FileFacts {
    private final List<String> lines = new ArrayList<>();

    private FileFacts() {}

    /** Reads the whole file. One that cannot be used is an error, unless it merely lies in a folder. */
    static List<String> of(FoundFile found, Diagnostics diagnostics) {
        FileFacts facts = new FileFacts();
        if (found.kind() == FileKind.FOREIGN && facts.flagFile(found, diagnostics)) {
            return facts.lines;
        } else if (!found.kind().isUsable()
                && found.kind() != FileKind.UNUSED_PRODUCT
                && !found.kind().isTable()
                && (found.named() || found.kind() == FileKind.UNREADABLE)) {
            throw found.problem().orElseThrow();
        }
        switch (found.kind()) {
            case OBSERVATION -> {
                facts.observations(
                        found.observations().orElseThrow(), "observation", found.summary(diagnostics), diagnostics);
                if (AndroidLog.hasSatelliteStates(found.file())) {
                    facts.add("satellite positions", "in the file, so it solves without navigation data");
                }
                if (found.holds(FileKind.MESSAGE_LOG)) {
                    facts.messages(found, diagnostics);
                }
            }
            case NAVIGATION -> facts.navigation(found.file(), diagnostics);
            case MESSAGE_LOG -> facts.messages(found, diagnostics);
            case SP3 -> facts.reference(found, Sp3Reader.describe(found.file(), diagnostics));
            case CGGTTS -> facts.reference(found, CggttsReader.describe(found.file(), diagnostics));
            case CIRCULAR_T -> facts.reference(found, CircularReader.describe(found.file(), diagnostics));
            case AIDING -> facts.reference(found, AidingTable.read(found.file()).describe());
            case RANGE_TABLE, LABELS -> facts.table(found, diagnostics);
            default -> facts.add("kind", found.description() + ", not used");
        }
        return facts.lines;
    }

    /** Returns whether it is one. A table in a folder that only looks like one is no error. */
    private boolean flagFile(FoundFile found, Diagnostics diagnostics) {
        Optional<FlagFiles> kind = FlagFiles.of(found);
        try {
            kind.ifPresent(known -> known.facts(found.file(), diagnostics).forEach(this::add));
            return kind.isPresent();
        } catch (InputException e) {
            if (found.named()) {
                throw found.whyNoObservations().orElse(e);
            } else if (!kind.orElseThrow().isNamedIn(found.firstLines())) {
                return false;
            }
            unusable(kind.get().title, e, diagnostics);
            return true;
        }
    }

    private void table(FoundFile found, Diagnostics diagnostics) {
        try {
            if (found.kind() == FileKind.LABELS) {
                LabelTable labels = LabelTable.read(found.file());
                labels.warnings().forEach(diagnostics::warn);
                reference(found, labels.describe());
                add("use", "--labels");
            } else {
                RangeTable table = RangeTable.read(List.of(found.file()), diagnostics);
                observations(table, found.description(), ObservationSummary.of(table, diagnostics), diagnostics);
                add("ranges", Integer.toString(table.rows().size()));
                add("columns", String.join(" ", table.rows().headings()));
            }
        } catch (InputException e) {
            if (found.named()) {
                throw e;
            }
            unusable(found.description(), e, diagnostics);
        }
    }

    private void unusable(String kind, InputException cause, Diagnostics diagnostics) {
        add("kind", kind + ", not usable");
        diagnostics.warn(String.valueOf(cause.getMessage()));
    }

    private void observations(
            ObservationSource file, String kind, ObservationSummary summary, Diagnostics diagnostics) {
        file.notes().forEach(diagnostics::warn);
        Receiver receiver = file.receiver();
        add("kind", kind);
        add("version", file.formatName().equals(kind) ? "" : file.formatName());
        add("marker", receiver.marker());
        add("receiver", receiver.type());
        add("serial", receiver.serial());
        add("firmware", receiver.firmware());
        add("antenna", receiver.antenna());
        receiver.approximatePosition()
                .ifPresent(at -> add(
                        "position",
                        Terminal.number(at.x(), 3) + "," + Terminal.number(at.y(), 3) + ","
                                + Terminal.number(at.z(), 3)));
        span(summary.first(), summary.last());
        summary.interval().ifPresent(seconds -> add("interval", TextWriter.brief(seconds, 3) + " s"));
        add("epochs", Long.toString(summary.epochs()));
        add("systems", letters(summary.systems().keySet()));
        summary.systems()
                .forEach((system, tracked) -> add(
                        system.displayName(),
                        counted(tracked.satellites(), "satellite") + "; " + String.join(" ", tracked.types())));
        add("not used", String.join(", ", file.otherSystems()));
    }

    private void navigation(InputFile file, Diagnostics diagnostics) {
        Navigation navigation = Navigation.read(List.of(file), List.of(), diagnostics.strict());
        navigation.warnings().forEach(diagnostics::warn);
        NavigationSummary summary = navigation.summaries().get(0);
        add("kind", "navigation");
        add("version", "RINEX " + Terminal.number(summary.version(), 2));
        summary.span().ifPresent(span -> span(span.first(), span.last()));
        Map<Constellation, Integer> records = new TreeMap<>(summary.ephemerides());
        add("ephemerides", records.values().stream().reduce(0, Integer::sum).toString());
        add("systems", letters(records.keySet()));
        records.forEach((system, count) -> add(system.displayName(), counted(count, "record")));
        add("not used", summary.unusedRecords() == 0 ? "" : counted(summary.unusedRecords(), "record"));
        offsets(navigation.offsets());
    }

    private void messages(FoundFile found, Diagnostics diagnostics) {
        Navigation navigation = Navigation.read(List.of(), List.of(found.file()), diagnostics.strict());
        navigation.warnings().forEach(diagnostics::warn);
        if (found.kind() == FileKind.MESSAGE_LOG) {
            add("kind", found.description());
            navigation.offsets().periods().forEach(period -> span(period.from(), period.to()));
            found.whyNoObservations().ifPresent(cause -> diagnostics.warn(String.valueOf(cause.getMessage())));
        }
        for (MessageCount count : navigation.offsets().messageCounts()) {
            add(
                    count.message(),
                    counted(count.accepted(), "message")
                            + (count.rejected() == 0 ? "" : ", and " + count.rejected() + " rejected"));
        }
        String ephemerides = navigation.summaries().stream()
                .flatMap(summary -> new TreeMap<>(summary.ephemerides()).entrySet().stream())
                .map(entry -> entry.getValue() + " of " + entry.getKey().displayName())
                .collect(Collectors.joining(", "));
        add("ephemerides", ephemerides.isEmpty() ? "none" : ephemerides);
        offsets(navigation.offsets());
    }

    private void reference(FoundFile found, Map<String, String> facts) {
        add("kind", found.description());
        facts.forEach(this::add);
    }

    private void offsets(BroadcastOffsets offsets) {
        String pairs = offsets.all().stream()
                .filter(BroadcastOffset::usable)
                .map(offset -> offset.pair().toString())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        add("time offsets", pairs.isEmpty() ? "none" : pairs);
    }

    private void span(GpsTime first, GpsTime last) {
        add("span", first + " to " + last);
    }

    /** What the file leaves out gets no line. */
    private void add(String name, String value) {
        if (!value.isEmpty()) {
            lines.add(name + ": " + value);
        }
    }

    private static String letters(Set<Constellation> systems) {
        return systems.stream().map(system -> String.valueOf(system.letter())).collect(Collectors.joining(" "));
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
