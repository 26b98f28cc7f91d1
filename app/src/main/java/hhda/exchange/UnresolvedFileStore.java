package hhda.exchange;

import static hhda.store.schema.Tables.FILE_STATE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.SOURCE_STATE;

import hhda.ledger.LedgerAction;
import hhda.market.Words;
import hhda.store.SqlSession;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Tells the files that need an analyst from those that stay in error only as a record. */
public final class UnresolvedFileStore {
    private UnresolvedFileStore() {}

    /** Those in receipt, and those in error that nobody has yet moved, resolved, or enabled the source after. */
    public static List<ReceivedFile> files(SqlSession sql) {
        Condition dealtWith = LEDGER.FILE_ID
                .eq(FILE_STATE.FILE_ID)
                .and(LEDGER.ENTRY.ge(FILE_STATE.ADDED))
                .and(LEDGER.ACTION.in(Words.key(LedgerAction.FILE_MOVED), Words.key(LedgerAction.FILE_RESOLVED)));
        Condition enabledSince = RECEIVED_FILE
                .IS_INSTRUCTIONS
                .isTrue()
                .and(SOURCE_STATE.SOURCE.eq(RECEIVED_FILE.SOURCE))
                .and(SOURCE_STATE.IS_ENABLED.isTrue())
                .and(SOURCE_STATE.ADDED.gt(FILE_STATE.ADDED));
        Set<Long> open = sql.dsl()
                .select(FILE_STATE.FILE_ID)
                .from(FILE_STATE)
                .join(RECEIVED_FILE)
                .on(RECEIVED_FILE.ID.eq(FILE_STATE.FILE_ID))
                .where(FILE_STATE.RETIRED.isNull(), FILE_STATE.AREA.eq(FileArea.ERROR.name()))
                .andNotExists(DSL.selectOne().from(LEDGER).where(dealtWith))
                .andNotExists(DSL.selectOne().from(SOURCE_STATE).where(enabledSince))
                .fetchSet(FILE_STATE.FILE_ID);
        ReceivedFileStore store = new ReceivedFileStore(sql);
        return Stream.concat(
                        store.in(FileArea.ERROR).stream().filter(file -> open.contains(file.id())),
                        store.in(FileArea.RECEIPT).stream())
                .toList();
    }
}
