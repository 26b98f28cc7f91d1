package hhda.registration.processing;

import hhda.market.Market;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.Difference;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.History;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Content;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.Status;
import hhda.registration.instruction.Tracked;
import hhda.registration.rules.Reason;
import hhda.registration.rules.Rule;
import hhda.registration.rules.Verdict;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.LoggedReason;
import hhda.registration.store.ReasonStore;
import hhda.registration.store.RelationshipStore;
import hhda.standing.Identity;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Action;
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

/** Attempts instructions inside one transaction, storing what comes of each under its own ledger entry. */
public final class Attempts {
    private final Transaction tx;
    private final Market market;
    private final InstructionStore instructions;
    private final RelationshipStore relationships;
    private final ReasonStore reasons;
    private final Settings settings;
    private final Succession succession;
    private final Trial trial;
    private final Set<Participant> heldUp = new HashSet<>();

    public Attempts(Transaction tx) {
        Standing standing = Standing.read(tx.sql(), Ledger.NOW);
        this.tx = tx;
        this.market = Identity.read(tx.sql()).market();
        this.instructions = new InstructionStore(tx.sql());
        this.relationships = new RelationshipStore(tx.sql());
        this.reasons = new ReasonStore(tx.sql());
        this.settings = Settings.read(tx.sql(), Ledger.NOW);
        this.succession = new Succession(standing, tx.today());
        this.trial = new Trial(tx.sql(), standing, tx.today());
    }

    /** Whether it was applied; empty if it was not attempted, because a refresh before it is now waiting for an analyst. */
    Optional<Boolean> takeUp(Tracked tracked, Progress progress) {
        return tracked.status().reprocess()
                ? reprocess(tracked.instruction().id(), progress)
                : attempt(tracked, progress);
    }

    /** Puts an instruction in the problem log for an error of ours, which is no reason to give its agent. */
    void failOnError(Tracked tracked, String note) {
        Instruction instruction = tracked.instruction();
        Reason reason = Reason.of(Rule.UNFORESEEN_ERROR, note);
        InstructionState state = instruction.isRefresh() ? InstructionState.DISCARDED : InstructionState.FAILED;
        reasons.add(instruction.id(), instruction.mpan(), reason, reason.code(market, settings), tx.entry());
        Status status = Status.after(new Status.Attempt(tx.entry(), tx.now(), null, null), state, note);
        instructions.setStatus(
                instruction.id(), status.marked(false, tracked.status().isResendDue()), tx.entry());
        reasons.of(instruction.id())
                .forEach(each -> reasons.resolve(each.id(), LoggedReason.Resolution.OURS, tx.entry()));
        tx.record(
                instruction.isRefresh()
                        ? instruction.change(
                                Action.INSTRUCTION_DISCARDED, instruction.heading() + " was discarded. " + note)
                        : instruction.change(Action.INSTRUCTION_FAILED, instruction.heading() + " failed. " + note));
    }

    private Optional<Boolean> attempt(Tracked tracked, Progress progress) {
        Instruction instruction = tracked.instruction();
        if (heldUp.contains(instruction.source())) {
            return Optional.empty();
        }
        return Optional.of(
                instruction.isRefresh()
                        ? new RefreshAttempt(this, tx, trial, instruction, progress).attempt(market)
                        : ordinary(instruction, tracked.status()));
    }

    /** Takes a marked instruction up again, unless something applied since it was marked has overtaken it. */
    private Optional<Boolean> reprocess(long id, Progress progress) {
        Tracked tracked = instructions.get(id);
        Optional<String> bar = succession.barToReprocessing(tx.sql(), tracked);
        if (bar.isEmpty()) {
            return attempt(tracked, progress);
        }
        if (!tracked.status().reprocess()) {
            return Optional.empty();
        }
        instructions.setStatus(
                id, tracked.status().marked(false, tracked.status().resend()), tx.entry());
        tx.record(tracked.instruction().change(Action.PROBLEM_MARKED, bar.get()));
        return Optional.of(false);
    }

