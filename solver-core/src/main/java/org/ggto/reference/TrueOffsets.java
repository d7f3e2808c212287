package org.ggto.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ggto.Solution;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;
import org.ggto.grading.network.NetworkSeries;
import org.ggto.grading.network.NetworkView;
import org.ggto.grading.witness.WitnessDay;
import org.ggto.offset.AirLog;
import org.ggto.recording.Broadcasts;
import org.ggto.recording.Recording;

/**
 * The true offsets between the systems' times, as far as the evidence shows them, and the grades of the broadcast
 * against them. Precise products (SP3) give the changes within each day; a timing laboratory (CGGTTS), the BIPM's
 * Circular T or a receiver gives the level. Immutable.
 */
public final class TrueOffsets {
    /** The difference that a grade accepts unless told otherwise, in seconds. */
    private static final double DEFAULT_LIMIT = 5e-9;

    private final NetworkView view;
    private final List<TrueOffset> offsets = new ArrayList<>();
    private final List<String> warnings;

    /** From a fitted network, and the witnesses among its contributions. It keeps the offsets that have a witness. */
    @Internal
    public TrueOffsets(NetworkView network, List<WitnessDay> witnesses, AirLog air, List<String> warnings) {
        List<NetworkSeries> kept = new ArrayList<>();
        for (NetworkSeries series : network.series()) {
            List<WitnessDay> own = witnesses.stream()
                    .filter(day -> day.system() == series.system() && day.reference() == series.reference())
                    .toList();
            if (!own.isEmpty()) {
                kept.add(series);
                offsets.add(new TrueOffset(series, own, air, network.limit()));
            }
        }
        view = new NetworkView(List.copyOf(kept), network.limit());
        // Hours without a broadcast value are warned of here, unless the solution has warned that it extrapolated one.
        Stream<String> ungraded = offsets.stream()
                .map(TrueOffset::statement)
                .filter(statement -> statement.extrapolatedHours() == 0)
                .flatMap(statement -> statement.air().warnings().stream());
        this.warnings = Stream.concat(ungraded, warnings.stream()).toList();
    }

    /** From the witnesses' files that were opened with the navigation files. The limit is 5 ns. */
    public static TrueOffsets of(Broadcasts files) {
        return of(files, DEFAULT_LIMIT);
    }

    /** As {@link #of(Broadcasts)}, with the difference that a grade accepts, in seconds. */
    public static TrueOffsets of(Broadcasts files, double limit) {
        return of(files, limit, Map.of(), (done, total) -> {});
    }

    /** Likewise, with the uncertainty of each laboratory that the user vouches for, and telling the steps done. */
    @Internal
    public static TrueOffsets of(
            Broadcasts files, double limit, Map<String, Double> vouched, BiConsumer<Long, Long> progress) {
        return new ReferenceRun(files.strict(), limit, vouched).of(files, progress);
    }

    /** From the witnesses' files that were opened with a recording, and the receiver's own estimate. */
    public static TrueOffsets of(Recording recording, Solution solution, double limit) {
        return of(recording, solution, limit, Map.of());
    }

    /** Likewise, with the uncertainty of each laboratory that the user vouches for. */
    @Internal
    public static TrueOffsets of(Recording recording, Solution solution, double limit, Map<String, Double> vouched) {
        return new ReferenceRun(recording.newDiagnostics().strict(), limit, vouched).of(recording, solution);
    }

    /** Every offset that there is evidence for, by reference and then by system. */
    public List<TrueOffset> all() {
        return Collections.unmodifiableList(offsets);
    }

    /** One system's offset, from GPS time wherever a witness has GPS. */
    public Optional<TrueOffset> offset(Constellation system) {
        return offsets.stream().filter(each -> each.system() == system).findFirst();
    }

    /** The difference that the grades accept, in seconds. */
    public double limit() {
        return view.limit();
    }

    /** What was skipped or doubted. */
    public List<String> warnings() {
        return warnings;
    }

    NetworkView view() {
        return view;
    }
}
