package hhda.aggregation.performance;

import hhda.market.DateRange;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The energy to measure.
 *
 * @param only the values that are let through, for each field that is filtered
 */
public record PerformanceQuery(DateRange days, Map<PerformanceField, Set<String>> only) {
    public static PerformanceQuery of(DateRange days) {
        return new PerformanceQuery(days, Map.of());
    }

    /** With no values, the field lets everything through. */
    public PerformanceQuery where(PerformanceField field, Collection<String> values) {
        Map<PerformanceField, Set<String>> narrowed = new HashMap<>(only);
        narrowed.put(field, Set.copyOf(values));
        narrowed.values().removeIf(Set::isEmpty);
        return new PerformanceQuery(days, Map.copyOf(narrowed));
    }

    boolean admits(PerformanceField field, String value) {
        Set<String> values = only.get(field);
        return values == null || values.contains(value);
    }

    boolean admits(PerformanceEntry entry) {
        for (Map.Entry<PerformanceField, Set<String>> filter : only.entrySet()) {
            if (!filter.getValue().contains(filter.getKey().valueIn(entry))) {
                return false;
            }
        }
        return true;
    }
}
