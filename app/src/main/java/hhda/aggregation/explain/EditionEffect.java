package hhda.aggregation.explain;

import hhda.aggregation.Run;
import hhda.aggregation.RunBasis;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.output.RunHeading;
import hhda.aggregation.output.ZeroFiles;
import hhda.aggregation.run.RunComputation;
import hhda.aggregation.run.RunExecutor;
import hhda.aggregation.run.RunStore;
import hhda.exchange.outbound.OutboundFile;
import hhda.exchange.outbound.SenderDetails;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentFileStore;
import hhda.market.Edition;
import hhda.market.MarketRole;
import hhda.market.Progress;
import hhda.store.Database;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * How a sent run would have come out by the latest edition of the rules, from the same facts.
 *
 * @param sentMwh the energy that it settled, import and export together and without losses
 * @param movedMwh the differences in every figure, losses included, added up without their signs
 * @param leftStandingMwh what earlier runs had sent the SVAA for GSP Groups that this one emptied and did not set to zero
 * @param flows those in which any recipient's file would differ
 * @param replacedBy the last sent run of the same day and code that covers all that this one did, if there is one
 */
public record EditionEffect(
        Run run,
        BigDecimal sentMwh,
        BigDecimal correctedMwh,
        BigDecimal movedMwh,
        BigDecimal leftStandingMwh,
        List<String> flows,
        @Nullable Run replacedBy) {

    /** Empty if every file would be the same. */
    public static Optional<EditionEffect> of(RunExecutor runner, Run run, Progress progress) {
        Database database = runner.database();
        RunComputation corrected = RunComputation.of(database, run.scope(), RunBasis.latestAt(run.knownAt()), progress);
        return database.read(sql -> {
            RunStore store = new RunStore(sql);
            ZeroFiles zeroFiles = ZeroFiles.before(
                    sql,
                    run.scope().day().date(),
                    RunBasis.latestAt(store.sending(run).knownAt()),
                    runner.outbox());
            List<SentFile> sent = new SentFileStore(sql).ofRun(run.number());
            SenderDetails senderDetails = corrected.settings().stationery(runner.identity());
            List<String> flows = differingFlows(
                    corrected.output(run, zeroFiles),
                    sent,
                    (item, file) -> runner.outbox().isSame(item, senderDetails, file));
            if (flows.isEmpty()) {
                return Optional.empty();
            }
            BigDecimal leftStanding =
                    zeroFiles
                            .leftStanding(corrected.figures(new RunHeading(run, corrected.settings())), run.scope())
                            .stream()
                            .filter(file -> file.recipient().role().equals(MarketRole.SVAA)
                                    && store.sending(run).edition() == Edition.FIRST)
                            .filter(file -> sent.stream()
                                    .noneMatch(own -> own.flow().equals(file.flow())
                                            && RunHeading.gspGroupOf(own.label())
                                                    .equals(RunHeading.gspGroupOf(file.label()))))
                            .map(zeroFiles::settledMwhOf)
                            .reduce(BigDecimal.ZERO, BigDecimal::add);
            TotalsSummary was = new TotalsSummary(store.totals(run.number()));
            TotalsSummary is = new TotalsSummary(corrected.accumulator().totals());
            return Optional.of(new EditionEffect(
                    run,
                    was.mwh(key -> !key.loss()),
                    is.mwh(key -> !key.loss()),
                    was.distanceTo(is),
                    leftStanding,
                    flows,
                    replacement(store, run)));
        });
    }

    private static List<String> differingFlows(
            List<OutboundFile> output, List<SentFile> sent, BiPredicate<OutboundFile, SentFile> isSame) {
        List<SentFile> unmatched = new ArrayList<>(sent);
        SortedSet<String> flows = new TreeSet<>();
        for (OutboundFile item : output) {
            boolean matched = unmatched.removeIf(file -> file.flow().equals(item.flow())
                    && file.recipient().equals(item.recipient())
                    && file.label().equals(item.label())
                    && isSame.test(item, file));
            if (!matched) {
                flows.add(item.flow());
            }
        }
        unmatched.forEach(file -> flows.add(file.flow()));
        return List.copyOf(flows);
    }

    private static @Nullable Run replacement(RunStore store, Run run) {
        Run last = null;
        for (Run other : store.sentOn(run.scope().day().date())) {
            if (other.scope().code() == run.scope().code() && other.scope().coversAllOf(run.scope())) {
                last = other;
            }
        }
        return run.equals(last) ? null : last;
    }
}
