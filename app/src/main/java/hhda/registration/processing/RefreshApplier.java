package hhda.registration.processing;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.RefreshFailure;
import hhda.registration.rules.InstructionVerdict;
import hhda.registration.store.InstructionContentStore;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailureStore;
import hhda.registration.store.ShortRefreshStore;
import hhda.store.Transaction;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Attempts a refresh (HH 2.2.7, NHH 3.2.8, BSCP503 4.1.7). A half hourly one is all or nothing. A non half hourly one that
 * fails for some Metering Systems changes nothing either, but waits for an analyst, who may accept it for the rest.
 */
final class RefreshApplier {
    private final InstructionApplier applier;
    private final Transaction tx;
    private final InstructionEvaluator evaluator;
    private final Instruction refresh;
    private final Market market;
    private final Progress progress;
    private final int parts;
    private final EndedAppointments ended;
    private final RefreshSummary summary = new RefreshSummary();
    private final Set<String> failed = new LinkedHashSet<>();
    private String firstReason = "";
    private int reasons;
    private int failedInside;
    private int outside;
    private boolean failedAsWhole;

    RefreshApplier(
            InstructionApplier applier,
            Transaction tx,
            InstructionEvaluator evaluator,
            Instruction refresh,
            Market market,
            Progress progress) {
        this.market = market;
        this.applier = applier;
        this.tx = tx;
        this.evaluator = evaluator;
        this.refresh = refresh;
        this.progress = progress;
        this.ended = new EndedAppointments(refresh, tx.today());
        this.parts = new InstructionContentStore(tx.sql()).systemCount(refresh.id());
    }

    /** It is applied as it is read, and undone at the first failure. A second pass then lists every reason. */
    boolean attempt() {
        if (tx.attempt(() -> evaluator.refresh(refresh, this::apply))) {
            concludeApplied(null);
            return true;
        }
        outside = 0;
        evaluator.refresh(refresh, evaluation -> {
            progress.at("Checking the refresh from " + refresh.source().id(), Progress.UNKNOWN);
            outside += evaluation.omitted() ? 1 : 0;
            return keepFailure(evaluation);
        });
        if (!market.acceptsPartOfRefresh() || failedAsWhole) {
            applier.conclude(
                    refresh,
                    InstructionState.DISCARDED,
                    firstReason + (reasons == 1 ? "" : " And " + Words.count(reasons - 1L, "more reason") + "."),
                    null);
        } else {
            applier.conclude(
                    refresh, InstructionState.AWAITING, counts() + " Accept it for the others, or discard it.", null);
        }
        return false;
    }

    /** Applies it wherever it now can be, and keeps a Refresh Failure for each Metering System where it cannot. */
    void accept(String reason) {
        evaluator.refresh(refresh, evaluation -> apply(evaluation) || keepFailure(evaluation));
        if (failedAsWhole) {
            throw new Refusal(refresh.title() + " can no longer be accepted. " + firstReason);
        }
        RefreshFailureStore failures = new RefreshFailureStore(tx.sql());
        failed.forEach(mpan ->
                failures.put(new RefreshFailure(refresh.id(), mpan, RefreshFailure.State.OPEN, null), tx.entry()));
        concludeApplied(reason);
    }

    private boolean apply(InstructionEvaluator.Evaluation evaluation) {
        progress.at("Applying the refresh from " + refresh.source().id(), Math.min(1, summary.total() / (parts + 1.0)));
        outside += evaluation.omitted() ? 1 : 0;
        RelationshipHistory before = HeldRelationship.history(evaluation.held());
        if (evaluation.verdict() instanceof InstructionVerdict.Applied verdict) {
            summary.add(
                    evaluation.held().isEmpty(),
                    verdict.history(),
                    applier.keep(refresh, evaluation, verdict),
                    refresh.significantDate());
            ended.add(before, verdict.history());
        } else {
            ended.add(before, before);
        }
        return evaluation.verdict() instanceof InstructionVerdict.Applied;
    }

    /** Keeps the reasons of an evaluation that failed. It gives true, so that the rest of the refresh is looked at too. */
    private boolean keepFailure(InstructionEvaluator.Evaluation evaluation) {
        if (evaluation.verdict() instanceof InstructionVerdict.Failed verdict) {
            applier.keepReasons(refresh, evaluation, verdict);
            String mpan = evaluation.mpan();
            if (reasons == 0) {
                firstReason = (mpan == null ? "" : mpan + ": ")
                        + verdict.reasons().get(0).sentence();
            }
            reasons += verdict.reasons().size();
            if (mpan == null) {
                failedAsWhole = true;
            } else if (failed.add(mpan) && !evaluation.omitted()) {
                failedInside++;
            }
        }
        return true;
    }

    private void concludeApplied(@Nullable String reason) {
        ended.shortRefresh().ifPresent(raised -> new ShortRefreshStore(tx.sql()).add(raised, tx.entry()));
        applier.conclude(
                refresh,
                InstructionState.APPLIED,
                (market.acceptsPartOfRefresh() ? counts() + " " : "") + summary,
                reason);
        applier.supersessionRecorder()
                .after(
                        refresh,
                        new InstructionStore(tx.sql()).all(InstructionFilter.ALL.in(InstructionState.FAILED)),
                        mpan -> !failed.contains(mpan));
    }

    /** NHH 3.4.4: the figures by which an analyst decides. */
    private String counts() {
        int failedOutside = failed.size() - failedInside;
        return "In the refresh: " + Words.number(parts) + ", of which " + Words.number(failedInside)
                + " failed. Held but not in it: " + Words.number(outside)
                + (failedOutside == 0 ? "." : ", of which " + Words.number(failedOutside) + " failed.");
    }
}
