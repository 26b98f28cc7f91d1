package hhda.request;

import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.store.RelationshipStore;
import hhda.standing.StandingData;
import hhda.store.ErrorLog;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides requests on their merits, each by itself, so that an error of ours in one fails no other. */
public record RequestDecider(Transaction tx, RequestAnswerWriter answers, ErrorLog errorLog) {
    DecidedRequest decide(Request request, RequestRules rules, @Nullable String reason) {
        return tx.isolate(() -> decideOnMerits(request, rules, reason), error -> {
            String note = errorLog.explain("Request " + request.id() + ", " + request.heading(), error);
            return RequestStore.decide(
                    tx, request, new RequestDecision(RequestDecision.State.FAILED, null, note), reason);
        });
    }

    private DecidedRequest decideOnMerits(Request request, RequestRules rules, @Nullable String reason) {
        RelationshipHistory history = HeldRelationship.history(new RelationshipStore(tx.sql()).current(request.mpan()));
        AcceptedRequests acceptedRequests = request.kind().isNumbered()
                ? new RequestStore(tx.sql()).arrangements(request.mpan(), Ledger.NOW)
                : AcceptedRequests.NONE;
        DecidedRequest decided =
                RequestStore.decide(tx, request, rules.decide(request, history, acceptedRequests), reason);
        if (decided.isAcceptedHistory()) {
            new MeteredHistoryWriter(tx, answers).send(decided);
        }
        return decided;
    }

    /** Decides and answers a failed request. It keeps its file's times, so our error does not make it miss Gate Closure. */
    public DecidedRequest retry(long id, String reason) {
        DecidedRequest failed = new RequestStore(tx.sql()).get(id);
        if (!failed.is(RequestDecision.State.FAILED)) {
            throw new Refusal("Request " + id + " is "
                    + Words.key(failed.decision().state()) + ", and only a failed request can be tried again.");
        }
        ReceivedFile file = new ReceivedFileStore(tx.sql()).get(failed.request().file());
        RequestRules rules = new RequestRules(
                StandingData.read(tx.sql(), Ledger.NOW), file.arrival(), Objects.requireNonNull(file.processed()));
        DecidedRequest decided = decide(failed.request(), rules, Refusal.requireReason(reason));
        answers.send(tx, List.of(decided));
        return decided;
    }
}
