package org.ggto.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ggto.download.Refusal.Nature;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.input.circular.CircularReader;
import org.ggto.input.sp3.Sp3Reader;
import org.ggto.navigation.EpochSpan;
import org.ggto.navigation.Navigation;
import org.ggto.recording.FoundFile;
import org.ggto.recording.Inventory;

/**
 * Whether a file is what was asked for: of the kind, whole, and of the day or issue. The readers that will use it
 * decide. A damaged record within it is the publisher's, and is left for them to report.
 */
final class ContentCheck {
    /** Stands for the temporary name in messages. */
    private static final String NAME = "the reply";

    private ContentCheck() {}

    /** A glance at the start of a cached file, which was checked in full when it arrived. */
    static boolean looksRight(Wanted wanted, Path file) {
        return found(file).stream().anyMatch(found -> found.kind() == wanted.kind().format);
    }

    static void require(Wanted wanted, Path file) throws Refusal {
        List<FoundFile> members = found(file);
        InputFile content = members.stream()
                .filter(member -> member.kind() == wanted.kind().format)
                .findFirst()
                .orElseThrow(() -> wrong(
                        "is no " + wanted.kind().noun() + " (" + members.get(0).description() + ")"))
                .file();
        Diagnostics diagnostics = new Diagnostics(false);
        Optional<String> mismatch;
        // Reading to the end tries a compressed file's checksum.
        try (InputStream in = Unpacker.open(content)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException | InputException e) {
            throw new Refusal(Nature.PASSING, "the compressed file is cut off or damaged");
        }
        try {
            mismatch = switch (wanted.kind()) {
                case NAVIGATION -> navigation(wanted.day(), content, diagnostics);
                case PRODUCTS -> product(wanted.day(), content, diagnostics);
                case CIRCULAR_T -> circular(wanted.issue(), content, diagnostics);
            };
        } catch (InputException e) {
            throw new Refusal(Nature.WRONG, String.valueOf(e.getMessage()).replaceFirst(":(\\d+):", ", line $1:"));
        }
        if (diagnostics.warnings().stream().anyMatch(Diagnostics::tellsOfACut)) {
            throw new Refusal(Nature.PASSING, "the file is cut off");
        } else if (mismatch.isPresent()) {
            throw wrong(mismatch.get());
        }
    }

    private static Refusal wrong(String predicate) {
        return new Refusal(Nature.WRONG, NAME + " " + predicate + "; check the address");
    }

    /** A file that is only a header has no records to date it by. */
    private static Optional<String> navigation(LocalDate day, InputFile file, Diagnostics diagnostics) {
        Navigation navigation = Navigation.read(List.of(file), List.of(), false);
        navigation.warnings().forEach(diagnostics::warn);
        return navigation
                .summaries()
                .get(0)
                .span()
                .filter(span -> !isOf(day, span))
                .map(span -> "is of another day");
    }

    /** A daily file spills into its neighbours, so it must have its middle on the day, or span the day. */
    static boolean isOf(LocalDate day, EpochSpan span) {
        GpsTime noon = GpsTime.ofCalendar(day.atTime(12, 0));
        return span.middle().day().equals(day)
                || (noon.secondsSince(span.first()) >= 0 && span.last().secondsSince(noon) >= 0);
    }

    private static Optional<String> product(LocalDate day, InputFile file, Diagnostics diagnostics) {
        return Sp3Reader.days(file, diagnostics).contains(day)
                ? Optional.empty()
                : Optional.of("has no measured clocks of that day");
    }

    private static Optional<String> circular(long issue, InputFile file, Diagnostics diagnostics) {
        return CircularReader.read(file, diagnostics).stream().anyMatch(row -> row.issue() == issue)
                ? Optional.empty()
                : Optional.of("is another issue");
    }

    private static List<FoundFile> found(Path file) {
        return Inventory.expand(InputFile.of(NAME, InputFile.of(file)::open), true, new Diagnostics(false));
    }
}
