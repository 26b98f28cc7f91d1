package hhda.store.audit;

import hhda.ledger.LedgerEntry;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import hhda.store.SqlSession;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works every ledger entry's hash out again, and tells of each that is missing, changed or inserted. */
public final class ChainCheck {
    private final Consumer<String> faults;
    private long last;
    private String previous = "";
    /** How far entries have been renumbered since the last fault, so that one insertion is not told as a thousand changes. */
    private long shift;

    private @Nullable LedgerEntry suspect;

    private ChainCheck(Consumer<String> faults) {
        this.faults = faults;
    }

    /** Gives the number of the last entry. */
    public static long run(Database database, Progress progress, Consumer<String> faults) {
        ChainCheck check = new ChainCheck(faults);
        Ledger.list(database, LedgerFilter.ALL).forEach(null, each -> {
            progress.at("Checking the ledger", Progress.UNKNOWN);
            check.next(each);
        });
        if (check.suspect != null) {
            faults.accept(name(check.suspect) + " has been changed or inserted.");
        }
        return check.last;
    }

    /** When a hash does not follow from the one before, the next entry shows whether it was changed, inserted or renumbered. */
    private void next(LedgerEntry each) {
        LedgerEntry doubtful = suspect;
        suspect = null;
        if (doubtful != null) {
            judge(doubtful, each);
        }
        if (each.entry() != last + 1) {
            faults.accept(describeBreakBefore(each));
            previous = each.entry() <= last ? previous : each.hash();
        } else if (each.follows(previous, each.entry() - shift)) {
            previous = each.hash();
        } else {
            suspect = each;
        }
        last = Math.max(last, each.entry());
    }

    private String describeBreakBefore(LedgerEntry each) {
        if (each.entry() <= last) {
            return name(each) + " has been inserted.";
        }
        if (each.entry() == last + 2) {
            return "Ledger entry " + (last + 1) + " is missing.";
        }
        return "Ledger entries " + (last + 1) + " to " + (each.entry() - 1) + " are missing.";
    }

    private void judge(LedgerEntry doubtful, LedgerEntry after) {
        if (after.follows(previous, after.entry() - shift - 1)) {
            shift++;
            faults.accept(name(doubtful) + " has been inserted, and those after it renumbered.");
            return;
        }
        if (after.follows(doubtful.hash(), after.entry() - shift + 1)) {
            shift--;
            faults.accept("An entry before " + doubtful.entry() + " has been removed, and those after it renumbered.");
        } else {
            faults.accept(name(doubtful) + " has been changed, or does not follow from the one before.");
        }
        previous = doubtful.hash();
    }

    private static String name(LedgerEntry entry) {
        return "Ledger entry " + entry.entry();
    }

    /** What is wrong, if the ledger no longer has the entry and hash that a report gave. The hash's start will do. */
    public static Optional<String> against(SqlSession sql, Ledger.Head printed) {
        String hash = printed.hash().replaceAll("\\s", "").toLowerCase(Locale.ROOT);
        if (!hash.matches("[0-9a-f]{12,64}")) {
            throw new Refusal("'" + printed.hash() + "' is not a ledger hash. Give at least its first 12 characters.");
        }
        Optional<LedgerEntry> held = new Ledger(sql).get(printed.entry());
        if (held.isEmpty()) {
            return Optional.of("The ledger has no entry " + printed.entry()
                    + ", so it has been cut short or the report is from another workspace.");
        }
        LedgerEntry entry = held.get();
        if (entry.hash().startsWith(hash)) {
            return Optional.empty();
        }
        return Optional.of(name(entry) + " has the hash " + entry.hash() + ", and not " + hash
                + ". The ledger has been rewritten at or before it, or the report is from another workspace.");
    }
}
