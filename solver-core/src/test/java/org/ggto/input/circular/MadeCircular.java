package org.ggto.input.circular;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.ggto.input.MemoryFile;

/** Issues that tests make in the layout of Circular T, with values of their own, in nanoseconds. */
public final class MadeCircular {
    private final StringBuilder text = new StringBuilder();

    /** GPS's stated uncertainty is 3 ns, and the others' 4 ns, so that of an offset is 5 ns. */
    public MadeCircular(int issue, String columns) {
        text.append("CIRCULAR T ").append(issue).append("\n2025 FEBRUARY 3, 12h UTC\nMade up for a test.\n\n");
        text.append(
                "1 - Another section.\n2025-01-09  60684  7.7  7.7  7.7  7.7\n\n4 - Relations of UTC, made up.\n\n");
        for (String system : columns.split(" ", -1)) {
            text.append("  sigma_").append(system).append(system.equals("GPS") ? " = 3 ns\n" : " = 4 ns\n");
        }
        text.append("\nDATE 0h UTC   MJD   UTC-bUTC_GNSS /ns\n     ")
                .append(columns)
                .append('\n');
    }

    public MadeCircular row(String date, String values) {
        long mjd = ChronoUnit.DAYS.between(LocalDate.of(1858, 11, 17), LocalDate.parse(date));
        text.append(date).append("  ").append(mjd).append("   ").append(values).append('\n');
        return this;
    }

    public MemoryFile file(String name) {
        return MemoryFile.of(toString()).named(name);
    }

    @Override
    public String toString() {
        return text + "\n5 - A last section.\n2025-01-09  60684  8.8  8.8  8.8  8.8\n";
    }
}
