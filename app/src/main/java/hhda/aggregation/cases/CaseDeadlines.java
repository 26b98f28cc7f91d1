package hhda.aggregation.cases;

import hhda.aggregation.timetable.Timetable;
import hhda.market.SettlementDay;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The runs that can still put each Settlement Day right. A run that has been sent counts, since it is owed again if overtaken. */
public final class CaseDeadlines {
    private final Map<LocalDate, Timetable.Slot> next = new HashMap<>();
    private final Map<LocalDate, Timetable.Slot> last = new HashMap<>();

    /** The slots come in the order of their deadlines. */
    public CaseDeadlines(List<Timetable.Slot> slots, Instant now) {
        LocalDate today = SettlementDay.dateAt(now);
        for (Timetable.Slot slot : slots) {
            if (!slot.deadline().isBefore(today) && !slot.hasPassed(now)) {
                next.putIfAbsent(slot.day(), slot);
                last.put(slot.day(), slot);
            }
        }
    }

    /** The soonest run of any of some days. */
    public Optional<Timetable.Slot> next(List<CaseDay> days) {
        return soonest(days, next);
    }

    /** The soonest run after which one of some days has no other. */
    public Optional<Timetable.Slot> last(List<CaseDay> days) {
        return soonest(days, last);
    }

    /** How many of some days only a dispute run can now put right. */
    public int tooLate(List<CaseDay> days) {
        return (int) days.stream()
                .map(CaseDay::day)
                .filter(day -> !last.containsKey(day))
                .distinct()
                .count();
    }

    private static Optional<Timetable.Slot> soonest(List<CaseDay> days, Map<LocalDate, Timetable.Slot> slots) {
        Timetable.Slot soonest = null;
        for (CaseDay day : days) {
            Timetable.Slot slot = slots.get(day.day());
            if (slot != null && (soonest == null || slot.deadline().isBefore(soonest.deadline()))) {
                soonest = slot;
            }
        }
        return Optional.ofNullable(soonest);
    }
}
