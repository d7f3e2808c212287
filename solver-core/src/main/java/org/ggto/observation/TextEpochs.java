package org.ggto.observation;

import org.ggto.gnss.Internal;

/** The epochs of a text file in the file's own order, which {@link OrderedEpochs} turns into rising time. */
@Internal
public interface TextEpochs extends EpochReader {

    /** The number of the first line of the epoch last returned. */
    long line();
}
