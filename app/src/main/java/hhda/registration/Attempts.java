package hhda.registration;

import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Action;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Attempts instructions inside one transaction, storing what comes of each under its own ledger entry. */
final class Attempts {
    private final Transaction tx;
    private final InstructionStore instructions;
    private final RelationshipStore relationships;
    private final ReasonStore reasons;
    private final Settings settings;
    private final Succession succession;
    private final Trial trial;

    Attempts(Transaction tx) {
        Standing standing = Standing.read(tx.sql(), Ledger.NOW);
        this.tx = tx;
        this.instructions = new InstructionStore(tx.sql());
        this.relationships = new RelationshipStore(tx.sql());
        this.reasons = new ReasonStore(tx.sql());
        this.settings = Settings.read(tx.sql(), Ledger.NOW);
        this.succession = new Succession(standing, tx.today());
        this.trial = new Trial(tx.sql(), standing, tx.today());
    }

    /** Whether it was applied. */
    boolean attempt(Tracked tracked, Progress progress) {
        Instruction instruction = tracked.instruction();
        return instruction.isRefresh()
                ? refresh(instruction, progress)
                : ordinary(instruction, tracked.status().isResendDue());
    }

    /** Takes a marked instruction up again, unless something applied since it was marked has overtaken it. */
    Optional<Boolean> reprocess(long id, Progress progress) {
        Tracked tracked = instructions.get(id);
        Optional<String> bar = succession.barToReprocessing(tx.sql(), tracked);
        if (bar.isEmpty()) {
            return Optional.of(attempt(tracked, progress));
        }
        if (!tracked.status().reprocess()) {
            return Optional.empty();
        }
        instructions.setStatus(
                id, tracked.status().marked(false, tracked.status().resend()), tx.entry());
        tx.record(tracked.instruction().change(Action.PROBLEM_MARKED, bar.get()));
        return Optional.of(false);
    }

    /** A request to resend that has not gone out yet outlives another failure. */
    private boolean ordinary(Instruction instruction, boolean resendDue) {
        Trial.Finding finding = trial.ordinary(instruction);
        if (finding.verdict() instanceof Verdict.Failed failed) {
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
                            .marked(false, resendDue),
                    tx.entry());
            tx.record(instruction.change(
                    Action.INSTRUCTION_FAILED,
                    heading(instruction) + " failed. "
                            + failed.reasons().stream().map(Reason::sentence).collect(Collectors.joining(" "))));
            return false;
        }
        Verdict.Applied applied = (Verdict.Applied) finding.verdict();
        String note = keep(instruction, finding, applied).describe();
        conclude(
                instruction,
                InstructionState.APPLIED,
                Action.INSTRUCTION_APPLIED,
                applied.remarks().isEmpty() ? note : note + " " + String.join(" ", applied.remarks()));
        if (!new Content(Objects.requireNonNull(instruction.type()), instruction.significantDate(), finding.given())
                .isShortClosingForm()) {
            supersede(instruction, instructions.failedFor(instruction.subject()));
        }
        return true;
    }

    /** All or nothing: it is applied as it is read, and undone at the first failure. A second pass then lists every reason. */
    private boolean refresh(Instruction refresh, Progress progress) {
        RefreshSummary summary = new RefreshSummary();
        double parts = instructions.partCount(refresh.id()) + 1.0;
        boolean applied = tx.attempt(() -> trial.refresh(refresh, finding -> {
            progress.at("Applying the refresh from " + refresh.source().id(), Math.min(1, summary.total() / parts));
            if (finding.verdict() instanceof Verdict.Applied verdict) {
                summary.add(
                        finding.held().isEmpty(),
                        verdict.history(),
                        keep(refresh, finding, verdict),
                        refresh.significantDate());
            }
            return finding.verdict() instanceof Verdict.Applied;
        }));
        if (applied) {
            conclude(refresh, InstructionState.APPLIED, Action.INSTRUCTION_APPLIED, summary.toString());
            supersede(refresh, instructions.where(InstructionStore.isIn(InstructionState.FAILED), Integer.MAX_VALUE));
            return true;
        }
        List<String> first = new ArrayList<>();
        int[] count = new int[1];
        trial.refresh(refresh, finding -> {
            progress.at("Checking the refresh from " + refresh.source().id(), Progress.UNKNOWN);
            if (finding.verdict() instanceof Verdict.Failed failed) {
                keepReasons(refresh, finding, failed);
                count[0] += failed.reasons().size();
                if (first.isEmpty()) {
                    first.add((finding.mpan() == null ? "" : finding.mpan() + ": ")
                            + failed.reasons().get(0).sentence());
                }
            }
            return true;
        });
        conclude(
                refresh,
                InstructionState.DISCARDED,
                Action.INSTRUCTION_DISCARDED,
                first.get(0) + (count[0] == 1 ? "" : " And " + Words.count(count[0] - 1L, "more reason") + "."));
        return false;
    }

    private Difference keep(Instruction instruction, Trial.Finding finding, Verdict.Applied verdict) {
        String mpan = Objects.requireNonNull(finding.mpan());
        verdict.remarks()
                .forEach(remark ->
                        instructions.add(instruction.id(), new InstructionStore.Remark(mpan, remark), tx.entry()));
        return relationships.replace(new Mpan(Long.parseLong(mpan)), finding.held(), verdict.history(), tx.entry());
    }

    private void keepReasons(Instruction instruction, Trial.Finding finding, Verdict.Failed failed) {
        failed.reasons()
                .forEach(reason ->
                        reasons.add(instruction.id(), finding.mpan(), reason, reason.code(settings), tx.entry()));
    }

    private void conclude(Instruction instruction, InstructionState state, Action action, String note) {
        instructions.setStatus(
                instruction.id(),
                Status.after(new Status.Attempt(tx.entry(), tx.now(), null, null), state, note),
                tx.entry());
        tx.record(instruction.change(action, heading(instruction) + " was " + Words.key(state) + ". " + note));
    }

    private void supersede(Instruction applied, List<Tracked> candidates) {
        for (Tracked failed : candidates) {
            if (succession.supersedes(applied, failed.instruction())) {
                String by = "superseded by instruction " + applied.number() + " from "
                        + applied.source().id() + ".";
                instructions.setStatus(
                        failed.instruction().id(), failed.status().superseded(Words.capitalise(by)), tx.entry());
                tx.record(failed.instruction()
                        .change(Action.INSTRUCTION_SUPERSEDED, heading(failed.instruction()) + " was " + by));
            }
        }
    }

    /** The latest value of a type in the instruction, or failing that in what is held. */
    private static @Nullable String concerned(Trial.Finding finding, RelationshipType type) {
        String given = new History(finding.given()).latest(type, LocalDate.MAX);
        return given != null ? given : HeldRelationship.history(finding.held()).latest(type, LocalDate.MAX);
    }

    private static String heading(Instruction instruction) {
        return instruction.title() + " (" + instruction.typeCode() + ", " + instruction.subject() + ")";
    }
}
