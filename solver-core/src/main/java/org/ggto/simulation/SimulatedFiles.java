package org.ggto.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.gnss.Internal;

/**
 * What a simulation wrote.
 *
 * @param observations RINEX observation files, one a day
 * @param navigation RINEX navigation files, one a day
 * @param truth the antenna's true positions
 * @param offsets the true offsets, the broadcast errors and the receiver's biases
 * @param references the SP3 and CGGTTS files, if they were asked for
 * @param odometry the aiding table, if it was asked for
 */
public record SimulatedFiles(
        List<Path> observations,
        List<Path> navigation,
        Path truth,
        Path offsets,
        List<Path> references,
        Optional<Path> odometry) {
    @Internal
    public SimulatedFiles {}

    /** The observation and navigation files, which together are a recording. */
    public List<Path> rinex() {
        return Stream.concat(observations.stream(), navigation.stream()).toList();
    }
}
