package hhda.request;

import hhda.exchange.outbound.PrintableNotice;
import hhda.flow.FlowWriter;
import hhda.ledger.LedgerAction;
import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.market.Refusal;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.store.RelationshipStore;
import hhda.store.Transaction;
import hhda.store.archive.Archive;
import hhda.store.archive.ArchiveStore;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Answers accepted requests for history. A D0393 holds one Metering System, and has no way to say that days are missing. */
public record MeteredHistoryWriter(Transaction tx, RequestAnswerWriter answers) {
    /** Sends what is held, with a notice of any days that are archived. */
    void send(DecidedRequest decided) {
        Request request = decided.request();
        DateRange days = daysOf(request);
        answers.reply(
                tx, "D0393", request.sender(), "733", List.of(decided), (out, each) -> volumes(out, request, days));
        List<IncompleteHistoryAnswer> gaps = gapsIn(request, days);
        if (!gaps.isEmpty()) {
            gaps.forEach(gap -> new IncompleteHistoryStore(tx.sql()).add(gap, tx.entry()));
            answers.send(tx, notice(request, gaps), List.of(decided));
        }
    }

    /** Sends a new D0393 for the same days, from what is held now. It is refused unless it would be whole. */
    public void sendAgain(long id, String reason) {
        DecidedRequest decided = new RequestStore(tx.sql()).get(id);
        if (!decided.isAcceptedHistory()) {
            throw new Refusal("Request " + id + " is not an accepted request for history.");
        }
        Request request = decided.request();
        List<IncompleteHistoryAnswer> gaps = gapsIn(request, daysOf(request));
        if (!gaps.isEmpty()) {
            throw new Refusal("The data " + gaps.get(0).days() + " is in the archive "
                    + gaps.get(0).archiveName() + ". Bring that back first.");
        }
        new IncompleteHistoryStore(tx.sql()).close(id, tx.entry());
        tx.record(request.change(LedgerAction.HISTORY_RESENT, "It is answered again.")
                .because(Refusal.requireReason(reason)));
        send(decided);
    }

    /** They are fixed when the request is accepted, whatever happens to the SVAA's reporting afterwards. */
    private DateRange daysOf(Request request) {
        RequestStore store = new RequestStore(tx.sql());
        return RequestRules.historyDays(request, store.arrangements(request.mpan(), store.decidedAt(request.id())))
                .orElseThrow();
    }

    /** For each archive, from the first to the last day asked for on which we were appointed. */
    private List<IncompleteHistoryAnswer> gapsIn(Request request, DateRange asked) {
        RelationshipHistory history = HeldRelationship.history(new RelationshipStore(tx.sql()).current(request.mpan()));
        List<IncompleteHistoryAnswer> gaps = new ArrayList<>();
        for (Archive archive : new ArchiveStore(tx.sql()).out()) {
            List<LocalDate> lacking = archive.days()
                    .from()
                    .datesUntil(archive.days().to().plusDays(1))
                    .filter(day -> asked.contains(day) && history.appointmentOn(day) != null)
                    .toList();
            if (!lacking.isEmpty()) {
                gaps.add(new IncompleteHistoryAnswer(
                        request, new DateRange(lacking.get(0), lacking.get(lacking.size() - 1)), archive.name()));
            }
        }
        return gaps;
    }

    private void volumes(FlowWriter out, Request request, DateRange days) {
        out.record("83M", request.number(), request.mpan());
        answers.history().of(tx.sql(), Mpan.parse(request.mpan()), days).forEach((day, wh) -> {
            out.record("84M", day);
            for (int i = 0; i < wh.size(); i++) {
                out.record("85M", i + 1, BigDecimal.valueOf(wh.get(i), 3));
            }
        });
    }

    private static PrintableNotice notice(Request request, List<IncompleteHistoryAnswer> gaps) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("Our D0393 for " + request.mpan() + ", which answers instruction " + request.number()
                + " in your D0391 file " + request.fileNumber() + ", is not complete.");
        gaps.forEach(gap -> paragraphs.add("- The data " + gap.days() + " is archived."));
        paragraphs.add("We will send the whole history in a new D0393 once that data has been brought back.");
        return new PrintableNotice(
                "NOTICE", "Incomplete Metered History", request.sender(), "request" + request.id(), paragraphs);
    }
}
