package org.ggto.cli.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.output.EnumNames;
import org.ggto.reference.Agreement;
import org.ggto.reference.ReferenceFiles;
import org.ggto.reference.StatementFiles;
import org.ggto.reference.TrueOffset;
import org.ggto.reference.Witness;

/** The tables of a summary that show whom the true offsets rest on, with a column for each offset. */
final class WitnessTables {
    private static final int MOST_ROWS = 6;

    private WitnessTables() {}

    static PageTable levels(List<TrueOffset> offsets) {
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (int at = 0; at < offsets.size(); at++) {
            for (Witness witness : offsets.get(at).witnesses()) {
                String[] row = rows.computeIfAbsent(
                        witness.kind() + witness.name(),
                        key -> row(
                                offsets,
                                Words.witness(witness.name()),
                                EnumNames.inFlags(witness.kind()),
                                witness.from().day().toString(),
                                Words.count(witness.hours())));
                row[4 + at] = witness.mean().isEmpty()
                        ? "changes only"
                        : Words.offset(witness.mean().getAsDouble()) + " ns, "
                                + witness.level().label();
            }
        }
        return table(offsets, rows, ReferenceFiles.VALUES, "Witness", "Kind", "From", "Hours")
                .caption("What each witness shows of each system's offset");
    }

    static PageTable centres(List<TrueOffset> offsets) {
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (int at = 0; at < offsets.size(); at++) {
            for (Agreement each : offsets.get(at).agreements()) {
                if (isOfCentres(each, offsets.get(at))) {
                    String both = Words.witness(each.one()) + " and " + Words.witness(each.other());
                    rows.computeIfAbsent(both, key -> row(offsets, both))[1 + at] = Words.number(
                                    1e9 * each.scatter().orElse(Double.NaN), 3)
                            + " in " + Words.count(each.hours()) + " h";
                }
            }
        }
        return table(offsets, rows, StatementFiles.AGREEMENT, "Analysis centres")
                .caption("How far the centres differ on the changes within a day, in ns (1σ of hourly means)");
    }

    static boolean isOfCentres(Agreement agreement, TrueOffset offset) {
        return agreement.mean().isEmpty()
                && offset.witnesses().stream()
                        .filter(witness -> witness.kind() == Witness.Kind.PRODUCTS)
                        .map(Witness::name)
                        .toList()
                        .containsAll(List.of(agreement.one(), agreement.other()));
    }

    private static String[] row(List<TrueOffset> offsets, String... first) {
        String[] row = Arrays.copyOf(first, first.length + offsets.size());
        Arrays.fill(row, first.length, row.length, Words.ABSENT);
        return row;
    }

    private static PageTable table(List<TrueOffset> offsets, Map<String, String[]> rows, String file, String... first) {
        String[] header = row(offsets, first);
        for (int at = 0; at < offsets.size(); at++) {
            header[first.length + at] = offsets.get(at).system().displayName();
        }
        PageTable table = new PageTable(header).showing(MOST_ROWS, file);
        rows.values().forEach(table::row);
        return table;
    }
}
