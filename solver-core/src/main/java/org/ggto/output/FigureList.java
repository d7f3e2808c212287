package org.ggto.output;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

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

    /** The names in a list, and last its own. A line that could name anything but a figure is passed over. */
    public static List<String> read(ResultKind kind, byte[] list) {
        return Stream.concat(
                        new String(list, StandardCharsets.UTF_8)
                                .lines()
                                .filter(line -> line.matches(FOLDER + "[a-z0-9-]+\\.(svg|csv)")),
                        Stream.of(name(kind)))
                .toList();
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
