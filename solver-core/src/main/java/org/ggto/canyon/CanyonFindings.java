package org.ggto.canyon;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.gnss.Internal;
import org.ggto.input.Message;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;

/**
 * What a {@link CanyonStudy} found.
 *
 * @param openSky the solution without a mask and without a seed: the receiver, files, signals and its own offsets
 * @param settings the settings common to all runs, as {@link Solver#settings()} names them
 * @param truth what the errors are measured against, in words
 * @param limit the horizontal error in metres up to which a fix counts as good
 * @param results by mask from open to severe, and within a mask by strategy
 * @param answer what the broadcast value adds for each kind of receiver, a few sentences an entry
 * @param warnings what was skipped, left out or doubted
 * @param truthDescription how the truth's file was read; empty if the truth is the recording's own solution
 * @param messages the warnings, for the command line to word; not promised
 */
public record CanyonFindings(
        Solution openSky,
        Map<String, String> settings,
        String truth,
        double limit,
        List<CanyonResult> results,
        List<String> answer,
        List<String> warnings,
        String truthDescription,
        @Internal List<Message> messages) {
    private static final String COLUMNS = "mask,hidden_sky,strategy,epochs,satellites,availability,limit_m,"
            + "within_limit,horizontal_median_m,horizontal_p95_m,horizontal_rms_m,horizontal_max_m,vertical_p95_m,"
            + "vertical_rms_m,ttff_median_s,ttff_p95_s,starts,starts_without_fix,against_estimate";

    @Internal
    public CanyonFindings {}

    /** The strategies that could be run. */
    public List<CanyonStrategy> strategies() {
        return results.stream().map(CanyonResult::strategy).distinct().toList();
    }

    /** One strategy's results, from open to severe. */
    public List<CanyonResult> of(CanyonStrategy strategy) {
        return results.stream().filter(result -> result.strategy() == strategy).toList();
    }

    /** Writes the results as {@code canyon.csv} has them, and closes the stream. */
    public void writeCsv(OutputStream out) {
        try (CsvWriter csv = new CsvWriter(out, COLUMNS.split(",", -1))) {
            for (CanyonResult result : results) {
                csv.text(result.mask().name())
                        .number(result.hiddenSky(), 4)
                        .text(result.strategy().label())
                        .integer(result.epochs())
                        .number(result.satellites(), 2)
                        .number(result.availability(), 4)
                        .number(limit, 3)
                        .number(result.withinLimit(), 4);
                result.horizontal()
                        .ifPresentOrElse(
                                errors -> csv.number(errors.median(), 3)
                                        .number(errors.percentile95(), 3)
                                        .number(errors.rms(), 3)
                                        .number(errors.maximum(), 3),
                                () -> csv.empty(4));
                result.vertical()
                        .ifPresentOrElse(
                                errors -> csv.number(errors.percentile95(), 3).number(errors.rms(), 3),
                                () -> csv.empty(2));
                csv.number(result.firstFix().median(), 1)
                        .number(result.firstFix().percentile95(), 1)
                        .integer(result.firstFix().starts())
                        .integer(result.firstFix().unfinished())
                        .text(result.strategy() == CanyonStrategy.ESTIMATE ? "" : EnumNames.inFiles(result.effect()))
                        .endRow();
            }
        }
    }
}
