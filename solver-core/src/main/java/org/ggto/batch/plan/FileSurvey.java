package org.ggto.batch.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ggto.batch.storage.ArchiveFile;
import org.ggto.batch.storage.Storage;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.input.message.MessageLogs;
import org.ggto.navigation.Navigation;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.Receiver;
import org.ggto.offset.FilePeriod;
import org.ggto.recording.FileKind;
import org.ggto.recording.FoundFile;
import org.ggto.recording.Inventory;
import org.orekit.files.sp3.SP3;

/** Finds out what a file holds: of observations from the header and the first epoch, of the rest from the dates alone. */
public final class FileSurvey {
    private FileSurvey() {}

    /** What a file holds, or each member of an archive. It throws nothing for a bad file. */
    public static List<SurveyedFile> of(ArchiveFile source, Storage storage, boolean strict) {
        try {
            return members(source, storage, strict);
        } catch (RuntimeException e) {
            // Not even a fault of a reader may cost the other files their turn.
            SurveyedFile.Kind kind = FileNames.suggestsObservations(source.name())
                    ? SurveyedFile.Kind.BAD_OBSERVATIONS
                    : SurveyedFile.Kind.UNREADABLE;
            return List.of(SurveyedFile.undated(source, kind, source.name() + ": " + internalError(e)));
        }
    }

    /** The words for a fault of ggto itself that costs only one file or station-day. */
    public static String internalError(RuntimeException fault) {
        return InputException.printable("internal error: " + fault + "; please report it");
    }

    private static List<SurveyedFile> members(ArchiveFile source, Storage storage, boolean strict) {
        List<SurveyedFile> surveyed = new ArrayList<>();
        List<FoundFile> files = Inventory.expand(storage.input(source.location()), false, new Diagnostics(strict));
        for (FoundFile found : files) {
            ArchiveFile member =
                    new ArchiveFile(source.location(), found.file().name(), source.size(), source.modified());
            try {
                surveyed.add(examine(found, member));
            } catch (InputException e) {
                surveyed.add(SurveyedFile.undated(member, SurveyedFile.Kind.UNREADABLE, e.withFlags()));
            }
        }
        files.forEach(found -> Unpacker.release(found.file()));
        return surveyed;
    }

    private static SurveyedFile examine(FoundFile found, ArchiveFile member) {
        return switch (found.kind()) {
            case OBSERVATION -> observations(found, member);
            case NAVIGATION ->
                Navigation.span(found.file())
                        .map(span -> SurveyedFile.broadcast(
                                member, SurveyedFile.Kind.NAVIGATION, span.first(), span.middle(), span.last()))
                        .orElseGet(() -> offsetsAlone(found.file(), member));
            case MESSAGE_LOG -> log(found.file(), member);
            case SP3 -> SurveyedFile.undated(member, SurveyedFile.Kind.PRODUCT, "");
            case CGGTTS -> SurveyedFile.undated(member, SurveyedFile.Kind.CGGTTS, "");
            case CIRCULAR_T -> SurveyedFile.undated(member, SurveyedFile.Kind.CIRCULAR_T, "");
            default ->
                SurveyedFile.undated(
                        member,
                        meant(found),
                        String.valueOf(found.problem().orElseThrow().getMessage()));
        };
    }

    /** A failed download has no content to go by, yet its station-day must not vanish from the index. */
    private static SurveyedFile.Kind meant(FoundFile found) {
        String name = found.file().name();
        if (FileNames.suggestsObservations(name) || found.isHeaderOnly()) {
            return SurveyedFile.Kind.BAD_OBSERVATIONS;
        } else if (FileNames.suggestsNavigation(name)) {
            return SurveyedFile.Kind.UNREADABLE;
        } else if (FileNames.suggestsRinex(name)) {
            return SurveyedFile.Kind.BAD_OBSERVATIONS;
        }
        return found.kind() == FileKind.UNREADABLE ? SurveyedFile.Kind.UNREADABLE : SurveyedFile.Kind.FOREIGN;
    }

    private static SurveyedFile observations(FoundFile found, ArchiveFile member) {
        ObservationSource file = found.observations().orElseThrow();
        Receiver receiver = file.receiver();
        long start = file.start().nanoseconds();
        String position = receiver.approximatePosition()
                .map(at -> Math.round(at.x() * 100) + " " + Math.round(at.y() * 100) + " " + Math.round(at.z() * 100))
                .orElse("");
        long end = Math.max(start, file.statedEnd().map(GpsTime::nanoseconds).orElse(start));
        return new SurveyedFile(
                member,
                SurveyedFile.Kind.OBSERVATIONS,
                start,
                start,
                end,
                receiver.marker(),
                receiver.type(),
                receiver.serial(),
                position,
                "",
                found.holds(FileKind.MESSAGE_LOG));
    }

    /** Its longest period is its day; the others are of records that are left over from long before. */
    private static SurveyedFile offsetsAlone(InputFile file, ArchiveFile member) {
        return Navigation.readOffsets(List.of(file), List.of(), new Diagnostics(false)).periods().stream()
                .max(Comparator.comparingDouble(
                                (FilePeriod period) -> period.to().secondsSince(period.from()))
                        .thenComparing(FilePeriod::from))
                .map(day -> between(member, SurveyedFile.Kind.OFFSETS, day.from(), day.to()))
                .orElseGet(() -> SurveyedFile.undated(
                        member, SurveyedFile.Kind.FOREIGN, "it has no record of a system that ggto uses"));
    }

    private static SurveyedFile log(InputFile file, ArchiveFile member) {
        List<FilePeriod> periods =
                MessageLogs.read(List.of(file), new Diagnostics(false)).periods();
        if (periods.isEmpty()) {
            return SurveyedFile.undated(member, SurveyedFile.Kind.FOREIGN, "it has no dated message");
        }
        return between(
                member,
                SurveyedFile.Kind.MESSAGE_LOG,
                periods.get(0).from(),
                periods.get(periods.size() - 1).to());
    }

    private static SurveyedFile between(ArchiveFile member, SurveyedFile.Kind kind, GpsTime first, GpsTime last) {
        return SurveyedFile.broadcast(member, kind, first, first.plusSeconds(last.secondsSince(first) / 2), last);
    }
}
