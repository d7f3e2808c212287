package org.ggto.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ggto.canyon.CanyonEffect;
import org.ggto.canyon.CanyonFindings;
import org.ggto.canyon.CanyonResult;
import org.ggto.canyon.CanyonStrategy;
import org.ggto.input.Message;

/** The summary of a canyon study: the question, the answer, and the share of good fixes behind each mask. */
public final class CanyonSummary {
    private CanyonSummary() {}

    public static Page of(CanyonFindings findings) {
        Page page = Provenance.page(findings.openSky(), "what the broadcast offsets are worth in a canyon");
        Map<String, String> settings = findings.settings();
        String marker = findings.openSky().receiver().marker();
        page.paragraph(
                "The recording is solved again behind masks, which hide satellites as buildings would but add no"
                        + " reflections. With few satellites left, a receiver that knows the offset between two systems needs one"
                        + " fewer for a fix. But it sees that offset plus a delay of its own, its bias, which no satellite broadcasts.");
        page.subsection("What does the broadcast value add for this receiver?");
        List<String> answer = findings.answer();
        page.text(Page.Style.LEAD, answer.get(0));
        page.list(answer.subList(1, answer.size()));
        page.subsection("The results");
        page.paragraph((marker.isBlank() ? "" : marker + ": ")
                + findings.results().get(0).epochs() + " epochs; systems "
                + settings.get("systems") + ", signals " + settings.get("signals") + ", estimator "
                + settings.get("estimator") + ". Errors are horizontal, against " + findings.truth() + ".");
        if (!findings.truthDescription().isEmpty()) {
            page.paragraph("Truth: " + findings.truthDescription() + ".");
        }
        page.table(table(findings, result -> Words.percent(result.withinLimit()) + mark(result.effect()))
                .caption("Epochs with a fix within " + Words.brief(findings.limit())
                        + " m, in % (+ is better than estimate in fixes or errors, − is worse)"));
        page.table(
                table(findings, result -> Words.percent(result.availability())).caption("Epochs with any fix, in %"));
        page.note(
                (findings.results().stream()
                                        .anyMatch(result -> result.mask().name().startsWith("street"))
                                ? "A street is named by its width and the height of its walls. "
                                : "")
                        + "Hidden % includes the sky below the elevation mask. The errors and the times to first fix are in canyon.csv.");
        Map<String, String> meanings = new LinkedHashMap<>();
        findings.strategies().forEach(strategy -> meanings.put(strategy.label(), meaning(strategy)));
        page.subsection("The strategies");
        page.facts(meanings);
        page.warnings(Message.withFlags(findings.messages()));
        return page;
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
    private static PageTable table(CanyonFindings findings, Function<CanyonResult, String> cell) {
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
}
