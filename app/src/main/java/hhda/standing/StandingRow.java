package hhda.standing;

import hhda.market.DateRange;
import hhda.market.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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

    public String get(StandingColumn attribute) {
        int column = kind.attributes().indexOf(attribute);
        return column < kind.keyColumns() ? key.split("/", -1)[column] : fields.get(column - kind.keyColumns());
    }

    /** The row in words, for the ledger and for messages. */
    public String describe() {
        String values = kind.attributes().stream()
                .filter(attribute -> !get(attribute).isEmpty())
                .map(attribute -> attribute.title() + " "
                        + (attribute.isDate() ? Dates.show(LocalDate.parse(get(attribute))) : get(attribute)))
                .collect(Collectors.joining(", "));
        return dates.equals(DateRange.ALWAYS) ? values : values + ", " + dates;
    }

    /** Whether another row has this one's key and start, which makes it a version of the same row. */
    public boolean hasKeyAndStartOf(StandingRow other) {
        return key.equals(other.key) && dates.from().equals(other.dates.from());
    }

    /** What is left of this row on the days that some others do not cover. */
    public List<StandingRow> outside(List<StandingRow> others) {
        List<StandingRow> left = List.of(this);
        for (StandingRow other : others) {
            left = left.stream()
                    .flatMap(part -> part.outside(other.dates).stream())
                    .toList();
        }
        return left;
    }

    private List<StandingRow> outside(DateRange days) {
        if (!dates.overlaps(days)) {
            return List.of(this);
        }
        List<StandingRow> left = new ArrayList<>();
        if (dates.from().isBefore(days.from())) {
            left.add(during(new DateRange(dates.from(), days.from().minusDays(1))));
        }
        if (dates.to().isAfter(days.to())) {
            left.add(during(new DateRange(days.to().plusDays(1), dates.to())));
        }
        return left;
    }

    public StandingRow during(DateRange days) {
        return new StandingRow(kind, key, days, fields);
    }
}
