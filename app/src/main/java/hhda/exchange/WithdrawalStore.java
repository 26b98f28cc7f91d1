package hhda.exchange;

import static hhda.store.schema.Tables.FILE_WITHDRAWAL;

import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.util.Set;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** The SQL for which loaded files have been withdrawn. */
public final class WithdrawalStore {
    private final SqlSession sql;

    public WithdrawalStore(SqlSession sql) {
        this.sql = sql;
    }

    /** The ids of the files that stood withdrawn at a ledger entry, for use inside a query. It binds the entry twice. */
    public static Select<Record1<Long>> withdrawnAt(long knownAt) {
        return DSL.select(FILE_WITHDRAWAL.FILE_ID)
                .from(FILE_WITHDRAWAL)
                .where(SqlSession.knownAt(FILE_WITHDRAWAL.ADDED, FILE_WITHDRAWAL.RETIRED, knownAt));
    }

    /** The ids of the files that stood withdrawn at a ledger entry. */
    public Set<Long> files(long knownAt) {
        return sql.dsl().fetch(withdrawnAt(knownAt)).intoSet(FILE_WITHDRAWAL.FILE_ID);
    }

    void withdraw(long file, long entry) {
        sql.execute(PreparedSql.insert(FILE_WITHDRAWAL), file, entry, null);
    }

    void reinstate(long file, long entry) {
        sql.retire(FILE_WITHDRAWAL, entry, FILE_WITHDRAWAL.FILE_ID.eq(file), FILE_WITHDRAWAL.RETIRED.isNull());
    }
}
