package org.ggto.calibration;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.TextTable;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;

/** The calibration file: a CSV table with a row for each bias. Every row stands alone, so files can be joined. */
final class CalibrationFile {
    private static final int VERSION = 2;
    private static final int VERSION_1_COLUMNS = 16;

    /** With three, a spreadsheet of a decimal-comma locale would read the point as a thousands mark. */
    private static final int DECIMALS = 4;

    private static final List<String> COLUMNS = List.of(
            "format_version",
            "receiver_type",
            "receiver_serial",
            "antenna",
            "marker",
            "firmware",
            "system",
            "signals",
            "reference",
            "reference_signals",
            "bias_ns",
            "sigma_ns",
            "basis",
            "measured_against",
            "measured_at",
            "broadcast_source",
            "isc_l1ca_share",
            "isc_l1ca_ns",
            "bds2_share",
            "bds2_bias_ns");
    private static final Set<String> REQUIRED =
            Set.of("format_version", "receiver_type", "system", "signals", "reference", "reference_signals", "basis");
    private static final Pattern SIGNALS = Pattern.compile("[CP]\\d[A-Z]?([+/|][CP]\\d[A-Z]?){0,15}");

    private final TextTable.Row header;
    private final TextTable.Row row;

    private CalibrationFile(TextTable.Row header, TextTable.Row row) {
        this.header = header;
        this.row = row;
    }

    static void write(List<Calibration.Entry> entries, OutputStream out) {
        boolean allOld = entries.stream().allMatch(CalibrationFile::fitsVersion1);
        List<String> columns = COLUMNS.subList(0, allOld ? VERSION_1_COLUMNS : COLUMNS.size());
        try (CsvWriter csv = new CsvWriter(out, columns.toArray(new String[0]))) {
            for (Calibration.Entry entry : entries) {
                Equipment equipment = entry.equipment();
                ReceiverBias bias = entry.bias();
                Provenance provenance = entry.provenance();
                Convention convention = provenance.convention();
                boolean old = fitsVersion1(entry);
                csv.integer(old ? 1 : VERSION).text(equipment.type()).text(equipment.serial());
                csv.text(equipment.antenna()).text(equipment.marker()).text(equipment.firmware());
                csv.letter(bias.system().letter()).text(bias.signals());
                csv.letter(bias.reference().letter()).text(bias.referenceSignals());

                csv.number(bias.bias() * 1e9, DECIMALS).number(bias.sigma() * 1e9, DECIMALS);
                csv.text(EnumNames.inFiles(bias.basis()));
                csv.text(bias.measuredAgainst().replaceAll("\\p{Cntrl}", " "));
                csv.text(provenance.measuredAt().map(GpsTime::toString).orElse(""));
                csv.text(provenance.broadcastSource().orElse(""));
                if (old) {
                    csv.empty(columns.size() - VERSION_1_COLUMNS).endRow();
                    continue;
                }
                csv.number(convention.caShare().orElse(Double.NaN), DECIMALS)
                        .number(convention.caShift() * 1e9, DECIMALS);
                csv.number(convention.bds2Share(), DECIMALS)
                        .number(convention.bds2Bias().orElse(Double.NaN) * 1e9, DECIMALS)
                        .endRow();
            }
        }
    }

    /** A row that means in version 1 what it means now is written so, for earlier releases to read. */
    private static boolean fitsVersion1(Calibration.Entry entry) {
        Provenance provenance = entry.provenance();
        return provenance
                .convention()
                .equals(Convention.ofVersion1(entry.bias(), provenance.measuredAt(), provenance.broadcastSource()));
    }

    static List<Calibration.Entry> read(InputFile file) {
        TextTable table = TextTable.read(file);
        TextTable.Row header = table.header("format_version")
                .orElseThrow(() ->
                        new InputException(file.name(), "not a calibration file: it has no column format_version"));
        Map<String, Calibration.Entry> entries = new LinkedHashMap<>();
        TextTable.Row columns = header;
        for (TextTable.Row row :
                table.rows().subList(table.rows().indexOf(header), table.rows().size())) {
            // Files of two releases that are joined have different columns.
            if (row.indexOf("format_version").isPresent()) {
                columns = row;
                continue;
            }
            Calibration.Entry entry = new CalibrationFile(columns, row).entry();
            Calibration.Entry earlier = entries.put(entry.key(), entry);
            if (earlier != null && !earlier.equals(entry)) {
                throw row.error("an earlier row gives another bias for the same receiver, system and signals");
            }
        }
        if (entries.isEmpty()) {
            throw header.error("there is no row below the header");
        }
        return new ArrayList<>(entries.values());
    }

