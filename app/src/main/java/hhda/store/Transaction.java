package hhda.store;

import hhda.ledger.LedgerChange;
import hhda.market.SettlementDay;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/** A write in progress. Its facts carry {@link #entry}, and it cannot commit until that entry is recorded. */
public final class Transaction {
    private final SqlSession sql;
    private final Clock clock;
    private final String user;
    private Ledger.@Nullable Head head;

    Transaction(SqlSession sql, Clock clock, String user) {
        this.sql = sql;
        this.clock = clock;
        this.user = user;
        sql.swapSeal(new FactDigest());
        sql.expectNoFacts();
    }

    public SqlSession sql() {
        return sql;
    }

    public DSLContext dsl() {
        return sql.dsl();
    }

    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    public LocalDate today() {
        return SettlementDay.dateAt(now());
    }

    public String user() {
        return user;
    }

    /** The number that the next recorded change will take. */
    public long entry() {
        sql.expectFactsFor(head().entry() + 1);
        return head().entry() + 1;
    }

    public long record(LedgerChange change) {
        head = new Ledger(sql).append(head(), now(), user, change, sql.swapSeal(new FactDigest()));
        sql.expectNoFacts();
        return head.entry();
    }

    /** Does work that records no entry, and undoes it if it gives false. */
    public boolean attempt(BooleanSupplier work) {
        FactDigest before = FactDigest.of(sql.seal().bytes());
        dsl().execute("SAVEPOINT attempt");
        boolean kept = work.getAsBoolean();
        if (!kept) {
            dsl().execute("ROLLBACK TO attempt");
            sql.swapSeal(before);
        }
        dsl().execute("RELEASE attempt");
        return kept;
    }

    /**
     * Does one piece of work among many. If an error of our own stops it, all that it wrote is undone, ledger entries
     * included, and the transaction goes on with the fallback.
     */
    public <T> T isolate(Supplier<T> work, Function<RuntimeException, T> fallback) {
        Ledger.Head headBefore = head();
        FactDigest sealBefore = FactDigest.of(sql.seal().bytes());
        boolean wasExpectingFacts = sql.isExpectingFacts();
        command("SAVEPOINT isolated");
        T result;
        try {
            result = work.get();
        } catch (RuntimeException error) {
            if (!ErrorLog.isOurOwn(error)) {
                throw error;
            }
            undoIsolated();
            head = headBefore;
            sql.swapSeal(sealBefore);
            if (wasExpectingFacts) {
                sql.expectFactsFor(headBefore.entry() + 1);
            } else {
                sql.expectNoFacts();
            }
            return fallback.apply(error);
        }
        command("RELEASE isolated");
        return result;
    }

    private void undoIsolated() {
        try {
            sql.forgetStatements();
        } catch (SQLException e) {
            throw new DataAccessException("closing statements", e);
        }
        command("ROLLBACK TO isolated");
        command("RELEASE isolated");
    }

    private void command(String text) {
        try {
            sql.command(text);
        } catch (SQLException e) {
            throw new DataAccessException(text, e);
        }
    }

    private Ledger.Head head() {
        if (head == null) {
            head = new Ledger(sql).head();
        }
        return head;
    }

    void checkRecorded() {
        if (sql.isExpectingFacts()) {
            throw new IllegalStateException("facts were written without their ledger entry");
        }
    }
}
