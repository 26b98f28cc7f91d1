package hhda.aggregation;

import hhda.market.GspGroup;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import java.time.LocalDate;
import java.util.List;

/** A run whose files went to the outbox. It is lighter than a {@link Run}, because the timetable reads thousands. */
public record SentRun(long number, LocalDate day, SettlementCode code, List<GspGroup> gspGroups, RunBasis basis) {
    public static SentRun of(Run run) {
        return new SentRun(
                run.number(),
                run.scope().day().date(),
                run.scope().code(),
                run.scope().gspGroups(),
                run.basis());
    }

    public boolean isOfEveryGroup() {
        return gspGroups.isEmpty();
    }

    public boolean covers(GspGroup gspGroup) {
        return isOfEveryGroup() || gspGroups.contains(gspGroup);
    }

    public RunScope scope() {
        return new RunScope(new SettlementDay(day), code, gspGroups);
    }
}
