package org.ggto.cli.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ggto.Solution;
import org.ggto.cli.option.Choices;
import org.ggto.export.TrackFormat;
import org.ggto.output.OutputException;
import org.ggto.output.OutputSink;
import picocli.CommandLine.Option;

/** The {@code --export} flag, which writes the track for map tools. */
final class ExportOption {
    @Option(
            names = "--export",
            paramLabel = "FORMAT",
            split = ",",
            completionCandidates = Formats.class,
            description = "Also write the track as any of: ${COMPLETION-CANDIDATES}. UTC; ellipsoidal heights.")
    private List<String> words = new ArrayList<>();

    static final class Formats extends Choices {
        Formats() {
            super(TrackFormat.values());
        }
    }

    void write(Solution solution, OutputSink sink) {
        for (TrackFormat format : formats()) {
            try {
                format.write(
                        solution.receiver().marker(),
                        solution.epochs(),
                        fix -> solution.base()
                                .flatMap(base -> base.correction(fix))
                                .isPresent(),
                        sink.create(format.fileName()));
            } catch (IOException e) {
                throw new OutputException(format.fileName(), e);
            }
        }
    }

    /** Refuses a word that is no format. */
    Set<TrackFormat> formats() {
        Set<TrackFormat> formats = EnumSet.noneOf(TrackFormat.class);
        for (String word : words) {
            formats.add(Choices.pick("--export", word, TrackFormat.values()));
        }
        return formats;
    }
}
