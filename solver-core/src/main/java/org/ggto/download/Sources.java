package org.ggto.download;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.TextTable;

/** Where files are published: a table of {@code kind,url}, whose rows of one kind are tried in order. */
public final class Sources {
    private static final String BUILT_IN = "sources.csv";

    private final List<Source> rows = new ArrayList<>();

    private Sources(InputFile file) {
        TextTable table = TextTable.read(file);
        Optional<TextTable.Row> header =
                table.header("url").filter(row -> row.indexOf("kind").isPresent());
        int kind = header.map(row -> row.indexOf("kind").orElseThrow()).orElse(0);
        int url = header.map(row -> row.indexOf("url").orElseThrow()).orElse(1);
        int columns = header.map(TextTable.Row::size).orElse(2);
        for (TextTable.Row row : header.map(table::rowsBelow).orElse(table.rows())) {
            try {
                rows.add(Source.of(kind(row.text(kind)), row.text(url)));
            } catch (IllegalArgumentException e) {
                throw row.error(String.valueOf(e.getMessage()));
            }
            if (row.size() > columns) {
                throw row.error("the row has too many cells; put an address that holds a comma in quotes");
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(file.name(), "it lists no address below its header");
        }
    }

    /** A user's list. A row that cannot be used is an {@link InputException}. */
    public static Sources read(Path file) {
        return read(InputFile.table(file));
    }

    public static Sources read(InputFile file) {
        return new Sources(file);
    }

    public static Sources builtIn() {
        return new Sources(
                InputFile.of(BUILT_IN, () -> Objects.requireNonNull(Sources.class.getResourceAsStream(BUILT_IN))));
    }

    /** Where a file would be looked for, in order. */
    public List<URI> addresses(Wanted wanted) {
        return of(wanted.kind()).stream().map(row -> row.address(wanted)).toList();
    }

    public boolean lists(Kind kind) {
        return !of(kind).isEmpty();
    }

    List<Source> of(Kind kind) {
        return rows.stream().filter(row -> row.kind() == kind).distinct().toList();
    }

    private static Kind kind(String cell) {
        String word = cell.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        return Stream.of(Kind.values())
                .filter(kind -> kind.word().equals(word))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "'" + cell
                                        + "' is no kind; the columns are kind and url, and a kind is navigation, products or circular-t"));
    }
}
