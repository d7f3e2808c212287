package org.ggto.grading.witness;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.cggtts.CggttsReceivers;
import org.ggto.input.cggtts.CggttsSection;
import org.ggto.statistics.Median;

/**
 * The offsets that a day of CGGTTS files shows. A track gives the laboratory's clock minus a system's time, so for
 * tracks of one receiver and start time, a system's offset is the reference's mean minus its own.
 */
record LaboratoryOffsets(List<CggttsSection> sections, LocalDate day, Diagnostics diagnostics) {

    static List<WitnessDay> of(
            List<CggttsSection> sections, LocalDate day, SystemChoice choice, Diagnostics diagnostics) {
        List<List<CggttsSection>> receivers = CggttsReceivers.of(
                sections.stream().filter(section -> !section.tracks().isEmpty()).toList());
        for (int at = 0; at < receivers.size(); at++) {
            CggttsSection own = receivers.get(at).get(0);
            receivers.subList(0, at).stream()
                    .map(earlier -> earlier.get(0))
                    .filter(other -> !own.unit().isEmpty() && other.unit().equals(own.unit()))
                    .forEach(other -> diagnostics.warn(other.file() + " and " + own.file() + " are named for one"
                            + " receiver, but differ in LAB, RCVR or position, so they are used as those of two"
                            + " receivers; if they are two versions, remove one"));
        }
        return receivers.stream()
                .flatMap(receiver -> new LaboratoryOffsets(receiver, day, diagnostics).offsets(choice).stream())
                .toList();
    }

    private List<WitnessDay> offsets(SystemChoice choice) {
        Set<Constellation> present = EnumSet.noneOf(Constellation.class);
        sections.forEach(section -> section.tracks().forEach(track -> present.add(track.system())));
        Optional<Constellation> reference = choice.referenceAmong(present);
        if (reference.isEmpty()) {
            diagnostics.warn(sections.get(0).file() + ": on " + day + " its receiver has tracks of "
                    + choice.lack(present) + "; give the files of one LAB, RCVR and position together, whose names"
                    + " differ only in the first letter (GZ for GPS, EZ for Galileo)");
            return List.of();
        }
        LaboratoryClock referenceClock = clockOf(reference.get());
        List<WitnessDay> offsets = new ArrayList<>();
        for (Constellation system : present) {
            if (system != reference.get() && choice.wanted().contains(system)) {
                offset(clockOf(system), referenceClock).ifPresent(offsets::add);
            }
        }
        return offsets;
    }

    /** Each pair of signals has a bias of its own, so one is chosen: that of the best standing, else one of BDS-3, else the usual one. */
    private LaboratoryClock clockOf(Constellation system) {
        List<LaboratoryClock> clocks = LaboratoryFiles.bySignals(sections, system, day, diagnostics).stream()
                .map(set -> LaboratoryClock.of(system, set))
                .sorted(LaboratoryClock.BEST_FIRST.thenComparing(LaboratoryClock::preference))
                .toList();
        LaboratoryClock used = clocks.get(0);
        for (LaboratoryClock other : clocks.subList(1, clocks.size())) {
            List<WitnessDay.Sample> gaps = other.offsetsFrom(used);
            diagnostics.warn(other.file() + " (" + other.signals + ") is left out, and " + used.file() + " ("
                    + used.signals + ") is used, since one receiver's pairs of signals are not averaged"
                    + (gaps.isEmpty()
                            ? ""
                            : String.format(Locale.ROOT, "; they differ by %.2f ns", Math.abs(median(gaps)) * 1e9))
                    + (other.standing() == Origin.Standing.NO_GROUP_DELAY
                            ? ". It also says that no group delay (TGD) was applied, so it can give no level"
                            : ""));
        }
        if (used.bds2Only) {
            diagnostics.warn(
                    used.file() + ": it has no track of BDS-3, so BeiDou's time is as BDS-2 shows it, which can"
                            + " differ from BDS-3's by 10 ns; give the receiver's file of B1I+B3I or B1C+B2a if it has one with group delays");
        }
        return used;
    }

    private Optional<WitnessDay> offset(LaboratoryClock clock, LaboratoryClock reference) {
        List<WitnessDay.Sample> samples = clock.offsetsFrom(reference);
        double median = median(samples);
        if (samples.isEmpty() || Math.abs(median) > WitnessDay.LARGEST_OFFSET) {
            diagnostics.warn(clock.file() + ": it gives no " + clock.system.displayName() + " - "
                    + reference.system.displayName() + ": "
                    + (samples.isEmpty()
                            ? "no track starts together with one of " + reference.system.displayName()
                            : "the two differ by " + Math.round(median * 1e9) + " ns, so they are not of one clock"));
            return Optional.empty();
        }
        Origin origin = Origin.ofLaboratory(
                sections.get(0).header(),
                sections.get(0).unit(),
                clock.signals + "/" + reference.signals,
                clock.standing().weakerOf(reference.standing()),
                clock.calibration() + reference.calibration());
        return Optional.of(WitnessDay.of(origin, clock.system, reference.system, samples));
    }

    private static double median(List<WitnessDay.Sample> samples) {
        return Median.of(samples.stream().mapToDouble(WitnessDay.Sample::offset).toArray());
    }
}
