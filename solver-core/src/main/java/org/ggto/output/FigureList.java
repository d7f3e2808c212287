package org.ggto.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.input.InputFile;

/**
 * The list of the files that a command has put into the subfolder {@value #FOLDER}. Their names depend on the data, so
 * only this list tells a later run which it may replace or remove.
 */
public final class FigureList {
    /** What the name of each figure's file starts with. */
    public static final String FOLDER = "figures/";

    private static final String HEADING = "# format_version 1. The next run replaces or removes these files.\n";

    private FigureList() {}

    /** Commands may share a folder, so each has a list of its own. */
    public static String name(ResultKind kind) {
        return FOLDER + "ggto-" + EnumNames.inFlags(kind) + ".txt";
    }

    /**
     * The names in a folder's list, and last its own; none without a list. A line that could name anything but a figure
     * is passed over.
     */
    public static List<String> read(ResultKind kind, Optional<InputFile> list) {
        if (list.isEmpty()) {
            return List.of();
        }
        try (InputStream in = list.get().open()) {
            Stream<String> figures = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.matches(FOLDER + "[a-z0-9-]+\\.(svg|csv)"));
            return Stream.concat(figures, Stream.of(name(kind))).toList();
        } catch (IOException e) {
            throw new OutputException(list.get().name(), e);
        }
    }

    public static byte[] write(Collection<String> names) {
        return (HEADING + String.join("\n", names) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** The refusal to replace a file that is not on the list. */
    public static OutputException inTheWay(String file) {
        return new OutputException(
                file, "was not written by this command and would be replaced; move it away, or choose another folder");
    }
}
