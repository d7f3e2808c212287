package org.ggto.batch.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ggto.output.FigureList;
import org.ggto.output.ResultKind;

/** Puts the figures of a batch's report in the place of the last run's. */
public final class BatchFigures {
    private BatchFigures() {}

    /** Changes nothing if a file that no batch wrote is in the way. */
    public static void publish(Draft tables, BatchFolder output) throws IOException {
        Storage storage = output.storage();
        String list = output.resolve(FigureList.name(ResultKind.BATCH));
        List<String> earlier = List.of();
        if (storage.find(list).isPresent()) {
            try (InputStream in = storage.open(list)) {
                earlier = FigureList.read(ResultKind.BATCH, in.readAllBytes());
            }
        }
        List<String> written = written(tables.folder().resolve(FigureList.FOLDER));
        for (String name : written) {
            if (!earlier.contains(name) && storage.find(output.resolve(name)).isPresent()) {
                throw FigureList.inTheWay(output.resolve(name));
            }
        }
        for (String name : earlier) {
            storage.delete(output.resolve(name));
        }
        String folder = output.resolve(FigureList.FOLDER);
        if (!earlier.isEmpty() && storage.list(folder).isEmpty()) {
            storage.delete(folder);
        }
        if (!written.isEmpty()) {
            // The list goes first, so that a run that is killed leaves no figure unlisted.
            output.publish(list, FigureList.write(written));
        }
        for (String name : written) {
            tables.publishFile(name, output.resolve(name));
        }
    }

    private static List<String> written(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.map(file -> FigureList.FOLDER + file.getFileName())
                    .sorted()
                    .toList();
        }
    }
}
