package hhda.report.timeliness;

import hhda.market.SettlementDay;
import hhda.market.WorkingDays;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** When time limits run out, by British time. */
record DeadlineCalculator(WorkingDays calendar) {
    private static final LocalTime OPENS = LocalTime.of(9, 0);
    private static final LocalTime CLOSES = LocalTime.of(17, 0);

    static Instant endOf(LocalDate day) {
        return SettlementDay.midnight(day.plusDays(1)).minusMillis(1);
    }

    Instant afterDays(Instant start, int days) {
        return endOf(calendar.after(SettlementDay.dateAt(start), days));
    }

    Instant afterHours(Instant start, int hours) {
        LocalDateTime at = LocalDateTime.ofInstant(start, SettlementDay.ZONE);
        Duration left = Duration.ofHours(hours);
        while (true) {
            LocalDate day = at.toLocalDate();
            LocalTime from = at.toLocalTime().isBefore(OPENS) ? OPENS : at.toLocalTime();
            Duration room =
                    calendar.includes(day) && from.isBefore(CLOSES) ? Duration.between(from, CLOSES) : Duration.ZERO;
            if (room.compareTo(left) >= 0) {
                return day.atTime(from).plus(left).atZone(SettlementDay.ZONE).toInstant();
            }
            left = left.minus(room);
            at = day.plusDays(1).atStartOfDay();
        }
    }
}
