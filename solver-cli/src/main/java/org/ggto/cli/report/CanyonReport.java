package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ggto.Solution;
import org.ggto.canyon.CanyonEffect;
import org.ggto.canyon.CanyonFindings;
import org.ggto.canyon.CanyonResult;
import org.ggto.canyon.CanyonStrategy;
import org.ggto.comparison.SampleStatistics;
import org.ggto.gnss.Constellation;
import org.ggto.input.Message;
import org.ggto.output.OutputSink;

/** The report of a canyon study: each strategy as the mask closes in. */
public final class CanyonReport {
    private static final Axis HIDDEN = Axis.of("Sky hidden by the mask", "%", 1);

    /** Values that span more than this factor get a logarithmic axis. */
    private static final double LINEAR_RATIO = 30;

    private final CanyonFindings findings;
    private final Page page;

    /** Starts with the summary: the question, the answer, and the share of good fixes behind each mask. */
    public CanyonReport(CanyonFindings findings) {
        this.findings = findings;
        page = Provenance.page(findings.openSky(), "what the broadcast offsets are worth in a canyon");
        Map<String, String> settings = findings.settings();
        String marker = findings.openSky().receiver().marker();
        page.paragraph("The recording is solved again behind masks, which hide satellites as buildings would but add no"
                + " reflections. With few satellites left, a receiver that knows the offset between two systems needs one"
                + " fewer for a fix. But it sees that offset plus a delay of its own, its bias, which no satellite broadcasts."
                + " A way of handling the offset helps if it gives more fixes within " + limit()
                + ", or clearly smaller errors.");
        page.subsection("What does the broadcast value add for this receiver?");
        List<String> answer = findings.answer();
        page.text(Page.Style.LEAD, answer.get(0));
        page.list(answer.subList(1, answer.size()));
        Map<String, String> meanings = new LinkedHashMap<>();
        findings.strategies().forEach(strategy -> meanings.put(strategy.label(), meaning(strategy)));
        page.subsection("The strategies");
        page.facts(meanings);
        page.subsection("The results");
        page.paragraph((marker.isBlank() ? "" : marker + ": ")
                + findings.results().get(0).epochs() + " epochs; systems "
                + settings.get("systems") + ", signals " + settings.get("signals") + ", estimator "
                + settings.get("estimator") + ". Errors are horizontal, against " + findings.truth() + ".");
        if (!findings.truthDescription().isEmpty()) {
            page.paragraph("Truth: " + findings.truthDescription() + ".");
        }
        page.table(table(result -> Words.percent(result.withinLimit()) + mark(result.effect()))
                .caption("Epochs with a fix within " + Words.brief(findings.limit())
                        + " m, in % (+ helps and − hurts, compared with the strategy 'estimate')"));
        page.table(table(result -> Words.percent(result.availability())).caption("Epochs with any fix, in %"));
        page.note(
                (findings.results().stream()
                                        .anyMatch(result -> result.mask().name().startsWith("street"))
                                ? "A street is named by its width and the height of its walls. "
                                : "")
                        + "Hidden % includes the sky below the elevation mask. The errors and the times to first fix are in canyon.csv.");

        page.warnings(Message.withFlags(findings.messages()));
    }

    public Page page() {
        return page;
    }

    /** Adds the details to the summary, and writes {@value PageFile#NAME}. The command is the words after {@code ggto}. */
    public void write(List<String> command, OutputSink sink) {
        Solution openSky = findings.openSky();
        page.section("As the sky closes in");
        page.note(
                "Each point is one of the masks above, in their order. Strategies that agree are drawn over each other.");
        plots();
        page.section("Every mask and strategy");
        page.table(results());
        page.note(
                "TTFF is the time to first fix of a receiver that is switched on with the navigation data at hand. The effect is"
                        + " against the strategy \"estimate\" behind the same mask.");
        page.section("This receiver under open sky");
        OffsetAnswer.lead(page, openSky);
        OffsetAnswer.tables(page, openSky);
        Map<String, String> inputs = Provenance.inputs(openSky);
        inputs.put("Signals", Provenance.signals(openSky));
        inputs.put("Truth read as", findings.truthDescription());
        Provenance.addTo(page, inputs, findings.settings(), command);
        page.write(sink);
    }

    private void plots() {
        Axis share = Axis.of("Epochs", "%", 1).spanning(0, 100);

        ToDoubleFunction<CanyonResult> wait =
                result -> result.firstFix().percentile95().orElse(Double.NaN);
        List<Plot> plots = new ArrayList<>(
                List.of(
                        plot("Availability", share, result -> 100 * result.availability())
                                .caption(
                                        "The share of the epochs that get a fix of any quality, for each way of handling the offsets.")));
        // Where nearly every fix is within the limit, this would repeat the plot before it.
        if (findings.results().stream().anyMatch(result -> result.availability() - result.withinLimit() > 0.25)) {
            plots.add(plot("Fixes within " + limit(), share, result -> 100 * result.withinLimit())
                    .caption("The share of all epochs that get a fix with a horizontal error of at most " + limit()
                            + "."));
        }
        plots.add(errors().caption(
                        "95 % of a strategy's fixes have a smaller error. One that also solves the hard epochs can therefore look worse here.")
                .whyEmpty("No strategy gave a fix behind any mask."));
        plots.add(plot("Time to first fix, 95 %", Axis.of("Wait", "s", 1).fromZero(), wait)
                .caption(
                        "A receiver that is switched on waits at most this long in 95 % of the cases. A point is missing where the recording is too short to show that.")
                .whyEmpty("The recording is too short to show the wait."));
        plots.add(plot("Usable satellites", Axis.of("Satellites, mean", "", 1).fromZero(), CanyonResult::satellites)
                .caption("The satellites that each mask leaves in view."));
        page.plots(plots.toArray(new Plot[0]));
    }

