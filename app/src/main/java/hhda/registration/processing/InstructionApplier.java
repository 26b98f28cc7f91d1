package hhda.registration.processing;

import hhda.ledger.LedgerAction;
import hhda.market.Market;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.HistoryDifference;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionStatus;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.InstructionRemark;
import hhda.registration.problem.LoggedReason;
import hhda.registration.rules.FailureReason;
import hhda.registration.rules.InstructionVerdict;
import hhda.registration.rules.SupersessionRules;
import hhda.registration.rules.ValidationRule;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RelationshipStore;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** HH 2.4.3, NHH 3.4.3: attempts instructions inside one transaction, storing what comes of each under its own ledger entry. */
public final class InstructionApplier {
    private final Transaction tx;
    private final Market market;
    private final InstructionStore instructions;
    private final RelationshipStore relationships;
    private final FailureReasonStore reasons;
    private final Settings settings;
    private final SupersessionRules supersession;
    private final InstructionEvaluator evaluator;
    private final Set<Participant> heldUp = new HashSet<>();

    public InstructionApplier(Transaction tx) {
        StandingData standing = StandingData.read(tx.sql(), Ledger.NOW);
        this.tx = tx;
        this.market = WorkspaceIdentity.read(tx.sql()).market();
        this.instructions = new InstructionStore(tx.sql());
        this.relationships = new RelationshipStore(tx.sql());
        this.reasons = new FailureReasonStore(tx.sql());
        this.settings = Settings.read(tx.sql(), Ledger.NOW);
        this.supersession = new SupersessionRules(standing, tx.today());
        this.evaluator = new InstructionEvaluator(tx.sql(), standing, tx.today());
    }

    AttemptOutcome takeUp(InstructionWithStatus tracked, Progress progress) {
        return tracked.status().reprocess()
                ? reprocess(tracked.instruction().id(), progress)
                : attempt(tracked, progress);
    }

    /** Puts an instruction in the problem log for an error of ours, which is no reason to give its agent. */
    void failOnError(InstructionWithStatus tracked, String note) {
        Instruction instruction = tracked.instruction();
        FailureReason reason = FailureReason.of(ValidationRule.UNFORESEEN_ERROR, note);
        InstructionState state = instruction.isRefresh() ? InstructionState.DISCARDED : InstructionState.FAILED;
        reasons.add(instruction.id(), instruction.mpan(), reason, reason.code(market, settings), tx.entry());
        InstructionStatus status =
                InstructionStatus.after(new InstructionStatus.Attempt(tx.entry(), tx.now(), null, null), state, note);
        instructions.setStatus(
                instruction.id(), status.marked(false, tracked.status().isResendDue()), tx.entry());
        reasons.of(instruction.id())
                .forEach(each -> reasons.resolve(each.id(), LoggedReason.Resolution.OURS, tx.entry()));
        tx.record(
                instruction.isRefresh()
                        ? instruction.change(
                                LedgerAction.INSTRUCTION_DISCARDED, instruction.heading() + " was discarded. " + note)
                        : instruction.change(
                                LedgerAction.INSTRUCTION_FAILED, instruction.heading() + " failed. " + note));
    }

    private AttemptOutcome attempt(InstructionWithStatus tracked, Progress progress) {
        Instruction instruction = tracked.instruction();
        if (heldUp.contains(instruction.source())) {
            return AttemptOutcome.SKIPPED;
        }
        boolean applied = instruction.isRefresh()
                ? new RefreshApplier(this, tx, evaluator, instruction, market, progress).attempt()
                : attemptOrdinary(instruction, tracked.status());
        return applied ? AttemptOutcome.APPLIED : AttemptOutcome.NOT_APPLIED;
    }

    /** Takes a marked instruction up again, unless something applied since it was marked has overtaken it. */
    private AttemptOutcome reprocess(long id, Progress progress) {
        InstructionWithStatus tracked = instructions.get(id);
        Optional<String> whyNot = new ReprocessGuard(tx.sql(), supersession).whyCannotReprocess(tracked);
        if (whyNot.isEmpty()) {
            return attempt(tracked, progress);
        }
        if (!tracked.status().reprocess()) {
            return AttemptOutcome.SKIPPED;
        }
        instructions.setStatus(
                id, tracked.status().marked(false, tracked.status().resend()), tx.entry());
        tx.record(tracked.instruction().change(LedgerAction.PROBLEM_MARKED, whyNot.get()));
        return AttemptOutcome.NOT_APPLIED;
    }

    /** NHH 3.4.3: the analyst's decision on a refresh that is waiting for one. */
    public void decide(long id, boolean accept, String reason, Progress progress) {
        InstructionWithStatus tracked = instructions.get(id);
        Instruction refresh = tracked.instruction();
        if (tracked.status().state() != InstructionState.AWAITING) {
            throw new Refusal(
                    refresh.title() + " is " + Words.key(tracked.status().state())
                            + ". Only a refresh that is awaiting a decision can be accepted or discarded.");
        }
        if (accept) {
            requireNoEarlierRefreshWaiting(refresh);
            new RefreshApplier(this, tx, evaluator, refresh, market, progress).accept(Refusal.requireReason(reason));
        } else {
            instructions.setStatus(
                    id,
                    InstructionStatus.after(
                            Objects.requireNonNull(tracked.status().attempt()),
                            InstructionState.DISCARDED,
                            "Discarded by " + tx.user() + ": " + Refusal.requireReason(reason)),
                    tx.entry());
            tx.record(refresh.change(LedgerAction.INSTRUCTION_DISCARDED, refresh.heading() + " was discarded.")
                    .because(reason.strip()));
        }
    }

