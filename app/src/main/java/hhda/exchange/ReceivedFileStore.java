package hhda.exchange;

import static hhda.store.schema.Tables.FILE_FINDING;
import static hhda.store.schema.Tables.FILE_STATE;
import static hhda.store.schema.Tables.FILE_WITHDRAWAL;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.MDD_VERSION;
import static hhda.store.schema.Tables.RECEIVED_FILE;

import hhda.ledger.LedgerAction;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.store.Database;
import hhda.store.PreparedSql;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for received files. */
public final class ReceivedFileStore {
    private static final PreparedSql INSERT = PreparedSql.insert(RECEIVED_FILE);
    private static final PreparedSql INSERT_STATE = PreparedSql.insert(FILE_STATE);
    private static final PreparedSql INSERT_FINDING = PreparedSql.insert(FILE_FINDING);

    private final SqlSession sql;

    public ReceivedFileStore(SqlSession sql) {
        this.sql = sql;
    }

    public long nextId() {
        return sql.next(RECEIVED_FILE.ID);
    }

    public ReceivedFile add(FileArrival file, long entry) {
        ReceivedFile added =
                new ReceivedFile(nextId(), file, FileArea.RECEIPT, "Waiting to be processed.", false, null);
        sql.execute(
                INSERT,
                added.id(),
                file.name(),
                file.stored(),
                file.member(),
                file.sha256(),
                file.size(),
                file.flow(),
                Objects.toString(file.source(), null),
                file.sequence(),
                file.instructions(),
                file.created(),
                file.delivered(),
                entry,
                file.mddVersion());
        place(added, entry);
        return added;
    }

    /** Records a file's new area and note. */
    public void place(ReceivedFile file, long entry) {
        sql.retire(FILE_STATE, entry, FILE_STATE.FILE_ID.eq(file.id()), FILE_STATE.RETIRED.isNull());
        sql.execute(INSERT_STATE, file.id(), file.area(), file.note(), file.duplicate(), file.processed(), entry, null);
    }

    public void addFinding(long file, FileFinding finding, long entry) {
        sql.execute(
                INSERT_FINDING,
                null,
                file,
                finding.severity(),
                finding.kind(),
                finding.line(),
                finding.mpan(),
                finding.message(),
                entry,
                null);
    }

    public void retireFindings(long file, long entry) {
        sql.retire(FILE_FINDING, entry, FILE_FINDING.FILE_ID.eq(file), FILE_FINDING.RETIRED.isNull());
    }

    public ReceivedFile get(long id) {
        return where(RECEIVED_FILE.ID.eq(id)).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no file " + id + "."));
    }

    public List<ReceivedFile> in(FileArea area) {
        return where(FILE_STATE.AREA.eq(area.name()));
    }

    /** A source's instruction files in every area, by arrival. */
    public List<ReceivedFile> instructionFiles(Participant source) {
        return where(RECEIVED_FILE.IS_INSTRUCTIONS.isTrue().and(RECEIVED_FILE.SOURCE.eq(source.toString())));
    }

    /** A withdrawn file counts as never having come, so a fresh copy of it is no duplicate. */
    public Optional<ReceivedFile> loadedCopyOf(ReceivedFile file) {
        return where(RECEIVED_FILE
                        .SHA256
                        .eq(file.arrival().sha256())
                        .and(FILE_STATE.AREA.eq(FileArea.VALID.name()))
                        .and(FILE_STATE.IS_DUPLICATE.isFalse())
                        .and(FILE_WITHDRAWAL.FILE_ID.isNull())
                        .and(hasVersionOf(file.arrival())))
                .stream()
                .findFirst();
    }

    /** The same bytes under another MDD version are no duplicate, since the version decides what a table changes. */
    private static Condition hasVersionOf(FileArrival copy) {
        Long version = copy.mddVersion();
        if (version == null) {
            return DSL.noCondition();
        }
        // The first release recorded a version only when it took the table's rows.
        return RECEIVED_FILE
                .MDD_VERSION
                .eq(version)
                .orExists(DSL.selectOne()
                        .from(MDD_VERSION)
                        .join(LEDGER)
                        .on(LEDGER.ENTRY.eq(MDD_VERSION.ADDED))
                        .where(
                                LEDGER.FILE_ID.eq(RECEIVED_FILE.ID),
                                LEDGER.ACTION.eq(Words.key(LedgerAction.FILE_LOADED)),
                                MDD_VERSION.VERSION.eq(version)));
    }

    List<FileFinding> findingsOf(long file) {
        return sql.dsl()
                .select()
                .from(FILE_FINDING)
                .where(FILE_FINDING.FILE_ID.eq(file), FILE_FINDING.RETIRED.isNull())
                .orderBy(FILE_FINDING.ID)
                .fetch(ReceivedFileStore::finding);
    }

    private static FileFinding finding(Record row) {
        return new FileFinding(
                FileFinding.Severity.valueOf(row.get(FILE_FINDING.SEVERITY)),
                row.get(FILE_FINDING.KIND),
                row.get(FILE_FINDING.LINE),
                row.get(FILE_FINDING.MPAN),
                row.get(FILE_FINDING.MESSAGE));
    }

