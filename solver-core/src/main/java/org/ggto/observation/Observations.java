package org.ggto.observation;

import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Enu;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;

/** The epochs of one receiver. They are streamed from its files, so memory does not grow with them. */
@Internal
public interface Observations {
    Receiver receiver();

    /** From the marker, whose position a header states, to the antenna. */
    default Enu antennaOffset() {
        return new Enu(0, 0, 0);
    }

    /** Whether they are an Android phone's, in its own log or in an app's RINEX file. */
    default boolean isFromPhone() {
        return false;
    }

    /** These observations, with the epochs before a time left out wherever that spares work. */
    default Observations since(GpsTime from) {
        return this;
    }

    /** The time tag of the first epoch. */
    GpsTime start();

    /**
     * The types that the files declare, by their RINEX 3.03 names ({@code C1C}; BeiDou B1I is {@code C2I}). A RINEX file
     * may declare more among its epochs, and those join these once a reading has passed them.
     */
    Map<Constellation, List<String>> types();

    /**
     * What is known of the files so far. A reading may come upon further types, or upon a piece that was joined out of
     * order. This then changes, and only a new reading gives all that there is.
     */
    default Object outline() {
        return types();
    }

    /**
     * Starts a reading, in rising time order, that decodes only the named types of the named systems. A type's place
     * in its list is its column in the {@link Epoch}. A name that a file lacks, the empty one too, reads as absent.
     */
    EpochReader read(Map<Constellation, List<String>> columns, Diagnostics diagnostics);
}
