package org.ggto.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ggto.cli.report.PageFile;
import org.ggto.cli.terminal.Terminal;
import org.ggto.output.FigureList;
import org.ggto.output.OutputSink;
import org.ggto.output.ResultKind;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that writes a report. */
public final class ReportOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--no-report", description = "Do not write report.html.")
    private boolean skipped;

    @Option(names = "--figures", description = "Write each figure as figures/NAME.svg, with its data as NAME.csv.")
    private boolean figures;

    /** Whether the page or its figures are to be written. */
    public boolean wanted() {
        return !skipped || figures;
    }

    /** Has a report write into these files what the flags ask for. */
    public OutputSink into(OutputSink files) {
        return new PageFile.Destination(files, !skipped, figures);
    }

    /** The words after {@code ggto}, as typed. */
    public List<String> command() {
        return spec.root().commandLine().getParseResult().originalArgs();
    }

    /** Says where the results, the page and the figures are. */
    public void printPaths(Path folder) {
        spec.commandLine().getOut().println(Terminal.printable("Results are in " + folder));
        Path beside = folder.resolve(
                ResultKind.valueOf(spec.name().toUpperCase(Locale.ROOT)).ownReport());
        print(
                Files.exists(beside)
                        ? beside + " (" + PageFile.NAME + " in this folder belongs to another command)"
                        : folder.resolve(PageFile.NAME).toString(),
                folder.resolve(FigureList.FOLDER).toString());
    }

    /** Says where the page and the figures are, of those that were wanted. */
    public void print(String page, String figureFolder) {
        if (!skipped) {
            spec.commandLine().getOut().println(Terminal.printable("Report: " + page));
        }
        if (figures) {
            spec.commandLine().getOut().println(Terminal.printable("Figures: " + figureFolder));
        }
    }
}
