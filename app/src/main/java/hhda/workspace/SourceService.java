package hhda.workspace;

import hhda.exchange.sources.FileInterventions;
import hhda.exchange.sources.FileSequence;
import hhda.exchange.sources.InstructionSource;
import hhda.exchange.sources.SourceStore;
import hhda.market.DateRange;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.registration.problem.RefreshSchedule;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshStore;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.util.List;

/** The senders of instruction files. */
public final class SourceService {
    private final WorkspaceServices services;

    /** All that there is to know about a source. */
    public record State(FileSequence sequence, long nextInstruction, RefreshSchedule refresh) {
        public Participant participant() {
            return sequence.source().participant();
        }

        public boolean enabled() {
            return sequence.source().enabled();
        }
    }

    SourceService(WorkspaceServices services) {
        this.services = services;
    }

    public List<State> all() {
        return services.database.read(sql -> new SourceStore(sql)
                .all().stream().map(source -> state(sql, source.participant())).toList());
    }

    public State get(Participant source) {
        return services.database.read(sql -> state(sql, source));
    }

    private static State state(SqlSession sql, Participant source) {
        FileSequence sequence = new SourceStore(sql).sequenceOf(source);
        return new State(
                sequence,
                new InstructionStore(sql).nextNumber(sequence.source()),
                new RefreshStore(sql).schedule(source));
    }

    /** Gives false if the source was in that state already. */
    public boolean setEnabled(Participant source, boolean enabled, String reason) {
        return services.write(tx -> new FileInterventions(tx, reason).setEnabled(known(tx, source), enabled));
    }

    public void start(Participant source, long file, long instruction, String reason) {
        services.change(tx -> new FileInterventions(tx, reason)
                .start(known(tx, source), file, instruction, new InstructionStore(tx.sql()).lastNumber(source)));
    }

    public void recordRefreshRequest(Participant source, boolean full, String reason) {
        services.change(tx -> {
            Participant agent = known(tx, source);
            RefreshSchedule.Asked request = new RefreshSchedule.Asked(tx.entry(), tx.now(), full);
            new RefreshStore(tx.sql()).addRequest(agent, request);
            tx.record(request.change(agent).because(Refusal.requireReason(reason)));
        });
    }

    /** Catches a mistyped source, as far as MDD allows: a portfolio may be set up before MDD is loaded. */
    private Participant known(Transaction tx, Participant source) {
        StandingData standing = StandingData.read(tx.sql(), Ledger.NOW);
        boolean isAgent = (source.role().equals(MarketRole.SMRA)
                        || (services.identity.market().hasCollectorViews()
                                && source.role().equals(MarketRole.NHHDC)))
                && (!standing.hasParticipants() || standing.holdsRole(source.id(), source.role(), DateRange.ALWAYS));
        if (!isAgent
                && new SourceStore(tx.sql())
                        .all().stream().noneMatch(held -> held.participant().equals(source))) {
            throw new Refusal(
                    source + " has sent no instruction files, and MDD does not have it in a role that sends them.");
        }
        return source;
    }

    List<Participant> participants() {
        return services.database.read(sql -> new SourceStore(sql).all()).stream()
                .map(InstructionSource::participant)
                .toList();
    }
}
