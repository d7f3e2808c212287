package org.ggto.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.estimation.Estimator;
import org.ggto.measurement.noise.NoiseParameter;
import org.ggto.recording.Recording;
import org.ggto.truth.Truth;

/**
 * Halves and doubles each noise parameter that was chosen on drives. For each receiver in turn, the best of the three
 * values is chosen on the other receivers' drives and scored on that one's. A parameter should change only if every
 * turn chooses the same other value.
 */
public final class LeaveOneOut {
    private static final List<List<String>> DRIVES_BY_RECEIVER = List.of(
            List.of("hk-drive", "berlin"),
            List.of("whampoa", "klt"),
            List.of("pixel5"),
            List.of("beijing-street", "beijing-avenue", "beijing-elevated"));

    private final List<Drive> drives = new ArrayList<>();

    private record Drive(int receiver, Recording recording, Truth truth) {
        /** The mean logarithm of the smoother's and the filter's mean horizontal errors. */
        double logError() {
            double sum = 0;
            for (Estimator estimator : List.of(Estimator.SMOOTHER, Estimator.EKF)) {
                Solution solution =
                        Solver.builder().estimator(estimator).build().solve(recording);
                sum += Math.log(truth.errors(solution.epochs())
                                .orElseThrow()
                                .horizontal()
                                .mean())
                        / 2;
            }
            return sum;
        }
    }

    private LeaveOneOut(Path data) throws IOException {
        JsonNode cases = new ObjectMapper().readTree(data.resolve("cases.json").toFile());
        for (int receiver = 0; receiver < DRIVES_BY_RECEIVER.size(); receiver++) {
            for (String name : DRIVES_BY_RECEIVER.get(receiver)) {
                JsonNode files = cases.get(name);
                List<Path> paths =
                        new ArrayList<>(List.of(data.resolve(files.get("obs").asText())));
                files.get("nav").forEach(file -> paths.add(data.resolve(file.asText())));
                drives.add(new Drive(
                        receiver,
                        Recording.open(paths),
                        Truth.read(data.resolve(files.get("truth").asText()))));
            }
        }
    }

    /** Takes the folder that holds cases.json, and the names of the parameters to try if not all. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        LeaveOneOut study = new LeaveOneOut(Path.of(arguments[0]));
        List<String> named = List.of(arguments).subList(1, arguments.length);
        double[] standard = study.logErrors();
        System.out.println(
                "Parameter, the factor that each turn chooses, and the left-out drives' error over the default's");
        for (NoiseParameter parameter : NoiseParameter.values()) {
            if (named.isEmpty() ? parameter.source == NoiseParameter.Source.DRIVES : named.contains(parameter.name())) {
                study.choose(parameter, standard);
            }
        }
    }

    private void choose(NoiseParameter parameter, double[] standard) throws ReflectiveOperationException {
        double[] factors = {1, 0.5, 2};
        double[][] errors = {standard, logErrors(parameter, factors[1]), logErrors(parameter, factors[2])};
        StringBuilder choices = new StringBuilder();
        double leftOut = 0;
        for (int receiver = 0; receiver < DRIVES_BY_RECEIVER.size(); receiver++) {
            int best = 0;
            for (int choice = 1; choice < factors.length; choice++) {
                best = sum(errors[choice], receiver, false) < sum(errors[best], receiver, false) ? choice : best;
            }
            choices.append(' ').append(factors[best]);
            leftOut += sum(errors[best], receiver, true) - sum(standard, receiver, true);
        }
        System.out.printf(Locale.ROOT, "%-22s%s  %.3f%n", parameter, choices, Math.exp(leftOut / drives.size()));
    }

    /** Over the drives of a receiver, or of all others. */
    private double sum(double[] errors, int receiver, boolean own) {
        return IntStream.range(0, errors.length)
                .filter(at -> (drives.get(at).receiver == receiver) == own)
                .mapToDouble(at -> errors[at])
                .sum();
    }

    /** The solver has no setting for its noise parameters, so this study writes to them for a while. */
    private double[] logErrors(NoiseParameter parameter, double factor) throws ReflectiveOperationException {
        Field value = NoiseParameter.class.getField("value");
        value.setAccessible(true);
        double standard = parameter.value;
        value.setDouble(parameter, factor * standard);
        double[] errors = logErrors();
        value.setDouble(parameter, standard);
        return errors;
    }

    private double[] logErrors() {
        return drives.stream().mapToDouble(Drive::logError).toArray();
    }
}
