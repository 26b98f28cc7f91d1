package hhda.registration.store;

import static hhda.store.schema.Tables.SPAN;
import static hhda.store.schema.Tables.VIEWED_RELATIONSHIP;

import hhda.market.Mpan;
import hhda.paging.PagedQuery;
import hhda.registration.history.RelationshipType;
import hhda.store.Database;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Result;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * A search for Metering Systems, deleted ones too.
 *
 * @param digits any part of the MPAN
 * @param values what they must have on the day, which must then be within our appointment
 */
public record SystemSearch(String digits, LocalDate day, Map<RelationshipType, String> values) {
    public static final List<RelationshipType> TYPES = List.of(
            RelationshipType.SUP,
            RelationshipType.DCA,
            RelationshipType.GGP,
            RelationshipType.MCL,
            RelationshipType.EST,
            RelationshipType.LLF);

    private static final Map<RelationshipType, Field<String>> COLUMNS = Map.of(
            RelationshipType.SUP,
            SPAN.SUPPLIER,
            RelationshipType.DCA,
            SPAN.COLLECTOR,
            RelationshipType.GGP,
            SPAN.GSP_GROUP,
            RelationshipType.MCL,
            SPAN.MEASUREMENT_CLASS,
            RelationshipType.EST,
            SPAN.STATUS,
            RelationshipType.LLF,
            SPAN.LOSS_CLASS);

    /** A Metering System with its values on the day; it has none if we were not appointed then. */
    public record Found(Mpan mpan, boolean deleted, Map<RelationshipType, String> values) {
        public String standing() {
            return deleted ? "Deleted" : values.isEmpty() ? "Not appointed" : "Appointed";
        }
    }

    public PagedQuery<Found> list(Database database) {
        return list(database, DSL.noCondition());
    }

    /** Only those that we are appointed to on the day. */
    public PagedQuery<Found> appointed(Database database) {
        return list(database, SPAN.MPAN.isNotNull());
    }

    private PagedQuery<Found> list(Database database, Condition among) {
        Field<Long> mpan = DSL.field(DSL.name("systems", "mpan"), Long.class);
        Table<?> systems = DSL.selectDistinct(VIEWED_RELATIONSHIP.MPAN)
                .from(VIEWED_RELATIONSHIP)
                .where(
                        digits.isEmpty()
                                ? DSL.noCondition()
                                : VIEWED_RELATIONSHIP.MPAN.cast(String.class).contains(digits))
                .asTable("systems");
        Map<String, Field<?>> columns = new LinkedHashMap<>(Map.of("mpan", mpan));
        TYPES.forEach(type -> columns.put(type.name(), valueOf(type)));
        Field<Boolean> held = DSL.field(DSL.exists(DSL.selectOne()
                .from(VIEWED_RELATIONSHIP)
                .where(VIEWED_RELATIONSHIP.MPAN.eq(mpan), VIEWED_RELATIONSHIP.RETIRED.isNull())));
        return new SqlPagedQuery<>(
                database,
                dsl -> dsl.select(columns.values())
                        .select(held)
                        .from(systems)
                        .leftJoin(SPAN)
                        .on(SPAN.MPAN.eq(mpan), SPAN.RETIRED.isNull(), SpanStore.covering(day))
                        .where(among)
                        .and(DSL.and(values.entrySet().stream()
                                .map(wanted -> valueOf(wanted.getKey()).eq(wanted.getValue()))
                                .toList())),
                SystemSearch::found,
                List.of(mpan),
                columns);
    }

    private static Field<String> valueOf(RelationshipType type) {
        return Objects.requireNonNull(COLUMNS.get(type));
    }

    private static Found found(Record row) {
        Map<RelationshipType, String> values = new EnumMap<>(RelationshipType.class);
        for (int i = 0; i < TYPES.size(); i++) {
            String value = row.get(i + 1, String.class);
            if (value != null) {
                values.put(TYPES.get(i), value);
            }
        }
        return new Found(new Mpan(row.get(0, Long.class)), !row.get(TYPES.size() + 1, Boolean.class), values);
    }

    /** The values of each type that something held has. */
    public static Map<RelationshipType, List<String>> choices(SqlSession sql) {
        Result<Record> held = sql.dsl()
                .selectDistinct(COLUMNS.values())
                .from(SPAN)
                .where(SPAN.RETIRED.isNull())
                .fetch();
        return TYPES.stream()
                .collect(Collectors.toMap(
                        type -> type,
                        type -> held.getValues(valueOf(type)).stream()
                                .distinct()
                                .sorted()
                                .toList()));
    }
}
