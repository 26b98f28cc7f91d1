package hhda.registration.store;

import static hhda.store.schema.Tables.SHORT_REFRESH;

import hhda.registration.problem.ShortRefresh;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;

/** The SQL for short refreshes that no analyst has yet acknowledged. */
public final class ShortRefreshStore {
    private final SqlSession sql;

    public ShortRefreshStore(SqlSession sql) {
        this.sql = sql;
    }

    public void add(ShortRefresh raised, long entry) {
        sql.execute(
                PreparedSql.insert(SHORT_REFRESH),
                raised.refresh().id(),
                raised.ended(),
                raised.appointments(),
                entry,
                null);
    }

    public void acknowledge(long instruction, long entry) {
        sql.retire(SHORT_REFRESH, entry, SHORT_REFRESH.INSTRUCTION_ID.eq(instruction), SHORT_REFRESH.RETIRED.isNull());
    }

    public Optional<ShortRefresh> of(long instruction) {
        return where(SHORT_REFRESH.INSTRUCTION_ID.eq(instruction)).stream().findFirst();
    }

    public List<ShortRefresh> raisedAfter(long entry) {
        return where(SHORT_REFRESH.ADDED.gt(entry));
    }

    private List<ShortRefresh> where(Condition condition) {
        InstructionStore instructions = new InstructionStore(sql);
        return sql.dsl()
                .select(SHORT_REFRESH.INSTRUCTION_ID, SHORT_REFRESH.ENDED, SHORT_REFRESH.APPOINTMENTS)
                .from(SHORT_REFRESH)
                .where(condition, SHORT_REFRESH.RETIRED.isNull())
                .orderBy(SHORT_REFRESH.ADDED)
                .fetch(row ->
                        new ShortRefresh(instructions.get(row.value1()).instruction(), row.value2(), row.value3()));
    }
}
