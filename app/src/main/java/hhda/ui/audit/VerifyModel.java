package hhda.ui.audit;

import hhda.store.Ledger;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.TypedNumbers;
import hhda.workspace.AuditService;
import java.util.List;
import java.util.function.Consumer;

/** Verifies the workspace, alone or against the ledger entry and hash on an old report. */
final class VerifyModel {
    private final ModelContext context;
    private final AuditService audit;

    record Outcome(String sentence, List<String> faults) {}

    VerifyModel(ModelContext context) {
        this.context = context;
        this.audit = context.workspace().audit();
    }

    void verify(Consumer<Outcome> then) {
        context.worker()
                .change(
                        "Verifying",
                        progress -> audit.verify(null, progress),
                        found -> then.accept(new Outcome(found.summary(), found.faults())));
    }

    /** Refuses at once an entry that is not a number. */
    void verifyAgainst(String entry, String hash, Consumer<Outcome> then, Consumer<Throwable> otherwise) {
        Ledger.Head printed = new Ledger.Head(TypedNumbers.whole(entry, "The ledger entry"), hash);
        context.worker()
                .change(
                        "Verifying",
                        progress -> audit.verify(printed, progress),
                        found -> {
                            String confirmation = found.faults().isEmpty()
                                    ? " Entry " + printed.entry() + " has the hash that the report gave."
                                    : "";
                            then.accept(new Outcome(found.summary() + confirmation, found.faults()));
                        },
                        otherwise);
    }
}
