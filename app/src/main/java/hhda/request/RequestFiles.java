package hhda.request;

import hhda.exchange.FlowHandler;
import hhda.exchange.Loading;
import hhda.exchange.Stage;
import hhda.flow.FlowReader;
import hhda.market.Role;
import hhda.market.Words;
import hhda.registration.HeldRelationship;
import hhda.registration.RelationshipStore;
import hhda.standing.Standing;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Loads a file of requests: each is decided by itself, under its own ledger entry, and then all are answered. */
public record RequestFiles(Kind kind, Answers answers) implements FlowHandler {
    @Override
    public String flow() {
        return kind.flow();
    }

    @Override
    public Stage stage() {
        return Stage.REQUESTS;
    }

    @Override
    public Set<Role> senders() {
        return kind.senders();
    }

    @Override
    public String load(FlowReader reader, Loading loading) throws IOException {
        Transaction tx = loading.tx();
        RequestStore store = new RequestStore(tx.sql());
        List<Request> requests = new RequestReader(kind, reader, loading.file().id(), store.nextId()).read();
        RequestRules rules = new RequestRules(
                Standing.read(tx.sql(), Ledger.NOW), loading.file().arrival().delivered());
        Numbers expected = Numbers.read(tx.sql(), kind, reader.header().from());
        boolean inSequence = Objects.equals(requests.get(0).fileNumber(), expected.file());
        long next = expected.instruction();
        List<Decided> decided = new ArrayList<>();
        for (Request request : requests) {
            Decision decision;
            if (kind.isNumbered() && !inSequence) {
                decision = Decision.rejected(
                        "01", "File " + expected.file() + " is expected next, not " + request.fileNumber() + ".");
            } else if (kind.isNumbered() && !Objects.equals(request.number(), next)) {
                decision = Decision.rejected(
                        "02", "Instruction " + next + " is expected next, not " + request.number() + ".");
            } else {
                next++;
                decision = rules.decide(
                        request,
                        HeldRelationship.history(new RelationshipStore(tx.sql()).current(request.mpan())),
                        kind.isNumbered() ? store.arrangements(request.mpan(), Ledger.NOW) : Arrangements.NONE);
            }
            store.add(request, tx.entry());
            if (decision.state() == Decision.State.REJECTED) {
                loading.failure(
                        "request-rejected", null, request.mpan(), request.mpan() + " was rejected. " + decision.note());
            }
            decided.add(RequestStore.decide(tx, request, decision, null));
        }
        answers.send(tx, decided);
        if (inSequence) {
            new Numbers(kind, expected.sender(), expected.file() + 1, next).put(tx);
        }
        return Words.count(decided.size(), "request") + ": "
                + Words.list(Stream.of(Decision.State.values())
                        .filter(state -> decided.stream().anyMatch(each -> each.is(state)))
                        .map(state ->
                                decided.stream().filter(each -> each.is(state)).count() + " " + Words.key(state))
                        .toList());
    }
}
