package hhda.request;

import hhda.exchange.FileStore;
import hhda.exchange.ReceivedFile;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.History;
import hhda.registration.store.RelationshipStore;
import hhda.standing.Standing;
import hhda.store.ErrorLog;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides requests on their merits, each by itself, so that an error of ours in one fails no other. */
public record Decider(Transaction tx, Answers answers, ErrorLog errorLog) {
    Decided decide(Request request, RequestRules rules, @Nullable String reason) {
        return tx.isolate(() -> decideOnMerits(request, rules, reason), error -> {
            String note = errorLog.explain("Request " + request.id() + ", " + request.heading(), error);
            return RequestStore.decide(tx, request, new Decision(Decision.State.FAILED, null, note), reason);
        });
    }

    private Decided decideOnMerits(Request request, RequestRules rules, @Nullable String reason) {
        History history = HeldRelationship.history(new RelationshipStore(tx.sql()).current(request.mpan()));
        Arrangements arrangements = request.kind().isNumbered()
                ? new RequestStore(tx.sql()).arrangements(request.mpan(), Ledger.NOW)
                : Arrangements.NONE;
        Decided decided = RequestStore.decide(tx, request, rules.decide(request, history, arrangements), reason);
        if (decided.isAcceptedHistory()) {
            new HistoryAnswers(tx, answers).send(decided);
        }
        return decided;
    }

    /** Decides and answers a failed request. It keeps its file's times, so our error does not make it miss Gate Closure. */
    public Decided retry(long id, String reason) {
        Decided failed = new RequestStore(tx.sql()).get(id);
        if (!failed.is(Decision.State.FAILED)) {
            throw new Refusal("Request " + id + " is "
                    + Words.key(failed.decision().state()) + ", and only a failed request can be tried again.");
        }
        ReceivedFile file = new FileStore(tx.sql()).get(failed.request().file());
        RequestRules rules = new RequestRules(
                Standing.read(tx.sql(), Ledger.NOW), file.arrival(), Objects.requireNonNull(file.processed()));
        Decided decided = decide(failed.request(), rules, Refusal.requireReason(reason));
        answers.send(tx, List.of(decided));
        return decided;
    }
}
