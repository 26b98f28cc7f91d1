package hhda.aggregation.performance;

import hhda.aggregation.ImportEnergy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The energy that has the same value in each of some fields.
 *
 * @param standards every standard that some of it is held to
 */
public record PerformanceGroup(
        Map<PerformanceField, String> values,
        ImportEnergy energy,
        SortedMap<LocalDate, ImportEnergy> byDay,
        Set<PerformanceStandard> standards) {
    public String value(PerformanceField field) {
        return Objects.requireNonNull(values.get(field));
    }

    /** Such as "LARK, Class C". */
    public String title() {
        if (values.isEmpty()) {
            return "All";
        }
        return values.entrySet().stream()
                .map(each -> each.getKey().show(each.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Null unless all of it is held to one standard. Sizes are judged apart, since one could hide the other's shortfall. */
    public @Nullable BigDecimal standardPercent() {
        return standards.size() == 1 ? standards.iterator().next().percent() : null;
    }

    /** Null where it has no standard. */
    public @Nullable BigDecimal shortfallMwh() {
        BigDecimal percent = standardPercent();
        return percent == null ? null : ImportEnergy.mwh(energy.shortfallWh(percent));
    }

    public boolean isBelowStandard() {
        BigDecimal percent = standardPercent();
        return percent != null && energy.shortfallWh(percent) > 0;
    }
}
