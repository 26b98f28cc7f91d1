package hhda.workspace.today;

import hhda.aggregation.CheckResult;
import hhda.aggregation.FindingType;
import hhda.aggregation.RunFinding;
import hhda.aggregation.TotalsSummary;
import hhda.market.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Today's lines from the checks before sending. */
public final class CheckItems {
    private CheckItems() {}

    /** One line for all the runs that would be held, leading to the one with the largest finding. */
    public static List<TodayItem> stops(List<CheckResult> due, int unchecked) {
        List<CheckResult> held = due.stream()
                .filter(result -> !result.stops().isEmpty())
                .sorted(Comparator.comparing(result -> result.stops().get(0), RunFinding.LARGEST_FIRST))
                .toList();
        if (held.isEmpty()) {
            return List.of();
        }
        CheckResult worst = held.get(0);
        RunFinding largest = worst.stops().get(0);
        String runs = held.size() == 1
                ? worst.scope() + " has " + Words.count(worst.stops().size(), "stop finding") + ". The largest is: "
                : held.size() + " runs that are due by the next working day have stop findings. The largest is in "
                        + worst.scope() + ": ";
        String rest = unchecked == 0
                ? ""
                : " " + Words.count(unchecked, "older run was", "older runs were") + " not checked.";
        String sentence = runs + largest.type().title().toLowerCase(Locale.ROOT) + ", "
                + TotalsSummary.showWh(Objects.requireNonNull(largest.wh())) + "." + rest;
        return List.of(new TodayItem(TodayItem.Urgency.LATE, TodayItem.Topic.STOP_FINDINGS, sentence, worst.scope()));
    }

    /** One line, for the latest of the days on which anything is excluded. */
    public static List<TodayItem> excluded(List<CheckResult> checked) {
        return checked.stream()
                .filter(result -> !excludedIn(result).isEmpty())
                .max(Comparator.comparing(result -> result.scope().day().date()))
                .stream()
                .map(CheckItems::excludedItem)
                .toList();
    }

    private static List<RunFinding> excludedIn(CheckResult result) {
        return result.stops().stream()
                .filter(finding -> finding.type() == FindingType.EXCLUDED)
                .toList();
    }

    private static TodayItem excludedItem(CheckResult result) {
        List<RunFinding> excluded = excludedIn(result);
        long wh = excluded.stream()
                .mapToLong(finding -> Objects.requireNonNull(finding.wh()))
                .sum();
        String sentence = Words.count(excluded.size(), "Metering System is", "Metering Systems are")
                + " left out of Settlement on " + result.scope().day() + ", with " + TotalsSummary.showWh(wh)
                + " metered.";
        return new TodayItem(TodayItem.Urgency.NOW, TodayItem.Topic.EXCLUDED, sentence, result.scope());
    }
}
