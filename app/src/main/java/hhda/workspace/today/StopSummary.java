package hhda.workspace.today;

import hhda.aggregation.CheckResult;
import hhda.aggregation.FindingType;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What Today needs of one run's checks: its open stops, with the largest, and what it would exclude. */
public record StopSummary(RunScope scope, int stops, Optional<Largest> largest, int excluded, long excludedWh) {
    public record Largest(FindingType type, long wh) {}

    static StopSummary of(CheckResult result) {
        List<RunFinding> stops = result.stops();
        List<RunFinding> excluded = stops.stream()
                .filter(finding -> finding.type() == FindingType.EXCLUDED)
                .toList();
        return new StopSummary(
                result.scope(),
                stops.size(),
                stops.stream()
                        .findFirst()
                        .map(finding -> new Largest(finding.type(), Objects.requireNonNull(finding.wh()))),
                excluded.size(),
                excluded.stream()
                        .mapToLong(finding -> Objects.requireNonNull(finding.wh()))
                        .sum());
    }
}
