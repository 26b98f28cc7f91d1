package hhda.registration;

import static hhda.store.schema.Tables.RELATIONSHIP;
import static hhda.store.schema.Tables.VIEWED_RELATIONSHIP;

import hhda.market.Mpan;
import hhda.store.Database;
import hhda.store.Listing;
import hhda.store.Sql;
import hhda.store.SqlListing;
import hhda.store.schema.tables.Relationship;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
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

    private static final Relationship OURS = RELATIONSHIP.as("ours");
    private static final Relationship HELD = RELATIONSHIP.as("held");

    /** A Metering System with its values on the day; it has none if we were not appointed then. */
    public record Found(Mpan mpan, boolean deleted, Map<RelationshipType, String> values) {
        public String standing() {
            return deleted ? "Deleted" : values.isEmpty() ? "Not appointed" : "Appointed";
        }
    }

    public Listing<Found> list(Database database) {
        return list(database, DSL.noCondition());
    }

    /** Only those that we are appointed to on the day. */
    public Listing<Found> appointed(Database database) {
        return list(database, OURS.MPAN.isNotNull());
    }

    private Listing<Found> list(Database database, Condition among) {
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
        return new SqlListing<>(
                database,
                dsl -> dsl.select(columns.values())
                        .select(held)
                        .from(systems)
                        .leftJoin(OURS)
                        .on(
                                OURS.MPAN.eq(mpan),
                                OURS.TYPE.eq(RelationshipType.DAA.name()),
                                OURS.RETIRED.isNull(),
                                OURS.FROM_DAY.le(day),
                                OURS.TO_DAY.isNull().or(OURS.TO_DAY.ge(day)))
                        .where(among)
                        .and(DSL.and(values.entrySet().stream()
                                .map(wanted -> valueOf(wanted.getKey()).eq(wanted.getValue()))
                                .toList())),
                SystemSearch::found,
                List.of(mpan),
                columns);
    }

    private Field<String> valueOf(RelationshipType type) {
        Condition ofRegistration = type == RelationshipType.SUP
                ? HELD.FROM_DAY.eq(OURS.REGISTRATION_DAY)
                : type.belongsToRegistration() ? HELD.REGISTRATION_DAY.eq(OURS.REGISTRATION_DAY) : DSL.noCondition();
        return DSL.field(DSL.select(HELD.VALUE)
                .from(HELD)
                .where(
                        HELD.MPAN.eq(OURS.MPAN),
                        HELD.TYPE.eq(type.name()),
                        HELD.RETIRED.isNull(),
                        HELD.FROM_DAY.le(day),
                        ofRegistration)
                .orderBy(HELD.FROM_DAY.desc())
                .limit(1));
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
    public static Map<RelationshipType, List<String>> choices(Sql sql) {
        return sql.dsl()
                .selectDistinct(RELATIONSHIP.TYPE, RELATIONSHIP.VALUE)
                .from(RELATIONSHIP)
                .where(RELATIONSHIP.RETIRED.isNull(), RELATIONSHIP.VALUE.isNotNull())
                .orderBy(RELATIONSHIP.VALUE)
                .fetchGroups(row -> RelationshipType.valueOf(row.value1()), row -> row.value2());
    }
}
