package hhda.workspace;

import hhda.exchange.sources.Interventions;
import hhda.exchange.sources.Sequence;
import hhda.exchange.sources.Source;
import hhda.exchange.sources.SourceStore;
import hhda.market.DateRange;
import hhda.market.Market;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Role;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshStanding;
import hhda.standing.Standing;
import hhda.store.Ledger;
import hhda.store.Sql;
import hhda.store.Transaction;
import java.util.List;

/** The senders of instruction files. */
public final class SourceDesk {
    private final Office office;

    /** All that there is to know about a source. */
    public record State(Sequence sequence, long nextInstruction, RefreshStanding refresh) {
        public Participant participant() {
            return sequence.source().participant();
        }

        public boolean enabled() {
            return sequence.source().enabled();
        }
    }

    SourceDesk(Office office) {
        this.office = office;
    }

    public List<State> all() {
        return office.database.read(sql -> new SourceStore(sql)
                .all().stream().map(source -> state(sql, source.participant())).toList());
    }

    public State get(Participant source) {
        return office.database.read(sql -> state(sql, source));
    }

    private static State state(Sql sql, Participant source) {
        Sequence sequence = Sequence.of(sql, source);
        return new State(
                sequence, new InstructionStore(sql).nextNumber(sequence.source()), RefreshStanding.of(sql, source));
    }

    /** Gives false if the source was in that state already. */
    public boolean setEnabled(Participant source, boolean enabled, String reason) {
        return office.write(tx -> new Interventions(tx, reason).setEnabled(known(tx, source), enabled));
    }

    public void start(Participant source, long file, long instruction, String reason) {
        office.change(tx -> new Interventions(tx, reason)
                .start(known(tx, source), file, instruction, new InstructionStore(tx.sql()).lastNumber(source)));
    }

    public void recordRefreshRequest(Participant source, boolean full, String reason) {
        office.change(tx -> RefreshStanding.recordRequest(tx, known(tx, source), full, reason));
    }

    /** Catches a mistyped source, as far as MDD allows: a portfolio may be set up before MDD is loaded. */
    private Participant known(Transaction tx, Participant source) {
        Standing standing = Standing.read(tx.sql(), Ledger.NOW);
        boolean isAgent = (source.role().equals(Role.SMRA)
                        || (office.identity.market() == Market.NHH
                                && source.role().equals(Role.NHHDC)))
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
        return office.database.read(sql -> new SourceStore(sql).all()).stream()
                .map(Source::participant)
                .toList();
    }
}
