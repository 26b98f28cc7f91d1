package hhda.aggregation.performance;

import hhda.aggregation.ImportEnergy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Adds entries up by some fields as they go by. With no fields there is one group, once there is an entry. */
public final class PerformanceGrouping {
    private final List<PerformanceField> fields;
    private final Map<List<String>, Sum> sums = new HashMap<>();

    private record Sum(SortedMap<LocalDate, ImportEnergy> byDay, Set<PerformanceStandard> standards) {}

    public PerformanceGrouping(List<PerformanceField> fields) {
        this.fields = fields;
    }

    boolean isBy(PerformanceField field) {
        return fields.contains(field);
    }

    void add(PerformanceEntry entry) {
        List<String> values = new ArrayList<>(fields.size());
        fields.forEach(field -> values.add(field.valueIn(entry)));
        Sum sum = sums.computeIfAbsent(values, first -> new Sum(new TreeMap<>(), new HashSet<>()));
        sum.byDay().merge(entry.day(), entry.energy(), ImportEnergy::plus);
        sum.standards().add(entry.standard());
    }

    /** In the order of the fields' values. */
    public List<PerformanceGroup> groups() {
        Comparator<PerformanceGroup> order = Comparator.comparingInt(group -> 0);
        for (PerformanceField field : fields) {
            order = order.thenComparing(group -> group.value(field), field.order());
        }
        return sums.entrySet().stream()
                .map(each -> group(each.getKey(), each.getValue()))
                .sorted(order)
                .toList();
    }

    private PerformanceGroup group(List<String> values, Sum sum) {
        Map<PerformanceField, String> named = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            named.put(fields.get(i), values.get(i));
        }
        ImportEnergy energy = sum.byDay().values().stream().reduce(ImportEnergy.NONE, ImportEnergy::plus);
        return new PerformanceGroup(named, energy, sum.byDay(), sum.standards());
    }
}
