package hhda.workspace;

import hhda.aggregation.SentRun;
import hhda.aggregation.performance.PerformanceCoverage;
import hhda.aggregation.performance.PerformanceGroup;
import hhda.aggregation.performance.PerformanceGrouping;
import hhda.aggregation.performance.PerformanceQuery;
import hhda.aggregation.performance.PerformanceReader;
import hhda.aggregation.performance.PerformanceStore;
import hhda.aggregation.performance.SystemToChase;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.store.Database;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Settlement performance: how much of the energy that we sent was on actual data. It changes nothing. */
public final class PerformanceService {
    private final Database database;

    PerformanceService(WorkspaceServices services) {
        this.database = services.database;
    }

    /** A sent run of the latest day that has one with any of some codes. */
    public Optional<SentRun> latestRun(Set<SettlementCode> codes) {
        return database.read(sql -> new PerformanceStore(sql).latest(codes));
    }

    /** Adds the energy to each grouping, and says which runs it came from. */
    public PerformanceCoverage addUp(PerformanceQuery query, List<PerformanceGrouping> groupings, Progress progress) {
        return database.read(sql -> new PerformanceReader(database, sql).addUp(query, groupings, progress));
    }

    /** The fewest Metering Systems whose actual data would bring some energy up to its standard. None if it is not below one. */
    public List<SystemToChase> systemsToChase(PerformanceQuery query, Progress progress) {
        return database.read(sql -> {
            PerformanceReader reader = new PerformanceReader(database, sql);
            PerformanceGrouping whole = new PerformanceGrouping(List.of());
            reader.addUp(query, List.of(whole), progress);
            return whole.groups().stream()
                    .filter(PerformanceGroup::isBelowStandard)
                    .flatMap(all -> SystemToChase.fewest(
                            reader.estimatedSystems(query, progress),
                            all.energy(),
                            Objects.requireNonNull(all.standardPercent()))
                            .stream())
                    .toList();
        });
    }
}
