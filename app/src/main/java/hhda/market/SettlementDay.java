package hhda.market;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** The day between two Europe/London midnights: 46, 48 or 50 half hours. */
public record SettlementDay(LocalDate date) {
    public static final ZoneId ZONE = ZoneId.of("Europe/London");
    public static final int MAX_PERIODS = 50;
    private static final Duration PERIOD = Duration.ofMinutes(30);

    /** The date in Great Britain at an instant, wherever this computer is. */
    public static LocalDate dateAt(Instant instant) {
        return LocalDate.ofInstant(instant, ZONE);
    }

    public int periods() {
        return (int) Duration.between(date.atStartOfDay(ZONE), date.plusDays(1).atStartOfDay(ZONE))
                .dividedBy(PERIOD);
    }

    /** When a period, counted from 1, starts by the clock. */
    public ZonedDateTime startOf(int period) {
        return date.atStartOfDay(ZONE).plus(PERIOD.multipliedBy(period - 1L));
    }

    @Override
    public String toString() {
        return Dates.show(date);
    }

    /** The instant at which a date begins. */
    public static Instant midnight(LocalDate date) {
        return date.atStartOfDay(ZONE).toInstant();
    }
}
