package hhda.registration.processing;

import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.REFRESH_FAILURE;

import hhda.market.ParticipantId;
import hhda.market.Words;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailure;
import hhda.standing.StandingData;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** How later instructions bear on failed ones: which they supersede, and which they stop from being reprocessed. */
public record SupersessionRules(StandingData standing, LocalDate today) {
    /** Whether applying one instruction supersedes a failed one. The short closing form supersedes none. */
    public boolean supersedes(Instruction applied, Instruction failed) {
        if (failed.significantDate().isBefore(applied.significantDate()) || !sameSubject(applied, failed)) {
            return false;
        }
        if (applied.type() == null || (!applied.type().isWhole() && applied.type() != failed.type())) {
            return false;
        }
        if (failed.source().equals(applied.source())) {
            return failed.number() < applied.number();
        }
        if (failed.isFromCollector() || applied.isFromCollector()) {
            return false;
        }
        // An agent that is about to take over may have sent its instruction early, and that can still be reprocessed.
        return distributorOf(failed)
                .filter(distributor ->
                        standing.hasFutureAppointment(failed.source().id(), distributor, today))
                .isEmpty();
    }

    /** Whether an applied instruction makes it invalid to reprocess a failed or discarded one. */
    public boolean forbidsReprocessing(Instruction applied, Instruction problem) {
        if (!applied.source().equals(problem.source())
                || applied.number() <= problem.number()
                || !sameSubject(applied, problem)) {
            return false;
        }
        return isWhole(applied) || isWhole(problem) || applied.type() == problem.type();
    }

    private static boolean isWhole(Instruction instruction) {
        return instruction.type() != null && instruction.type().isWhole();
    }

    private boolean sameSubject(Instruction one, Instruction other) {
        if (!one.isRefresh() && !other.isRefresh()) {
            return one.subject().equals(other.subject());
        }
        return distributorOf(one).isPresent() && distributorOf(one).equals(distributorOf(other));
    }

    Optional<ParticipantId> distributorOf(Instruction instruction) {
        String mpan = instruction.mpan();
        if (mpan == null) {
            return Optional.ofNullable(instruction.distributor());
        }
        return mpan.length() == 13
                ? standing.distributorOf(Integer.parseInt(mpan.substring(0, 2)), today)
                : Optional.empty();
    }

    /** Why an instruction cannot be reprocessed, if it cannot. */
    public Optional<String> whyCannotReprocess(SqlSession sql, InstructionWithStatus tracked) {
        Instruction problem = tracked.instruction();
        if (!tracked.status().state().isProblem()) {
            return Optional.of(
                    problem.title() + " is " + Words.key(tracked.status().state()) + ", so it cannot be reprocessed.");
        }
        Condition later = InstructionStore.isIn(InstructionState.APPLIED)
                .and(INSTRUCTION.SOURCE.eq(problem.source().toString()))
                .and(INSTRUCTION.NUMBER.gt(problem.number()));
        Condition sameSystems = !problem.isRefresh()
                ? INSTRUCTION.MPAN.eq(problem.subject())
                : DSL.or(standing.shortCodesOf(Objects.requireNonNull(problem.distributor()), today).stream()
                                .map(code -> INSTRUCTION.MPAN.startsWith(code.toString()))
                                .toList())
                        .and(INSTRUCTION.MPAN.isNotNull());
        InstructionStore store = new InstructionStore(sql);
        return Stream.of(
                        sameSystems,
                        INSTRUCTION.DISTRIBUTOR.eq(
                                distributorOf(problem).map(ParticipantId::text).orElse("")))
                .flatMap(subject ->
                        store.where(later.and(subject), problem.isRefresh() ? 1 : Integer.MAX_VALUE).stream())
                .map(InstructionWithStatus::instruction)
                .filter(applied -> forbidsReprocessing(applied, problem))
                // A refresh overtakes nothing for a Metering System that it failed for.
                .filter(applied -> !applied.isRefresh()
                        || RefreshFailure.where(
                                        sql,
                                        REFRESH_FAILURE
                                                .INSTRUCTION_ID
                                                .eq(applied.id())
                                                .and(REFRESH_FAILURE.MPAN.eq(problem.subject())))
                                .isEmpty())
                .min(Comparator.comparingLong(Instruction::number))
                .map(applied -> problem.title() + " cannot be reprocessed, because instruction " + applied.number()
                        + " (" + applied.typeTitle() + ", " + applied.subject() + ") has been applied since.");
    }
}
