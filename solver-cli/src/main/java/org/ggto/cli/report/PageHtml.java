package org.ggto.cli.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.output.OutputSink;

/** Writes a page as HTML, and escapes every string on the way. */
final class PageHtml {
    private static final int FEWEST_LISTED_SECTIONS = 3;
    private static final int LONGEST_UNBROKEN = 45;
    private static final String HOW_TO_ZOOM =
            "To zoom, drag across a plot, pinch it, or select it and press + or −; the arrow keys move it."
                    + " A double click or 0 goes back. Plots over time zoom together. Click a name in a legend to hide its series.";

    private final StringBuilder html = new StringBuilder();
    private final Map<String, Plot> drawn = new LinkedHashMap<>();
    private int sections;

    void write(Page page, OutputSink sink) {
        html.append("<header>");
        element("h1", "", page.title);
        element("p", "", page.subtitle);
        contents(page);
        html.append("</header>\n<main>\n");
        for (Page.Block block : page.blocks) {
            block(block);
        }
        html.append("</main>\n<footer>");
        if (!drawn.isEmpty()) {
            html.append("<noscript><p>The plots need JavaScript.</p></noscript>");
            element("p", "screen", HOW_TO_ZOOM);
        }

        html.append("</footer>\n");
        PageFile.write(sink, page.title, html.toString(), drawn);
    }

    private void contents(Page page) {
        List<String> links = new ArrayList<>();
        for (Page.Block block : page.blocks) {
            if (block instanceof Page.Text heading && heading.style() == Page.Style.SECTION) {
                links.add("<li><a href=\"#section-" + (links.size() + 1) + "\">" + Words.html(heading.text())
                        + "</a></li>");
            }
        }
        if (links.size() >= FEWEST_LISTED_SECTIONS) {
            html.append("<nav aria-label=\"Contents\"><ul>" + String.join("\n", links) + "</ul></nav>\n");
        }
    }

    private void block(Page.Block block) {
        if (block instanceof Page.Text text) {
            switch (text.style()) {
                case SECTION ->
                    html.append("<h2 id=\"section-" + ++sections + "\">" + Words.html(text.text()) + "</h2>\n");
                case SUBSECTION -> element("h3", "", text.text());
                case VERBATIM -> element("pre", "", text.text());
                case PLAIN -> element("p", "", text.text());
                default -> element("p", Words.lowerCase(text.style()), text.text());
            }
        } else if (block instanceof Page.Items list) {
            html.append(list.warn() ? "<div class=\"warnings\"><h3>Warnings</h3><ul>" : "<div><ul>");
            for (Page.Line line : list.lines()) {
                html.append("<li>" + linked(line) + "</li>\n");
            }
            html.append("</ul></div>\n");
        } else if (block instanceof Page.Facts facts) {
            html.append("<dl>");
            for (Map.Entry<String, String> fact : facts.facts().entrySet()) {
                element("dt", "", fact.getKey());
                element("dd", "", fact.getValue());
            }
            html.append("</dl>\n");
        } else if (block instanceof PageTable table) {
            table(table);
        } else if (block instanceof Page.Figures figures) {
            plots(figures.plots());
        }
    }

    private void table(PageTable table) {
        if (!table.caption.isEmpty()) {
            element("p", "caption", table.caption);
        }
        html.append(table.answer ? "<table class=\"answer\">" : "<div class=\"scroll\"><table>");
        html.append("<thead><tr>");
        // The style of each column that is shown.
        Map<Integer, String> columns = new LinkedHashMap<>();
        for (int column = 0; column < table.header.size(); column++) {
            if (table.answer || !table.isBlank(column)) {
                String style = table.holdsNumbers(column) ? "number" : "";
                columns.put(column, style);
                element("th", style, table.header.get(column).replace(" %", "\u00a0%"));
            }
        }
        html.append("</tr></thead><tbody>\n");
        for (PageTable.Row row : table.rows) {
            html.append("<tr>");
            for (int column : columns.keySet()) {
                String cell = row.cells().get(column);
                html.append(table.answer ? "<td data-label=\"" + Words.html(table.header.get(column)) + '"' : "<td");
                if (column == 0 && !row.color().isEmpty()) {
                    html.append(" class=\"system\"><span class=\"dot\" style=\"background:");
                    html.append(row.color()).append("\"></span>");
                } else {
                    String style = cell.length() > LONGEST_UNBROKEN ? "prose" : columns.getOrDefault(column, "");
                    html.append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
                }
                html.append(linked(new Page.Line(cell, cell, column == 0 ? row.path() : "")));
                html.append("</td>");
            }
            html.append("</tr>\n");
        }
        html.append(table.answer ? "</tbody></table>\n" : "</tbody></table></div>\n");
        if (!table.rest().isEmpty()) {
            element("p", "note", table.rest());
        }
    }

    /** All but the path's slashes is encoded, so that no station's name can turn it into another kind of address. */
    private static String linked(Page.Line line) {
        int at = line.text().indexOf(line.name());
        if (line.path().isEmpty() || at < 0) {
            return Words.html(line.text());
        }
        String address = URLEncoder.encode(line.path(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        return Words.html(line.text().substring(0, at)) + "<a href=\"./" + address + "\">" + Words.html(line.name())
                + "</a>" + Words.html(line.text().substring(at + line.name().length()));
    }

    private void plots(List<Plot> plots) {
        html.append("<div class=\"plots\">\n");
        for (Plot plot : plots) {
            html.append(plot.wide() ? "<figure class=\"wide\"" : "<figure");
            if (!plot.series.isEmpty()) {
                html.append(" id=\"").append(register(plot)).append('"');
            }
            html.append("><div class=\"head\">");
            element("h4", "", plot.title);
            html.append("</div>");
            if (plot.series.isEmpty()) {
                element("p", "absent", plot.whyEmpty);
            } else {
                html.append("<div class=\"legend\"></div><div class=\"chart\" role=\"img\" aria-label=\"");
                html.append(Words.html(plot.title)).append("\"></div>");
                element("figcaption", "", plot.caption());
            }
            html.append("</figure>\n");
        }
        html.append("</div>\n");
    }

    /** The id is made from the title, since it also names the figure's files. */
    private String register(Plot plot) {
        String stem = Plot.slug(plot.title, '-');
        String id = stem;
        for (int copy = 2; drawn.putIfAbsent(id, plot) != null; copy++) {
            id = stem + "-" + copy;
        }
        return id;
    }

    private void element(String name, String style, String text) {
        html.append('<').append(name).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
        html.append(Words.html(text)).append("</").append(name).append(">\n");
    }
}
