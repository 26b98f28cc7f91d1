package hhda.flow.inspect;

import hhda.flow.layout.DataItem;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** One day of a half-hourly flow: for each quantity, its values by period. A period with no sound value is absent. */
public record DayProfile(
        String title, String unit, long lastLine, Map<String, NavigableMap<Integer, BigDecimal>> lines) {
    public int periods() {
        return Math.max(
                46,
                lines.values().stream().mapToInt(NavigableMap::lastKey).max().orElse(0));
    }

    static List<DayProfile> of(List<FlowRecord> entries) {
        Map<Long, DayProfile> days = new LinkedHashMap<>();
        Map<Long, Integer> counts = new HashMap<>();
        for (FlowRecord entry : entries) {
            FlowRecord above = entry.parent();
            if (above == null
                    || entry.group() == null
                    || entry.group().items().stream().allMatch(item -> item.unit() == null)) {
                continue;
            }
            // Totals put the period in one record and its quantity in the next level down.
            FlowRecord numbered = above.valueOf(DataItem.PERIOD).isPresent() ? above : entry;
            FlowRecord day = Objects.requireNonNullElse(numbered.parent(), above);
            int position = counts.merge(day.line(), 1, Integer::sum);
            int period = numbered.valueOf(DataItem.PERIOD)
                    .filter(id -> id.matches("[0-9]{1,2}"))
                    .map(Integer::parseInt)
                    .orElse(position);
            for (FlowRecord.Value value : entry.values()) {
                BigDecimal quantity = value.quantity();
                String unit = value.item() == null ? null : value.item().unit();
                if (unit != null && quantity != null) {
                    DayProfile sofar = days.get(day.line());
                    DayProfile curve = sofar == null
                            ? new DayProfile(title(day), unit, entry.line(), new LinkedHashMap<>())
                            : new DayProfile(sofar.title, unit, entry.line(), sofar.lines);
                    curve.lines
                            .computeIfAbsent(value.name(), name -> new TreeMap<>())
                            .put(period, quantity);
                    days.put(day.line(), curve);
                }
            }
        }
        return List.copyOf(days.values());
    }

    private static String title(FlowRecord entry) {
        return (entry.parent() == null ? "" : title(entry.parent()) + "  ·  ") + entry.summary();
    }
}
