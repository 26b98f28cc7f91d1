package hhda.aggregation.cases;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.settle.PeriodValues;
import hhda.aggregation.settle.SystemOutcome;
import hhda.consumption.ConsumptionVersion;
import hhda.market.Direction;
import hhda.market.ParticipantId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a Metering System's outcome into the days of its cases, each with the energy that is at stake. */
final class StakeRules {
    private StakeRules() {}

    static List<CaseDay> of(
            LocalDate day,
            SystemOutcome outcome,
            List<ConsumptionVersion> versions,
            Comparator<ConsumptionVersion> mostRecentFirst) {
        if (outcome.exceptions().isEmpty() && !(outcome instanceof SystemOutcome.Excluded)) {
            return List.of();
        }
        List<ConsumptionVersion> sorted =
                versions.stream().sorted(mostRecentFirst).toList();
        List<CaseDay> days = new ArrayList<>();
        for (ExceptionRecord exception : outcome.exceptions()) {
            days.add(new CaseDay(
                    new CaseKey(outcome.mpan(), CaseCheck.of(exception.check())),
                    day,
                    new CaseParties(exception.collector(), exception.supplier(), exception.other()),
                    Math.abs(stake(exception, outcome, sorted))));
        }
        if (outcome instanceof SystemOutcome.Excluded excluded) {
            days.add(new CaseDay(
                    new CaseKey(outcome.mpan(), CaseCheck.EXCLUDED),
                    day,
                    new CaseParties(
                            excluded.registered().collector(),
                            excluded.registered().supplier(),
                            null),
                    Math.abs(excluded.periods().meteredWh())));
        }
        return days;
    }

    private static long stake(ExceptionRecord exception, SystemOutcome outcome, List<ConsumptionVersion> versions) {
        if (!(outcome instanceof SystemOutcome.Appointed system)) {
            return ignoredWh(exception.other(), versions);
        }
        PeriodValues values = system.periods();
        return switch (exception.check()) {
            case NOT_EXPECTED, WRONG_COLLECTOR -> ignoredWh(exception.other(), versions);
            case MISSING -> values.defaultWh();
            case DE_ENERGISED -> values.meteredWh();
            case WRONG_SUPPLIER -> whNaming(exception.other(), values);
            case DIRECTION ->
                latestWh(
                        exception.collector(),
                        Objects.requireNonNull(system.parameters())
                                .lossClass()
                                .direction()
                                .opposite(),
                        versions);
        };
    }

    private static long ignoredWh(@Nullable ParticipantId sender, List<ConsumptionVersion> versions) {
        return latestWh(sender, Direction.IMPORT, versions) + latestWh(sender, Direction.EXPORT, versions);
    }

    /** Only the most recent version counts, or a resend would double what is at stake. */
    private static long latestWh(
            @Nullable ParticipantId sender, Direction direction, List<ConsumptionVersion> versions) {
        return versions.stream()
                .filter(version ->
                        version.is(direction) && version.delivery().collector().equals(sender))
                .findFirst()
                .map(version -> Math.abs(version.values().totalWh()))
                .orElse(0L);
    }

    private static long whNaming(@Nullable ParticipantId supplier, PeriodValues values) {
        long wh = 0;
        for (int index = 0; index < values.size(); index++) {
            ConsumptionVersion source = values.source(index);
            if (source != null && source.supplier().equals(supplier)) {
                wh += values.wh(index);
            }
        }
        return wh;
    }
}
