package org.ggto.recording;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.ObservationSummary;

/** A file and what it holds. Classifying throws nothing for a bad file. */
@Internal
public record FoundFile(InputFile file, boolean named, Contents contents) {

    /** {@code named} tells a file that the user named from one met in a folder or an archive. */
    public static FoundFile classify(InputFile file, boolean named) {
        try {
            return new FoundFile(file, named, InputFormat.contentsOf(FileHead.of(file)));
        } catch (IOException e) {
            return unreadable(file, named, InputException.of(file.name(), e));
        } catch (InputException e) {
            return unreadable(file, named, e);
        }
    }

    static FoundFile unreadable(InputFile file, boolean named, InputException failure) {
        return new FoundFile(file, named, Contents.refused(FileKind.UNREADABLE, "unreadable file", failure));
    }

    /** A receiver's log as only its navigation messages. */
    FoundFile withoutObservations() {
        return contents.observations() == null
                ? this
                : new FoundFile(file, named, Contents.of(FileKind.MESSAGE_LOG, description()));
    }

    /** A log with both observations and navigation messages is an {@link FileKind#OBSERVATION} file. */
    public FileKind kind() {
        return contents.kind();
    }

    /** Whether the file is of this kind, among others. */
    public boolean holds(FileKind kind) {
        return kind == contents.kind() || (kind == FileKind.MESSAGE_LOG && contents.hasMessages());
    }

    /** Such as "RINEX 3.05 navigation file". */
    public String description() {
        return contents.description();
    }

    /** The receiver, types and first epoch; present for an {@link FileKind#OBSERVATION} file. */
    public Optional<ObservationSource> observations() {
        return Optional.ofNullable(contents.observations());
    }

    /** The start of the file as text, each line ending in a line feed. */
    public String firstLines() {
        try {
            return FileHead.of(file).text();
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
    }

    /** Reads an {@link FileKind#OBSERVATION} file whole, with the pieces that were joined in it put in order. */
    public ObservationSummary summary(Diagnostics diagnostics) {
        return ObservationSummary.of(
                new JoinedObservations(List.of(observations().orElseThrow())), diagnostics);
    }

    /** For a receiver's log that gives no observations, the cause and the remedy. */
    public Optional<InputException> whyNoObservations() {
        return kind() == FileKind.MESSAGE_LOG || kind() == FileKind.FOREIGN
                ? Optional.ofNullable(contents.failure())
                : Optional.empty();
    }

    /** Whether it is an observation file without a single epoch. */
    public boolean isHeaderOnly() {
        return kind() == FileKind.EMPTY && contents.failure() != null;
    }

    /** Why the file cannot be used; empty if it can. */
    public Optional<InputException> problem() {
        if (kind().isUsable() || contents.failure() != null) {
            return kind().isUsable() ? Optional.empty() : Optional.ofNullable(contents.failure());
        }
        return Optional.of(new InputException(
                file.name(),
                switch (kind()) {
                    case EMPTY -> "the file is empty";
                    case UNUSED_PRODUCT ->
                        "a " + description() + " is not needed, because the precise clocks are read from SP3 files";
                    default ->
                        "not in a format that ggto reads (" + description() + ")"
                                + (description().equals(ForeignFormats.UNKNOWN_TEXT)
                                        ? "; a reference track, a calibration or a skyline goes after its own flag"
                                        : "");
                }));
    }
}