    private void requireNoEarlierRefreshWaiting(Instruction refresh) {
        for (InstructionWithStatus waiting : instructions.all(InstructionFilter.ALL.in(InstructionState.AWAITING))) {
            Instruction other = waiting.instruction();
            if (other.source().equals(refresh.source()) && other.number() < refresh.number()) {
                throw new Refusal(other.title() + " is an earlier refresh, and must be accepted or discarded first.");
            }
        }
    }

    /** Attempts an instruction that is not a refresh, and gives whether it was applied. */
    private boolean attemptOrdinary(Instruction instruction, InstructionStatus before) {
        InstructionEvaluator.Evaluation evaluation = evaluator.ordinary(instruction);
        if (evaluation.verdict() instanceof InstructionVerdict.Failed failed) {
            recordFailure(instruction, before, evaluation, failed);
            return false;
        }
        InstructionVerdict.Applied applied = (InstructionVerdict.Applied) evaluation.verdict();
        String note = keep(instruction, evaluation, applied).describe();
        conclude(
                instruction,
                InstructionState.APPLIED,
                applied.remarks().isEmpty() ? note : note + " " + String.join(" ", applied.remarks()),
                null);
        InstructionContent content = new InstructionContent(
                Objects.requireNonNull(instruction.type()), instruction.significantDate(), evaluation.given());
        // NHH 3.4.3 b: the short closing form supersedes nothing. We do the same in both markets.
        if (!content.isShortClosingForm()) {
            supersessionRecorder().after(instruction, instructions.failedFor(instruction.subject()), mpan -> true);
        }
        return true;
    }

    /** If it has failed before, it keeps an unsent request to resend, and any reason that was ours stays ours. */
    private void recordFailure(
            Instruction instruction,
            InstructionStatus before,
            InstructionEvaluator.Evaluation evaluation,
            InstructionVerdict.Failed failed) {
        List<FailureReason> ours = before.attempt() == null
                ? List.of()
                : reasons.of(instruction.id()).stream()
                        .filter(each -> each.resolution() != LoggedReason.Resolution.THEIRS)
                        .map(LoggedReason::reason)
                        .toList();
        keepReasons(instruction, evaluation, failed);
        InstructionStatus.Attempt attempt = new InstructionStatus.Attempt(
                tx.entry(),
                tx.now(),
                concerned(evaluation, RelationshipType.SUP),
                concerned(evaluation, RelationshipType.GGP));
        instructions.setStatus(
                instruction.id(),
                InstructionStatus.after(
                                attempt,
                                InstructionState.FAILED,
                                failed.reasons().get(0).sentence())
                        .marked(false, before.isResendDue()),
                tx.entry());
        if (!ours.isEmpty()) {
            reasons.of(instruction.id()).stream()
                    .filter(each -> ours.contains(each.reason()))
                    .forEach(each -> reasons.resolve(each.id(), LoggedReason.Resolution.OURS, tx.entry()));
        }
        tx.record(instruction.change(
                LedgerAction.INSTRUCTION_FAILED,
                instruction.heading() + " failed. "
                        + failed.reasons().stream().map(FailureReason::sentence).collect(Collectors.joining(" "))));
    }

    HistoryDifference keep(
            Instruction instruction, InstructionEvaluator.Evaluation evaluation, InstructionVerdict.Applied verdict) {
        String mpan = Objects.requireNonNull(evaluation.mpan());
        verdict.remarks()
                .forEach(remark -> instructions.add(instruction.id(), new InstructionRemark(mpan, remark), tx.entry()));
        return relationships.replace(
                new Mpan(Long.parseLong(mpan)), instruction.viewer(), evaluation.held(), verdict.history(), tx.entry());
    }

    void keepReasons(
            Instruction instruction, InstructionEvaluator.Evaluation evaluation, InstructionVerdict.Failed failed) {
        failed.reasons()
                .forEach(reason -> reasons.add(
                        instruction.id(), evaluation.mpan(), reason, reason.code(market, settings), tx.entry()));
    }

    void conclude(Instruction instruction, InstructionState state, String note, @Nullable String reason) {
        // A refresh that is discarded again keeps an unsent request to resend.
        boolean resend = state == InstructionState.DISCARDED
                && instructions.get(instruction.id()).status().isResendDue();
        instructions.setStatus(
                instruction.id(),
                InstructionStatus.after(new InstructionStatus.Attempt(tx.entry(), tx.now(), null, null), state, note)
                        .marked(false, resend),
                tx.entry());
        LedgerAction action = switch (state) {
            case APPLIED -> LedgerAction.INSTRUCTION_APPLIED;
            case AWAITING -> LedgerAction.INSTRUCTION_AWAITING;
            default -> LedgerAction.INSTRUCTION_DISCARDED;
        };
        tx.record(instruction
                .change(
                        action,
                        instruction.heading()
                                + (state == InstructionState.AWAITING
                                        ? " is awaiting a decision. "
                                        : " was " + Words.key(state) + ". ")
                                + note)
                .because(reason));
        if (state == InstructionState.AWAITING) {
            heldUp.add(instruction.source());
        }
    }

    SupersessionRecorder supersessionRecorder() {
        return new SupersessionRecorder(tx, supersession, market);
    }

    /** The latest value of a type in the instruction, or failing that in what is held. */
    private static @Nullable String concerned(InstructionEvaluator.Evaluation evaluation, RelationshipType type) {
        String given = new RelationshipHistory(evaluation.given()).latest(type, LocalDate.MAX);
        return given != null
                ? given
                : HeldRelationship.history(evaluation.held()).latest(type, LocalDate.MAX);
    }
}
