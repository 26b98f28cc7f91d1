package hhda.aggregation.performance;

import hhda.aggregation.RunScope;
import hhda.market.DateRange;
import hhda.market.SettlementCode;
import hhda.market.Words;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Which runs a measure comes from, so that nobody takes a part for the whole.
 *
 * @param daysByCode the Settlement Days that have a sent run of each code
 * @param unsent for each day and code that was run for only some GSP Groups, the groups that are still to be run
 */
public record PerformanceCoverage(
        DateRange asked, SortedMap<SettlementCode, SortedSet<LocalDate>> daysByCode, List<RunScope> unsent) {
    private static final int MOST_NAMED = 3;

    /** Such as "The latest sent runs: SF for 27 of 28 days." */
    public String summary() {
        if (daysByCode.isEmpty()) {
            return "No such run has been sent.";
        }
        // An open end stands for the first or last day that has a run.
        NavigableSet<LocalDate> days = new TreeSet<>();
        daysByCode.values().forEach(days::addAll);
        DateRange range = new DateRange(
                Objects.requireNonNullElse(asked.start(), days.first()),
                Objects.requireNonNullElse(asked.end(), days.last()));
        long length = ChronoUnit.DAYS.between(range.from(), range.to()) + 1;
        List<String> counts = daysByCode.entrySet().stream()
                .map(each ->
                        each.getKey() + " for " + Words.number(each.getValue().size()))
                .toList();
        return "The latest sent runs: " + Words.list(counts) + " of " + Words.count(length, "day") + " " + range + ".";
    }

    public Optional<String> warning() {
        if (unsent.isEmpty()) {
            return Optional.empty();
        }
        String named = unsent.stream().limit(MOST_NAMED).map(RunScope::toString).collect(Collectors.joining("; "));
        String more = unsent.size() > MOST_NAMED ? "; and " + Words.number(unsent.size() - MOST_NAMED) + " more" : "";
        return Optional.of("The figures are partial, because some GSP Groups have no sent run: " + named + more + ".");
    }
}
