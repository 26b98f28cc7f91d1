package hhda.registration;

import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.REFRESH_REQUEST;

import hhda.exchange.FileStore;
import hhda.market.Dates;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Role;
import hhda.market.SettlementDay;
import hhda.store.Action;
import hhda.store.Change;
import hhda.store.Prepared;
import hhda.store.Sql;
import hhda.store.Transaction;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * How an agent stands with the rule that a full refresh is loaded at least every 13 months.
 *
 * @param requested when a refresh was last asked for, if that is since the last one was applied
 * @param dueBy 13 months from the last full refresh or, with none, from the agent's first file
 */
public record RefreshStanding(
        @Nullable Instant lastFull,
        @Nullable Instant requested,
        @Nullable LocalDate dueBy) {
    private static final int MONTHS = 13;
    /** An agent has 15 working days to deliver, and a discarded refresh must be asked for again. */
    private static final int MONTHS_OF_WARNING = 2;

    public static RefreshStanding of(Sql sql, Participant agent) {
        String source = agent.toString();
        Instant lastFull = sql.dsl()
                .select(DSL.max(INSTRUCTION_STATE.ATTEMPTED_AT))
                .from(INSTRUCTION)
                .crossJoin(INSTRUCTION_STATE)
                .where(
                        InstructionStore.joined(),
                        INSTRUCTION.DISTRIBUTOR.isNotNull(),
                        INSTRUCTION.SOURCE.eq(source),
                        InstructionStore.isIn(InstructionState.APPLIED))
                .fetchSingle()
                .value1();
        Instant requested = sql.dsl()
                .select(DSL.max(REFRESH_REQUEST.REQUESTED_AT))
                .from(REFRESH_REQUEST)
                .where(
                        REFRESH_REQUEST.SOURCE.eq(source),
                        lastFull == null ? DSL.noCondition() : REFRESH_REQUEST.REQUESTED_AT.gt(lastFull))
                .fetchSingle()
                .value1();
        Optional<Instant> since = Optional.ofNullable(lastFull)
                .or(() -> new FileStore(sql)
                        .instructionFiles(agent).stream()
                                .filter(file -> agent.role().equals(Role.SMRA))
                                .map(file -> file.arrival().delivered())
                                .findFirst());
        return new RefreshStanding(
                lastFull,
                requested,
                since.map(time -> SettlementDay.dateAt(time).plusMonths(MONTHS)).orElse(null));
    }

    public static void recordRequest(Transaction tx, Participant agent, boolean full, String reason) {
        tx.sql().execute(Prepared.insert(REFRESH_REQUEST), agent.toString(), full, tx.now(), tx.entry());
        tx.record(Change.of(
                        Action.REFRESH_REQUESTED,
                        "A " + (full ? "full" : "selective") + " refresh was requested from " + agent + ".")
                .from(agent)
                .because(Refusal.requireReason(reason)));
    }

    public Optional<String> warning(LocalDate today) {
        return Optional.ofNullable(dueBy)
                .filter(due -> !today.isBefore(due.minusMonths(MONTHS_OF_WARNING)))
                .map(due -> "A full refresh " + (today.isAfter(due) ? "was due" : "is due") + " by " + Dates.show(due)
                        + ".");
    }
}