    private Calibration.Entry entry() {
        double version = row.number(column("format_version"));
        if (version != 1 && version != VERSION) {
            throw row.error("format version " + text("format_version") + " is not 1 or " + VERSION
                    + ", those that this release reads");
        }
        if (row.size() > header.size()) {
            throw row.error("the row has " + row.size() + " cells under " + header.size()
                    + " columns; put quotes around a cell that holds the separator");
        }
        if (version == VERSION && isCutOff()) {
            throw row.error(
                    "the row seems to be cut off; copy or save the calibration again, or if it is whole, give it every column and end its line");
        }
        Equipment equipment = new Equipment(
                text("receiver_type"), text("receiver_serial"), text("antenna"), text("marker"), text("firmware"));
        try {
            ReceiverBias bias = new ReceiverBias(
                    system("system"),
                    signals("signals"),
                    system("reference"),
                    signals("reference_signals"),
                    row.number(column("bias_ns")) / 1e9,
                    row.number(column("sigma_ns")) / 1e9,
                    basis(),
                    text("measured_against"));
            return new Calibration.Entry(equipment, bias, provenance(bias, version));
        } catch (IllegalArgumentException e) {
            throw row.error(String.valueOf(e.getMessage()));
        }
    }

    /** The last cell may be empty, and only BeiDou's rows fill it. There it takes a line end or all its decimals. */
    private boolean isCutOff() {
        if (!row.isUnfinished()) {
            return row.width() <= header.indexOf("bds2_share").orElse(-1);
        }
        boolean beidou = system("system") == Constellation.BEIDOU || system("reference") == Constellation.BEIDOU;
        return row.width() < header.size() || (beidou && row.decimals(header.size() - 1) < DECIMALS);
    }

    /** The free text stands in for columns that an older file lacks, and for a date that a spreadsheet has reworded. */
    private Provenance provenance(ReceiverBias bias, double version) {
        Provenance old = Provenance.ofOldText(text("measured_against"));
        Optional<GpsTime> measuredAt =
                Provenance.time(text("measured_at").replace(' ', 'T')).or(old::measuredAt);
        Optional<String> source =
                text("broadcast_source").isEmpty() ? old.broadcastSource() : Optional.of(text("broadcast_source"));
        return new Provenance(
                measuredAt, source, version == 1 ? Convention.ofVersion1(bias, measuredAt, source) : convention());
    }

    private Convention convention() {
        return new Convention(
                number("isc_l1ca_share", 1),
                number("isc_l1ca_ns", 1e9).orElse(0),
                number("bds2_share", 1).orElse(0),
                number("bds2_bias_ns", 1e9));
    }

    private OptionalDouble number(String name, double perUnit) {
        return text(name).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(row.number(column(name)) / perUnit);
    }

    private Constellation system(String name) {
        String text = text(name);
        for (Constellation system : Constellation.ALL) {
            if (text.equalsIgnoreCase(system.displayName()) || text.equalsIgnoreCase(String.valueOf(system.letter()))) {
                return system;
            }
        }
        throw row.error(name + " '" + text + "' is none of G, E, C, R and J");
    }

    private String signals(String name) {
        String text = text(name).replace(" ", "").toUpperCase(Locale.ROOT);
        if (!SIGNALS.matcher(text).matches()) {
            throw row.error(name + " '" + text(name) + "' is not a RINEX pseudorange type such as C1C or C1C+C5Q");
        }
        return text;
    }

    private ReceiverBias.Basis basis() {
        for (ReceiverBias.Basis basis : ReceiverBias.Basis.values()) {
            if (basis.name().equalsIgnoreCase(text("basis"))) {
                return basis;
            }
        }
        throw row.error("basis '" + text("basis") + "' is neither absolute nor relative");
    }

    private String text(String name) {
        if (!REQUIRED.contains(name) && header.indexOf(name).isEmpty()) {
            return "";
        }
        String text = row.text(column(name));
        if (text.isEmpty() && REQUIRED.contains(name)) {
            throw row.error(name + " is empty");
        }
        // The apostrophe that keeps a spreadsheet from taking text for a formula or a number.
        return text.length() > 1 && text.charAt(0) == '\'' && "=+-@0123456789".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    private int column(String name) {
        return header.indexOf(name).orElseThrow(() -> header.error("the column " + name + " is missing"));
    }
}
