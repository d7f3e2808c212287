package org.ggto.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ggto.input.FolderWalk;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.output.OutputException;

/** Tells an earlier simulation's files, which a new one replaces, from a user's own, which it must not touch. */
final class SimulatedFolder {

    private SimulatedFolder() {}

    /** Refuses a folder in which a real recording or its truth would be overwritten. */
    static void requireOwn(Path folder, List<String> names) {
        for (String name : names) {
            if (Files.isRegularFile(folder.resolve(name)) && !isSimulated(folder.resolve(name))) {
                throw notOwn(folder.resolve(name));
            }
        }
        for (String name : List.of(TruthWriter.POSITIONS, TruthWriter.OFFSETS)) {
            if (Files.isRegularFile(folder.resolve(name)) && !holdsSimulation(folder)) {
                throw notOwn(folder.resolve(name));
            }
        }
    }

    /** The files of an earlier run, which would be solved with the new ones but not match the new truth. */
    static List<String> earlierFiles(Path folder) {
        if (!holdsSimulation(folder)) {
            return List.of();
        }
        try {
            return FolderWalk.list(folder).stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches(SimulationWriter.NAMES) && isSimulated(folder.resolve(name)))
                    .toList();
        } catch (IOException e) {
            throw new OutputException(folder.toString(), e);
        }
    }

    private static boolean holdsSimulation(Path folder) {
        return headHas(folder.resolve(TruthWriter.OFFSETS), TruthWriter.OFFSET_COLUMNS);
    }

    private static boolean isSimulated(Path file) {
        return file.endsWith(OdometryWriter.NAME)
                ? headHas(file, OdometryWriter.HEADER)
                        && headHas(file.resolveSibling(TruthWriter.OFFSETS), TruthWriter.OFFSET_COLUMNS)
                : headHas(file, RinexWriter.LABEL);
    }

    private static boolean headHas(Path file, String text) {
        try (InputStream in = Unpacker.open(InputFile.of(file))) {
            return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1).contains(text);
        } catch (IOException | InputException unreadable) {
            return false;
        }
    }

    private static OutputException notOwn(Path file) {
        return new OutputException(
                file.toString(), "is not a simulated file and would be overwritten; write somewhere else");
    }
}
