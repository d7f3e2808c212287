package org.ggto.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.input.cggtts.CggttsHeader;
import picocli.CommandLine.Option;

/** The flag by which a user vouches for a timing laboratory. */
public final class LaboratoryOption {
    public static final String NAME = "--calibrated-lab";

    @Option(
            names = NAME,
            paramLabel = "LAB[=NS]",
            description = "Take this laboratory's CGGTTS files as calibrated, to NS (default: 2.5), without a CAL_ID.")
    private List<String> laboratories = new ArrayList<>();

    /** Each laboratory's uncertainty, in seconds. */
    public Map<String, Double> vouched() {
        Map<String, Double> vouched = new LinkedHashMap<>();
        for (String text : laboratories) {
            String[] parts = text.split("=", 2);
            String sigma = parts.length == 1 ? "" : parts[1].strip();
            if (parts[0].isBlank() || (parts.length > 1 && !sigma.matches("(?=.*[1-9])\\d{0,3}(\\.\\d{1,6})?"))) {
                throw new UsageException(NAME + ": give the header's LAB, and after = an uncertainty above 0 and"
                        + " under 1000 ns if you have one, such as PTB or PTB=3; not '" + text + "'");
            }
            vouched.put(
                    parts[0].strip(),
                    parts.length == 1 ? CggttsHeader.CALIBRATION_SIGMA : Double.parseDouble(sigma) / 1e9);
        }
        return vouched;
    }
}
