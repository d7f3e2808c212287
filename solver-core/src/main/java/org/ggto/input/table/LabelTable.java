package org.ggto.input.table;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;

/**
 * What a user believes of some ranges: how likely each is a reflection, or its standard deviation.
 *
 * @param rows at least one, sorted; several may have one key
 * @param warnings what was left out
 */
public record LabelTable(String file, SatelliteRows rows, List<String> warnings) {
    /** Whether the start of a file has the header of labels. */
    public static boolean recognises(String head) {
        return Header.isIn(head, Column.NLOS, Column.SIGMA);
    }

    /** Reads a table whose rows may come in any order. */
    public static LabelTable read(InputFile file) {
        Diagnostics notes = new Diagnostics(false);
        SatelliteRows rows = new SatelliteRows();
        Header last = Header.scan(file, List.of(), EnumSet.of(Column.NLOS, Column.SIGMA), (header, row) -> {
            requireLabels(header);
            long time = header.time(row);
            Satellite satellite = header.satellite(row);
            if (satellite == null) {
                notes.tolerated(file.name(), row.line(), "a label of SBAS or NavIC is left out");
                return;
            }
            int index = rows.add(file.name(), row.line(), time, satellite, header.signal(row, true));
            header.copy(row, rows, index);
            if (Double.isNaN(rows.get(index, Column.NLOS)) && Double.isNaN(rows.get(index, Column.SIGMA))) {
                notes.tolerated(file.name(), row.line(), "a row without a label is left out");
                rows.removeLast();
            }
        });
        requireLabels(last);
        if (rows.size() == 0) {
            throw new InputException(file.name(), "no row has a label");
        }
        rows.sort();
        return new LabelTable(file.name(), rows, notes.warnings());
    }

    private static void requireLabels(Header header) {
        if (!header.reads(Column.NLOS) && !header.reads(Column.SIGMA)) {
            throw header.error(
                    "labels need a column nlos, the probability that the signal is reflected, or sigma_m, the range's standard deviation");
        }
    }

    /** What {@code inspect} shows, by name. */
    public Map<String, String> describe() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("span", first() + " to " + last());
        facts.put("labels", Integer.toString(rows.size()));
        facts.put("columns", String.join(" ", rows.headings()));
        long reflected = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row, Column.NLOS) > 0.5)
                .count();
        facts.put("nlos above 0.5", rows.has(Column.NLOS) ? Long.toString(reflected) : "");
        return facts;
    }

    public GpsTime first() {
        return new GpsTime(rows.time(0));
    }

    public GpsTime last() {
        return new GpsTime(rows.time(rows.size() - 1));
    }
}
