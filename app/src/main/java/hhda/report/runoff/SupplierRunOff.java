package hhda.report.runoff;

import hhda.aggregation.RunDeadline;
import hhda.aggregation.run.RunExecutor;
import hhda.aggregation.timetable.Timetable;
import hhda.market.DateRange;
import hhda.market.ParticipantId;
import hhda.market.SettlementCode;
import hhda.standing.StandingData;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * BSCP503 1.2: what we still owe one Supplier, since each of its days is ours until Final Reconciliation and any dispute.
 *
 * @param days its days with us, as ranges that may overlap
 * @param systems how many of its Metering Systems we are appointed to today
 * @param openEnded how many of its appointments have no end
 */
record SupplierRunOff(ParticipantId supplier, List<DateRange> days, int systems, int openEnded) {

    /** Empty while any appointment has no end. */
    Optional<LocalDate> lastDay() {
        return days.stream().max(Comparator.comparing(DateRange::to)).map(DateRange::end);
    }

    /** Those of some slots that are for a day of the Supplier's. */
    List<Timetable.Slot> among(List<Timetable.Slot> slots) {
        return slots.stream()
                .filter(slot -> days.stream().anyMatch(range -> range.contains(slot.day())))
                .toList();
    }

    /** The runs of today and of later days, which the timetable does not list yet. With no last day, none is counted. */
    int runsToCome(LocalDate today) {
        if (lastDay().isEmpty()) {
            return 0;
        }
        long count = 0;
        LocalDate counted = today.minusDays(1);
        for (DateRange range :
                days.stream().sorted(Comparator.comparing(DateRange::from)).toList()) {
            if (range.to().isAfter(counted)) {
                LocalDate before = range.from().isAfter(counted) ? range.from().minusDays(1) : counted;
                count += ChronoUnit.DAYS.between(before, range.to());
                counted = range.to();
            }
        }
        return Math.toIntExact(count * RunDeadline.estimatedWorkingDays().size());
    }

    /** The RF deadline of the last day. */
    Optional<RunDeadline> finalRun(StandingData standing) {
        return lastDay().flatMap(day -> RunDeadline.of(standing, standing.workingDays(), day, SettlementCode.RF));
    }

    /** The last date on which a Trading Dispute can be raised about any of its days. */
    Optional<LocalDate> disputeDeadline(StandingData standing, int workingDays) {
        return finalRun(standing).map(deadline -> standing.workingDays().after(deadline.day(), workingDays));
    }

    /** BSCP503 4.8.1 item 16: the last date on which we must be able to run any of its days. */
    Optional<LocalDate> disputeRunsUntil() {
        return lastDay().map(day -> day.plusMonths(RunExecutor.MONTHS_BACK));
    }
}
