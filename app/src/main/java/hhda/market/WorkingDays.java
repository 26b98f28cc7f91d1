package hhda.market;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;

/** Monday to Friday, less bank holidays. BSCP503's time limits are counted in these. */
public record WorkingDays(Set<LocalDate> holidays) {
    public boolean includes(LocalDate day) {
        return day.getDayOfWeek() != DayOfWeek.SATURDAY
                && day.getDayOfWeek() != DayOfWeek.SUNDAY
                && !holidays.contains(day);
    }

    public LocalDate after(LocalDate start, int count) {
        LocalDate day = start;
        for (int left = count; left > 0; left -= includes(day) ? 1 : 0) {
            day = day.plusDays(1);
        }
        return day;
    }

    /** Working days after the first date up to and including the second; negative if the second is earlier. */
    public int between(LocalDate from, LocalDate to) {
        return to.isBefore(from)
                ? -between(to, from)
                : (int) from.plusDays(1)
                        .datesUntil(to.plusDays(1))
                        .filter(this::includes)
                        .count();
    }

    /** How a deadline stands today. */
    public String left(LocalDate today, LocalDate deadline) {
        int days = between(today, deadline);
        if (today.isAfter(deadline)) {
            return days == 0 ? "Overdue" : Words.count(-days, "working day") + " overdue";
        }
        return days == 0 ? "Due today" : Words.count(days, "working day") + " left";
    }
}
