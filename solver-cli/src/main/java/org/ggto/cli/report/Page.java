package org.ggto.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.output.OutputSink;

/**
 * A command's result, as a document of sentences, tables and figures. What stands before the first section is its
 * summary, which the terminal shows too. Every string given to it is text, never markup.
 */
public final class Page {
    sealed interface Block permits Text, Items, Facts, Figures, PageTable {}

    record Text(Style style, String text) implements Block {}

    record Items(List<Line> lines, boolean warn) implements Block {}

    record Facts(Map<String, String> facts) implements Block {}

    record Figures(List<Plot> plots) implements Block {}

    enum Style {
        SECTION,
        SUBSECTION,
        /** A fault of the broadcast, which outweighs the answer. */
        ALERT,
        LEAD,
        PLAIN,
        /** Small print. */
        NOTE,
        VERBATIM
    }

    /** Text in which the words {@code name} lead to a path under the page's folder, unless that is empty. */
    record Line(String text, String name, String path) {
        static Line plain(String text) {
            return new Line(text, "", "");
        }
    }

    final String title;
    final String subtitle;
    final List<Block> blocks = new ArrayList<>();

    Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    void section(String heading) {
        text(Style.SECTION, heading);
    }

    void subsection(String heading) {
        text(Style.SUBSECTION, heading);
    }

    void text(Style style, String text) {
        blocks.add(new Text(style, text));
    }

    void paragraph(String text) {
        text(Style.PLAIN, text);
    }

    void note(String text) {
        text(Style.NOTE, text);
    }

    void list(List<String> items) {
        items(plain(items), false);
    }

    void warnings(List<String> warnings) {
        items(plain(warnings), true);
    }

    /** A list, of warnings or not, unless it is empty. */
    void items(List<Line> lines, boolean warn) {
        if (!lines.isEmpty()) {
            blocks.add(new Items(lines, warn));
        }
    }

    private static List<Line> plain(List<String> texts) {
        List<Line> lines = new ArrayList<>();
        for (String text : texts) {
            lines.add(Line.plain(text));
        }
        return lines;
    }

    /** Names with their values, which may have several lines; an empty value is left out. */
    void facts(Map<String, String> facts) {
        Map<String, String> known = new LinkedHashMap<>(facts);
        known.values().removeAll(List.of(""));
        blocks.add(new Facts(known));
    }

    /** A table, unless it has no rows. */
    void table(PageTable table) {
        if (table.size() > 0) {
            blocks.add(table);
        }
    }

    /** Plots that stand two abreast, and the wide ones alone. */
    void plots(Plot... plots) {
        blocks.add(new Figures(List.of(plots)));
    }

    /** Plots that go straight after the sentences with which the page begins. */
    void leadingPlots(List<Plot> plots) {
        int at = 0;
        while (at < blocks.size() && blocks.get(at) instanceof Text) {
            at++;
        }
        blocks.add(at, new Figures(plots));
    }

    /** The summary's warnings, for the terminal's stream of errors. */
    public List<String> warningTexts() {
        List<String> texts = new ArrayList<>();
        for (Block block : summary()) {
            if (block instanceof Items items && items.warn) {
                for (Line line : items.lines) {
                    texts.add(line.text());
                }
            }
        }
        return texts;
    }

    List<Block> summary() {
        int end = 0;
        while (end < blocks.size() && !(blocks.get(end) instanceof Text text && text.style == Style.SECTION)) {
            end++;
        }
        return blocks.subList(0, end);
    }

    /** Prints the summary but for its warnings and figures. */
    public void print(PrintWriter out) {
        new PageText(out).print(this);
    }

    /** Writes {@value PageFile#NAME}. */
    void write(OutputSink sink) {
        new PageHtml().write(this, sink);
    }
}
