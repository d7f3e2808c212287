package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ggto.batch.Outcome;
import org.ggto.batch.Status;
import org.ggto.batch.receipt.Receipt;
import org.ggto.batch.receipt.RunRecord;
import org.ggto.batch.storage.BatchFolder;

/** The station-days of a batch, with their status and the way to each one's results. */
public final class StationDays {
    private static final int MOST_ROWS = 400;
    private static final int MOST_WARNED = 100;

    /** A day's path is empty unless it was solved. */
    private record Day(
            String station,
            String date,
            Status status,
            String path,
            int fixes,
            int epochs,
            int warnings,
            String reason) {
        PageTable.Row row() {
            boolean ok = status == Status.OK;
            return new PageTable.Row(
                    "",
                    path,
                    List.of(
                            (station + " " + date).strip(),
                            status.label(),
                            ok ? Words.count(fixes) + " / " + Words.count(epochs) : Words.ABSENT,
                            ok ? Words.count(warnings) : Words.ABSENT,
                            reason));
        }
    }

    private final Map<String, Day> days = new LinkedHashMap<>();
    private final Map<String, List<String>> warnings = new TreeMap<>();
    private final boolean pages;

    /** Links lead to the station-days' own pages if they have any, and otherwise to their folders. */
    public StationDays(boolean pages) {
        this.pages = pages;
    }

    /** A station-day that is solved a second time replaces its first outcome. */
    public void add(Outcome outcome, Optional<Receipt> receipt) {
        String path = outcome.folder().isEmpty() ? "" : outcome.folder() + "/" + (pages ? PageFile.NAME : "");
        if (receipt.isPresent() && (warnings.size() < MOST_WARNED || warnings.containsKey(outcome.label()))) {
            warnings.put(
                    outcome.label(),
                    receipt.get().run().map(RunRecord::warnings).orElse(List.of()));
            warnings.remove(outcome.label(), List.of());
        }
        days.put(
                outcome.label() + (path.isEmpty() ? outcome.files() : ""),
                new Day(
                        outcome.station(),
                        outcome.date(),
                        outcome.status(),
                        path,
                        receipt.map(Receipt::fixes).orElse(0),
                        receipt.map(Receipt::epochs).orElse(0),
                        receipt.map(Receipt::warnings).orElse(0),
                        outcome.reason()));
    }

    /** Text that names a station-day, and leads to its results. */
    Page.Line line(String text, String stationDay) {
        Day day = days.get(stationDay);
        return new Page.Line(text, stationDay, day == null ? "" : day.path);
    }

    void addTo(Page page) {
        page.section("Stations and days");
        Map<String, List<Day>> stations =
                days.values().stream().collect(Collectors.groupingBy(Day::station, TreeMap::new, Collectors.toList()));
        if (stations.size() < days.size()) {
            PageTable totals = new PageTable("Station", "First day", "Last day", "Ok", "Failed", "Skipped")
                    .showing(MOST_ROWS, "index.csv");
            stations.forEach((station, own) -> totals.row(
                    station,
                    own.stream().map(Day::date).min(String::compareTo).orElseThrow(),
                    own.stream().map(Day::date).max(String::compareTo).orElseThrow(),
                    count(own, Status.OK),
                    count(own, Status.FAILED),
                    count(own, Status.SKIPPED)));
            page.table(totals);
        }
        PageTable table = new PageTable("Station-day", "Status", "Fixes / epochs", "Warnings", "Reason")
                .caption("Each station-day; any that failed or were skipped come first")
                .showing(MOST_ROWS, "index.csv");
        days.values().stream()
                .sorted(Comparator.comparing((Day day) -> day.status == Status.OK)
                        .thenComparing(Day::status)
                        .thenComparing(Day::station)
                        .thenComparing(Day::date))
                .forEach(day -> table.add(day.row()));
        page.table(table);
        if (!pages) {
            page.note("A link opens the station-day's folder. With --station-reports, each has a page of its own.");
        }
    }

    /** The summary has one example of each kind of warning; these are the warnings of every station-day. */
    void addWarningsTo(Page page) {
        List<Page.Line> lines = new ArrayList<>();
        warnings.forEach((day, texts) -> texts.forEach(text -> lines.add(line(day + ": " + text, day))));
        if (warnings.size() > 1) {
            page.section("Each station-day's warnings");
            page.items(lines, false);
            page.note((warnings.size() < MOST_WARNED
                            ? ""
                            : "These are the first " + MOST_WARNED + " station-days that have any. ")
                    + BatchFolder.WARNINGS + " lists every warning.");
        }
    }

    private static String count(List<Day> days, Status status) {
        return Words.count(days.stream().filter(day -> day.status == status).count());
    }
}
