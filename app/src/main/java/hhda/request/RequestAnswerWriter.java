package hhda.request;

import hhda.exchange.outbound.OutboundFile;
import hhda.exchange.outbound.OutboundFlow;
import hhda.exchange.outbound.Outbox;
import hhda.flow.FlowWriter;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.standing.Settings;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the confirmations and rejections that decided requests call for. */
public record RequestAnswerWriter(Outbox outbox, WorkspaceIdentity identity, MeteredHistory history) {
    /** The requests are of one kind, from one sender and, if numbered, from one file. */
    void send(Transaction tx, List<DecidedRequest> decided) {
        Request first = decided.get(0).request();
        List<DecidedRequest> accepted = decided.stream()
                .filter(each -> each.is(RequestDecision.State.ACCEPTED))
                .toList();
        List<DecidedRequest> rejected = decided.stream()
                .filter(each -> each.is(RequestDecision.State.REJECTED))
                .toList();
        Participant sender = first.sender();
        switch (first.kind()) {
            case APPOINTMENT -> {
                reply(tx, "D0011", sender, null, accepted, (out, each) -> agreement(out, each.request()));
                reply(
                        tx,
                        "D0261",
                        sender,
                        null,
                        rejected,
                        (out, each) -> out.record(
                                "761",
                                each.request().mpan(),
                                each.request().value(),
                                each.request().registration(),
                                each.decision().code()));
            }
            case ALLOCATION -> allocations(tx, sender, accepted, rejected);
            case REPORTING -> reporting(tx, sender, accepted, rejected);
            // An accepted one has had its own file, from MeteredHistoryWriter.
            case HISTORY ->
                reply(
                        tx,
                        "D0392",
                        sender,
                        "733",
                        rejected,
                        (out, each) -> out.record(
                                "82M",
                                each.request().number(),
                                each.request().mpan(),
                                each.decision().note()));
            case TERMINATION -> {
                /* It has no answer. */
            }
        }
    }

    private void allocations(
            Transaction tx, Participant sender, List<DecidedRequest> accepted, List<DecidedRequest> rejected) {
        reply(
                tx,
                "D0294",
                sender,
                "21C",
                accepted,
                (out, each) -> out.record(
                        "22C",
                        each.request().number(),
                        each.request().mpan(),
                        each.request().value(),
                        each.request().from()));
        reply(
                tx,
                "D0295",
                sender,
                "23C",
                rejected,
                (out, each) -> out.record(
                        "24C",
                        each.request().number(),
                        each.request().mpan(),
                        each.request().value(),
                        each.request().from(),
                        each.decision().code()));
    }

    private void reporting(
            Transaction tx, Participant sender, List<DecidedRequest> accepted, List<DecidedRequest> rejected) {
        Participant provider = Settings.read(tx.sql(), Ledger.NOW).emrProvider();
        for (Participant recipient :
                sender.role().equals(MarketRole.SUPPLIER) ? List.of(sender, provider) : List.of(sender)) {
            reply(
                    tx,
                    "D0355",
                    recipient,
                    "15I",
                    accepted,
                    (out, each) -> out.record(
                            "16I",
                            each.request().number(),
                            each.request().mpan(),
                            each.request().from(),
                            each.request().to()));
        }
        reply(
                tx,
                "D0356",
                sender,
                "17I",
                rejected,
                (out, each) -> out.record(
                        "18I",
                        each.request().number(),
                        each.request().mpan(),
                        each.request().from(),
                        each.request().to(),
                        each.decision().code()));
    }

    private static void agreement(FlowWriter out, Request request) {
        out.record("034", request.mpan(), request.value(), request.registration())
                .record("037", request.from());
        for (int i = 0; i < request.services().size(); i += 2) {
            out.record("038", request.services().get(i), request.services().get(i + 1));
        }
    }

    /** The opening group, if the flow has one, echoes the number of the file that asked. */
    void reply(
            Transaction tx,
            String flow,
            Participant recipient,
            @Nullable String opening,
            List<DecidedRequest> lines,
            BiConsumer<FlowWriter, DecidedRequest> line) {
        if (lines.isEmpty()) {
            return;
        }
        Request first = lines.get(0).request();
        send(
                tx,
                new OutboundFlow(flow, recipient, "request" + first.id(), out -> {
                    if (opening != null) {
                        out.record(opening, first.fileNumber());
                    }
                    lines.forEach(each -> line.accept(out, each));
                }),
                lines);
    }

    /** Sends a file, and records it as an answer to each of some requests. */
    void send(Transaction tx, OutboundFile answer, List<DecidedRequest> answered) {
        RequestStore store = new RequestStore(tx.sql());
        outbox.send(
                tx,
                Settings.read(tx.sql(), Ledger.NOW).stationery(identity),
                answer,
                null,
                file -> answered.forEach(each -> store.answer(each.request(), file, tx.entry())));
    }
}
