package hhda.registration.store;

import static hhda.store.schema.Tables.INSTRUCTION_PART;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.VIEWED_RELATIONSHIP;

import hhda.exchange.ReceivedFileStore;
import hhda.ledger.LedgerAction;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The SQL that gathers all that was ever known of one Metering System. */
public final class SystemAuditTrailStore {
    private final SqlSession sql;

    public SystemAuditTrailStore(SqlSession sql) {
        this.sql = sql;
    }

    public SystemAuditTrail read(Mpan mpan) {
        List<SystemAuditTrail.Fact> facts = sql.dsl()
                .select()
                .from(VIEWED_RELATIONSHIP)
                .where(VIEWED_RELATIONSHIP.MPAN.eq(mpan.core()))
                .fetch(row -> new SystemAuditTrail.Fact(
                        new Relationship(
                                RelationshipType.valueOf(row.get(VIEWED_RELATIONSHIP.TYPE)),
                                row.get(VIEWED_RELATIONSHIP.REGISTRATION_DAY),
                                row.get(VIEWED_RELATIONSHIP.FROM_DAY),
                                row.get(VIEWED_RELATIONSHIP.TO_DAY),
                                row.get(VIEWED_RELATIONSHIP.VALUE)),
                        RelationshipStore.viewer(row.get(VIEWED_RELATIONSHIP.VIEWER)),
                        row.get(VIEWED_RELATIONSHIP.ADDED),
                        Objects.requireNonNullElse(row.get(VIEWED_RELATIONSHIP.RETIRED), Ledger.NOW)));
        Set<Long> entries = facts.stream()
                .flatMap(fact -> Stream.of(fact.added(), fact.retired()))
                .collect(Collectors.toSet());
        SortedSet<Long> ids = new TreeSet<>(sql.dsl()
                .select(INSTRUCTION_PART.INSTRUCTION_ID)
                .from(INSTRUCTION_PART)
                .where(INSTRUCTION_PART.MPAN.eq(mpan.toString()))
                .fetch(INSTRUCTION_PART.INSTRUCTION_ID));
        ids.addAll(sql.dsl()
                .select(LEDGER.INSTRUCTION_ID)
                .from(LEDGER)
                .where(LEDGER.ENTRY.in(entries), LEDGER.INSTRUCTION_ID.isNotNull())
                .fetch(LEDGER.INSTRUCTION_ID));
        return new SystemAuditTrail(
                mpan, facts, ids.stream().map(id -> event(id, mpan)).toList());
    }

    private SystemAuditTrail.Event event(long id, Mpan mpan) {
        Instruction instruction = new InstructionStore(sql).get(id).instruction();
        // A mark on a failed or discarded instruction adds a row, but neither changes its state nor is an attempt.
        List<SystemAuditTrail.Turn> turns = sql.dsl()
                .select(LEDGER.ENTRY, LEDGER.MADE_AT, INSTRUCTION_STATE.STATE)
                .from(INSTRUCTION_STATE)
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(INSTRUCTION_STATE.ADDED))
                .where(
                        INSTRUCTION_STATE.INSTRUCTION_ID.eq(id),
                        LEDGER.ACTION.ne(Words.key(LedgerAction.PROBLEM_MARKED)),
                        INSTRUCTION_STATE
                                .ATTEMPT
                                .eq(INSTRUCTION_STATE.ADDED)
                                .or(InstructionStore.isIn(
                                        InstructionState.UNPROCESSED,
                                        InstructionState.SUPERSEDED,
                                        InstructionState.DISCARDED)))
                .orderBy(LEDGER.ENTRY)
                .fetch(row ->
                        new SystemAuditTrail.Turn(row.value1(), row.value2(), InstructionState.valueOf(row.value3())));
        return new SystemAuditTrail.Event(
                instruction,
                new ReceivedFileStore(sql).get(instruction.file()).arrival().name(),
                new InstructionContentStore(sql)
                        .part(id, mpan.toString())
                        .map(InstructionContentStore.Part::relationships)
                        .orElse(List.of()),
                turns);
    }
}
