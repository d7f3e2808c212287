package org.ggto.reference;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ggto.gnss.Internal;
import org.ggto.grading.Level;
import org.ggto.grading.network.GradeTables;
import org.ggto.grading.network.NetworkTables;
import org.ggto.grading.witness.WitnessDay;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;
import org.ggto.output.OutputSink;

/** Writes the true offsets and their grades. The columns are set out in docs/broadcast-reference.md. */
@Internal
public final class ReferenceFiles {
    public static final String VALUES = "reference.csv";
    public static final String GRADES = "reference-grades.csv";
    public static final String AGES = "reference-ages.csv";
    public static final String HOURS = "reference-hours.csv";
    public static final List<String> NAMES = List.of(
            VALUES, GRADES, AGES, HOURS, StatementFiles.STATEMENT, StatementFiles.EVENTS, StatementFiles.AGREEMENT);

    private static final String COLUMNS =
            "gps_week,gps_seconds,system,reference,kind,name,offset_ns,sigma_ns,level,broadcast_ns,difference_ns";

    private ReferenceFiles() {}

    /**
     * The names that a run must look after in its folder: all if it has evidence or an earlier run had, else none. Data
     * sets call their truth {@code reference.csv} too, and such a file must not be removed as a stale result.
     */
    public static List<String> namesIn(Path folder, boolean evidence) {
        return evidence || Files.exists(folder.resolve(HOURS)) ? NAMES : List.of();
    }

    /** Writes all the files, or none if there is no offset. */
    public static void write(TrueOffsets offsets, OutputSink sink) {
        if (!offsets.all().isEmpty()) {
            values(offsets, sink);
            GradeTables.writePeriods(offsets.view(), sink, GRADES, Level::label);
            GradeTables.writeAges(offsets.view(), sink, AGES);
            NetworkTables.writeHours(offsets.view(), sink, HOURS, Level::label);
            StatementFiles.write(offsets.all(), sink);
        }
    }

    private static void values(TrueOffsets offsets, OutputSink sink) {
        SortedMap<Long, List<Supplier<Stream<WitnessValue>>>> days = new TreeMap<>();
        for (TrueOffset offset : offsets.all()) {
            for (WitnessDay day : offset.days()) {
                days.computeIfAbsent(day.time(0).nanoseconds() / NANOS_PER_DAY, key -> new ArrayList<>())
                        .add(() -> offset.values(day));
            }
        }
        try (CsvWriter csv = CsvWriter.withColumns(sink, VALUES, COLUMNS)) {
            for (List<Supplier<Stream<WitnessValue>>> day : days.values()) {
                day.stream()
                        .flatMap(Supplier::get)
                        .sorted(Comparator.comparing(WitnessValue::time))
                        .forEachOrdered(value -> row(csv, value));
            }
        }
    }

    private static void row(CsvWriter csv, WitnessValue value) {
        double broadcast = value.broadcast().orElse(Double.NaN);
        csv.time(value.time())
                .letter(value.system().letter())
                .letter(value.reference().letter());
        csv.text(EnumNames.inFlags(value.kind())).text(value.name());
        csv.nanoseconds(value.offset())
                .nanoseconds(value.sigma())
                .text(value.level().label());
        csv.nanoseconds(broadcast).nanoseconds(value.offset() - broadcast).endRow();
    }
}
