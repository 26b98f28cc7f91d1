package hhda.aggregation.overtaken;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.settle.PeriodValues;
import hhda.aggregation.settle.ReportedSystem;
import hhda.aggregation.settle.SystemOutcome;
import hhda.market.BmUnit;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.ParticipantId;
import hhda.standing.Settings;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Figures as the flows carry them, rounded and with nothing else, so that two sets can be compared. */
final class SentFigures {
    private SentFigures() {}

    /** One class in a flow of totals. With a loss factor class, it is in the by-class section. */
    record Place(
            @Nullable BmUnit bmUnit,
            int componentClass,
            @Nullable LossClassId lossClass) {}

    record PeriodFigure(long count, BigDecimal mwh) {}

    /** What a D0357 says of one Metering System. */
    record ProviderFigures(
            GspGroup gspGroup,
            ParticipantId supplier,
            Direction direction,
            boolean estimated,
            List<Long> wh,
            List<Long> lossMilliWh) {}

    /** What a D0385 says of one Metering System. */
    record SvaaFigures(
            GspGroup gspGroup,
            ParticipantId supplier,
            LossClassId lossClass,
            BmUnit bmUnit,
            List<Long> wh,
            List<Integer> componentClasses) {}

    /** BSCP503 4.4.1 and 4.4.2: one Supplier's part of a D0040 or D0298. */
    static Map<Place, List<PeriodFigure>> ofSettlement(List<RunTotal> totals, Settings settings) {
        Map<Place, List<PeriodFigure>> figures = new HashMap<>(byClass(totals.stream()
                .filter(total ->
                        settings.repeatsByClassSystemsInSup() || total.key().lossClass() == null)
                .toList()));
        figures.putAll(sum(
                totals.stream().filter(total -> total.key().lossClass() != null).toList(),
                key -> new Place(key.bmUnit(), key.componentClass(), key.lossClass())));
        return figures;
    }

    /** One Supplier's part of a section that is not split by loss factor class. */
    static Map<Place, List<PeriodFigure>> byClass(List<RunTotal> totals) {
        return sum(totals, key -> new Place(key.bmUnit(), key.componentClass(), null));
    }

    private static Map<Place, List<PeriodFigure>> sum(List<RunTotal> totals, Function<RunTotal.Key, Place> placeOf) {
        Map<Place, List<PeriodFigure>> figures = new HashMap<>();
        totals.stream()
                .collect(Collectors.groupingBy(total -> placeOf.apply(total.key())))
                .forEach((place, parts) -> {
                    PeriodSums sum = RunTotal.sum(parts);
                    figures.put(
                            place,
                            IntStream.range(0, sum.size())
                                    .mapToObj(index ->
                                            new PeriodFigure(sum.count(index), TotalsSummary.rounded(sum.mwh(index))))
                                    .toList());
                });
        return figures;
    }

    /** BSCP503 4.4.3: whether two outcomes of one Metering System give the same D0357 and D0385. */
    static boolean areReportedAlike(@Nullable SystemOutcome before, @Nullable SystemOutcome after) {
        Optional<ReportedSystem> was = reported(before);
        Optional<ReportedSystem> now = reported(after);
        return was.flatMap(SentFigures::forProvider).equals(now.flatMap(SentFigures::forProvider))
                && was.flatMap(SentFigures::forSvaa).equals(now.flatMap(SentFigures::forSvaa));
    }

    private static Optional<ReportedSystem> reported(@Nullable SystemOutcome outcome) {
        if (outcome instanceof SystemOutcome.Appointed system
                && system.reporting().isReported()) {
            return ReportedSystem.of(system);
        }
        return Optional.empty();
    }

    private static Optional<ProviderFigures> forProvider(ReportedSystem system) {
        if (!system.reporting().toProvider()) {
            return Optional.empty();
        }
        PeriodValues values = system.periods();
        return Optional.of(new ProviderFigures(
                system.registered().gspGroup(),
                system.registered().supplier(),
                system.parameters().lossClass().direction(),
                IntStream.range(0, values.size()).anyMatch(index -> values.has(index) && values.isEstimated(index)),
                wh(values),
                IntStream.range(0, values.size())
                        .mapToObj(index -> system.parameters().lossMilliWh(index, values.wh(index)))
                        .toList()));
    }

    private static Optional<SvaaFigures> forSvaa(ReportedSystem system) {
        if (!system.reporting().toSvaa()) {
            return Optional.empty();
        }
        PeriodValues values = system.periods();
        return Optional.of(new SvaaFigures(
                system.registered().gspGroup(),
                system.registered().supplier(),
                system.registered().lossClass(),
                system.bmUnit(),
                wh(values),
                IntStream.range(0, values.size())
                        .mapToObj(index -> system.classes().of(values.isEstimated(index), false))
                        .toList()));
    }

    private static List<Long> wh(PeriodValues values) {
        return IntStream.range(0, values.size()).mapToObj(values::wh).toList();
    }
}
