package hhda.exchange.outbound;

import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.SENT_COLLECTION;
import static hhda.store.schema.Tables.SENT_FILE;

import hhda.market.Participant;
import hhda.paging.PagedQuery;
import hhda.store.Database;
import hhda.store.PreparedSql;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;

/** The SQL for sent files. */
public final class SentFileStore {
    private static final PreparedSql INSERT = PreparedSql.insert(SENT_FILE);
    private static final PreparedSql INSERT_COLLECTION = PreparedSql.insert(SENT_COLLECTION);

    private final SqlSession sql;

    public SentFileStore(SqlSession sql) {
        this.sql = sql;
    }

    long nextId() {
        return sql.next(SENT_FILE.ID);
    }

    void add(SentFile file, long entry) {
        sql.execute(
                INSERT,
                file.id(),
                file.name(),
                file.flow(),
                file.recipient().toString(),
                file.label(),
                file.version(),
                file.run(),
                file.stored(),
                file.size(),
                file.extracted(),
                file.user(),
                entry);
    }

    void collect(SentFile file, Instant time, long entry) {
        sql.execute(INSERT_COLLECTION, file.id(), time, entry);
    }

    List<SentFile> named(Collection<String> names) {
        return where(SENT_FILE.NAME.in(names));
    }

    /** Uncollected files are nearly always the latest, so this reads backwards and stops once it has them all. */
    List<SentFile> uncollected() {
        long count = nextId() - 1 - sql.dsl().fetchCount(SENT_COLLECTION);
        return select(sql.dsl(), SENT_COLLECTION.SENT_ID.isNull())
                .orderBy(SENT_FILE.ID.desc())
                .limit(count)
                .fetch(SentFileStore::file)
                .stream()
                .sorted(Comparator.comparing(SentFile::id))
                .toList();
    }

    public List<SentFile> ofRun(long run) {
        return where(SENT_FILE.RUN.eq(run));
    }

    /** The last file of each flow, recipient and label that runs of a day had sent before a ledger entry, oldest first. */
    public List<SentFile> lastOfDay(LocalDate day, Set<String> flows, long beforeEntry) {
        return where(SENT_FILE.ID.in(DSL.select(DSL.max(SENT_FILE.ID))
                .from(SENT_FILE)
                .where(
                        SENT_FILE.RUN.in(DSL.select(RUN.NUMBER).from(RUN).where(RUN.DAY.eq(day))),
                        SENT_FILE.FLOW.in(flows),
                        SENT_FILE.ADDED.lt(beforeEntry))
                .groupBy(SENT_FILE.FLOW, SENT_FILE.RECIPIENT, SENT_FILE.LABEL)));
    }

    public List<SentFile> among(Collection<Long> ids) {
        return where(SENT_FILE.ID.in(ids));
    }

    long nextVersion(OutboundFile item) {
        return 1L
                + sql.dsl()
                        .fetchCount(
                                SENT_FILE,
                                SENT_FILE.FLOW.eq(item.flow()),
                                SENT_FILE.RECIPIENT.eq(item.recipient().toString()),
                                SENT_FILE.LABEL.eq(item.label()));
    }

    /** Files with some text in their name, which holds the flow and the recipient. */
    public static PagedQuery<SentFile> list(Database database, String text) {
        return new SqlPagedQuery<>(
                database,
                dsl -> select(
                        dsl, text.isBlank() ? DSL.noCondition() : SENT_FILE.NAME.containsIgnoreCase(text.strip())),
                SentFileStore::file,
                List.of(SENT_FILE.ID),
                Map.of(
                        "name",
                        SENT_FILE.NAME,
                        "recipient",
                        SENT_FILE.RECIPIENT,
                        "run",
                        SENT_FILE.RUN,
                        "version",
                        SENT_FILE.VERSION,
                        "extracted",
                        SENT_FILE.ID,
                        "collected",
                        SENT_COLLECTION.COLLECTED_AT));
    }

    private List<SentFile> where(Condition condition) {
        return select(sql.dsl(), condition).orderBy(SENT_FILE.ID).fetch(SentFileStore::file);
    }

    private static SelectConditionStep<Record> select(DSLContext dsl, Condition condition) {
        return dsl.select()
                .from(SENT_FILE)
                .leftJoin(SENT_COLLECTION)
                .on(SENT_COLLECTION.SENT_ID.eq(SENT_FILE.ID))
                .where(condition);
    }

    private static SentFile file(Record row) {
        return new SentFile(
                row.get(SENT_FILE.ID),
                row.get(SENT_FILE.NAME),
                row.get(SENT_FILE.FLOW),
                Participant.parse(row.get(SENT_FILE.RECIPIENT)),
                row.get(SENT_FILE.LABEL),
                row.get(SENT_FILE.VERSION),
                row.get(SENT_FILE.RUN),
                row.get(SENT_FILE.STORED),
                row.get(SENT_FILE.SIZE),
                row.get(SENT_FILE.EXTRACTED_AT),
                row.get(SENT_FILE.USER),
                row.get(SENT_COLLECTION.COLLECTED_AT));
    }
}
