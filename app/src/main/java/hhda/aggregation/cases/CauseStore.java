package hhda.aggregation.cases;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_PART;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.LOADED_DAY;
import static hhda.store.schema.Tables.REFUSED_DAY;
import static hhda.store.schema.Tables.SPAN;

import hhda.consumption.ConsumptionStore;
import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.registration.history.EnergisationStatus;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionType;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import org.jooq.impl.DSL;

/** The SQL that looks for what may explain one Metering System's cases. */
final class CauseStore {
    private final SqlSession sql;
    private final Mpan mpan;

    /** A stretch of our appointment. */
    record Span(DateRange days, ParticipantId supplier, ParticipantId collector, boolean energised) {}

    record OpenInstruction(long id, Participant source, long number, InstructionState state, boolean appoints) {}

    record FileDay(long file, LocalDate day) {}

    CauseStore(SqlSession sql, Mpan mpan) {
        this.sql = sql;
        this.mpan = mpan;
    }

    /** Oldest first. */
    List<Span> spans() {
        return sql.dsl()
                .select(SPAN.FROM_DAY, SPAN.TO_DAY, SPAN.SUPPLIER, SPAN.COLLECTOR, SPAN.STATUS)
                .from(SPAN)
                .where(SPAN.MPAN.eq(mpan.core()), SPAN.RETIRED.isNull())
                .orderBy(SPAN.FROM_DAY)
                .fetch(row -> new Span(
                        DateRange.of(row.value1(), row.value2()),
                        new ParticipantId(row.value3()),
                        new ParticipantId(row.value4()),
                        row.value5().equals(EnergisationStatus.ENERGISED.code())));
    }

    /** Instructions and refreshes about it that have not been applied, and that start by a day. */
    List<OpenInstruction> openInstructions(LocalDate day) {
        return sql.dsl()
                .select(
                        INSTRUCTION.ID,
                        INSTRUCTION.SOURCE,
                        INSTRUCTION.NUMBER,
                        INSTRUCTION_STATE.STATE,
                        INSTRUCTION.TYPE)
                .from(INSTRUCTION)
                .crossJoin(INSTRUCTION_STATE)
                .where(
                        INSTRUCTION.ID.in(DSL.select(INSTRUCTION.ID)
                                .from(INSTRUCTION)
                                .where(INSTRUCTION.MPAN.eq(mpan.toString()))
                                .union(DSL.select(INSTRUCTION_PART.INSTRUCTION_ID)
                                        .from(INSTRUCTION_PART)
                                        .where(INSTRUCTION_PART.MPAN.eq(mpan.toString())))),
                        INSTRUCTION_STATE.INSTRUCTION_ID.eq(INSTRUCTION.ID),
                        INSTRUCTION_STATE.RETIRED.isNull(),
                        INSTRUCTION_STATE.STATE.notIn(
                                InstructionState.APPLIED.name(), InstructionState.SUPERSEDED.name()),
                        INSTRUCTION.SIGNIFICANT_DAY.le(day))
                .orderBy(INSTRUCTION.ID.desc())
                .fetch(row -> new OpenInstruction(
                        row.value1(),
                        Participant.parse(row.value2()),
                        row.value3(),
                        InstructionState.valueOf(row.value4()),
                        InstructionType.APPOINTMENT.name().equals(row.value5())
                                || InstructionType.REFRESH.name().equals(row.value5())));
    }

    /** Its days that were refused from files that otherwise loaded, the latest first. */
    List<FileDay> refused(DateRange days) {
        return sql.dsl()
                .select(REFUSED_DAY.FILE_ID, REFUSED_DAY.DAY)
                .from(REFUSED_DAY)
                .where(REFUSED_DAY.MPAN.eq(mpan.toString()), REFUSED_DAY.DAY.between(days.from(), days.to()))
                .orderBy(REFUSED_DAY.DAY.desc())
                .fetch(row -> new FileDay(row.value1(), row.value2()));
    }

    /** The withdrawn files that have its values for a day. */
    List<Long> withdrawn(LocalDate day) {
        return sql.dsl()
                .selectDistinct(CONSUMPTION_FILE.FILE_ID)
                .from(CONSUMPTION)
                .join(CONSUMPTION_FILE)
                .on(CONSUMPTION_FILE.ADDED.eq(CONSUMPTION.ADDED))
                .where(
                        CONSUMPTION.DAY.eq(day),
                        CONSUMPTION.MPAN.eq(mpan.core()),
                        CONSUMPTION.ADDED.in(ConsumptionStore.withdrawnEntries(Ledger.NOW)))
                .fetch(CONSUMPTION_FILE.FILE_ID);
    }

    boolean hasSentAnything(ParticipantId collector, LocalDate day) {
        return sql.dsl()
                .fetchExists(DSL.selectOne()
                        .from(LOADED_DAY)
                        .join(CONSUMPTION_FILE)
                        .on(CONSUMPTION_FILE.ADDED.eq(LOADED_DAY.ENTRY))
                        .where(LOADED_DAY.DAY.eq(day), CONSUMPTION_FILE.COLLECTOR.eq(collector.text())));
    }
}
