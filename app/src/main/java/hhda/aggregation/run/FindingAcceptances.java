package hhda.aggregation.run;

import hhda.aggregation.CheckResult;
import hhda.aggregation.RunFinding;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Accepts a Settlement Day's findings with a reason, so that they stay quiet until their figures change, and undoes that. */
public record FindingAcceptances(Transaction tx, LocalDate day) {
    /** Gives how many had not been accepted before. With none it records nothing. */
    public int accept(List<RunFinding> findings, @Nullable Long run, String reason) {
        FindingStore store = new FindingStore(tx.sql());
        List<RunFinding> open = current(findings)
                .filter(finding -> finding.acceptance() == null)
                .toList();
        open.forEach(finding -> store.accept(day, finding.key(), tx.entry()));
        record(LedgerAction.FINDINGS_ACCEPTED, "Accepted", open, run, reason);
        return open.size();
    }

    /** Gives how many had been accepted. */
    public int reopen(List<RunFinding> findings, String reason) {
        FindingStore store = new FindingStore(tx.sql());
        List<RunFinding> accepted = current(findings)
                .filter(finding -> finding.acceptance() != null)
                .toList();
        accepted.forEach(finding -> store.reopen(day, finding.key(), tx.entry()));
        record(LedgerAction.FINDINGS_REOPENED, "Reopened", accepted, null, reason);
        return accepted.size();
    }

    private Stream<RunFinding> current(List<RunFinding> findings) {
        return new FindingStore(tx.sql()).withAcceptances(findings, day, Ledger.NOW).stream();
    }

    private void record(
            LedgerAction action, String verb, List<RunFinding> findings, @Nullable Long run, String reason) {
        String explanation = Refusal.requireReason(reason);
        if (findings.isEmpty()) {
            return;
        }
        RunFinding first = findings.get(0);
        String what = findings.size() == 1 ? first.message() : CheckResult.describe(findings) + ".";
        LedgerChange change = LedgerChange.of(
                action, verb + " " + Words.count(findings.size(), "finding") + " for " + Dates.show(day) + ": " + what);
        Mpan mpan = first.cause().mpan();
        if (findings.size() == 1 && mpan != null) {
            change = change.ofSystem(mpan.toString());
        }
        tx.record(change.ofRun(run).because(explanation));
    }
}
