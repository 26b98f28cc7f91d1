package hhda.registration.rules;

import hhda.market.ParticipantId;
import hhda.registration.instruction.Instruction;
import hhda.standing.StandingData;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How later instructions bear on failed ones: which they supersede, and which they stop from being reprocessed. */
public record SupersessionRules(StandingData standing, LocalDate today) {
    /** HH 2.4.3, NHH 3.4.3 a to d: whether applying one instruction supersedes a failed one. */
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
        Optional<ParticipantId> distributor = distributorOf(failed);
        return distributor.isEmpty()
                || !standing.hasFutureAppointment(failed.source().id(), distributor.get(), today);
    }

    /** HH 2.4.4 a, NHH 3.4.4 a: whether an applied instruction makes it invalid to reprocess a failed or discarded one. */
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

    /** NHH 2: a Metering System's distributor follows from its MPAN, and never changes. A refresh names its own. */
    public Optional<ParticipantId> distributorOf(Instruction instruction) {
        String mpan = instruction.mpan();
        if (mpan == null) {
            return Optional.ofNullable(instruction.distributor());
        }
        return mpan.length() == 13
                ? standing.distributorOf(Integer.parseInt(mpan.substring(0, 2)), today)
                : Optional.empty();
    }

    /** Why the instructions that were applied since forbid reprocessing a failed or discarded one, if they do. */
    public Optional<String> whyOvertaken(Instruction problem, List<Instruction> appliedSince) {
        return appliedSince.stream()
                .filter(applied -> forbidsReprocessing(applied, problem))
                .min(Comparator.comparingLong(Instruction::number))
                .map(applied -> problem.title() + " cannot be reprocessed, because instruction " + applied.number()
                        + " (" + applied.typeTitle() + ", " + applied.subject() + ") has been applied since.");
    }
}
