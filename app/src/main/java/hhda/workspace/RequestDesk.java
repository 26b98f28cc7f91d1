package hhda.workspace;

import hhda.aggregation.Run;
import hhda.aggregation.run.RunStore;
import hhda.exchange.outbound.SentFile;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.request.Appointments;
import hhda.request.Decided;
import hhda.request.Decider;
import hhda.request.Disagreement;
import hhda.request.Endings;
import hhda.request.HistoryAnswers;
import hhda.request.HistoryGap;
import hhda.request.HistoryGapStore;
import hhda.request.Kind;
import hhda.request.Numbers;
import hhda.request.RequestStore;
import hhda.request.RequestTimeline;
import hhda.standing.Standing;
import hhda.store.Ledger;
import hhda.store.Listing;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What Suppliers and the SVAA have asked of us. */
public final class RequestDesk {
    private final Office office;

    RequestDesk(Office office) {
        this.office = office;
    }

    public Listing<Decided> list(RequestStore.Filter filter) {
        return RequestStore.list(office.database, filter);
    }

    public Decided get(long id) {
        return office.database.read(sql -> new RequestStore(sql).get(id));
    }

    public List<SentFile> answers(long id) {
        return office.database.read(sql -> new RequestStore(sql).answers(id));
    }

    public Listing<Disagreement> disagreements(Optional<Disagreement.Nature> only) {
        return Disagreement.list(office.database, only);
    }

    /** When each of a Metering System's allocations and reporting requests is in force. */
    public List<RequestTimeline.Stretch> stretches(Mpan mpan, long knownAt) {
        return office.database.read(
                sql -> RequestTimeline.read(sql, mpan, knownAt, Edition.LATEST).stretches());
    }

    /** What {@link #end} would change. It is refused if that would be. */
    public EndingEffect effectOfEnding(long id, LocalDate from) {
        Decided decided = get(id);
        Endings.requireEndable(decided, from);
        return effect(decided, from, false);
    }

    public EndingEffect effectOfReinstating(long id) {
        Decided decided = get(id);
        return effect(decided, Endings.requireEnded(decided), true);
    }

    private EndingEffect effect(Decided decided, LocalDate from, boolean undoing) {
        List<Run> runs = RunStore.list(office.database).all();
        return office.database.read(
                sql -> EndingEffect.of(sql, decided.request(), from, undoing, office.answers.history(), runs));
    }

    /** Ends an accepted allocation or reporting request, so that it does not apply on a day or after it. */
    public void end(long id, LocalDate from, String reason) {
        office.change(tx -> new Endings(tx).end(id, from, reason));
    }

    public void reinstate(long id, String reason) {
        office.change(tx -> new Endings(tx).reinstate(id, reason));
    }

    /** Decides a request that an error of ours had failed. */
    public Decided retry(long id, String reason) {
        return office.write(tx -> new Decider(tx, office.answers, office.errorLog).retry(id, reason));
    }

    /** The archived days that a request's D0393 lacked, until it is sent whole. */
    public List<HistoryGap> historyGaps(long id) {
        return office.database.read(sql -> new HistoryGapStore(sql).of(id));
    }

    public void sendHistoryAgain(long id, String reason) {
        office.change(tx -> new HistoryAnswers(tx, office.answers).sendAgain(id, reason));
    }

    /** Accepts those of the requests that are pending appointments, and gives how many that was. */
    public int accept(Collection<Long> ids, String reason) {
        return office.write(tx -> new Appointments(tx, office.answers).accept(ids, reason));
    }

    public int reject(Collection<Long> ids, String code, String reason) {
        return office.write(tx -> new Appointments(tx, office.answers).reject(ids, code, reason));
    }

    public List<Numbers> numbers() {
        return office.database.read(Numbers::all);
    }

    /** Sets a sender's next numbers, for one flow or for each numbered flow that its role sends. */
    public void start(Participant sender, Optional<String> flow, long file, long instruction, String reason) {
        List<Kind> kinds = Stream.of(Kind.values())
                .filter(kind -> kind.isNumbered()
                        && kind.senders().contains(sender.role())
                        && flow.map(kind.flow()::equalsIgnoreCase).orElse(true))
                .toList();
        office.change(tx -> {
            if (kinds.isEmpty()) {
                throw new Refusal(sender + " does not send numbered " + flow.orElse("request") + " files.");
            }
            Standing standing = Standing.read(tx.sql(), Ledger.NOW);
            if (standing.hasParticipants() && !standing.holdsRole(sender.id(), sender.role(), DateRange.ALWAYS)) {
                throw new Refusal("MDD does not have " + sender.id() + " as a "
                        + sender.role().title() + ".");
            }
            kinds.forEach(kind -> new Numbers(kind, sender, file, instruction).start(tx, reason));
        });
    }
}
