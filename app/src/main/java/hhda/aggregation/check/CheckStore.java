package hhda.aggregation.check;

import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.SPAN;

import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionType;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL that only the checks need. */
final class CheckStore {
    private static final PreparedSql LAST_SPAN =
            PreparedSql.of(DSL.select(SPAN.GSP_GROUP, SPAN.SUPPLIER, INSTRUCTION.ID, INSTRUCTION.TYPE)
                    .from(SPAN)
                    .join(LEDGER)
                    .on(LEDGER.ENTRY.eq(SPAN.RETIRED))
                    .join(INSTRUCTION)
                    .on(INSTRUCTION.ID.eq(LEDGER.INSTRUCTION_ID))
                    .where(
                            SPAN.MPAN.eq(0L),
                            SPAN.FROM_DAY.le(LocalDate.EPOCH),
                            SPAN.TO_DAY.isNull().or(SPAN.TO_DAY.ge(LocalDate.EPOCH)),
                            SPAN.RETIRED.le(0L))
                    .orderBy(SPAN.RETIRED.desc())
                    .limit(DSL.inline(1)));

    private final SqlSession sql;
    private final long knownAt;

    /** Where a Metering System was settled until a refresh ended our appointment. */
    record EndedAppointment(GspGroup gspGroup, ParticipantId supplier, long refresh) {}

    /** An instruction that has not been applied. A refresh has no MPAN. */
    record OpenInstruction(
            long id,
            Participant source,
            long number,
            @Nullable String mpan,
            InstructionState state) {}

    CheckStore(SqlSession sql, long knownAt) {
        this.sql = sql;
        this.knownAt = knownAt;
    }

    /** Empty unless we were once appointed on the day, and it was a refresh that last took that away. */
    Optional<EndedAppointment> endedByRefresh(Mpan mpan, LocalDate day) {
        List<Optional<EndedAppointment>> last = sql.list(
                LAST_SPAN,
                row -> InstructionType.REFRESH.name().equals(row.getString(4))
                        ? Optional.of(new EndedAppointment(
                                new GspGroup(row.getString(1)), new ParticipantId(row.getString(2)), row.getLong(3)))
                        : Optional.empty(),
                mpan.core(),
                day,
                day,
                knownAt);
        return last.isEmpty() ? Optional.empty() : last.get(0);
    }

    /** The first few that are failed or waiting, and could change a day because they take effect on or before it. */
    List<OpenInstruction> openInstructions(LocalDate day, int most) {
        return sql.dsl()
                .select(
                        INSTRUCTION.ID,
                        INSTRUCTION.SOURCE,
                        INSTRUCTION.NUMBER,
                        INSTRUCTION.MPAN,
                        INSTRUCTION_STATE.STATE)
                .from(INSTRUCTION_STATE)
                .crossJoin(INSTRUCTION)
                .where(
                        INSTRUCTION.ID.eq(INSTRUCTION_STATE.INSTRUCTION_ID),
                        INSTRUCTION_STATE.RETIRED.isNull(),
                        INSTRUCTION_STATE.STATE.in(
                                InstructionState.FAILED.name(),
                                InstructionState.UNPROCESSED.name(),
                                InstructionState.DISCARDED.name()),
                        INSTRUCTION.SIGNIFICANT_DAY.le(day))
                .limit(most)
                .fetch(row -> new OpenInstruction(
                        row.value1(),
                        Participant.parse(row.value2()),
                        row.value3(),
                        row.value4(),
                        InstructionState.valueOf(row.value5())));
    }
}
