package hhda.standing.importing;

import hhda.market.Words;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Something that a column of a file can fill: one of a table's attributes, or a row's first or last day. */
public record ImportField(String key, String title, StandingColumn type) {

    public static final ImportField FROM = new ImportField("from", "From", StandingColumn.DATE);
    public static final ImportField TO = new ImportField("to", "To", StandingColumn.DATE);

    public static ImportField of(StandingColumn attribute) {
        return new ImportField(Words.key(attribute), attribute.title(), attribute);
    }

    public static List<ImportField> allOf(StandingKind kind) {
        Stream<ImportField> dates = kind.isDated() ? Stream.of(FROM, TO) : Stream.empty();
        return Stream.concat(kind.attributes().stream().map(ImportField::of), dates)
                .toList();
    }

    /** Those that say which row a line is about. */
    static List<ImportField> keyOf(StandingKind kind) {
        return allOf(kind).subList(0, kind.keyColumns());
    }

    /** A row's value as it is stored, or nothing for an open end. */
    String valueIn(StandingRow row) {
        if (equals(FROM)) {
            return Objects.toString(row.dates().start(), "");
        }
        return equals(TO) ? Objects.toString(row.dates().end(), "") : row.get(type);
    }

    boolean mayBeEmpty() {
        return equals(FROM) || equals(TO) || type == StandingColumn.NAME || type == StandingColumn.SHORT_CODE;
    }

    /** Whether two stored values mean the same, as 1500 and 1500.0 do. */
    boolean isSame(String one, String other) {
        return type.isNumber() ? new BigDecimal(one).compareTo(new BigDecimal(other)) == 0 : one.equals(other);
    }
}
