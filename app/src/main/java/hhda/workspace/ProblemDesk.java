package hhda.workspace;

import hhda.exchange.outbound.SentFile;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.Tracked;
import hhda.registration.processing.Attempts;
import hhda.registration.processing.Cures;
import hhda.registration.processing.FailureReport;
import hhda.registration.processing.ProblemLog;
import hhda.registration.processing.Succession;
import hhda.registration.store.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.LoggedReason;
import hhda.registration.store.PartStore;
import hhda.registration.store.ReasonStore;
import hhda.registration.store.RefreshFailure;
import hhda.registration.store.RelationshipStore;
import hhda.registration.store.ShortRefresh;
import hhda.registration.store.ShortRefreshStore;
import hhda.standing.Standing;
import hhda.store.Ledger;
import hhda.store.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;

/** Instructions, and the log of those that failed. */
public final class ProblemDesk {
    private final Office office;

    /** An instruction with what can be done about it now. */
    public record Detail(
            Tracked tracked,
            Optional<String> barToReprocessing,
            Optional<String> barToResending,
            Optional<ShortRefresh> shortRefresh) {}

    /** What an instruction says of one Metering System, beside what is held for it. */
    public record Comparison(List<Relationship> given, History held) {}

    /** How an action on several instructions went: each is done or refused by itself. */
    public record Bulk(int done, List<String> refusals) {}

    ProblemDesk(Office office) {
        this.office = office;
    }

    public Listing<Tracked> list(InstructionFilter filter) {
        return InstructionStore.list(office.database, filter);
    }

    public Tracked get(Participant source, long number) {
        return office.database.read(sql -> new InstructionStore(sql).get(source, number));
    }

    public Detail detail(long id) {
        return office.database.read(sql -> {
            Tracked tracked = new InstructionStore(sql).get(id);
            return new Detail(
                    tracked,
                    new Succession(Standing.read(sql, Ledger.NOW), office.host.today()).barToReprocessing(sql, tracked),
                    ProblemLog.barToResending(tracked),
                    new ShortRefreshStore(sql).of(id));
        });
    }

    public Listing<LoggedReason> reasons(long id) {
        return ReasonStore.list(office.database, id);
    }

    public Listing<InstructionStore.Remark> remarks(long id) {
        return InstructionStore.remarks(office.database, id);
    }

    public Comparison compare(long id, String mpan) {
        return office.database.read(sql -> new Comparison(
                new PartStore(sql)
                        .part(id, mpan)
                        .map(PartStore.Part::relationships)
                        .orElse(List.of()),
                HeldRelationship.history(new RelationshipStore(sql)
                        .current(
                                mpan,
                                new InstructionStore(sql).get(id).instruction().viewer()))));
    }

    public List<ReasonStore.Group> groups(InstructionFilter filter) {
        return office.database.read(sql -> new ReasonStore(sql).groups(filter));
    }

    public ReasonStore.Choices choices(InstructionFilter filter) {
        return office.database.read(sql -> new ReasonStore(sql).choices(filter));
    }

    public Set<Long> wouldNowApply() {
        return office.database.read(sql -> Cures.wouldNowApply(sql, office.host.today()));
    }

    /** Does one of the log's actions to each instruction that allows it. If none does, it is refused. */
    public Bulk act(List<Long> ids, String reason, ObjLongConsumer<ProblemLog> action) {
        return office.write(tx -> {
            ProblemLog log = new ProblemLog(tx, reason);
            List<String> refusals = new ArrayList<>();
            for (long id : ids) {
                try {
                    action.accept(log, id);
                } catch (Refusal e) {
                    refusals.add(e.getMessage());
                }
            }
            if (!refusals.isEmpty() && refusals.size() == ids.size()) {
                throw new Refusal(refusals.get(0));
            }
            return new Bulk(ids.size() - refusals.size(), refusals);
        });
    }

    public List<RefreshFailure> refreshFailures(long id) {
        return office.database.read(sql -> RefreshFailure.open(sql, id));
    }

    /** Accepts or discards a refresh that is awaiting a decision. */
    public void decide(long id, boolean accept, String reason, Progress progress) {
        office.change(tx -> new Attempts(tx).decide(id, accept, reason, progress));
    }

    public List<FailureReport> reportsDue() {
        return office.database.read(sql -> FailureReport.due(sql, office.host.today()));
    }

    public List<SentFile> sendReports() {
        return office.write(tx -> FailureReport.due(tx.sql(), tx.today()).stream()
                .map(report -> report.send(tx, office.outbox, office.stationery(tx)))
                .toList());
    }

    /** The relationships that an instruction's latest attempt found fault with, for one Metering System. */
    public List<Relationship> atFault(long id, Mpan mpan) {
        return office.database.read(sql -> new ReasonStore(sql).of(id)).stream()
                .filter(each -> mpan.toString().equals(each.mpan()))
                .flatMap(each -> Stream.ofNullable(each.reason().relationship()))
                .toList();
    }
}
