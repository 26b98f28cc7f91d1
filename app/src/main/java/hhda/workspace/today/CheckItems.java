package hhda.workspace.today;

import hhda.aggregation.TotalsSummary;
import hhda.market.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Today's lines from the checks before sending. */
public final class CheckItems {
    private CheckItems() {}

    /** One line for all the runs that would be held, leading to the one with the largest finding. */
    public static List<TodayItem> stops(List<StopSummary> due, int unchecked) {
        List<StopSummary> held = due.stream()
                .filter(summary -> summary.largest().isPresent())
                .sorted(Comparator.comparingLong(
                        summary -> -summary.largest().orElseThrow().wh()))
                .toList();
        if (held.isEmpty()) {
            return List.of();
        }
        StopSummary worst = held.get(0);
        StopSummary.Largest largest = worst.largest().orElseThrow();
        String runs = held.size() == 1
                ? worst.scope() + " has " + Words.count(worst.stops(), "stop finding") + ". The largest is: "
                : held.size() + " runs that are due by the next working day have stop findings. The largest is in "
                        + worst.scope() + ": ";
        String rest = unchecked == 0
                ? ""
                : " " + Words.count(unchecked, "older run was", "older runs were") + " not checked.";
        String sentence = runs + largest.type().title().toLowerCase(Locale.ROOT) + ", "
                + TotalsSummary.showWh(largest.wh()) + "." + rest;
        return List.of(new TodayItem(TodayItem.Urgency.LATE, TodayItem.Topic.STOP_FINDINGS, sentence, worst.scope()));
    }

    /** One line, for the latest of the days on which anything is excluded. */
    public static List<TodayItem> excluded(List<StopSummary> checked) {
        return checked.stream()
                .filter(summary -> summary.excluded() > 0)
                .max(Comparator.comparing(summary -> summary.scope().day().date()))
                .stream()
                .map(CheckItems::excludedItem)
                .toList();
    }

    private static TodayItem excludedItem(StopSummary summary) {
        String sentence = Words.count(summary.excluded(), "Metering System is", "Metering Systems are")
                + " left out of Settlement on " + summary.scope().day() + ", with "
                + TotalsSummary.showWh(summary.excludedWh()) + " metered.";
        return new TodayItem(TodayItem.Urgency.NOW, TodayItem.Topic.EXCLUDED, sentence, summary.scope());
    }
}
