package hhda.workspace;

import hhda.exchange.outbound.SentFile;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.FailureReport;
import hhda.registration.problem.FilterChoices;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.InstructionRemark;
import hhda.registration.problem.LoggedReason;
import hhda.registration.problem.ReasonGroup;
import hhda.registration.problem.RefreshFailure;
import hhda.registration.problem.ShortRefresh;
import hhda.registration.processing.FailureReporter;
import hhda.registration.processing.InstructionApplier;
import hhda.registration.processing.ProblemLog;
import hhda.registration.processing.ReprocessCandidates;
import hhda.registration.processing.ReprocessGuard;
import hhda.registration.rules.SupersessionRules;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionContentStore;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailureStore;
import hhda.registration.store.RelationshipStore;
import hhda.registration.store.ShortRefreshStore;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;

/** Instructions, and the log of those that failed. */
public final class InstructionService {
    private final WorkspaceServices services;

    /** An instruction with what can be done about it now. */
    public record Detail(
            InstructionWithStatus tracked,
            Optional<String> whyCannotReprocess,
            Optional<String> whyCannotResend,
            Optional<ShortRefresh> shortRefresh) {}

    /** What an instruction says of one Metering System, beside what is held for it. */
    public record Comparison(List<Relationship> given, RelationshipHistory held) {}

    /** How an action on several instructions went: each is done or refused by itself. */
    public record Bulk(int done, List<String> refusals) {}

    InstructionService(WorkspaceServices services) {
        this.services = services;
    }

    public PagedQuery<InstructionWithStatus> list(InstructionFilter filter) {
        return InstructionStore.list(services.database, filter);
    }

    public InstructionWithStatus get(Participant source, long number) {
        return services.database.read(sql -> new InstructionStore(sql).get(source, number));
    }

    public Detail detail(long id) {
        return services.database.read(sql -> {
            InstructionWithStatus tracked = new InstructionStore(sql).get(id);
            return new Detail(
                    tracked,
                    new ReprocessGuard(
                                    sql,
                                    new SupersessionRules(StandingData.read(sql, Ledger.NOW), services.host.today()))
                            .whyCannotReprocess(tracked),
                    ProblemLog.whyCannotResend(tracked),
                    new ShortRefreshStore(sql).of(id));
        });
    }

    public PagedQuery<LoggedReason> reasons(long id) {
        return FailureReasonStore.list(services.database, id);
    }

    public PagedQuery<InstructionRemark> remarks(long id) {
        return InstructionStore.remarks(services.database, id);
    }

    public Comparison compare(long id, String mpan) {
        return services.database.read(sql -> new Comparison(
                new InstructionContentStore(sql)
                        .part(id, mpan)
                        .map(InstructionContentStore.Part::relationships)
                        .orElse(List.of()),
                HeldRelationship.history(new RelationshipStore(sql)
                        .current(
                                mpan,
                                new InstructionStore(sql).get(id).instruction().viewer()))));
    }

    public List<ReasonGroup> groups(InstructionFilter filter) {
        return services.database.read(sql -> new FailureReasonStore(sql).groups(filter));
    }

    public FilterChoices choices(InstructionFilter filter) {
        return services.database.read(sql -> new FailureReasonStore(sql).choices(filter));
    }

    public Set<Long> wouldNowApply() {
        return services.database.read(sql -> ReprocessCandidates.wouldNowApply(sql, services.host.today()));
    }

    /** Does one of the log's actions to each instruction that allows it. If none does, it is refused. */
    public Bulk act(List<Long> ids, String reason, ObjLongConsumer<ProblemLog> action) {
        return services.write(tx -> {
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
        return services.database.read(sql -> new RefreshFailureStore(sql).unclearedOfRefresh(id));
    }

    /** Accepts or discards a refresh that is awaiting a decision. */
    public void decide(long id, boolean accept, String reason, Progress progress) {
        services.change(tx -> new InstructionApplier(tx).decide(id, accept, reason, progress));
    }

    public List<FailureReport> reportsDue() {
        return services.database.read(sql -> FailureReporter.due(sql, services.host.today()));
    }

    public List<SentFile> sendReports() {
        return services.write(tx -> FailureReporter.due(tx.sql(), tx.today()).stream()
                .map(report -> FailureReporter.send(report, tx, services.outbox, services.stationery(tx)))
                .toList());
    }

    /** The relationships that an instruction's latest attempt found fault with, for one Metering System. */
    public List<Relationship> atFault(long id, Mpan mpan) {
        return services.database.read(sql -> new FailureReasonStore(sql).of(id)).stream()
                .filter(each -> mpan.toString().equals(each.mpan()))
                .flatMap(each -> Stream.ofNullable(each.reason().relationship()))
                .toList();
    }
}
