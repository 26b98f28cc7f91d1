package hhda.standing;

import hhda.market.DateRange;
import java.util.List;

/** One dated row of standing data. Its key joins the kind's key columns with "/". */
public record StandingRow(StandingKind kind, String key, DateRange dates, List<String> fields) {
    /** From a clean value for each of the kind's attributes. */
    public static StandingRow of(StandingKind kind, List<String> values, DateRange dates) {
        return new StandingRow(
                kind,
                String.join("/", values.subList(0, kind.keyColumns())),
                dates,
                List.copyOf(values.subList(kind.keyColumns(), values.size())));
    }

    public String get(Attribute attribute) {
        int column = kind.attributes().indexOf(attribute);
        return column < kind.keyColumns() ? key.split("/", -1)[column] : fields.get(column - kind.keyColumns());
    }
}
