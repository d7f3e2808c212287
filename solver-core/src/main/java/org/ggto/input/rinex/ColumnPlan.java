package org.ggto.input.rinex;

import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;

/** Where the wanted types of one system stand in its records. The arrays have an entry for each that the file has. */
final class ColumnPlan {
    final Constellation system;

    /** The number of fields in a record. */
    final int width;

    final int[] columns;
    final int[] fields;

    /** What a field's digits, read without the decimal point, are divided by. */
    final double[] divisors;

    /** For each wanted column, whether the file has its type or not: the field, or -1. */
    final int[] sources;

    ColumnPlan(Constellation system, List<String> wanted, ObservationHeader header) {
        Map<String, Integer> present = header.fields(system);
        List<String> declared = header.declared.of(system.letter());
        int count = 0;
        for (String type : wanted) {
            count += present.containsKey(type) ? 1 : 0;
        }
        this.system = system;
        width = declared.size();
        columns = new int[count];
        fields = new int[count];
        divisors = new double[count];
        sources = new int[wanted.size()];
        int next = 0;
        for (int column = 0; column < wanted.size(); column++) {
            Integer field = present.get(wanted.get(column));
            sources[column] = field == null ? -1 : field;
            if (field != null) {
                columns[next] = column;
                fields[next] = field;
                divisors[next++] = 1000.0 * header.declared.factor(system.letter(), declared.get(field));
            }
        }
    }
}
