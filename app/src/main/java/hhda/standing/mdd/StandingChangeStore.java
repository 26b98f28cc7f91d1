package hhda.standing.mdd;

import static hhda.store.schema.Tables.FILE_STATE;
import static hhda.store.schema.Tables.FILE_WITHDRAWAL;
import static hhda.store.schema.Tables.FIRST_RELEASE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.STANDING;

import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.WithdrawalStore;
import hhda.ledger.LedgerAction;
import hhda.market.Words;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** The SQL for what has been loaded into standing data and keyed, in the order of the ledger. */
final class StandingChangeStore {
    private static final Condition IS_STANDING_LOAD = LEDGER.ACTION
            .eq(Words.key(LedgerAction.FILE_LOADED))
            .and(RECEIVED_FILE.FLOW.in(
                    FileArrival.MDD, MddFlowLoader.COMPLETE, MddFlowLoader.INCREMENTAL, MddFlowLoader.BM_UNITS));

    private static final Condition IS_IMPORT = LEDGER.ACTION.eq(Words.key(LedgerAction.STANDING_IMPORTED));

    private final SqlSession sql;

    record FileLoad(long entry, Instant time, long file) {}

    StandingChangeStore(SqlSession sql) {
        this.sql = sql;
    }

    /** The earliest load of a standing data file that has ever been withdrawn. No withdrawal bears on what came before. */
    long firstAffectedEntry() {
        return sql.dsl()
                .select(DSL.min(LEDGER.ENTRY))
                .from(LEDGER)
                .join(RECEIVED_FILE)
                .on(RECEIVED_FILE.ID.eq(LEDGER.FILE_ID))
                .where(
                        IS_STANDING_LOAD.or(IS_IMPORT),
                        LEDGER.FILE_ID.in(DSL.select(FILE_WITHDRAWAL.FILE_ID).from(FILE_WITHDRAWAL)))
                .fetchSingle()
                .value1();
    }

    long lastEntryOfFirstRelease() {
        return sql.dsl()
                .select(FIRST_RELEASE.LAST_ENTRY)
                .from(FIRST_RELEASE)
                .fetchSingle()
                .value1();
    }

    /** The latest load of each file that counts, or that is in error only because of a withdrawal. */
    List<FileLoad> loadsFrom(long firstEntry) {
        Condition placedByWithdrawal = FILE_STATE
                .ADDED
                .in(DSL.select(FILE_WITHDRAWAL.ADDED).from(FILE_WITHDRAWAL))
                .or(FILE_STATE.ADDED.in(DSL.select(FILE_WITHDRAWAL.RETIRED).from(FILE_WITHDRAWAL)));
        return sql.dsl()
                .select(DSL.max(LEDGER.ENTRY), DSL.max(LEDGER.MADE_AT), RECEIVED_FILE.ID)
                .from(LEDGER)
                .join(RECEIVED_FILE)
                .on(RECEIVED_FILE.ID.eq(LEDGER.FILE_ID))
                .join(FILE_STATE)
                .on(FILE_STATE.FILE_ID.eq(RECEIVED_FILE.ID), FILE_STATE.RETIRED.isNull())
                .where(
                        IS_STANDING_LOAD,
                        LEDGER.ENTRY.ge(firstEntry),
                        FILE_STATE.IS_DUPLICATE.isFalse(),
                        FILE_STATE.AREA.eq(FileArea.VALID.name()).or(placedByWithdrawal),
                        RECEIVED_FILE.ID.notIn(WithdrawalStore.withdrawnAt(Ledger.NOW)))
                .groupBy(RECEIVED_FILE.ID)
                .fetch(row -> new FileLoad(row.value1(), row.value2(), row.value3()));
    }

    /** Every change that was keyed, and the file's own rows from every import that has not been withdrawn. */
    List<KeyedChange> keyedFrom(long firstEntry) {
        Map<Long, KeyedChange> changes = new TreeMap<>();
        collect(STANDING.RETIRED, firstEntry, changes, KeyedChange::retired);
        collect(STANDING.ADDED, firstEntry, changes, KeyedChange::added);
        return List.copyOf(changes.values());
    }

    private void collect(
            Field<Long> entry,
            long firstEntry,
            Map<Long, KeyedChange> changes,
            Function<KeyedChange, List<StandingRow>> rows) {
        for (org.jooq.Record stored : sql.dsl()
                .select(STANDING.fields())
                .select(LEDGER.ACTION)
                .from(STANDING)
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(entry))
                .where(
                        entry.ge(firstEntry),
                        LEDGER.FILE_ID
                                .isNull()
                                .or(IS_IMPORT
                                        .and(STANDING.ORIGIN.isNull())
                                        .and(LEDGER.FILE_ID.notIn(WithdrawalStore.withdrawnAt(Ledger.NOW)))))
                .fetch()) {
            KeyedChange change = changes.computeIfAbsent(
                    stored.get(entry),
                    number -> new KeyedChange(number, stored.get(LEDGER.ACTION), new ArrayList<>(), new ArrayList<>()));
            rows.apply(change).add(StandingStore.row(stored));
        }
    }
}
