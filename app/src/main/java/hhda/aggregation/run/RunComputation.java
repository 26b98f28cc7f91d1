package hhda.aggregation.run;

import hhda.aggregation.ExceptionType;
import hhda.aggregation.Run;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunWarning;
import hhda.aggregation.output.ExceptionFlows;
import hhda.aggregation.output.RunHeading;
import hhda.aggregation.output.SystemFlows;
import hhda.aggregation.output.TotalsFlow;
import hhda.aggregation.output.ZeroFiles;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.DisconnectionAccumulator;
import hhda.exchange.outbound.OutboundFile;
import hhda.exchange.outbound.OutboundFlow;
import hhda.market.DateRange;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import hhda.registration.store.SpanStore;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.store.Database;
import hhda.store.Parallel;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run worked out from the ledger as it stood at one entry. Nothing later can alter it, so it can be done again at any time. */
public record RunComputation(
        Settings settings,
        RunAccumulator accumulator,
        DisconnectionAccumulator disconnections,
        Set<ParticipantId> unknownSuppliers) {
    public static RunComputation of(Database database, RunScope scope, RunBasis basis, Progress progress) {
        return of(database, scope, basis, progress, null);
    }

    /** The same, while an observer watches for the checks. */
    public static RunComputation of(
            Database database, RunScope scope, RunBasis basis, Progress progress, @Nullable DayObserver observer) {
        // Facts as known at an entry never change, so each core can read its share through a connection of its own.
        List<Share> shares = Parallel.map(
                database.read(sql -> new SpanStore(sql).ranges(Parallel.COUNT)),
                Parallel.COUNT,
                progress,
                (range, told) -> {
                    Share share = new Share(new RunAccumulator(scope.day()), new DayObserver());
                    database.scan(sql -> new DayAggregator(sql, scope, basis)
                            .forEachWithVersions(range, told, (outcome, versions) -> {
                                share.accumulator().accept(outcome);
                                if (observer != null) {
                                    share.observer().accept(outcome, versions);
                                }
                            }));
                    return share;
                });
        RunAccumulator accumulator = new RunAccumulator(scope.day());
        for (Share share : shares) {
            accumulator.add(share.accumulator());
            if (observer != null) {
                observer.add(share.observer());
            }
        }
        return database.read(sql -> of(sql, scope, basis, accumulator));
    }

    private record Share(RunAccumulator accumulator, DayObserver observer) {}

    private static RunComputation of(SqlSession sql, RunScope scope, RunBasis basis, RunAccumulator accumulator) {
        DayAggregator aggregator = new DayAggregator(sql, scope, basis);
        StandingData standing = StandingData.read(sql, basis.knownAt());
        return new RunComputation(
                aggregator.settings(),
                accumulator,
                aggregator.disconnections(),
                accumulator.exceptions().stream()
                        .filter(each -> each.check() == ExceptionType.WRONG_SUPPLIER)
                        .map(each -> Objects.requireNonNull(each.other()))
                        .filter(named -> !standing.holdsRole(named, MarketRole.SUPPLIER, DateRange.ALWAYS))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    List<RunWarning> warnings(SettlementDay day, LocalDate today) {
        List<RunWarning> warnings = new ArrayList<>();
        if (day.date().isAfter(today)) {
            warnings.add(new RunWarning(null, day + " is in the future."));
        }
        if (day.date().isBefore(today.minusMonths(RunExecutor.MONTHS_BACK))) {
            warnings.add(new RunWarning(null, day + " is more than " + RunExecutor.MONTHS_BACK + " months back."));
        }
        if (accumulator.totals().isEmpty()) {
            warnings.add(new RunWarning(null, "There is nothing to settle on this day."));
        }
        unknownSuppliers.forEach(named -> warnings.add(new RunWarning(
                null, "Data names the Supplier '" + named + "', which MDD does not have, so it gets no D0235.")));
        warnings.addAll(accumulator.warnings(settings));
        warnings.addAll(disconnections.warnings());
        return warnings;
    }

    /** Everything that the run sends, the SVAA's first. */
    public List<OutboundFile> output(Run run, ZeroFiles zeroFiles) {
        RunHeading heading = new RunHeading(run, settings);
        List<OutboundFlow> figures = figures(heading);
        return Stream.of(
                        figures.stream(),
                        zeroFiles.besides(figures, heading),
                        new ExceptionFlows(heading, unknownSuppliers)
                                .of(accumulator.exceptions(), accumulator.excluded()))
                .<OutboundFile>flatMap(each -> each)
                .filter(each -> run.scope().isSentTo(each.recipient()))
                .sorted(Comparator.comparing(each -> !each.recipient().equals(settings.svaa())))
                .toList();
    }

    /** The flows that carry energy. */
    public List<OutboundFlow> figures(RunHeading heading) {
        TotalsFlow totals = new TotalsFlow(heading);
        return Stream.of(
                        totals.settlement(accumulator.totals()),
                        totals.disconnection(disconnections.byEvent()),
                        new SystemFlows(heading).of(accumulator.reported()))
                .flatMap(each -> each)
                .toList();
    }
}
