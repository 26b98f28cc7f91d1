package hhda.workspace;

import hhda.aggregation.Run;
import hhda.aggregation.run.RunStore;
import hhda.exchange.outbound.SentFile;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import hhda.request.AppointmentDisagreement;
import hhda.request.AppointmentDisagreementStore;
import hhda.request.AppointmentOffers;
import hhda.request.DecidedRequest;
import hhda.request.IncompleteHistoryAnswer;
import hhda.request.IncompleteHistoryStore;
import hhda.request.MeteredHistoryWriter;
import hhda.request.RequestDecider;
import hhda.request.RequestEndings;
import hhda.request.RequestFilter;
import hhda.request.RequestKind;
import hhda.request.RequestSequence;
import hhda.request.RequestSequenceStore;
import hhda.request.RequestStore;
import hhda.request.RequestTimeline;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What Suppliers and the SVAA have asked of us. */
public final class RequestService {
    private final WorkspaceServices services;

    RequestService(WorkspaceServices services) {
        this.services = services;
    }

    public PagedQuery<DecidedRequest> list(RequestFilter filter) {
        return RequestStore.list(services.database, filter);
    }

    public DecidedRequest get(long id) {
        return services.database.read(sql -> new RequestStore(sql).get(id));
    }

    public List<SentFile> answers(long id) {
        return services.database.read(sql -> new RequestStore(sql).answers(id));
    }

    public PagedQuery<AppointmentDisagreement> disagreements(Optional<AppointmentDisagreement.Nature> only) {
        return AppointmentDisagreementStore.list(services.database, only);
    }

    /** When each of a Metering System's allocations and reporting requests is in force. */
    public List<RequestTimeline.Stretch> stretches(Mpan mpan, long knownAt) {
        return services.database.read(sql ->
                new RequestStore(sql).timeline(mpan, knownAt, Edition.LATEST).stretches());
    }

    /** What {@link #end} would change. It is refused if that would be. */
    public RequestEndingEffect effectOfEnding(long id, LocalDate from) {
        DecidedRequest decided = get(id);
        RequestEndings.requireEndable(decided, from);
        return effect(decided, from, false);
    }

    public RequestEndingEffect effectOfReinstating(long id) {
        DecidedRequest decided = get(id);
        return effect(decided, RequestEndings.requireEnded(decided), true);
    }

    private RequestEndingEffect effect(DecidedRequest decided, LocalDate from, boolean undoing) {
        List<Run> runs = RunStore.list(services.database).all();
        return services.database.read(
                sql -> RequestEndingEffect.of(sql, decided.request(), from, undoing, services.answers.history(), runs));
    }

    /** Ends an accepted allocation or reporting request, so that it does not apply on a day or after it. */
    public void end(long id, LocalDate from, String reason) {
        services.change(tx -> new RequestEndings(tx).end(id, from, reason));
    }

    public void reinstate(long id, String reason) {
        services.change(tx -> new RequestEndings(tx).reinstate(id, reason));
    }

    /** Decides a request that an error of ours had failed. */
    public DecidedRequest retry(long id, String reason) {
        return services.write(tx -> new RequestDecider(tx, services.answers, services.errorLog).retry(id, reason));
    }

    /** The archived days that a request's D0393 lacked, until it is sent whole. */
    public List<IncompleteHistoryAnswer> historyGaps(long id) {
        return services.database.read(sql -> new IncompleteHistoryStore(sql).of(id));
    }

    public void sendHistoryAgain(long id, String reason) {
        services.change(tx -> new MeteredHistoryWriter(tx, services.answers).sendAgain(id, reason));
    }

    /** Accepts those of the requests that are pending appointments, and gives how many that was. */
    public int accept(Collection<Long> ids, String reason) {
        return services.write(tx -> new AppointmentOffers(tx, services.answers).accept(ids, reason));
    }

    public int reject(Collection<Long> ids, String code, String reason) {
        return services.write(tx -> new AppointmentOffers(tx, services.answers).reject(ids, code, reason));
    }

    public List<RequestSequence> numbers() {
        return services.database.read(sql -> new RequestSequenceStore(sql).all());
    }

    /** Sets a sender's next numbers, for one flow or for each numbered flow that its role sends. */
    public void start(Participant sender, Optional<String> flow, long file, long instruction, String reason) {
        List<RequestKind> kinds = Stream.of(RequestKind.values())
                .filter(kind -> kind.isNumbered()
                        && kind.senders().contains(sender.role())
                        && flow.map(kind.flow()::equalsIgnoreCase).orElse(true))
                .toList();
        services.change(tx -> {
            if (kinds.isEmpty()) {
                throw new Refusal(sender + " does not send numbered " + flow.orElse("request") + " files.");
            }
            StandingData standing = StandingData.read(tx.sql(), Ledger.NOW);
            if (standing.hasParticipants() && !standing.holdsRole(sender.id(), sender.role(), DateRange.ALWAYS)) {
                throw new Refusal("MDD does not have " + sender.id() + " as a "
                        + sender.role().title() + ".");
            }
            for (RequestKind kind : kinds) {
                RequestSequence next = new RequestSequence(kind, sender, file, instruction);
                next.requireValid();
                new RequestSequenceStore(tx.sql()).put(next, tx.entry());
                tx.record(next.started(reason));
            }
        });
    }
}
