package hhda.standing;

import hhda.market.DateRange;
import java.util.List;
import java.util.Objects;

/**
 * A row as somebody typed it.
 *
 * @param values the text for each of the kind's attributes
 * @param from the first day, or empty for no limit
 * @param to the last day, or empty for no limit
 */
public record Keyed(List<String> values, String from, String to) {

    public static Keyed of(DateRange dates, String... values) {
        return new Keyed(List.of(values), Objects.toString(dates.start(), ""), Objects.toString(dates.end(), ""));
    }

    String value(int column) {
        return column < values.size() ? values.get(column) : "";
    }
}
