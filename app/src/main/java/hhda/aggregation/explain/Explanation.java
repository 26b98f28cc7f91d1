package hhda.aggregation.explain;

import hhda.aggregation.Run;
import hhda.aggregation.Series;
import hhda.aggregation.Total;
import hhda.aggregation.settle.Aggregator;
import hhda.aggregation.settle.Outcome;
import hhda.aggregation.settle.Periods;
import hhda.consumption.Version;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Instruction;
import hhda.registration.store.Chronicle;
import hhda.store.Sql;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Metering Systems in one of a run's figures, as they were known at that run. Their shares add up to it exactly. */
public record Explanation(List<Share> shares) {
    /** In place of a period, all of them. */
    public static final int WHOLE_DAY = 0;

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

    public static Explanation of(Sql sql, Run run, Predicate<Total.Key> figure, int period, Progress progress) {
        int periods = run.order().day().periods();
        if (period < WHOLE_DAY || period > periods) {
            throw new Refusal(run.order().day() + " has periods 1 to " + periods + ".");
        }
        List<Share> shares = new ArrayList<>();
        new Aggregator(sql, run.order(), run.basis()).forEach(progress, outcome -> {
            if (outcome instanceof Outcome.Settled system) {
                share(system, figure, period == WHOLE_DAY ? 0 : period - 1, period == WHOLE_DAY ? periods : period)
                        .ifPresent(shares::add);
            }
        });
        return new Explanation(shares);
    }

    private static Optional<Share> share(Outcome.Settled system, Predicate<Total.Key> figure, int from, int to) {
        Map<Boolean, List<Total.Key>> keysByFlag = Stream.of(false, true)
                .flatMap(estimated -> Stream.of(system.key(estimated, false), system.key(estimated, true)))
                .filter(figure)
                .collect(Collectors.partitioningBy(Total.Key::estimated));
        Periods values = system.periods();
        SortedSet<Integer> factors = new TreeSet<>();
        SortedSet<Integer> classes = new TreeSet<>();
        SortedSet<Long> files = new TreeSet<>();
        long share = 0;
        long wh = 0;
        long loss = 0;
        int defaults = 0;
        for (int i = from; i < to; i++) {
            List<Total.Key> keys = keysByFlag.getOrDefault(values.isEstimated(i), List.of());
            if (!values.has(i) || keys.isEmpty()) {
                continue;
            }
            for (Total.Key key : keys) {
                share += system.milliWh(i, key.loss());
                classes.add(key.componentClass());
            }
            wh += values.wh(i);
            loss += system.milliWh(i, true);
            factors.add(system.terms().factors().get(i));
            Version source = values.source(i);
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
                        system.terms().factorFile(),
                        classes,
                        files,
                        defaults));
    }

    public BigDecimal totalMwh() {
        return shares.stream().map(share -> Series.toMwh(share.milliWh())).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public static List<Ground> grounds(Sql sql, Run run, Mpan mpan) {
        Chronicle chronicle = Chronicle.read(sql, mpan);
        History history = chronicle.at(run.knownAt());
        LocalDate day = run.order().day().date();
        return Stream.ofNullable(history.appointmentOn(day))
                .flatMap(appointment -> Stream.of(RelationshipType.values())
                        .flatMap(type -> Stream.ofNullable(history.during(appointment, type, day))))
                .flatMap(each -> chronicle.madeBy(each, "", run.knownAt()).stream()
                        .map(event -> new Ground(each, event.instruction())))
                .toList();
    }
}