    public Map<FileArea, Integer> counts() {
        Map<FileArea, Integer> counts = new EnumMap<>(FileArea.class);
        for (FileArea area : FileArea.values()) {
            counts.put(
                    area,
                    sql.dsl().fetchCount(FILE_STATE, FILE_STATE.RETIRED.isNull().and(FILE_STATE.AREA.eq(area.name()))));
        }
        return counts;
    }

    private List<ReceivedFile> where(Condition condition) {
        return select(sql.dsl(), condition).orderBy(RECEIVED_FILE.ID).fetch(ReceivedFileStore::file);
    }

    /** Files in one area or all, whose name, flow or source holds some text. */
    public static PagedQuery<ReceivedFile> list(Database database, @Nullable FileArea area, String text) {
        Condition condition = DSL.and(
                area == null ? DSL.noCondition() : FILE_STATE.AREA.eq(area.name()),
                text.isBlank()
                        ? DSL.noCondition()
                        : DSL.or(Stream.of(RECEIVED_FILE.NAME, RECEIVED_FILE.FLOW, RECEIVED_FILE.SOURCE)
                                .map(field -> field.containsIgnoreCase(text.strip()))
                                .toList()));
        return new SqlPagedQuery<>(
                database,
                dsl -> select(dsl, condition),
                ReceivedFileStore::file,
                List.of(RECEIVED_FILE.ID),
                Map.of(
                        "id",
                        RECEIVED_FILE.ID,
                        "name",
                        RECEIVED_FILE.NAME,
                        "flow",
                        RECEIVED_FILE.FLOW,
                        "source",
                        RECEIVED_FILE.SOURCE,
                        "sequence",
                        RECEIVED_FILE.SEQUENCE,
                        "area",
                        FILE_STATE.AREA,
                        "delivered",
                        RECEIVED_FILE.DELIVERED_AT));
    }

    public static PagedQuery<FileFinding> findings(Database database, long file) {
        return new SqlPagedQuery<>(
                database,
                dsl -> dsl.select()
                        .from(FILE_FINDING)
                        .where(FILE_FINDING.FILE_ID.eq(file), FILE_FINDING.RETIRED.isNull()),
                ReceivedFileStore::finding,
                List.of(FILE_FINDING.ID),
                Map.of("line", FILE_FINDING.LINE, "severity", FILE_FINDING.SEVERITY));
    }

    private static SelectConditionStep<Record> select(DSLContext dsl, Condition condition) {
        return dsl.select()
                .from(RECEIVED_FILE)
                .join(FILE_STATE)
                .on(FILE_STATE.FILE_ID.eq(RECEIVED_FILE.ID), FILE_STATE.RETIRED.isNull())
                .leftJoin(FILE_WITHDRAWAL)
                .on(FILE_WITHDRAWAL.FILE_ID.eq(RECEIVED_FILE.ID), FILE_WITHDRAWAL.RETIRED.isNull())
                .where(condition);
    }

    private static ReceivedFile file(Record row) {
        String source = row.get(RECEIVED_FILE.SOURCE);
        FileArrival arrival = new FileArrival(
                row.get(RECEIVED_FILE.NAME),
                row.get(RECEIVED_FILE.STORED),
                row.get(RECEIVED_FILE.MEMBER),
                row.get(RECEIVED_FILE.SHA256),
                row.get(RECEIVED_FILE.SIZE),
                row.get(RECEIVED_FILE.FLOW),
                source == null ? null : Participant.parse(source),
                row.get(RECEIVED_FILE.SEQUENCE),
                row.get(RECEIVED_FILE.IS_INSTRUCTIONS),
                row.get(RECEIVED_FILE.CREATED_AT),
                row.get(RECEIVED_FILE.DELIVERED_AT),
                row.get(RECEIVED_FILE.MDD_VERSION));
        return new ReceivedFile(
                row.get(RECEIVED_FILE.ID),
                arrival,
                FileArea.valueOf(row.get(FILE_STATE.AREA)),
                row.get(FILE_STATE.NOTE),
                row.get(FILE_STATE.IS_DUPLICATE),
                row.get(FILE_STATE.PROCESSED_AT),
                row.get(FILE_WITHDRAWAL.FILE_ID) != null);
    }

    /** The ledger entry at which a file in the valid area was loaded. */
    public long loadedAt(long id) {
        return sql.dsl()
                .select(DSL.min(FILE_STATE.ADDED))
                .from(FILE_STATE)
                .where(FILE_STATE.FILE_ID.eq(id), FILE_STATE.AREA.eq(FileArea.VALID.name()))
                .fetchSingle()
                .value1();
    }

    /** The ids of the files that processing has looked at and left in receipt, with a note that says why. */
    public Set<Long> heldBack() {
        return sql.dsl()
                .select(FILE_STATE.FILE_ID)
                .from(FILE_STATE)
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(FILE_STATE.ADDED))
                .where(
                        FILE_STATE.RETIRED.isNull(),
                        FILE_STATE.AREA.eq(FileArea.RECEIPT.name()),
                        LEDGER.ACTION.eq(Words.key(LedgerAction.FILE_WAITING)))
                .fetchSet(FILE_STATE.FILE_ID);
    }

    /** The files that a ledger entry put in the error area, and that are still there. */
    public List<ReceivedFile> rejectedAt(long entry) {
        return where(FILE_STATE.AREA.eq(FileArea.ERROR.name()).and(FILE_STATE.ADDED.eq(entry)));
    }
}
