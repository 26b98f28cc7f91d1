package hhda.aggregation.cases;

import hhda.market.DateRange;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What has been worked out about cases. It follows from the ledger alone, so losing it costs only time. */
final class CaseIndex {
    /** For each Settlement Day that has been run, what a run would find at some ledger entry. */
    final SortedMap<LocalDate, DayResult> days = new TreeMap<>();

    /** Every case that a run has found, so that it can still be listed once its cause has gone. */
    final Map<CaseKey, Finding> found = new HashMap<>();

    /** The entry up to which runs' results are in {@link #found}. */
    long foundUpTo;

    record DayResult(long entry, List<CaseDay> cases) {}

    /** The first and last days on which runs found a case, with the parties on the last. */
    record Finding(DateRange days, CaseParties parties) {
        Finding and(Finding other) {
            return new Finding(
                    new DateRange(
                            Collections.min(List.of(days.from(), other.days.from())),
                            Collections.max(List.of(days.to(), other.days.to()))),
                    other.days.to().isBefore(days.to()) ? parties : other.parties);
        }
    }
}
