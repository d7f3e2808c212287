package org.ggto.input.rinex;

import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.observation.Epoch;
import org.ggto.observation.TypeUnion;

/**
 * Asks the first epochs whether a header's list of types is right where its count disagrees with it. Were a name lost
 * from the list or added to it, values would stand under the names of other kinds, or beyond the last name.
 */
final class TypeListCheck {
    private static final int EPOCHS = 20;
    private static final double LEAST_RANGE = 1.5e7;
    private static final double GREATEST_RANGE = 5e7;
    private static final double GREATEST_DOPPLER = 1e5;
    private static final double GREATEST_STRENGTH = 100;

    private TypeListCheck() {}

    static boolean fitsRecords(InputFile file, Map<Constellation, List<String>> types) {
        Epoch epoch = new Epoch(Epoch.columnsFor(types));
        Diagnostics damage = new Diagnostics(false);
        int rows = 0;

        try (FileEpochs epochs = FileEpochs.open(file, types, new TypeUnion(), damage)) {
            // Warnings about the header say nothing of whether the records fit its list of types, so they are dropped.
            damage.drain();
            for (int i = 0; i < EPOCHS && epochs.next(epoch); i++) {
                for (int row = 0; row < epoch.size(); row++) {
                    rows++;
                    List<String> names = types.getOrDefault(epoch.satellite(row).system(), List.of());
                    if (!fits(epoch, row, names)) {
                        return false;
                    }
                }
            }
        }
        return rows > 0 && damage.warnings().isEmpty();
    }

    private static boolean fits(Epoch epoch, int row, List<String> names) {
        for (int column = 0; column < names.size(); column++) {
            double value = epoch.value(row, column);
            boolean misfit = switch (names.get(column).charAt(0)) {
                case 'C' -> value < LEAST_RANGE || value > GREATEST_RANGE;
                case 'D' -> Math.abs(value) > GREATEST_DOPPLER;
                case 'S' -> value < 0 || value > GREATEST_STRENGTH;
                default -> false;
            };
            if (misfit) {
                return false;
            }
        }
        return true;
    }
}
