package hhda.aggregation.cases;

import hhda.aggregation.TotalsSummary;
import hhda.aggregation.timetable.Timetable;
import hhda.market.DateRange;
import hhda.market.Participant;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * One Metering System and one check, over however many days and runs. Its days are those that have been run and on which
 * a run would find it now, so it closes when its cause goes, and opens again if that returns.
 *
 * @param days oldest first, without those closed with a reason unless that is all of them; empty once its cause has gone
 * @param span from its first day to its last or, with none left, those that it had
 * @param parties those of its last day
 * @param since when one of its days was first run
 */
public record ExceptionCase(
        CaseKey key,
        State state,
        List<CaseDay> days,
        DateRange span,
        CaseParties parties,
        int dayCount,
        long wh,
        Optional<LocalDate> since,
        Optional<Timetable.Slot> nextRun,
        Optional<Timetable.Slot> lastRun,
        CaseHandling handling) {
    /** The most energy first, and of equals the nearest deadline. Closed cases come last. */
    public static final Comparator<ExceptionCase> MOST_PRESSING_FIRST = Comparator.comparing(ExceptionCase::isClosed)
            .thenComparing(Comparator.comparingLong(ExceptionCase::wh).reversed())
            .thenComparing(each -> each.nextRun().map(Timetable.Slot::deadline).orElse(LocalDate.MAX))
            .thenComparingLong(each -> each.key().id());

    public enum State {
        OPEN,
        WAITING,
        CLOSED
    }

    public boolean isClosed() {
        return state == State.CLOSED;
    }

    public boolean isCured() {
        return days.isEmpty();
    }

    public BigDecimal mwh() {
        return TotalsSummary.rounded(BigDecimal.valueOf(wh, 6));
    }

    public Optional<Integer> ageInDays(LocalDate today) {
        return since.map(first -> (int) ChronoUnit.DAYS.between(first, today));
    }

    /** Everyone whose business any of its days is. */
    public Set<Participant> concerned() {
        Set<Participant> all = new TreeSet<>(parties.concerned(key.check()));
        CaseParties seen = parties;
        for (CaseDay day : days) {
            if (!day.parties().equals(seen)) {
                seen = day.parties();
                all.addAll(seen.concerned(key.check()));
            }
        }
        return all;
    }

    /** Its days as unbroken stretches. */
    public List<DateRange> stretches() {
        return stretchesOf(days);
    }

    static List<DateRange> stretchesOf(List<CaseDay> oldestFirst) {
        List<DateRange> stretches = new ArrayList<>();
        for (CaseDay each : oldestFirst) {
            int last = stretches.size() - 1;
            if (last >= 0 && !stretches.get(last).to().plusDays(1).isBefore(each.day())) {
                stretches.set(last, new DateRange(stretches.get(last).from(), each.day()));
            } else {
                stretches.add(DateRange.on(each.day()));
            }
        }
        return stretches;
    }
}
