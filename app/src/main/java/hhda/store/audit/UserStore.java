package hhda.store.audit;

import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.USER_ROLE;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.ledger.UserRole;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.jooq.impl.DSL;

/**
 * The SQL for users' roles. Account names are compared without case, as Windows and macOS do, and without a domain,
 * which Java does not report there. So CORP\alice, Alice@corp.example and alice are one account.
 */
public final class UserStore {
    private static final Pattern DOMAIN = Pattern.compile("^.*\\\\|@.*$");

    private final SqlSession sql;

    public record User(String account, UserRole role) {}

    public UserStore(SqlSession sql) {
        this.sql = sql;
    }

    /** Format 1 could give each spelling of an account a role. The highest counts, so that no administrator is lost. */
    public List<User> all() {
        SortedMap<String, UserRole> roles = new TreeMap<>();
        asStored()
                .forEach(user -> roles.merge(
                        normalised(user.account()),
                        user.role(),
                        BinaryOperator.maxBy(Comparator.<UserRole>naturalOrder())));
        return roles.entrySet().stream()
                .map(each -> new User(each.getKey(), each.getValue()))
                .toList();
    }

    private List<User> asStored() {
        return sql.dsl()
                .select(USER_ROLE.USER, USER_ROLE.ROLE)
                .from(USER_ROLE)
                .where(USER_ROLE.RETIRED.isNull())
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

    /**
     * Whether an account made the latest change of role, after which nobody who has ever worked here is an administrator.
     * Its successor's name may have been mistyped, so it may still give roles.
     */
    public boolean isHandingOver(String account) {
        boolean successorHasWorked =
                new Ledger(sql).choices().users().stream().anyMatch(user -> roleOf(user) == UserRole.ADMINISTRATOR);
        return !successorHasWorked
                && sql
                        .dsl()
                        .select(LEDGER.USER)
                        .from(LEDGER)
                        .where(LEDGER.ENTRY.eq(
                                DSL.select(DSL.max(USER_ROLE.ADDED)).from(USER_ROLE)))
                        .fetch(LEDGER.USER)
                        .stream()
                        .anyMatch(user -> normalised(user).equals(normalised(account)));
    }

    public void put(String account, UserRole role, long entry) {
        List<String> spellings = asStored().stream()
                .map(User::account)
                .filter(stored -> normalised(stored).equals(normalised(account)))
                .toList();
        sql.retire(USER_ROLE, entry, USER_ROLE.USER.in(spellings), USER_ROLE.RETIRED.isNull());
        sql.execute(PreparedSql.insert(USER_ROLE), normalised(account), role, entry, null);
    }

    /** Changes an account's role. The workspace always keeps an administrator. */
    public static void give(Transaction tx, String account, UserRole role, String reason) {
        if (normalised(account).isEmpty()) {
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
        return DOMAIN.matcher(account).replaceAll("").strip().toLowerCase(Locale.ROOT);
    }
}
