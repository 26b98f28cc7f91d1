package hhda.registration.problem;

import hhda.market.Participant;
import hhda.registration.instruction.InstructionWithStatus;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;

/**
 * HH 2.4.4 b, NHH 3.4.4 b: one agent's or collector's D0023. It lists, by Metering System, the failed instructions and
 * discarded refreshes whose data we want again.
 */
public record FailureReport(Participant agent, SortedMap<String, List<Line>> systems) {
    /** An instruction with those of its reasons that we cannot resolve. */
    public record Line(InstructionWithStatus tracked, List<LoggedReason> reasons) {}

    public List<Line> lines() {
        return systems.values().stream().flatMap(List::stream).toList();
    }

    /** The earliest Significant Date of a Metering System's lines, from which its data is to be sent again. */
    public static LocalDate earliest(List<Line> lines) {
        return lines.stream()
                .map(line -> line.tracked().instruction().significantDate())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
