package org.ggto.cli.simulate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.cli.option.Quantities;
import org.ggto.cli.option.UsageException;
import org.ggto.cli.option.Values;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.simulation.OffsetCurve;

/** Reads terms such as {@code E=5}, {@code E=3@12h}, {@code E=2~1d} and {@code E=1/d}, in nanoseconds. */
final class CurveTerms {
    private static final Pattern TERM = Pattern.compile("([A-Za-z])=([^@~/]+)(?:@(.+)|~(.+)|(/d))?");

    private CurveTerms() {}

    /** A curve for each system named. The first kind of term sets the level, and the others add to it. */
    static Map<Constellation, OffsetCurve> read(
            String flag, List<String> terms, GpsTime start, ToDoubleFunction<Constellation> defaultLevel) {
        Map<Constellation, OffsetCurve> curves = new EnumMap<>(Constellation.class);
        List<Matcher> changes = new ArrayList<>();
        for (String text : terms) {
            Matcher term = TERM.matcher(text);
            if (!term.matches()) {
                throw new UsageException(flag + ": '" + text + "' is not a term such as E=5, E=3@12h, E=2~1d or E=1/d");
            }
            if (term.end(2) < text.length()) {
                changes.add(term);
            } else if (curves.put(system(flag, term), OffsetCurve.constant(size(flag, term))) != null) {
                throw new UsageException(
                        flag + ": two levels for " + system(flag, term).displayName());
            }
        }
        for (Matcher term : changes) {
            Constellation system = system(flag, term);
            OffsetCurve curve = curves.getOrDefault(system, OffsetCurve.constant(defaultLevel.applyAsDouble(system)));
            curves.put(system, Quantities.named(flag, () -> changed(curve, flag, term, start)));
        }
        return curves;
    }

    private static OffsetCurve changed(OffsetCurve curve, String flag, Matcher term, GpsTime start) {
        if (term.group(3) != null) {
            return curve.withStep(Quantities.instant(flag, term.group(3), start), size(flag, term));
        }
        if (term.group(4) != null) {
            return curve.withWave(size(flag, term), Quantities.seconds(flag, term.group(4)));
        }
        return curve.withDrift(start, size(flag, term) / 86_400);
    }

    private static Constellation system(String flag, Matcher term) {
        return Quantities.system(flag, term.group(1));
    }

    private static double size(String flag, Matcher term) {
        return Quantities.named(flag, () -> Values.number(term.group(2)) / 1e9);
    }
}
