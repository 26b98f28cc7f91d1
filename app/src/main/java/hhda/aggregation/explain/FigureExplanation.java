package hhda.aggregation.explain;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.Run;
import hhda.aggregation.RunTotal;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.PeriodValues;
import hhda.aggregation.settle.SystemOutcome;
import hhda.consumption.ConsumptionVersion;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.history.Viewer;
import hhda.registration.instruction.Instruction;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.registration.store.SystemAuditTrailStore;
import hhda.store.SqlSession;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Metering Systems in one of a run's figures, as they were known at that run. Their shares add up to it exactly. */
public record FigureExplanation(List<Share> shares) {

    /**
     * One Metering System's part in a figure, over the periods in which it counts there.
     *
     * @param milliWh what it adds to the figure: its energy or its loss, whichever the figure is of
     * @param factors the loss factors applied, in thousandths
     * @param files the files that its values came in
     * @param defaults how many of the periods had no value, and were defaulted
     */
    public record Share(
            Mpan mpan,
            long milliWh,
            long wh,
            long lossMilliWh,
            SortedSet<Integer> factors,
            @Nullable Long factorFile,
            SortedSet<Integer> classes,
            SortedSet<Long> files,
            int defaults) {}

    /** One thing that a run took to be true of a Metering System, and the instruction that said so. */
    public record Ground(Relationship relationship, Instruction instruction) {}

    /** For one Settlement Period or, with none, the whole day. */
    public static FigureExplanation of(
            SqlSession sql, Run run, Predicate<RunTotal.Key> figure, OptionalInt period, Progress progress) {
        int periods = run.scope().day().periods();
        int first = period.orElse(1);
        int last = period.orElse(periods);
        if (first < 1 || last > periods) {
            throw new Refusal(run.scope().day() + " has periods 1 to " + periods + ".");
        }
        List<Share> shares = new ArrayList<>();
        new DayAggregator(sql, run.scope(), run.basis()).forEach(progress, outcome -> {
            if (outcome instanceof SystemOutcome.Settled system) {
                share(system, figure, first - 1, last).ifPresent(shares::add);
            }
        });
        return new FigureExplanation(shares);
    }

    private static Optional<Share> share(
            SystemOutcome.Settled system, Predicate<RunTotal.Key> figure, int from, int to) {
        Map<Boolean, List<RunTotal.Key>> keysByFlag = Stream.of(false, true)
                .flatMap(estimated -> Stream.of(system.key(estimated, false), system.key(estimated, true)))
                .filter(figure)
                .collect(Collectors.partitioningBy(RunTotal.Key::estimated));
        PeriodValues values = system.periods();
        SortedSet<Integer> factors = new TreeSet<>();
        SortedSet<Integer> classes = new TreeSet<>();
        SortedSet<Long> files = new TreeSet<>();
        long share = 0;
        long wh = 0;
        long loss = 0;
        int defaults = 0;
        for (int i = from; i < to; i++) {
            List<RunTotal.Key> keys = keysByFlag.getOrDefault(values.isEstimated(i), List.of());
            if (!values.has(i) || keys.isEmpty()) {
                continue;
            }
            for (RunTotal.Key key : keys) {
                share += system.milliWh(i, key.loss());
                classes.add(key.componentClass());
            }
            wh += values.wh(i);
            loss += system.milliWh(i, true);
            factors.add(system.parameters().factors().get(i));
            ConsumptionVersion source = values.source(i);
            if (source == null) {
                defaults++;
            } else {
                files.add(source.delivery().file());
            }
        }
        return classes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Share(
                        system.mpan(),
                        share,
                        wh,
                        loss,
                        factors,
                        system.parameters().factorFile(),
                        classes,
                        files,
                        defaults));
    }

    public BigDecimal totalMwh() {
        return shares.stream().map(share -> PeriodSums.toMwh(share.milliWh())).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public static List<Ground> grounds(SqlSession sql, Run run, Mpan mpan) {
        SystemAuditTrail auditTrail = new SystemAuditTrailStore(sql).read(mpan);
        RelationshipHistory history = auditTrail.at(run.knownAt());
        LocalDate day = run.scope().day().date();
        return Stream.ofNullable(history.appointmentOn(day))
                .flatMap(appointment -> Stream.of(RelationshipType.values())
                        .flatMap(type -> Stream.ofNullable(history.during(appointment, type, day))))
                .flatMap(each -> auditTrail.madeBy(each, Viewer.REGISTRATION_SERVICE, run.knownAt()).stream()
                        .map(event -> new Ground(each, event.instruction())))
                .toList();
    }
}
