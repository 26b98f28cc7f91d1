package hhda.standing.importing;

import static hhda.store.schema.Tables.FILE_FINDING;
import static hhda.store.schema.Tables.RECEIVED_FILE;

import hhda.exchange.FileArrival;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.WithdrawalStore;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.util.List;
import org.jooq.impl.DSL;

/** The SQL for the files that arrived looking like a table of standing data, and that nobody has imported or withdrawn. */
public final class WaitingTableStore {

    private WaitingTableStore() {}

    public static List<ReceivedFile> files(SqlSession sql) {
        // Starting from the few tables uses the index of findings by file.
        return sql
                .dsl()
                .select(RECEIVED_FILE.ID)
                .from(RECEIVED_FILE)
                .where(
                        RECEIVED_FILE.FLOW.eq(FileArrival.MDD),
                        RECEIVED_FILE.ID.notIn(WithdrawalStore.withdrawnAt(Ledger.NOW)))
                .andExists(DSL.selectOne()
                        .from(FILE_FINDING)
                        .where(
                                FILE_FINDING.FILE_ID.eq(RECEIVED_FILE.ID),
                                FILE_FINDING.KIND.eq(TableImporter.TO_IMPORT),
                                FILE_FINDING.RETIRED.isNull()))
                .orderBy(RECEIVED_FILE.ID)
                .fetch(RECEIVED_FILE.ID)
                .stream()
                .map(new ReceivedFileStore(sql)::get)
                .toList();
    }
}
