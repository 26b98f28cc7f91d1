package hhda.standing;

import static hhda.store.schema.Tables.IDENTITY;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Market;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import hhda.store.Transaction;

/** Whose workspace this is. It never changes. */
public record WorkspaceIdentity(ParticipantId participant, Market market) {
    public Participant us() {
        return new Participant(market.aggregator(), participant);
    }

    public static WorkspaceIdentity read(SqlSession sql) {
        return sql.dsl()
                .select(IDENTITY.PARTICIPANT, IDENTITY.MARKET)
                .from(IDENTITY)
                .fetchSingle(
                        row -> new WorkspaceIdentity(new ParticipantId(row.value1()), Market.valueOf(row.value2())));
    }

    /** Makes a new workspace's first ledger entry, with the standing data that ships built in. */
    public void establish(Transaction tx) {
        tx.sql().execute(PreparedSql.insert(IDENTITY), participant, market, tx.entry());
        StandingStore store = new StandingStore(tx.sql(), Ledger.NOW);
        BuiltInStandingData.rows().forEach(row -> store.add(row, tx.entry()));
        Settings.establish(tx);
        tx.record(LedgerChange.of(
                LedgerAction.WORKSPACE_CREATED,
                "A workspace for " + participant + ", a " + market.aggregator().title()
                        + ", with the built-in standing data."));
    }
}
