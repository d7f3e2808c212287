package org.ggto.input.cggtts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ggto.gnss.Constellation;

/** Sorts files by their receiver. Two receivers may have the same header, and then only the files' names tell them apart. */
public final class CggttsReceivers {
    private CggttsReceivers() {}

    /** The sections of each receiver. The first of each has the receiver's {@link CggttsSection#unit}, if any has. */
    public static List<List<CggttsSection>> of(List<CggttsSection> sections) {
        List<List<CggttsSection>> receivers = new ArrayList<>();
        sections.stream()
                .sorted(Comparator.comparing(section -> section.unit().isEmpty()))
                .forEach(section -> receiverOf(section, receivers).add(section));
        return receivers.stream().map(CggttsReceivers::withSharedCalibration).toList();
    }

    /** A file with a name of its own joins a numbered receiver only where there is no choice. */
    private static List<CggttsSection> receiverOf(CggttsSection section, List<List<CggttsSection>> receivers) {
        List<List<CggttsSection>> alike = receivers.stream()
                .filter(known -> known.get(0).header().isSameReceiver(section.header()))
                .toList();
        return alike.stream()
                .filter(known -> known.get(0).unit().equals(section.unit())
                        || (section.unit().isEmpty() && alike.size() == 1))
                .findFirst()
                .orElseGet(() -> {
                    receivers.add(new ArrayList<>());
                    return receivers.get(receivers.size() - 1);
                });
    }

    /** R2CGGTTS writes {@code CAL_ID} into the GPS file alone, though it takes all delays from one list. */
    private static List<CggttsSection> withSharedCalibration(List<CggttsSection> receiver) {
        return receiver.stream()
                .map(section -> calibrationFor(section.header(), receiver)
                        .map(id -> new CggttsSection(
                                section.file(), section.header().withCalibrationId(id), section.tracks()))
                        .orElse(section))
                .toList();
    }

    private static Optional<String> calibrationFor(CggttsHeader own, List<CggttsSection> receiver) {
        if (!own.isByR2cggtts() || !own.calibrationId().isEmpty() || own.namesSystem(Constellation.GPS)) {
            return Optional.empty();
        }
        // A GPS file with other cables, or of another revision, was not written from the same list.
        return receiver.stream()
                .map(CggttsSection::header)
                .filter(gps -> gps.namesSystem(Constellation.GPS)
                        && gps.namesCalibration()
                        && gps.commonDelay() == own.commonDelay()
                        && gps.revised().equals(own.revised()))
                .map(CggttsHeader::calibrationId)
                .findFirst();
    }
}
