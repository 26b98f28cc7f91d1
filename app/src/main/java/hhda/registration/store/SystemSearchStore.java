package hhda.registration.store;

import static hhda.store.schema.Tables.SPAN;
import static hhda.store.schema.Tables.VIEWED_RELATIONSHIP;

import hhda.market.Mpan;
import hhda.paging.PagedQuery;
import hhda.registration.history.RelationshipType;
import hhda.registration.portfolio.SystemSearch;
import hhda.store.Database;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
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

/** The SQL that searches for Metering Systems. */
public final class SystemSearchStore {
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

    private SystemSearchStore() {}

    public static PagedQuery<SystemSearch.Found> list(Database database, SystemSearch search) {
        return list(database, search, DSL.noCondition());
    }

    /** Only those that we are appointed to on the day. */
    public static PagedQuery<SystemSearch.Found> appointed(Database database, SystemSearch search) {
        return list(database, search, SPAN.MPAN.isNotNull());
    }

    private static PagedQuery<SystemSearch.Found> list(Database database, SystemSearch search, Condition among) {
        Field<Long> mpan = DSL.field(DSL.name("systems", "mpan"), Long.class);
        Table<?> systems = DSL.selectDistinct(VIEWED_RELATIONSHIP.MPAN)
                .from(VIEWED_RELATIONSHIP)
                .where(
                        search.digits().isEmpty()
                                ? DSL.noCondition()
                                : VIEWED_RELATIONSHIP.MPAN.cast(String.class).contains(search.digits()))
                .asTable("systems");
        Map<String, Field<?>> columns = new LinkedHashMap<>(Map.of("mpan", mpan));
        SystemSearch.TYPES.forEach(type -> columns.put(type.name(), valueOf(type)));
        Field<Boolean> held = DSL.field(DSL.exists(DSL.selectOne()
                .from(VIEWED_RELATIONSHIP)
                .where(VIEWED_RELATIONSHIP.MPAN.eq(mpan), VIEWED_RELATIONSHIP.RETIRED.isNull())));
        return new SqlPagedQuery<>(
                database,
                dsl -> dsl.select(columns.values())
                        .select(held)
                        .from(systems)
                        .leftJoin(SPAN)
                        .on(SPAN.MPAN.eq(mpan), SPAN.RETIRED.isNull(), SpanStore.covering(search.day()))
                        .where(among)
                        .and(DSL.and(search.values().entrySet().stream()
                                .map(wanted -> valueOf(wanted.getKey()).eq(wanted.getValue()))
                                .toList())),
                SystemSearchStore::found,
                List.of(mpan),
                columns);
    }

    private static Field<String> valueOf(RelationshipType type) {
        return Objects.requireNonNull(COLUMNS.get(type));
    }

    private static SystemSearch.Found found(Record row) {
        Map<RelationshipType, String> values = new EnumMap<>(RelationshipType.class);
        for (int i = 0; i < SystemSearch.TYPES.size(); i++) {
            String value = row.get(i + 1, String.class);
            if (value != null) {
                values.put(SystemSearch.TYPES.get(i), value);
            }
        }
        return new SystemSearch.Found(
                new Mpan(row.get(0, Long.class)), !row.get(SystemSearch.TYPES.size() + 1, Boolean.class), values);
    }

    /** The values of each type that something held has. */
    public static Map<RelationshipType, List<String>> choices(SqlSession sql) {
        Result<Record> held = sql.dsl()
                .selectDistinct(COLUMNS.values())
                .from(SPAN)
                .where(SPAN.RETIRED.isNull())
                .fetch();
        return SystemSearch.TYPES.stream()
                .collect(Collectors.toMap(
                        type -> type,
                        type -> held.getValues(valueOf(type)).stream()
                                .distinct()
                                .sorted()
                                .toList()));
    }
}
