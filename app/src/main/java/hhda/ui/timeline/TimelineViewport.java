package hhda.ui.timeline;

import hhda.market.DateRange;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The stretch of time on show, in days since 1970 with fractions, and the ticks that suit it. */
record TimelineViewport(double start, double days) {
    private static final double FEWEST = 5;
    private static final double MOST = 60 * 365;
    private static final double TICK_ROOM = 78;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    record Tick(LocalDate day, String text) {}

    static TimelineViewport around(DateRange range) {
        double length = range.to().toEpochDay() - range.from().toEpochDay() + 1.0;
        double margin = Math.max(2, length * 0.03);
        // More on the right, for the last bars' labels and open ends.
        return new TimelineViewport(
                range.from().toEpochDay() - margin, Math.min(MOST, length + Math.max(5, length * 0.12)));
    }

    /** Where a day starts, as a share of the width. */
    double shareOf(LocalDate day) {
        return (day.toEpochDay() - start) / days;
    }

    double shareAfter(LocalDate day) {
        return (day.toEpochDay() + 1 - start) / days;
    }

    LocalDate dayAt(double share) {
        return LocalDate.ofEpochDay((long) Math.floor(start + share * days));
    }

    /** Zooms in by a factor, keeping the day at a share of the width where it is. */
    TimelineViewport zoomed(double factor, double share) {
        double span = Math.max(FEWEST, Math.min(MOST, days / factor));
        return new TimelineViewport(start + share * (days - span), span);
    }

    TimelineViewport panned(double share) {
        return new TimelineViewport(Math.max(-MOST, Math.min(MOST * 4, start + share * days)), days);
    }

    List<Tick> ticks(double width) {
        double needed = days * TICK_ROOM / Math.max(width, TICK_ROOM);
        LocalDate first = dayAt(0).plusDays(1);
        LocalDate last = dayAt(1);
        if (needed <= 14) {
            int step = IntStream.of(1, 2, 7)
                    .filter(count -> count >= needed)
                    .findFirst()
                    .orElse(14);
            // Epoch day 4 was a Monday, so weekly ticks fall on Mondays.
            return first.datesUntil(last.plusDays(1))
                    .filter(day -> Math.floorMod(day.toEpochDay() - 4, step) == 0)
                    .map(day -> new Tick(day, DAY.format(day)))
                    .toList();
        }
        int months = IntStream.of(1, 2, 3, 6, 12, 24, 60, 120)
                .filter(count -> count * 30.0 >= needed * (count < 12 ? 1 : 0.6))
                .findFirst()
                .orElse(240);
        return first.withDayOfMonth(1)
                .datesUntil(last.plusDays(1), Period.ofMonths(1))
                .filter(day -> !day.isBefore(first) && (day.getYear() * 12 + day.getMonthValue() - 1) % months == 0)
                .map(day -> new Tick(day, months < 12 ? MONTH.format(day) : Integer.toString(day.getYear())))
                .toList();
    }
}
