package hhda.aggregation.run;

import hhda.aggregation.Basis;
import hhda.aggregation.Check;
import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.aggregation.RunWarning;
import hhda.aggregation.output.ExceptionFlows;
import hhda.aggregation.output.RunHeading;
import hhda.aggregation.output.SystemFlows;
import hhda.aggregation.output.TotalsFlow;
import hhda.aggregation.output.ZeroFiles;
import hhda.aggregation.settle.Aggregator;
import hhda.aggregation.settle.DisconnectionTally;
import hhda.exchange.outbound.Outgoing;
import hhda.exchange.outbound.Sendable;
import hhda.market.DateRange;
import hhda.market.Progress;
import hhda.market.Role;
import hhda.market.SettlementDay;
import hhda.registration.store.SpanStore;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Cores;
import hhda.store.Database;
import hhda.store.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run worked out from the ledger as it stood at one entry. Nothing later can alter it, so it can be done again at any time. */
public record Computation(
        Settings settings, Tally tally, DisconnectionTally disconnections, Set<String> unknownSuppliers) {
    public static Computation of(Database database, RunOrder order, Basis basis, Progress progress) {
        // Facts as known at an entry never change, so each core can read its share through a connection of its own.
        Tally tally = new Tally(order.day());
        Cores.map(
                        database.read(sql -> new SpanStore(sql).ranges(Cores.COUNT)),
                        Cores.COUNT,
                        progress,
                        (range, told) -> {
                            Tally share = new Tally(order.day());
                            database.scan(sql -> new Aggregator(sql, order, basis).forEach(range, told, share));
                            return share;
                        })
                .forEach(tally::add);
        return database.read(sql -> of(sql, order, basis, tally));
    }

    private static Computation of(Sql sql, RunOrder order, Basis basis, Tally tally) {
        Aggregator aggregator = new Aggregator(sql, order, basis);
        Standing standing = Standing.read(sql, basis.knownAt());
        return new Computation(
                aggregator.settings(),
                tally,
                aggregator.disconnections(),
                tally.anomalies().stream()
                        .filter(each -> each.check() == Check.WRONG_SUPPLIER)
                        .map(each -> Objects.requireNonNull(each.other()))
                        .filter(named -> !standing.holdsRole(named, Role.SUPPLIER, DateRange.ALWAYS))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    List<RunWarning> warnings(SettlementDay day, LocalDate today) {
        List<RunWarning> warnings = new ArrayList<>();
        if (day.date().isAfter(today)) {
            warnings.add(new RunWarning(null, day + " is in the future."));
        }
        if (day.date().isBefore(today.minusMonths(Runner.MONTHS_BACK))) {
            warnings.add(new RunWarning(null, day + " is more than " + Runner.MONTHS_BACK + " months back."));
        }
        if (tally.totals().isEmpty()) {
            warnings.add(new RunWarning(null, "There is nothing to settle on this day."));
        }
        unknownSuppliers.forEach(named -> warnings.add(new RunWarning(
                null, "Data names the Supplier '" + named + "', which MDD does not have, so it gets no D0235.")));
        warnings.addAll(tally.warnings(settings));
        warnings.addAll(disconnections.warnings());
        return warnings;
    }

    /** Everything that the run sends, the SVAA's first. */
    public List<Sendable> output(Run run, ZeroFiles zeroFiles) {
        RunHeading heading = new RunHeading(run, settings);
        List<Outgoing> figures = figures(heading);
        return Stream.of(
                        figures.stream(),
                        zeroFiles.besides(figures, heading),
                        new ExceptionFlows(heading, unknownSuppliers).of(tally.anomalies(), tally.excluded()))
                .<Sendable>flatMap(each -> each)
                .filter(each -> run.order().isSentTo(each.recipient()))
                .sorted(Comparator.comparing(each -> !each.recipient().equals(settings.svaa())))
                .toList();
    }

    /** The flows that carry energy. */
    public List<Outgoing> figures(RunHeading heading) {
        TotalsFlow totals = new TotalsFlow(heading);
        return Stream.of(
                        totals.settlement(tally.totals()),
                        totals.disconnection(disconnections.byEvent()),
                        new SystemFlows(heading).of(tally.reported()))
                .flatMap(each -> each)
                .toList();
    }
}
