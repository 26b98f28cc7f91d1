package hhda.registration;

import static hhda.store.schema.Tables.RELATIONSHIP;

import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.store.Ledger;
import hhda.store.Prepared;
import hhda.store.Rows;
import hhda.store.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL for relationships. */
public final class RelationshipStore {
    private static final Prepared INSERT = Prepared.insert(RELATIONSHIP);
    private static final Prepared RETIRE = Prepared.of(DSL.update(RELATIONSHIP)
            .set(RELATIONSHIP.RETIRED, 0L)
            .where(RELATIONSHIP.MPAN.eq(0L), RELATIONSHIP.ADDED.eq(0L), RELATIONSHIP.POSITION.eq(0L)));
    private static final Prepared OF_SYSTEM = select(RELATIONSHIP.MPAN.eq(0L));
    private static final Prepared STARTED_BY = select(RELATIONSHIP.FROM_DAY.le(LocalDate.EPOCH));
    private static final Prepared SYSTEMS = Prepared.of(DSL.selectDistinct(RELATIONSHIP.MPAN)
            .from(RELATIONSHIP)
            .where(RELATIONSHIP.MPAN.ge(0L), RELATIONSHIP.MPAN.lt(0L), RELATIONSHIP.RETIRED.isNull()));
    private static final LocalDate END_OF_TIME = LocalDate.of(9999, 12, 31);

    private final Sql sql;

    public RelationshipStore(Sql sql) {
        this.sql = sql;
    }

    private static Prepared select(Condition condition) {
        return Prepared.of(DSL.select(
                        RELATIONSHIP.MPAN,
                        RELATIONSHIP.TYPE,
                        RELATIONSHIP.REGISTRATION_DAY,
                        RELATIONSHIP.FROM_DAY,
                        RELATIONSHIP.TO_DAY,
                        RELATIONSHIP.VALUE,
                        RELATIONSHIP.ADDED,
                        RELATIONSHIP.POSITION)
                .from(RELATIONSHIP)
                .where(Sql.knownAt(RELATIONSHIP.ADDED, RELATIONSHIP.RETIRED, 0), condition)
                .orderBy(RELATIONSHIP.MPAN));
    }

    public List<HeldRelationship> of(Mpan mpan, long knownAt) {
        return sql.list(OF_SYSTEM, RelationshipStore::read, knownAt, knownAt, mpan.core());
    }

    /** What is held now for an MPAN as an instruction wrote it; nothing if that is no MPAN. */
    public List<HeldRelationship> current(String mpan) {
        return Mpan.tryParse(mpan).map(valid -> of(valid, Ledger.NOW)).orElse(List.of());
    }

    /** Every relationship that starts on or before a day, in MPAN order. */
    public Rows<HeldRelationship> startedBy(LocalDate day, long knownAt) {
        return sql.open(STARTED_BY, RelationshipStore::read, knownAt, knownAt, day);
    }

    public void forEachSystem(long knownAt, BiConsumer<Mpan, History> action) {
        try (Rows<HeldRelationship> rows = startedBy(END_OF_TIME, knownAt)) {
            for (HeldRelationship first = rows.peek(); first != null; first = rows.peek()) {
                Mpan mpan = first.mpan();
                action.accept(
                        mpan,
                        HeldRelationship.history(
                                rows.takeWhile(row -> row.mpan().equals(mpan))));
            }
        }
    }

    /** The days on which we are appointed to something: for each end date, from the earliest start that has it. */
    public List<DateRange> appointedDays() {
        return sql.dsl()
                .select(DSL.min(RELATIONSHIP.FROM_DAY), RELATIONSHIP.TO_DAY)
                .from(RELATIONSHIP)
                .where(RELATIONSHIP.TYPE.eq(RelationshipType.DAA.name()), RELATIONSHIP.RETIRED.isNull())
                .groupBy(RELATIONSHIP.TO_DAY)
                .fetch(row -> DateRange.of(row.value1(), row.value2()));
    }

    List<Mpan> systemsOf(int shortCode) {
        return sql.list(SYSTEMS, row -> new Mpan(row.getLong(1)), Mpan.firstOf(shortCode), Mpan.firstOf(shortCode + 1));
    }

    /** Writes only the difference, so a relationship that an instruction repeats keeps the entry that first made it. */
    Difference replace(Mpan mpan, List<HeldRelationship> held, History after, long entry) {
        Difference difference = Difference.between(HeldRelationship.history(held), after);
        for (HeldRelationship row : held) {
            if (difference.removed().contains(row.relationship())) {
                sql.execute(RETIRE, entry, mpan.core(), row.added(), row.position());
            }
        }
        int position = 0;
        for (Relationship each : difference.added()) {
            sql.execute(
                    INSERT,
                    mpan.core(),
                    entry,
                    position++,
                    each.type(),
                    each.registration(),
                    each.from(),
                    each.to(),
                    each.value(),
                    null);
        }
        return difference;
    }

    private static HeldRelationship read(ResultSet row) throws SQLException {
        return new HeldRelationship(
                new Mpan(row.getLong(1)),
                new Relationship(
                        RelationshipType.valueOf(row.getString(2)),
                        Sql.optionalDay(row, 3),
                        LocalDate.ofEpochDay(row.getLong(4)),
                        Sql.optionalDay(row, 5),
                        row.getString(6)),
                row.getLong(7),
                row.getInt(8));
    }
}
