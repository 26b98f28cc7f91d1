package hhda.flow.inspect;

import hhda.flow.FlowHeader;
import hhda.flow.layout.DataItem;
import hhda.flow.layout.ItemFormat;
import hhda.flow.layout.RecordGroup;
import hhda.market.Dates;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a file, as the inspector shows it.
 *
 * @param text the line, with any secrets masked
 * @param group what kind of record it is, if that is known
 */
public record FlowRecord(
        long line,
        String text,
        @Nullable RecordGroup group,
        @Nullable FlowRecord parent) {
    /** One field. A record can have more fields than its group has items. */
    public record Value(@Nullable DataItem item, String text) {
        public String name() {
            return item == null ? "Unexpected item" : item.name();
        }

        /** The value as a number, if it is a well-formed quantity and not an identifier. */
        public @Nullable BigDecimal quantity() {
            return item != null
                            && (item.format().decimals() > 0 || item.format().signed())
                            && text.matches("[+-]?([0-9]{1,18}|[0-9]{0,18}\\.[0-9]{1,18})")
                    ? new BigDecimal(text)
                    : null;
        }

        /** The value for people: a date in words, and a quantity with its unit. */
        public String shown() {
            try {
                if (item != null && item.format().kind() == ItemFormat.Kind.DATE) {
                    return Dates.show(LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE));
                }
                if (item != null && item.format().kind() == ItemFormat.Kind.DATETIME) {
                    return Dates.show(FlowHeader.TIMESTAMP.parse(text, Instant::from));
                }
            } catch (DateTimeException faulty) {
                return text;
            }
            return item != null && item.unit() != null && item.unit().endsWith("Wh") && quantity() != null
                    ? text + " " + item.unit()
                    : text;
        }
    }

    public String code() {
        return group == null ? text.substring(0, Math.min(3, text.length())) : group.code();
    }

    public String name() {
        return group == null ? "Unknown record" : group.name();
    }

    public List<Value> values() {
        List<String> fields = List.of(text.split("\\|", -1));
        List<DataItem> items = group == null ? List.of() : group.items();
        int given = fields.size() - (text.endsWith("|") ? 2 : 1);
        return IntStream.range(0, Math.max(given, items.size()))
                .mapToObj(i -> new Value(i < items.size() ? items.get(i) : null, i < given ? fields.get(i + 1) : ""))
                .toList();
    }

    /** Its values in a line. */
    public String summary() {
        return values().stream()
                .map(Value::shown)
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    Optional<String> valueOf(String itemId) {
        return values().stream()
                .filter(value -> value.item() != null && value.item().id().equals(itemId))
                .map(Value::text)
                .findFirst();
    }
}
