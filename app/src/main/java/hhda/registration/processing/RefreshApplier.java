package hhda.registration.processing;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.rules.InstructionVerdict;
import hhda.registration.store.InstructionContentStore;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailure;
import hhda.registration.store.ShortRefreshStore;
import hhda.store.Transaction;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Attempts a refresh. A half hourly one is all or nothing. A non half hourly one that fails for some Metering Systems
 * changes nothing either, but waits for an analyst, who may accept it for the rest.
 */
final class RefreshApplier {
    private final InstructionApplier attempts;
    private final Transaction tx;
    private final InstructionEvaluator trial;
    private final Instruction refresh;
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
            InstructionApplier attempts,
            Transaction tx,
            InstructionEvaluator trial,
            Instruction refresh,
            Progress progress) {
        this.attempts = attempts;
        this.tx = tx;
        this.trial = trial;
        this.refresh = refresh;
        this.progress = progress;
        this.ended = new EndedAppointments(refresh, tx.today());
        this.parts = new InstructionContentStore(tx.sql()).systemCount(refresh.id());
    }

    /** It is applied as it is read, and undone at the first failure. A second pass then lists every reason. */
    boolean attempt(Market market) {
        if (tx.attempt(() -> trial.refresh(refresh, this::apply))) {
            applied(market, null);
            return true;
        }
        outside = 0;
        trial.refresh(refresh, finding -> {
            progress.at("Checking the refresh from " + refresh.source().id(), Progress.UNKNOWN);
            outside += finding.omitted() ? 1 : 0;
            return list(finding);
        });
        if (market == Market.HH || failedAsWhole) {
            attempts.conclude(
                    refresh,
                    InstructionState.DISCARDED,
                    firstReason + (reasons == 1 ? "" : " And " + Words.count(reasons - 1L, "more reason") + "."),
                    null);
        } else {
            attempts.conclude(
                    refresh, InstructionState.AWAITING, counts() + " Accept it for the others, or discard it.", null);
        }
        return false;
    }

    /** Applies it wherever it now can be, and keeps a Refresh Failure for each Metering System where it cannot. */
    void accept(String reason) {
        trial.refresh(refresh, finding -> apply(finding) || list(finding));
        if (failedAsWhole) {
            throw new Refusal(refresh.title() + " can no longer be accepted. " + firstReason);
        }
        failed.forEach(mpan -> new RefreshFailure(refresh.id(), mpan, RefreshFailure.State.OPEN, null)
                .become(tx, RefreshFailure.State.OPEN));
        applied(Market.NHH, reason);
    }

    private boolean apply(InstructionEvaluator.Evaluation finding) {
        progress.at("Applying the refresh from " + refresh.source().id(), Math.min(1, summary.total() / (parts + 1.0)));
        outside += finding.omitted() ? 1 : 0;
        RelationshipHistory before = HeldRelationship.history(finding.held());
        if (finding.verdict() instanceof InstructionVerdict.Applied verdict) {
            summary.add(
                    finding.held().isEmpty(),
                    verdict.history(),
                    attempts.keep(refresh, finding, verdict),
                    refresh.significantDate());
            ended.add(before, verdict.history());
        } else {
            ended.add(before, before);
        }
        return finding.verdict() instanceof InstructionVerdict.Applied;
    }

    private boolean list(InstructionEvaluator.Evaluation finding) {
        if (finding.verdict() instanceof InstructionVerdict.Failed verdict) {
            attempts.keepReasons(refresh, finding, verdict);
            String mpan = finding.mpan();
            firstReason = reasons > 0
                    ? firstReason
                    : (mpan == null ? "" : mpan + ": ")
                            + verdict.reasons().get(0).sentence();
            reasons += verdict.reasons().size();
            failedAsWhole |= mpan == null;
            failedInside += mpan != null && failed.add(mpan) && !finding.omitted() ? 1 : 0;
        }
        return true;
    }

    private void applied(Market market, @Nullable String reason) {
        ended.shortRefresh().ifPresent(raised -> new ShortRefreshStore(tx.sql()).add(raised, tx.entry()));
        attempts.conclude(
                refresh, InstructionState.APPLIED, (market == Market.NHH ? counts() + " " : "") + summary, reason);
        attempts.superseding()
                .after(
                        refresh,
                        new InstructionStore(tx.sql())
                                .where(InstructionStore.isIn(InstructionState.FAILED), Integer.MAX_VALUE),
                        mpan -> !failed.contains(mpan));
    }

    private String counts() {
        int failedOutside = failed.size() - failedInside;
        return "In the refresh: " + Words.number(parts) + ", of which " + Words.number(failedInside)
                + " failed. Held but not in it: " + Words.number(outside)
                + (failedOutside == 0 ? "." : ", of which " + Words.number(failedOutside) + " failed.");
    }
}
