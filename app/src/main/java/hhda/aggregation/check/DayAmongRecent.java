package hhda.aggregation.check;

import hhda.aggregation.settle.MeteredDay;
import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One Metering System's day beside its recent days, for drawing.
 *
 * @param whByDay the value of each period that has one, for each day with data
 */
public record DayAmongRecent(LocalDate day, SortedMap<LocalDate, List<Long>> whByDay) {
    /** As a run of each day would take them, before any default. */
    public static DayAmongRecent of(SqlSession sql, Mpan mpan, LocalDate day, long knownAt) {
        SortedMap<LocalDate, List<Long>> whByDay = new TreeMap<>();
        for (MeteredDay each : MeteredDay.of(sql, mpan, knownAt, new DateRange(day.minusDays(RecentDays.DAYS), day))) {
            if (!each.whByPeriod().isEmpty()) {
                whByDay.put(each.day(), each.whByPeriod());
            }
        }
        return new DayAmongRecent(day, whByDay);
    }
}
