package org.ggto.observation;

import java.util.List;
import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.InputFile;

/** The observations in one file, of whatever format. */
@Internal
public interface ObservationSource extends Observations {
    InputFile file();

    @Override
    default ObservationSource since(GpsTime from) {
        return this;
    }

    /** The files that were joined into this one, as far as is known, where they must be read as if they were apart. */
    default List<? extends ObservationSource> pieces() {
        return List.of(this);
    }

    /** The format and its version, such as "RINEX 3.05, Compact RINEX 3". */
    String formatName();

    /** False for a file that is only a header; {@link #start} then throws. */
    boolean hasEpochs();

    /** The names of the file's systems that are passed over. */
    List<String> otherSystems();

    /** What every reading leaves out or changes although the file is sound, in sentences that name the file. */
    default List<String> notes() {
        return List.of();
    }

    /** The time of the last epoch, if it is known without a reading. A header that states it may be wrong. */
    Optional<GpsTime> statedEnd();
}