    private Plot errors() {
        ToDoubleFunction<CanyonResult> figure = result -> horizontal(result, SampleStatistics::percentile95);
        double[] values = findings.results().stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean wide = values.length > 0 && values[0] > 0.001 && values[values.length - 1] > LINEAR_RATIO * values[0];
        Axis axis = Axis.of("Error", "m", 3);
        return plot("Horizontal error, 95 %", wide ? axis.scaled(Axis.Scale.LOG) : axis.fromZero(), figure);
    }

    private Plot plot(String title, Axis y, ToDoubleFunction<CanyonResult> figure) {
        Plot plot = new Plot(title, Plot.Kind.LINES, HIDDEN, y);
        for (CanyonStrategy strategy : findings.strategies()) {
            Points points = new Points();
            List<String> masks = new ArrayList<>();
            for (CanyonResult result : findings.of(strategy)) {
                points.add(100 * result.hiddenSky(), figure.applyAsDouble(result), Double.NaN, masks.size());
                masks.add(result.mask().name());
            }
            Pen pen = switch (strategy) {
                case GPS_ONLY -> Pen.of(Constellation.GPS);
                case LEARNED -> Pen.of("#882255");
                case REMEMBERED -> Pen.of("#44aa99").dashed(strategy.ordinal());
                case CALIBRATED -> Pen.other(CanyonStrategy.ZERO.ordinal() + 1);
                default -> Pen.other(strategy.ordinal());
            };
            plot.addNamed(strategy.label(), pen.with(Pen.Mark.KNOTS, 1.6), points, masks);
        }
        return plot;
    }

    private static String meaning(CanyonStrategy strategy) {
        return switch (strategy) {
            case ESTIMATE -> "The receiver solves for the offsets itself, and ignores the broadcast values.";
            case SEEDED ->
                "It solves for them, with the broadcast values as a first guess that the ranges can overrule.";
            case BROADCAST -> "It takes the broadcast values as exact.";
            case ZERO -> "It takes the offsets to be zero.";
            case LEARNED ->
                "It adds its bias, measured under open sky in the recording's other half, to the broadcast values.";
            case REMEMBERED ->
                "It keeps the offsets that it saw in the recording's other half, and needs no broadcast.";
            case CALIBRATED ->
                "It solves for them, with the broadcast values plus its calibrated bias as a close first guess.";
            case GPS_ONLY -> "It uses GPS alone, which needs no offset.";
        };
    }

    /** An unmarked number is padded, to stand under the marked ones. */
    private static String mark(CanyonEffect effect) {
        return effect == CanyonEffect.HELPS ? " +" : effect == CanyonEffect.HURTS ? " −" : "\u00a0\u2007";
    }

    /** A row for each mask, and a column for each strategy. */
    private PageTable table(Function<CanyonResult, String> cell) {
        List<CanyonStrategy> strategies = findings.strategies();
        PageTable table = new PageTable(
                Stream.concat(Stream.of("Mask", "Hidden %"), strategies.stream().map(CanyonStrategy::label))
                        .toArray(String[]::new));
        for (int first = 0; first < findings.results().size(); first += strategies.size()) {
            List<CanyonResult> behind = findings.results().subList(first, first + strategies.size());
            CanyonResult any = behind.get(0);
            table.row(Stream.concat(
                            Stream.of(any.mask().name(), Words.number(100 * any.hiddenSky(), 0)),
                            behind.stream().map(cell))
                    .toArray(String[]::new));
        }
        return table;
    }

    private PageTable results() {
        PageTable table = new PageTable(
                "Mask",
                "Sky hidden (%)",
                "Strategy",
                "Fixes (%)",
                "Within " + limit() + " (%)",
                "Error, median (m)",
                "Error, 95 % (m)",
                "TTFF, median (s)",
                "TTFF, 95 % (s)",
                "Effect");
        String lastMask = "";
        for (CanyonResult result : findings.results()) {
            boolean first = !result.mask().name().equals(lastMask);
            lastMask = result.mask().name();
            table.row(
                    first ? lastMask : "",
                    first ? Words.number(100 * result.hiddenSky(), 0) : "",
                    result.strategy().label(),
                    Words.percent(result.availability()),
                    Words.percent(result.withinLimit()),
                    Words.number(horizontal(result, SampleStatistics::median), 2),
                    Words.number(horizontal(result, SampleStatistics::percentile95), 2),
                    Words.number(result.firstFix().median().orElse(Double.NaN), 0),
                    Words.number(result.firstFix().percentile95().orElse(Double.NaN), 0),
                    result.effect() == CanyonEffect.NONE ? "" : Words.lowerCase(result.effect()));
        }
        return table;
    }

    private String limit() {
        return Words.brief(findings.limit()) + "\u00a0m";
    }

    private static double horizontal(CanyonResult result, ToDoubleFunction<SampleStatistics> figure) {
        return result.horizontal().stream().mapToDouble(figure).findFirst().orElse(Double.NaN);
    }
}
