package hhda.aggregation.cases;

import hhda.market.DateRange;
import hhda.market.Participant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What analysts have decided about a case.
 *
 * @param closedDays the days that were closed with a reason, because nothing can cure them
 */
public record CaseHandling(Optional<String> owner, Optional<Wait> waiting, List<DateRange> closedDays) {
    static final CaseHandling NONE = new CaseHandling(Optional.empty(), Optional.empty(), List.of());

    /** The case is waiting to the end of the date. */
    public record Wait(Participant party, LocalDate until) {}

    boolean hasClosed(LocalDate day) {
        for (DateRange days : closedDays) {
            if (days.contains(day)) {
                return true;
            }
        }
        return false;
    }
}
