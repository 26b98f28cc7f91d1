package hhda.registration.store;

import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.REFRESH_REQUEST;

import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.registration.instruction.InstructionState;
import hhda.registration.problem.RefreshSchedule;
import hhda.registration.problem.RefreshSchedule.Applied;
import hhda.registration.problem.RefreshSchedule.Asked;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SQL for the refreshes that we asked an agent for, and those that were applied. Each list is oldest first. */
public final class RefreshStore {
    private final SqlSession sql;

    public RefreshStore(SqlSession sql) {
        this.sql = sql;
    }

    public RefreshSchedule schedule(Participant agent) {
        return RefreshSchedule.of(requests(agent), applied(agent), firstDelivery(agent));
    }

    /** Only a registration service owes us refreshes, so a collector's files do not count. */
    private @Nullable Instant firstDelivery(Participant agent) {
        if (!agent.role().equals(MarketRole.SMRA)) {
            return null;
        }
        List<ReceivedFile> files = new ReceivedFileStore(sql).instructionFiles(agent);
        return files.isEmpty() ? null : files.get(0).arrival().delivered();
    }

    public void addRequest(Participant agent, Asked request) {
        sql.execute(
                PreparedSql.insert(REFRESH_REQUEST), agent.toString(), request.full(), request.time(), request.entry());
    }

    private List<Asked> requests(Participant agent) {
        return sql.dsl()
                .select(REFRESH_REQUEST.ADDED, REFRESH_REQUEST.REQUESTED_AT, REFRESH_REQUEST.IS_FULL)
                .from(REFRESH_REQUEST)
                .where(REFRESH_REQUEST.SOURCE.eq(agent.toString()))
                .orderBy(REFRESH_REQUEST.ADDED)
                .fetch(row -> new Asked(row.value1(), row.value2(), row.value3()));
    }

    private List<Applied> applied(Participant agent) {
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
