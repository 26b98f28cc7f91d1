package hhda.aggregation.explain;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.Run;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.run.FileUsage;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.SystemOutcome;
import hhda.exchange.FileWithdrawals;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.store.SqlSession;
import hhda.store.archive.ArchiveStore;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What withdrawing a file, or reinstating it, does to the figures that a run would now give.
 *
 * @param file as it stood beforehand
 * @param runs the sent runs that used it or, for a reinstatement, those of the changed days that went without it
 * @param archivedDays days that it may bear on, and that cannot be worked out while they are archived
 * @param rejected the incremental MDD sets that go to the error area, because they built on it
 */
public record WithdrawalEffect(
        ReceivedFile file,
        List<Change<LocalDate>> days,
        List<Change<Mpan>> systems,
        List<Run> runs,
        int archivedDays,
        List<ReceivedFile> rejected) {
    /**
     * The change to one day or one Metering System. Energy is import and export together; for a D0375 it is the volumes.
     *
     * @param count how many Metering Systems change on the day, or on how many days the Metering System does
     */
    public record Change<K>(K subject, int count, BigDecimal beforeMwh, BigDecimal afterMwh, BigDecimal lossChangeMwh) {
        public BigDecimal changeMwh() {
            return afterMwh.subtract(beforeMwh);
        }

        Change<K> plus(Change<K> other) {
            return new Change<>(
                    subject,
                    count + other.count,
                    beforeMwh.add(other.beforeMwh),
                    afterMwh.add(other.afterMwh),
                    lossChangeMwh.add(other.lossChangeMwh));
        }

        <T> Change<T> of(T other) {
            return new Change<>(other, count, beforeMwh, afterMwh, lossChangeMwh);
        }
    }

    /** Compares the entry before a file's withdrawal or reinstatement with the entry that made it. */
    public static WithdrawalEffect of(SqlSession sql, ReceivedFile file, long entry, Progress progress) {
        RunBasis before = RunBasis.latestAt(entry - 1);
        RunBasis after = RunBasis.latestAt(entry);
        FileUsage use = new FileUsage(sql, file);
        SortedMap<LocalDate, Change<LocalDate>> days = new TreeMap<>();
        Map<Mpan, Change<Mpan>> systems = new TreeMap<>();
        List<Run> runs = new ArrayList<>();
        List<LocalDate> affected = use.daysAffected(before, after, progress);
        List<LocalDate> held = affected.stream()
                .filter(day -> new ArchiveStore(sql).holding(day).isEmpty())
                .toList();
        for (LocalDate day : held) {
            Progress onDay = (step, fraction) ->
                    progress.at("Working out " + Dates.show(day), held.indexOf(day) / (double) held.size());
            RunScope scope = RunScope.whole(day, SettlementCode.SF);
            Consumer<Change<Mpan>> found = change -> {
                systems.merge(change.subject(), change, Change::plus);
                days.merge(day, change.of(day), Change::plus);
            };
            if (use.isDisconnectionVolumes()) {
                compareVolumes(new DayAggregator(sql, scope, before), new DayAggregator(sql, scope, after), found);
            } else {
                compareEnergy(
                        new DayAggregator(sql, scope, before), new DayAggregator(sql, scope, after), onDay, found);
            }
            boolean matters = days.containsKey(day) || !(file.withdrawn() || FileWithdrawals.isStandingData(file));
            for (Run run : matters ? new RunStore(sql).sentOn(day) : List.<Run>of()) {
                if (file.withdrawn() ? use.wasWithdrawnAt(run) : use.isUsedBy(run, onDay)) {
                    runs.add(run);
                }
            }
        }
        List<Change<Mpan>> largestFirst = systems.values().stream()
                .sorted(Comparator.comparing(change -> change.changeMwh().abs().negate()))
                .toList();
        return new WithdrawalEffect(
                file,
                List.copyOf(days.values()),
                largestFirst,
                runs,
                affected.size() - held.size(),
                new ReceivedFileStore(sql).rejectedAt(entry));
    }

    private static void compareEnergy(
            DayAggregator before, DayAggregator after, Progress progress, Consumer<Change<Mpan>> found) {
        before.forEachBeside(after, progress, (was, is) -> {
            if (!SystemMovement.shifts(was, is).isEmpty()) {
                Mpan mpan = Objects.requireNonNullElse(was, is).mpan();
                found.accept(new Change<>(
                        mpan, 1, mwh(was, false), mwh(is, false), mwh(is, true).subtract(mwh(was, true))));
            }
        });
    }

    private static BigDecimal mwh(@Nullable SystemOutcome outcome, boolean loss) {
        if (!(outcome instanceof SystemOutcome.Settled settled)) {
            return BigDecimal.ZERO;
        }
        return PeriodSums.toMwh(IntStream.range(0, settled.periods().size())
                .mapToLong(index -> settled.milliWh(index, loss))
                .sum());
    }

    private static void compareVolumes(DayAggregator before, DayAggregator after, Consumer<Change<Mpan>> found) {
        Map<Mpan, Long> was = before.disconnections().whBySystem();
        Map<Mpan, Long> is = after.disconnections().whBySystem();
        Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(mpan -> !Objects.equals(was.get(mpan), is.get(mpan)))
                .forEach(mpan -> found.accept(new Change<>(
                        mpan,
                        1,
                        BigDecimal.valueOf(was.getOrDefault(mpan, 0L), 6),
                        BigDecimal.valueOf(is.getOrDefault(mpan, 0L), 6),
                        BigDecimal.ZERO)));
    }

    private BigDecimal sum(Function<Change<LocalDate>, BigDecimal> figure) {
        return days.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What happens to the figures, in a sentence or two. */
    public String describeFigures() {
        String doing = file.withdrawn() ? "Reinstating it" : "Withdrawing it";
        String archived = archivedDays == 0
                ? ""
                : " It may also bear on " + Words.count(archivedDays, "archived day")
                        + ", which could not be worked out.";
        if (days.isEmpty()) {
            return doing + " changes no figure on any day that is held." + archived;
        }
        DateRange range =
                new DateRange(days.get(0).subject(), days.get(days.size() - 1).subject());
        BigDecimal losses = sum(Change::lossChangeMwh);
        return doing + " changes " + Words.count(systems.size(), "Metering System")
                + (days.size() == 1 ? " " : " on " + days.size() + " days ") + range + ". The energy settled for "
                + (systems.size() == 1 ? "it" : "them") + " goes from " + TotalsSummary.show(sum(Change::beforeMwh))
                + " to "
                + TotalsSummary.show(sum(Change::afterMwh))
                + (losses.signum() == 0 ? "" : ", and losses change by " + TotalsSummary.show(losses)) + "." + archived;
    }

    /** A sentence for each file that goes to the error area. */
    public List<String> describeRejected() {
        return rejected.stream()
                .map(other -> other.arrival().name() + " is in error. " + other.note())
                .toList();
    }

    /** Which sent runs are concerned, and what to do about them. */
    public String describeRuns() {
        String verb = file.withdrawn() ? " went without it." : " used it.";
        if (runs.isEmpty()) {
            return "No sent run" + verb;
        }
        return Words.count(runs.size(), "sent run") + verb
                + " Recipients keep those figures until you run the day again.";
    }
}
