package hhda.request;

import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/** A Metering System's past energy, which only the aggregation rules can tell. */
@FunctionalInterface
public interface MeteredHistory {
    /** Each period's Wh, for each day of a range on which we were appointed and have a whole day from the right collector. */
    SortedMap<LocalDate, List<Long>> of(SqlSession sql, Mpan mpan, DateRange days);
}
