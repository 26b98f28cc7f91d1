package hhda.request;

import hhda.exchange.FileLoad;
import hhda.exchange.FlowHandler;
import hhda.exchange.ProcessingStage;
import hhda.exchange.ReceivedFile;
import hhda.flow.FlowReader;
import hhda.market.MarketRole;
import hhda.market.Words;
import hhda.standing.StandingData;
import hhda.store.ErrorLog;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** BSCP503 4.5 and 4.6: loads a file of requests. Each is decided by itself, under its own ledger entry, and then all are answered. */
public record RequestLoader(RequestKind kind, RequestAnswerWriter answers, ErrorLog errorLog) implements FlowHandler {
    @Override
    public String flow() {
        return kind.flow();
    }

    @Override
    public ProcessingStage stage() {
        return ProcessingStage.REQUESTS;
    }

    @Override
    public Set<MarketRole> senders() {
        return kind.senders();
    }

    @Override
    public boolean loadsCopy(SqlSession sql, ReceivedFile copy) {
        return kind.isNumbered()
                && !new RequestStore(sql).cameInTurn(copy.arrival().sha256());
    }

    @Override
    public String load(FlowReader reader, FileLoad load) throws IOException {
        Transaction tx = load.tx();
        RequestStore store = new RequestStore(tx.sql());
        List<Request> requests = new RequestReader(kind, reader, load.file().id(), store.nextId()).read();
        RequestRules rules = new RequestRules(
                StandingData.read(tx.sql(), Ledger.NOW), load.file().arrival(), tx.now());
        RequestDecider decider = new RequestDecider(tx, answers, errorLog);
        RequestSequenceStore sequences = new RequestSequenceStore(tx.sql());
        RequestSequence expected = sequences.get(kind, reader.header().from());
        boolean inSequence = Objects.equals(requests.get(0).fileNumber(), expected.file());
        long next = expected.instruction();
        List<DecidedRequest> decided = new ArrayList<>();
        for (Request request : requests) {
            store.add(request, tx.entry());
            DecidedRequest outcome;
            if (kind.isNumbered() && !inSequence) {
                outcome = reject(
                        tx,
                        request,
                        RejectionCode.FILE_OUT_OF_TURN,
                        "File " + expected.file() + " is expected next, not " + request.fileNumber() + ".");
            } else if (kind.isNumbered() && !Objects.equals(request.number(), next)) {
                outcome = reject(
                        tx,
                        request,
                        RejectionCode.INSTRUCTION_OUT_OF_TURN,
                        "Instruction " + next + " is expected next, not " + request.number() + ".");
            } else {
                next++;
                outcome = decider.decide(request, rules, null);
            }
            if (outcome.is(RequestDecision.State.REJECTED)) {
                load.failure(
                        "request-rejected",
                        null,
                        request.mpan(),
                        request.mpan() + " was rejected. " + outcome.decision().note());
            }
            decided.add(outcome);
        }
        answers.send(tx, decided);
        if (inSequence) {
            sequences.put(new RequestSequence(kind, expected.sender(), expected.file() + 1, next), tx.entry());
        }
        return Words.count(decided.size(), "request") + ": "
                + Words.list(Stream.of(RequestDecision.State.values())
                        .filter(state -> decided.stream().anyMatch(each -> each.is(state)))
                        .map(state ->
                                decided.stream().filter(each -> each.is(state)).count() + " " + Words.key(state))
                        .toList());
    }

    private static DecidedRequest reject(Transaction tx, Request request, RejectionCode code, String note) {
        return RequestStore.decide(tx, request, RequestDecision.rejected(code, note), null);
    }
}
