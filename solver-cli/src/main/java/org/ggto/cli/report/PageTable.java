package org.ggto.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.ggto.gnss.Constellation;

/** A table of a result. A column of numbers is set to the right. */
public final class PageTable implements Page.Block {
    /** The first cell starts with a dot in the colour, and leads to the path; either may be empty. */
    record Row(String color, String path, List<String> cells) {}

    final List<String> header;
    final List<Row> rows = new ArrayList<>();
    String caption = "";
    boolean answer;
    private int mostRows = Integer.MAX_VALUE;
    private String wholeFile = "";
    private int size;

    public PageTable(String... header) {
        this.header = List.of(header);
    }

    PageTable caption(String text) {
        caption = text;
        return this;
    }

    /** The answer is set larger, and on a phone it unfolds so that none of it is out of sight. */
    PageTable asAnswer() {
        answer = true;
        return this;
    }

    /** Shows only the first rows of a long table, and names the file that has them all. */
    PageTable showing(int most, String file) {
        mostRows = most;
        wholeFile = file;
        return this;
    }

    public void row(String... cells) {
        row("", List.of(cells));
    }

    void row(Constellation system, String... cells) {
        row(Pen.color(system), List.of(cells));
    }

    void row(String color, List<String> cells) {
        add(new Row(color, "", cells));
    }

    void add(Row row) {
        if (row.cells.size() != header.size()) {
            throw new IllegalStateException("a row of " + row.cells.size() + " cells under " + header);
        }
        if (size++ < mostRows) {
            rows.add(row);
        }
    }

    /** Prints it by itself. */
    public void print(PrintWriter out) {
        new PageText(out).table(this);
    }

    int size() {
        return size;
    }

    /** Where the rows that are not shown can be found; empty if all are shown. */
    String rest() {
        return size == rows.size()
                ? ""
                : "The first " + rows.size() + " of " + Words.count(size) + " rows; " + wholeFile + " has them all.";
    }

    /** Whether no row has a value in this column. */
    boolean isBlank(int column) {
        for (Row row : rows) {
            if (!row.cells.get(column).isEmpty() && !row.cells.get(column).equals(Words.ABSENT)) {
                return false;
            }
        }
        return true;
    }

    boolean holdsNumbers(int column) {
        for (Row row : rows) {
            for (char next : row.cells.get(column).toCharArray()) {
                if (Character.isLetter(next)) {
                    return false;
                }
            }
        }
        return column > 0;
    }
}
