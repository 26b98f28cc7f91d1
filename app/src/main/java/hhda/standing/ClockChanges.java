package hhda.standing;

import hhda.market.Dates;
import hhda.market.SettlementDay;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Optional;

/** The clock changes that decide a day's periods, which are the time zone's, and how standing data differs from them. */
public final class ClockChanges {
    private ClockChanges() {}

    /** The days of a year on which the clocks change. */
    public static List<LocalDate> in(int year) {
        return LocalDate.of(year, 1, 1)
                .datesUntil(LocalDate.of(year + 1, 1, 1))
                .filter(day -> on(day).isPresent())
                .toList();
    }

    private static Optional<ZoneOffsetTransition> on(LocalDate day) {
        return Optional.ofNullable(SettlementDay.ZONE.getRules().nextTransition(SettlementDay.midnight(day)))
                .filter(change -> change.getDateTimeBefore().toLocalDate().equals(day));
    }

    /** What is wrong with a row, if it is a clock change that the time zone rules do not have. */
    public static Optional<String> dispute(StandingRow row) {
        if (row.kind() != StandingKind.CLOCK_CHANGE) {
            return Optional.empty();
        }
        LocalDate day = LocalDate.parse(row.key());
        String stated = times(row.get(StandingColumn.GMT_TIME), row.get(StandingColumn.LOCAL_TIME));
        String ruled = on(day).map(change -> times(
                        LocalTime.ofInstant(change.getInstant(), ZoneOffset.UTC).toString(),
                        change.getDateTimeAfter().toLocalTime().toString()))
                .orElse("no change that day");
        return stated.equals(ruled)
                ? Optional.empty()
                : Optional.of("the clock change on " + Dates.show(day) + " is stated as " + stated
                        + ", but the time zone rules, which decide the periods, have " + ruled);
    }

    private static String times(String gmt, String local) {
        return gmt + " GMT to " + local + " local time";
    }
}
