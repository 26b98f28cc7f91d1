package hhda.registration.store;

import static hhda.store.schema.Tables.VIEWED_RELATIONSHIP;

import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.HistoryDifference;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.history.Viewer;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL for relationships. */
public final class RelationshipStore {
    private static final Condition SERVICE =
            VIEWED_RELATIONSHIP.VIEWER.eq(DSL.inline(stored(Viewer.REGISTRATION_SERVICE)));
    private static final PreparedSql INSERT = PreparedSql.insert(VIEWED_RELATIONSHIP);
    private static final PreparedSql.Retirement RETIRE = PreparedSql.retire(
            VIEWED_RELATIONSHIP,
            VIEWED_RELATIONSHIP.MPAN.eq(0L),
            VIEWED_RELATIONSHIP.ADDED.eq(0L),
            VIEWED_RELATIONSHIP.POSITION.eq(0L));
    private static final PreparedSql OF_SYSTEM =
            select(VIEWED_RELATIONSHIP.MPAN.eq(0L).and(VIEWED_RELATIONSHIP.VIEWER.eq("")));
    private static final PreparedSql ALL = select(SERVICE);
    private static final PreparedSql SYSTEMS = PreparedSql.of(DSL.selectDistinct(VIEWED_RELATIONSHIP.MPAN)
            .from(VIEWED_RELATIONSHIP)
            .where(
                    VIEWED_RELATIONSHIP.MPAN.ge(0L),
                    VIEWED_RELATIONSHIP.MPAN.lt(0L),
                    VIEWED_RELATIONSHIP.RETIRED.isNull()));

    private final SqlSession sql;

    public RelationshipStore(SqlSession sql) {
        this.sql = sql;
    }

    /** The viewer column holds a collector's id, and is empty for the registration service. */
    private static String stored(Viewer viewer) {
        return viewer instanceof Viewer.Collector collector ? collector.id().text() : "";
    }

    static Viewer viewer(String stored) {
        return stored.isEmpty() ? Viewer.REGISTRATION_SERVICE : new Viewer.Collector(new ParticipantId(stored));
    }

    private static PreparedSql select(Condition condition) {
        return PreparedSql.of(DSL.select(
                        VIEWED_RELATIONSHIP.MPAN,
                        VIEWED_RELATIONSHIP.TYPE,
                        VIEWED_RELATIONSHIP.REGISTRATION_DAY,
                        VIEWED_RELATIONSHIP.FROM_DAY,
                        VIEWED_RELATIONSHIP.TO_DAY,
                        VIEWED_RELATIONSHIP.VALUE,
                        VIEWED_RELATIONSHIP.ADDED,
                        VIEWED_RELATIONSHIP.POSITION)
                .from(VIEWED_RELATIONSHIP)
                .where(SqlSession.knownAt(VIEWED_RELATIONSHIP.ADDED, VIEWED_RELATIONSHIP.RETIRED, 0), condition)
                .orderBy(VIEWED_RELATIONSHIP.MPAN));
    }

    public List<HeldRelationship> of(Mpan mpan, long knownAt) {
        return sql.list(
                OF_SYSTEM, RelationshipStore::read, knownAt, knownAt, mpan.core(), stored(Viewer.REGISTRATION_SERVICE));
    }

    /** What is held now for an MPAN as an instruction wrote it; nothing if that is no MPAN. */
    public List<HeldRelationship> current(String mpan) {
        return current(mpan, Viewer.REGISTRATION_SERVICE);
    }

    /** The same in a collector's view. */
    public List<HeldRelationship> current(String mpan, Viewer viewer) {
        return Mpan.tryParse(mpan)
                .map(valid -> sql.list(
                        OF_SYSTEM, RelationshipStore::read, Ledger.NOW, Ledger.NOW, valid.core(), stored(viewer)))
                .orElse(List.of());
    }

    public void forEachSystem(long knownAt, BiConsumer<Mpan, RelationshipHistory> action) {
        try (RowCursor<HeldRelationship> rows = sql.open(ALL, RelationshipStore::read, knownAt, knownAt)) {
            for (HeldRelationship first = rows.peek(); first != null; first = rows.peek()) {
                Mpan mpan = first.mpan();
                action.accept(
                        mpan,
                        HeldRelationship.history(
                                rows.takeWhile(row -> row.mpan().equals(mpan))));
            }
        }
    }

    /** Those in any view: a collector's instruction makes a Metering System too. */
    public List<Mpan> systemsOf(int shortCode) {
        return sql.list(SYSTEMS, row -> new Mpan(row.getLong(1)), Mpan.firstOf(shortCode), Mpan.firstOf(shortCode + 1));
    }

    /** Writes only the difference, so a relationship that an instruction repeats keeps the entry that first made it. */
    public HistoryDifference replace(
            Mpan mpan, Viewer viewer, List<HeldRelationship> held, RelationshipHistory after, long entry) {
        RelationshipHistory before = HeldRelationship.history(held);
        HistoryDifference difference = HistoryDifference.between(before, after);
        if (viewer instanceof Viewer.RegistrationService && !difference.isEmpty()) {
            new SpanStore(sql).replace(mpan, before, after, entry);
        }
        for (HeldRelationship row : held) {
            if (difference.removed().contains(row.relationship())) {
                sql.retire(RETIRE, entry, mpan.core(), row.added(), row.position());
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
                    stored(viewer),
                    null);
        }
        return difference;
    }

    private static HeldRelationship read(ResultSet row) throws SQLException {
        return new HeldRelationship(
                new Mpan(row.getLong(1)),
                new Relationship(
                        RelationshipType.valueOf(row.getString(2)),
                        SqlSession.optionalDay(row, 3),
                        LocalDate.ofEpochDay(row.getLong(4)),
                        SqlSession.optionalDay(row, 5),
                        row.getString(6)),
                row.getLong(7),
                row.getInt(8));
    }
}
