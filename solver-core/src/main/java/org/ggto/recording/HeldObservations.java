package org.ggto.recording;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Enu;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.observation.Observations;
import org.ggto.observation.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * Spares the files a second decoding. The survey of signals, the solution and each trial of a study read the same epochs,
 * so the latest whole reading is kept if it is small enough. One that met damage is not kept, so that every reading
 * reports what it meets. Safe across threads.
 */
final class HeldObservations implements Observations {
    private final Observations source;
    private final long mostBytes;
    private final boolean decodesAhead;
    private volatile SoftReference<HeldEpochs> held = new SoftReference<>(null);
    private volatile boolean tooLarge;

    /** A recording that is not {@code alone} is one of a batch, whose workers share the heap and fill the cores. */
    HeldObservations(Observations source, boolean alone) {
        this.source = source;
        Runtime runtime = Runtime.getRuntime();
        mostBytes = runtime.maxMemory() / (alone ? 10 : Math.max(10, 4 * runtime.availableProcessors()));
        decodesAhead = alone;
    }

    /** For a caller that keeps what it needs of the epochs itself. */
    HeldObservations holdingNothing() {
        tooLarge = true;
        return this;
    }

    @Override
    public Observations since(GpsTime from) {
        return new HeldObservations(source.since(from), decodesAhead).holdingNothing();
    }

    @Override
    public boolean isFromPhone() {
        return source.isFromPhone();
    }

    @Override
    public Receiver receiver() {
        return source.receiver();
    }

    @Override
    public Enu antennaOffset() {
        return source.antennaOffset();
    }

    @Override
    public GpsTime start() {
        return source.start();
    }

    @Override
    public Map<Constellation, List<String>> types() {
        return source.types();
    }

    @Override
    public Object outline() {
        return source.outline();
    }

    @Override
    public EpochReader read(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        HeldEpochs epochs = held.get();
        if (epochs != null && epochs.has(columns, types())) {
            return epochs.replay(columns);
        }
        return tooLarge ? decode(columns, diagnostics) : new Keeping(columns, diagnostics);
    }

    private EpochReader decode(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        return decodesAhead ? new ReadAhead(source, columns, diagnostics) : source.read(columns, diagnostics);
    }

    private final class Keeping implements EpochReader {
        private final Diagnostics diagnostics;
        private final Diagnostics pending;
        private final EpochReader reader;
        private final Object outline = outline();
        private @Nullable HeldEpochs kept;

        Keeping(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
            this.diagnostics = diagnostics;
            pending = new Diagnostics(diagnostics.strict());
            reader = decode(columns, pending);
            kept = new HeldEpochs(columns);
        }

        @Override
        public boolean next(Epoch into) {
            boolean more = reader.next(into);
            Diagnostics warnings = pending.drain();
            if (warnings != null) {
                diagnostics.absorb(warnings);
                kept = null;
            }
            if (kept != null && !more) {
                held = new SoftReference<>(outline.equals(outline()) ? kept : null);
            } else if (kept != null && kept.bytes() > mostBytes) {
                tooLarge = true;
                kept = null;
            } else if (kept != null) {
                kept.add(into);
            }
            return more;
        }

        @Override
        public void close() {
            reader.close();
        }
    }
}