    /** The analyst's decision on a non half hourly refresh that is waiting for one. */
    public void decide(long id, boolean accept, String reason, Progress progress) {
        Tracked tracked = instructions.get(id);
        Instruction refresh = tracked.instruction();
        if (tracked.status().state() != InstructionState.AWAITING) {
            throw new Refusal(
                    refresh.title() + " is " + Words.key(tracked.status().state())
                            + ". Only a refresh that is awaiting a decision can be accepted or discarded.");
        }
        if (accept) {
            instructions.where(InstructionStore.isIn(InstructionState.AWAITING), Integer.MAX_VALUE).stream()
                    .map(Tracked::instruction)
                    .filter(other -> other.source().equals(refresh.source()) && other.number() < refresh.number())
                    .findFirst()
                    .ifPresent(earlier -> {
                        throw new Refusal(
                                earlier.title() + " is an earlier refresh, and must be accepted or discarded first.");
                    });
            new RefreshAttempt(this, tx, trial, refresh, progress).accept(Refusal.requireReason(reason));
        } else {
            instructions.setStatus(
                    id,
                    Status.after(
                            Objects.requireNonNull(tracked.status().attempt()),
                            InstructionState.DISCARDED,
                            "Discarded by " + tx.user() + ": " + Refusal.requireReason(reason)),
                    tx.entry());
            tx.record(refresh.change(Action.INSTRUCTION_DISCARDED, refresh.heading() + " was discarded.")
                    .because(reason.strip()));
        }
    }

    /** A request to resend that has not gone out yet outlives another failure, and so does owning a reason. */
    private boolean ordinary(Instruction instruction, Status before) {
        Trial.Finding finding = trial.ordinary(instruction);
        if (finding.verdict() instanceof Verdict.Failed failed) {
            List<Reason> ours = before.attempt() == null
                    ? List.of()
                    : reasons.of(instruction.id()).stream()
                            .filter(each -> each.resolution() != LoggedReason.Resolution.THEIRS)
                            .map(LoggedReason::reason)
                            .toList();
            keepReasons(instruction, finding, failed);
            Status.Attempt attempt = new Status.Attempt(
                    tx.entry(),
                    tx.now(),
                    concerned(finding, RelationshipType.SUP),
                    concerned(finding, RelationshipType.GGP));
            instructions.setStatus(
                    instruction.id(),
                    Status.after(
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
                    Action.INSTRUCTION_FAILED,
                    instruction.heading() + " failed. "
                            + failed.reasons().stream().map(Reason::sentence).collect(Collectors.joining(" "))));
            return false;
        }
        Verdict.Applied applied = (Verdict.Applied) finding.verdict();
        String note = keep(instruction, finding, applied).describe();
        conclude(
                instruction,
                InstructionState.APPLIED,
                applied.remarks().isEmpty() ? note : note + " " + String.join(" ", applied.remarks()),
                null);
        if (!new Content(Objects.requireNonNull(instruction.type()), instruction.significantDate(), finding.given())
                .isShortClosingForm()) {
            superseding().after(instruction, instructions.failedFor(instruction.subject()), mpan -> true);
        }
        return true;
    }

    Difference keep(Instruction instruction, Trial.Finding finding, Verdict.Applied verdict) {
        String mpan = Objects.requireNonNull(finding.mpan());
        verdict.remarks()
                .forEach(remark ->
                        instructions.add(instruction.id(), new InstructionStore.Remark(mpan, remark), tx.entry()));
        return relationships.replace(
                new Mpan(Long.parseLong(mpan)), instruction.viewer(), finding.held(), verdict.history(), tx.entry());
    }

    void keepReasons(Instruction instruction, Trial.Finding finding, Verdict.Failed failed) {
        failed.reasons()
                .forEach(reason -> reasons.add(
                        instruction.id(), finding.mpan(), reason, reason.code(market, settings), tx.entry()));
    }

    void conclude(Instruction instruction, InstructionState state, String note, @Nullable String reason) {
        // A request to resend that has not gone out yet outlives another discarding.
        boolean resend = state == InstructionState.DISCARDED
                && instructions.get(instruction.id()).status().isResendDue();
        instructions.setStatus(
                instruction.id(),
                Status.after(new Status.Attempt(tx.entry(), tx.now(), null, null), state, note)
                        .marked(false, resend),
                tx.entry());
        Action action = state == InstructionState.APPLIED
                ? Action.INSTRUCTION_APPLIED
                : state == InstructionState.AWAITING ? Action.INSTRUCTION_AWAITING : Action.INSTRUCTION_DISCARDED;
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

    Superseding superseding() {
        return new Superseding(tx, succession, market);
    }

    /** The latest value of a type in the instruction, or failing that in what is held. */
    private static @Nullable String concerned(Trial.Finding finding, RelationshipType type) {
        String given = new History(finding.given()).latest(type, LocalDate.MAX);
        return given != null ? given : HeldRelationship.history(finding.held()).latest(type, LocalDate.MAX);
    }
}
