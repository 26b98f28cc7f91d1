package hhda.store.audit;

import static hhda.store.schema.Tables.USER_ROLE;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.ledger.UserRole;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.util.List;
import java.util.Locale;

/** The SQL for users' roles. Account names are compared without case, as Windows and macOS do. */
public final class UserStore {
    private final SqlSession sql;

    public record User(String account, UserRole role) {}

    public UserStore(SqlSession sql) {
        this.sql = sql;
    }

    public List<User> all() {
        return sql.dsl()
                .select(USER_ROLE.USER, USER_ROLE.ROLE)
                .from(USER_ROLE)
                .where(USER_ROLE.RETIRED.isNull())
                .orderBy(USER_ROLE.USER)
                .fetch(row -> new User(row.value1(), UserRole.valueOf(row.value2())));
    }

    /** An account that nobody has named is an auditor. */
    public UserRole roleOf(String account) {
        return all().stream()
                .filter(user -> user.account().equals(normalised(account)))
                .map(User::role)
                .findFirst()
                .orElse(UserRole.AUDITOR);
    }

    public void put(String account, UserRole role, long entry) {
        sql.retire(USER_ROLE, entry, USER_ROLE.USER.eq(normalised(account)), USER_ROLE.RETIRED.isNull());
        sql.execute(PreparedSql.insert(USER_ROLE), normalised(account), role, entry, null);
    }

    /** Changes an account's role. The workspace always keeps an administrator. */
    public static void give(Transaction tx, String account, UserRole role, String reason) {
        if (account.isBlank()) {
            throw new Refusal("Name the account.");
        }
        UserStore users = new UserStore(tx.sql());
        UserRole before = users.roleOf(account);
        users.put(account, role, tx.entry());
        if (users.all().stream().noneMatch(user -> user.role() == UserRole.ADMINISTRATOR)) {
            throw new Refusal(account + " is the only administrator. Make another first.");
        }
        tx.record(LedgerChange.of(
                        LedgerAction.ROLE_CHANGED,
                        normalised(account) + " was changed from " + Words.key(before) + " to " + Words.key(role) + ".")
                .because(Refusal.requireReason(reason)));
    }

    private static String normalised(String account) {
        return account.strip().toLowerCase(Locale.ROOT);
    }
}
