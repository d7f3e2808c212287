package org.ggto.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;

/** The observations in a receiver's own log, or in a table. It has no header to describe them, so opening it takes a first pass. */
@Internal
public abstract class ReceiverLog implements ObservationSource {
    /**
     * What the first pass finds.
     *
     * @param span the time tags of the first and last epoch; empty if there is none
     * @param notes what every reading leaves out, in sentences for the user
     */
    public record Survey(
            Receiver receiver,
            Map<Constellation, List<String>> types,
            List<GpsTime> span,
            List<String> otherSystems,
            List<String> notes) {

        /** Reads to the end, and returns the span. */
        public static List<GpsTime> spanOf(EpochReader reader) {
            Epoch epoch = new Epoch(0);
            if (!reader.next(epoch)) {
                return List.of();
            }
            long first = epoch.time();
            long last = first;
            while (reader.next(epoch)) {
                last = epoch.time();
            }
            return List.of(new GpsTime(first), new GpsTime(last));
        }
    }

    private final InputFile file;
    private final Survey survey;

    protected ReceiverLog(InputFile file, Survey survey) {
        this.file = file;
        this.survey = survey;
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (String note : survey.notes()) {
            notes.add(InputException.printable(file.name() + ": " + note));
        }
        return notes;
    }

    @Override
    public final InputFile file() {
        return file;
    }

    @Override
    public final Receiver receiver() {
        return survey.receiver();
    }

    @Override
    public final Map<Constellation, List<String>> types() {
        return survey.types();
    }

    @Override
    public final List<String> otherSystems() {
        return survey.otherSystems();
    }

    @Override
    public final boolean hasEpochs() {
        return !survey.span().isEmpty();
    }

    @Override
    public final GpsTime start() {
        if (!hasEpochs()) {
            throw new InputException(file.name(), "the log has no epochs");
        }
        return survey.span().get(0);
    }

    @Override
    public final Optional<GpsTime> statedEnd() {
        return hasEpochs() ? Optional.of(survey.span().get(1)) : Optional.empty();
    }
}
