package hhda.registration.store;

import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.REFRESH_REQUEST;

import hhda.market.Participant;
import hhda.registration.instruction.InstructionState;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.List;

/** The SQL for the refreshes that we asked an agent for, and those that were applied. Each list is oldest first. */
record RefreshStore(SqlSession sql) {
    record Asked(long entry, Instant time, boolean full) {}

    /** A refresh, with the ledger entry at which its file was loaded and the time when it was applied. */
    record Applied(long loadedAt, Instant time) {}

    void addRequest(Participant agent, Asked request) {
        sql.execute(
                PreparedSql.insert(REFRESH_REQUEST), agent.toString(), request.full(), request.time(), request.entry());
    }

    List<Asked> requests(Participant agent) {
        return sql.dsl()
                .select(REFRESH_REQUEST.ADDED, REFRESH_REQUEST.REQUESTED_AT, REFRESH_REQUEST.IS_FULL)
                .from(REFRESH_REQUEST)
                .where(REFRESH_REQUEST.SOURCE.eq(agent.toString()))
                .orderBy(REFRESH_REQUEST.ADDED)
                .fetch(row -> new Asked(row.value1(), row.value2(), row.value3()));
    }

    List<Applied> applied(Participant agent) {
        return sql.dsl()
                .select(INSTRUCTION.ADDED, INSTRUCTION_STATE.ATTEMPTED_AT)
                .from(INSTRUCTION)
                .crossJoin(INSTRUCTION_STATE)
                .where(
                        InstructionStore.joined(),
                        INSTRUCTION.DISTRIBUTOR.isNotNull(),
                        INSTRUCTION.SOURCE.eq(agent.toString()),
                        InstructionStore.isIn(InstructionState.APPLIED))
                .orderBy(INSTRUCTION.ADDED)
                .fetch(row -> new Applied(row.value1(), row.value2()));
    }
}
