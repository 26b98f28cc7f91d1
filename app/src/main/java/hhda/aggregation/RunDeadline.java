package hhda.aggregation;

import hhda.market.SettlementCode;
import hhda.market.WorkingDays;
import hhda.standing.StandingData;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/**
 * The last day on which a run can be sent.
 *
 * @param estimated whether it was counted in working days, because MDD's timetable has no date
 */
public record RunDeadline(LocalDate day, boolean estimated) {
    /** An estimate must never be late, so each is the earliest that BSCP01 allows. */
    private static final Map<SettlementCode, Integer> WORKING_DAYS = Map.of(
            SettlementCode.II,
            3,
            SettlementCode.SF,
            14,
            SettlementCode.R1,
            30,
            SettlementCode.R2,
            75,
            SettlementCode.R3,
            145,
            SettlementCode.RF,
            283);

    /** The working days after the Settlement Day that an estimate allows, for each code that has one. */
    public static Map<SettlementCode, Integer> estimatedWorkingDays() {
        return WORKING_DAYS;
    }

    /** Empty for a dispute run, unless MDD's timetable has it. */
    public static Optional<RunDeadline> of(
            StandingData standing, WorkingDays calendar, LocalDate settlementDay, SettlementCode code) {
        Optional<LocalDate> stated = standing.deadline(settlementDay, code);
        if (stated.isPresent()) {
            return Optional.of(new RunDeadline(stated.get(), false));
        }
        Integer days = WORKING_DAYS.get(code);
        return days == null
                ? Optional.empty()
                : Optional.of(new RunDeadline(calendar.after(settlementDay, days), true));
    }
}
