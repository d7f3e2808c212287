package org.ggto.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ggto.output.FigureList;
import org.ggto.output.JsonWriter;
import org.ggto.output.OutputException;
import org.ggto.output.OutputSink;
import org.ggto.output.TextWriter;

/** Joins a page's body, its figures, the styles and the scripts into one file, and writes the figures' own files. */
public final class PageFile {
    /** The name of every report in its output folder. */
    public static final String NAME = "report.html";

    private static final List<String> SCRIPTS = List.of("data.js", "axes.js", "paths.js", "gestures.js", "figure.js");

    /** The policy makes the browser itself refuse any request. */
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
             content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            """;

    private PageFile() {}

    /** Where a report goes, and in which forms. A plain sink gets the page alone. */
    public record Destination(OutputSink files, boolean page, boolean figures) implements OutputSink {
        @Override
        public OutputStream create(String name) throws IOException {
            return files.create(name);
        }
    }

    /** The keys of the plots are the ids of their elements, and the names of their files. */
    static void write(OutputSink sink, String title, String body, Map<String, Plot> plots) {
        Destination wanted = sink instanceof Destination given ? given : new Destination(sink, true, false);
        if (wanted.page()) {
            writePage(sink, title, body, plots);
        }
        if (wanted.figures()) {
            plots.forEach((name, plot) -> {
                try (TextWriter svg = TextWriter.create(sink, FigureList.FOLDER + name + ".svg")) {
                    FigureSvg.write(plot, true, svg);
                }
                new FigureData(plot).writeCsv(sink, FigureList.FOLDER + name + ".csv");
            });
        }
    }

    private static void writePage(OutputSink sink, String title, String body, Map<String, Plot> plots) {
        try (OutputStream file = sink.create(NAME)) {
            put(file, HEAD + "<title>" + Words.html(title) + "</title>\n<style>\n");
            copy(file, "page.css");
            put(file, "</style>\n<script>\n\"use strict\";\n");
            for (String script : SCRIPTS) {
                copy(file, script);
            }
            put(file, "</script>\n</head>\n<body>\n" + body);
            TextWriter text = new TextWriter(file);
            for (Map.Entry<String, Plot> plot : plots.entrySet()) {
                // As a script's text, the SVG stays byte for byte what its file would be.
                text.text("<script type=\"image/svg+xml\" id=\"svg-" + plot.getKey() + "\">");
                Drawing drawing = FigureSvg.write(plot.getValue(), false, text);
                text.text("</script>\n<script type=\"application/json\">");
                new FigureData(plot.getValue()).writeJson(JsonWriter.compact(text), plot.getKey(), drawing);
                text.text("</script>\n");
            }
            text.text("</body>\n</html>\n").flush();
        } catch (IOException e) {
            throw new OutputException(NAME, e);
        }
    }

    private static void put(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void copy(OutputStream out, String resource) throws IOException {
        try (InputStream in = PageFile.class.getModule().getResourceAsStream("org/ggto/cli/report/" + resource)) {
            Objects.requireNonNull(in, resource).transferTo(out);
        }
    }
}
