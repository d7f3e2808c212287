package org.ggto.batch;

import java.util.List;
import org.ggto.grading.BroadcastEvent;
import org.ggto.grading.network.NetworkView;
import org.ggto.reference.TrueOffsets;

/**
 * How a batch ended.
 *
 * @param reused how many of the ok station-days an earlier run had done
 * @param unreadable files that look like navigation data or archives, and folders, that could not be read
 * @param truths those of the network's series that precise products or laboratories have a part in
 * @param faults the gross faults of the broadcast that station-days met, apart from those among the truths' events
 */
public record BatchResult(
        long ok,
        long failed,
        long skipped,
        long reused,
        long unreadable,
        WarningSummary warnings,
        NetworkView network,
        TrueOffsets truths,
        List<BroadcastEvent> faults) {}
