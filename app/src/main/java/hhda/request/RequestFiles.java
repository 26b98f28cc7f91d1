package hhda.request;

import hhda.exchange.FlowHandler;
import hhda.exchange.Loading;
import hhda.exchange.ReceivedFile;
import hhda.exchange.Stage;
import hhda.flow.FlowReader;
import hhda.market.Role;
import hhda.market.Words;
import hhda.standing.Standing;
import hhda.store.ErrorLog;
import hhda.store.Ledger;
import hhda.store.Sql;
import hhda.store.Transaction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Loads a file of requests: each is decided by itself, under its own ledger entry, and then all are answered. */
public record RequestFiles(Kind kind, Answers answers, ErrorLog errorLog) implements FlowHandler {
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
    public boolean loadsCopy(Sql sql, ReceivedFile copy) {
        return kind.isNumbered()
                && !new RequestStore(sql).cameInTurn(copy.arrival().sha256());
    }

    @Override
    public String load(FlowReader reader, Loading loading) throws IOException {
        Transaction tx = loading.tx();
        RequestStore store = new RequestStore(tx.sql());
        List<Request> requests = new RequestReader(kind, reader, loading.file().id(), store.nextId()).read();
        RequestRules rules = new RequestRules(
                Standing.read(tx.sql(), Ledger.NOW), loading.file().arrival(), tx.now());
        Decider decider = new Decider(tx, answers, errorLog);
        Numbers expected = Numbers.read(tx.sql(), kind, reader.header().from());
        boolean inSequence = Objects.equals(requests.get(0).fileNumber(), expected.file());
        long next = expected.instruction();
        List<Decided> decided = new ArrayList<>();
        for (Request request : requests) {
            store.add(request, tx.entry());
            Decided outcome;
            if (kind.isNumbered() && !inSequence) {
                outcome = reject(
                        tx,
                        request,
                        Decision.FILE_OUT_OF_TURN,
                        "File " + expected.file() + " is expected next, not " + request.fileNumber() + ".");
            } else if (kind.isNumbered() && !Objects.equals(request.number(), next)) {
                outcome = reject(
                        tx, request, "02", "Instruction " + next + " is expected next, not " + request.number() + ".");
            } else {
                next++;
                outcome = decider.decide(request, rules, null);
            }
            if (outcome.is(Decision.State.REJECTED)) {
                loading.failure(
                        "request-rejected",
                        null,
                        request.mpan(),
                        request.mpan() + " was rejected. " + outcome.decision().note());
            }
            decided.add(outcome);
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

    private static Decided reject(Transaction tx, Request request, String code, String note) {
        return RequestStore.decide(tx, request, Decision.rejected(code, note), null);
    }
}
