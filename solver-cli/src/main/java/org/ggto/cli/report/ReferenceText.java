package org.ggto.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.cli.terminal.Table;
import org.ggto.cli.terminal.Terminal;
import org.ggto.offset.AirLog;
import org.ggto.output.EnumNames;
import org.ggto.reference.ReferenceFiles;
import org.ggto.reference.TrueOffset;
import org.ggto.reference.Witness;

/** The grades against the true offsets, for the terminal. */
public final class ReferenceText {
    private static final int WIDTH = 118;
    private static final int MOST_WITNESSES = 6;

    private ReferenceText() {}

    /** Prints the events of these offsets, and of the others that have no witness. They come before all else. */
    public static void events(PrintWriter out, List<TrueOffset> offsets, List<AirLog> others) {
        List<String> events = ReferenceAnswer.events(offsets, others);
        events.forEach(event -> paragraph(out, event));
        if (!events.isEmpty()) {
            out.println();
        }
    }

    /** Prints the statement of each offset, and whom it rests on. */
    public static void print(PrintWriter out, List<TrueOffset> offsets) {
        ReferenceAnswer.of(offsets).forEach(text -> paragraph(out, text));
        ReferenceAnswer.notes(offsets).ifPresent(text -> paragraph(out, text));
        Map<String, String[]> rows = new LinkedHashMap<>();
        List<String> header = new ArrayList<>(List.of("Witness", "Kind", "From", "Hours"));
        for (int at = 0; at < offsets.size(); at++) {
            header.add(offsets.get(at).system().displayName());
            for (Witness witness : offsets.get(at).witnesses()) {
                rows.computeIfAbsent(witness.kind() + witness.name(), key -> row(witness, 4 + offsets.size()))[4 + at] =
                        witness.mean().isEmpty()
                                ? "changes only"
                                : Terminal.signedNanoseconds(witness.mean().getAsDouble()) + " ns, "
                                        + witness.level().label();
            }
        }
        if (!rows.isEmpty()) {
            Table table = new Table(header.toArray(new String[0]));
            rows.values().stream().limit(MOST_WITNESSES).forEach(table::row);
            out.println();
            table.print(out);
            if (rows.size() > MOST_WITNESSES) {
                out.println("... and " + (rows.size() - MOST_WITNESSES) + " more in " + ReferenceFiles.VALUES);
            }
            out.println();
        }
    }

    /** Prints text in lines that fit a terminal, those after the first indented. */
    public static void paragraph(PrintWriter out, String text) {
        StringBuilder line = new StringBuilder();
        for (String word : Terminal.printable(text).split(" ", -1)) {
            if (line.length() + word.length() >= WIDTH) {
                out.println(line);
                line.replace(0, line.length(), " ");
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        out.println(line);
    }

    private static String[] row(Witness witness, int columns) {
        String[] row = new String[columns];
        Arrays.fill(row, Terminal.ABSENT);
        row[0] = witness.name();
        row[1] = EnumNames.inFlags(witness.kind());
        row[2] = witness.from().toCalendar().toLocalDate().toString();
        row[3] = Integer.toString(witness.hours());
        return row;
    }
}
