package org.ggto.batch;

import java.io.Serializable;
import java.util.List;
import org.ggto.batch.plan.Planner;
import org.ggto.batch.plan.StationDay;
import org.ggto.batch.storage.ArchiveFile;

/**
 * What became of one station-day.
 *
 * @param date ISO 8601; empty for an unreadable file whose name tells none
 * @param reason empty if it is ok
 * @param folder of its results, within the batch's; empty unless it is ok
 * @param files its observation files
 * @param receipt the text of its receipt; empty unless it is ok
 * @param reused whether an earlier run's results were still good
 * @param staleBecause why they were not; empty if they were, or if there were none
 */
public record Outcome(
        String station,
        String date,
        Status status,
        String reason,
        String folder,
        List<String> files,
        String receipt,
        boolean reused,
        String staleBecause)
        implements Serializable {
    static Outcome of(Planner.Unsolved row) {
        Status status = row.skipped() ? Status.SKIPPED : Status.FAILED;
        return new Outcome(row.station(), row.date(), status, row.reason(), "", names(row.files()), "", false, "");
    }

    static Outcome failed(StationDay day, String reason) {
        return of(new Planner.Unsolved(day, false, reason));
    }

    static Outcome ok(StationDay day, String receipt, boolean reused, String staleBecause) {
        return new Outcome(
                day.station().name(),
                day.day().toString(),
                Status.OK,
                "",
                day.folder(),
                names(day.observationFiles()),
                receipt,
                reused,
                staleBecause);
    }

    /** Such as "ESBC00DNK 2020-06-25". */
    public String label() {
        return (station + " " + date).strip();
    }

    private static List<String> names(List<ArchiveFile> files) {
        return files.stream().map(ArchiveFile::name).toList();
    }
}
