package org.ggto.input.circular;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import org.ggto.gnss.Constellation;

/**
 * One row of section 4, which is for 0 h UTC of a day. Seconds.
 *
 * @param issue the number of the issue that has it
 * @param published that issue's date, which tells a corrected copy from the first
 * @param values UTC minus the UTC that a system broadcasts; a missing value has no entry
 * @param sigmas the uncertainty that the issue states for each of its systems
 */
public record CircularDay(
        String file,
        int issue,
        LocalDate published,
        LocalDate day,
        Map<Constellation, Double> values,
        Map<Constellation, Double> sigmas)
        implements Serializable {}
