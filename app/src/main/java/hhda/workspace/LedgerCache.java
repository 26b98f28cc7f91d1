package hhda.workspace;

import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.workspace.host.UserAndClock;
import java.time.LocalDate;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A costly answer that several screens want, worked out again only once the ledger or the date has moved on. */
final class LedgerCache<T> {
    private final Database database;
    private final UserAndClock host;
    private final BiFunction<SqlSession, LocalDate, T> question;
    private @Nullable Answer<T> last;

    private record Answer<T>(long entry, LocalDate today, T value) {}

    LedgerCache(Database database, UserAndClock host, BiFunction<SqlSession, LocalDate, T> question) {
        this.database = database;
        this.host = host;
        this.question = question;
    }

    synchronized T get() {
        return database.read(sql -> {
            long entry = new Ledger(sql).head().entry();
            LocalDate today = host.today();
            if (last == null || last.entry() != entry || !last.today().equals(today)) {
                last = new Answer<>(entry, today, question.apply(sql, today));
            }
            return last.value();
        });
    }
}
