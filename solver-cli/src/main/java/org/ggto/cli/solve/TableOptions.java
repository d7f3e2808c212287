package org.ggto.cli.solve;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ggto.cli.terminal.Terminal;
import org.ggto.output.OutputSink;
import org.ggto.recording.Recording;
import org.ggto.result.MeasurementsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that take a recording's ranges out to a researcher's tools, and their verdict back in. */
final class TableOptions {
    @Option(
            names = "--measurements",
            description =
                    "Write measurements.csv: each range with its corrections and satellite, and with --truth its error.")
    private boolean measurements;

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            description = "Weigh ranges by a table of gps_week,gps_seconds,satellite and nlos or sigma_m.")
    private @Nullable Path labels;

    Recording label(Recording recording) {
        return labels == null ? recording : recording.withLabels(labels);
    }

    /** The other results' names, and that of the measurements if this run or an earlier one wrote them. */
    List<String> namesIn(Path folder, List<String> others) {
        List<String> names = new ArrayList<>(others);
        if (measurements || MeasurementsFile.isIn(folder)) {
            names.add(MeasurementsFile.NAME);
        }
        return names;
    }

    void write(Recording recording, ResultOptions.Solved solved, OutputSink sink, PrintWriter err) {
        if (measurements) {
            MeasurementsFile.write(recording, solved.solution(), solved.errors(), sink);
            if (solved.solution().base().isPresent()) {
                Terminal.warn(
                        err,
                        List.of(
                                MeasurementsFile.NAME
                                        + " has the receiver's own ranges, without the base's corrections; solved again, it gives the track that it would without --base"));
            }
        }
    }
}
