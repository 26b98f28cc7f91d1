package hhda.aggregation;

import hhda.market.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What the checks make of a run, whether it is in hand or is only being looked at ahead of time. Findings are largest first. */
public record CheckResult(RunScope scope, RunCounts counts, EnergyBalance balance, List<RunFinding> findings) {
    /** Those that nobody has accepted. */
    public List<RunFinding> open() {
        return findings.stream().filter(finding -> finding.acceptance() == null).toList();
    }

    public List<RunFinding> stops() {
        return findings.stream().filter(RunFinding::isOpenStop).toList();
    }

    /** The checks that have stops, each with how many, such as "3 excluded and 1 early". */
    public static String describe(List<RunFinding> stops) {
        Map<FindingType, Long> counts = stops.stream()
                .collect(Collectors.groupingBy(RunFinding::type, LinkedHashMap::new, Collectors.counting()));
        return Words.list(counts.entrySet().stream()
                .map(each -> each.getKey().title().toLowerCase(Locale.ROOT)
                        + (each.getValue() == 1 ? "" : " (" + Words.number(each.getValue()) + ")"))
                .toList());
    }
}
