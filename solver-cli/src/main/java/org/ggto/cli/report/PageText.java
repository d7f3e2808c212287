package org.ggto.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ggto.cli.terminal.Terminal;

/** Prints a page's summary on a terminal, with the signs of ASCII. */
final class PageText {
    private static final int WIDTH = 120;

    private final PrintWriter out;
    private boolean afterBlank = true;

    PageText(PrintWriter out) {
        this.out = out;
    }

    void print(Page page) {
        for (Page.Block block : page.summary()) {
            if (block instanceof Page.Text text) {
                if (text.style() == Page.Style.SUBSECTION) {
                    blank();
                }
                wrap("", "  ", text.text());
                if (text.style() == Page.Style.ALERT) {
                    blank();
                }
            } else if (block instanceof Page.Items list && !list.warn()) {
                for (Page.Line item : list.lines()) {
                    wrap("- ", "  ", item.text());
                }
            } else if (block instanceof Page.Facts facts) {
                facts(facts.facts());
            } else if (block instanceof PageTable table) {
                blank();
                table(table);
                blank();
            }
        }
        blank();
    }

    private void facts(Map<String, String> facts) {
        int width = 0;
        for (String name : facts.keySet()) {
            width = Math.max(width, name.length() + 2);
        }
        blank();
        String indent = " ".repeat(width);
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            String start = (fact.getKey() + ":" + indent).substring(0, width);
            for (String line : fact.getValue().split("\n", -1)) {
                wrap(start, indent, line);
                start = indent;
            }
        }
        blank();
    }

    void table(PageTable table) {
        if (!table.caption.isEmpty()) {
            wrap("", "  ", table.caption + ":");
        }
        List<List<String>> rows = new ArrayList<>(List.of(table.header));
        for (PageTable.Row row : table.rows) {
            rows.add(row.cells());
        }
        int[] widths = new int[table.header.size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], ascii(row.get(column)).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = ascii(row.get(column));
                String blanks = " ".repeat(widths[column] - cell.length());
                line.append(table.holdsNumbers(column) ? blanks + cell : cell + blanks)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
        afterBlank = false;
        if (!table.rest().isEmpty()) {
            wrap("", "  ", table.rest());
        }
    }

    /** A line breaks only before a word, so that a number keeps its sign, its uncertainty and its unit. */
    private void wrap(String start, String indent, String text) {
        StringBuilder line = new StringBuilder(start);
        String rest = ascii(text);
        while (line.length() + rest.length() > WIDTH) {
            int end = rest.lastIndexOf(' ', WIDTH - line.length());
            while (end > 0 && !breaksAt(rest, end)) {
                end = rest.lastIndexOf(' ', end - 1);
            }
            if (end <= 0) {
                break;
            }
            out.println(line.append(rest, 0, end));
            line = new StringBuilder(indent);
            rest = rest.substring(end + 1);
        }
        out.println(line.append(rest));
        afterBlank = false;
    }

    private static boolean breaksAt(String text, int blank) {
        return !Character.isDigit(text.charAt(blank - 1)) && text.charAt(blank - 1) != '-';
    }

    private void blank() {
        if (!afterBlank) {
            out.println();
        }
        afterBlank = true;
    }

    private static String ascii(String text) {
        return Terminal.printable(text)
                .replace('−', '-')
                .replace('–', '-')
                .replace('\u00a0', ' ')
                .replace('\u2007', ' ')
                .replace("±", "+/-")
                .replace("1σ", "1 sigma")
                .replace("°", " deg");
    }
}
