package hhda.request;

import static hhda.store.schema.Tables.HISTORY_GAP;

import hhda.market.DateRange;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.util.List;
import org.jooq.Condition;

/** The SQL for the archived days that are still owed to the SVAA. */
public final class IncompleteHistoryStore {
    private final SqlSession sql;

    public IncompleteHistoryStore(SqlSession sql) {
        this.sql = sql;
    }

    void add(IncompleteHistoryAnswer gap, long entry) {
        sql.execute(
                PreparedSql.insert(HISTORY_GAP),
                gap.request().id(),
                gap.days().from(),
                gap.days().to(),
                gap.archiveName(),
                entry,
                null);
    }

    void close(long request, long entry) {
        sql.retire(HISTORY_GAP, entry, HISTORY_GAP.REQUEST_ID.eq(request), HISTORY_GAP.RETIRED.isNull());
    }

    public List<IncompleteHistoryAnswer> of(long request) {
        return where(HISTORY_GAP.REQUEST_ID.eq(request));
    }

    public List<IncompleteHistoryAnswer> raisedAfter(long entry) {
        return where(HISTORY_GAP.ADDED.gt(entry));
    }

    private List<IncompleteHistoryAnswer> where(Condition condition) {
        RequestStore requests = new RequestStore(sql);
        return sql.dsl()
                .select(HISTORY_GAP.REQUEST_ID, HISTORY_GAP.FIRST_DAY, HISTORY_GAP.LAST_DAY, HISTORY_GAP.ARCHIVE_NAME)
                .from(HISTORY_GAP)
                .where(condition, HISTORY_GAP.RETIRED.isNull())
                .orderBy(HISTORY_GAP.REQUEST_ID, HISTORY_GAP.FIRST_DAY)
                .fetch(row -> new IncompleteHistoryAnswer(
                        requests.get(row.value1()).request(), new DateRange(row.value2(), row.value3()), row.value4()));
    }
}
