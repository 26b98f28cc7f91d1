package hhda.store.audit;

import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RECEIVED_FILE;

import hhda.ledger.LedgerEntry;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.store.FactDigest;
import hhda.store.FactTable;
import hhda.store.Ledger;
import hhda.store.RowHasher;
import hhda.store.SqlSession;
import hhda.store.archive.ArchiveStore;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Checks that every fact is as it was when its ledger entry was made from a file, an instruction or a person's change. */
public final class FactCheck {
    private static final int MAX_NAMED = 200;

    private final SqlSession sql;
    private final Progress progress;
    private final RowHasher hasher = new RowHasher();
    /** By entry, what is held less what was sealed. An entry is dropped as soon as it balances. */
    private final Map<Long, FactDigest> balances = new HashMap<>();

    private long rows;

    private interface Visitor {
        void visit(FactTable table, @Nullable Object[] row, long entry, boolean retiring);
    }

    private FactCheck(SqlSession sql, Progress progress) {
        this.sql = sql;
        this.progress = progress;
    }

    /** Gives how many rows there are. */
    public static long run(SqlSession sql, Progress progress, Consumer<String> faults) {
        FactCheck check = new FactCheck(sql, progress);
        check.balance();
        long rows = check.rows;
        if (!check.balances.isEmpty()) {
            check.name(faults);
        }
        return rows;
    }

    private void balance() {
        forEach((table, row, entry, retiring) -> post(entry, hasher.of(table, row, retiring)));
        new ArchiveStore(sql).forEachSeal(this::post);
        sql.dsl()
                .select(LEDGER.ENTRY, LEDGER.SEAL)
                .from(LEDGER)
                .where(LEDGER.SEAL.isNotNull())
                .fetchLazy()
                .forEach(row -> post(row.value1(), new FactDigest().subtract(FactDigest.of(row.value2()))));
    }

    private void post(long entry, FactDigest seal) {
        balances.merge(entry, seal, (held, more) -> held.add(more).isEmpty() ? null : held);
    }

    private void name(Consumer<String> faults) {
        Map<Long, String> culprits = new HashMap<>();
        forEach((table, row, entry, retiring) -> {
            FactDigest difference = balances.get(entry);
            if (difference != null && difference.pointsTo(RowHasher.name(table, row))) {
                culprits.put(entry, table.describe(row));
            }
        });
        balances.keySet().stream()
                .sorted()
                .limit(MAX_NAMED)
                .forEach(entry -> faults.accept(describeFault(entry, culprits.get(entry))));
        if (balances.size() > MAX_NAMED) {
            faults.accept("The facts of " + Words.number(balances.size() - (long) MAX_NAMED)
                    + " more ledger entries have been changed.");
        }
    }

    /** The culprit is the row at fault, if only one is. */
    private String describeFault(long entry, @Nullable String culprit) {
        Optional<LedgerEntry> made = new Ledger(sql).get(entry);
        if (made.isEmpty()) {
            return Words.capitalise(Objects.requireNonNullElse(culprit, "some data")) + " comes from ledger entry "
                    + entry + ", which does not exist.";
        }
        String subject = culprit == null
                ? "Facts have been changed, added or removed, and no longer follow"
                : Words.capitalise(culprit) + " no longer follows";
        return subject + " from " + origin(made.get()) + "ledger entry " + entry + ": "
                + made.get().change().detail();
    }

    private String origin(LedgerEntry entry) {
        Long file = entry.change().file();
        if (file == null) {
            return "";
        }
        String name = sql.dsl()
                .select(RECEIVED_FILE.NAME)
                .from(RECEIVED_FILE)
                .where(RECEIVED_FILE.ID.eq(file))
                .fetchOne(RECEIVED_FILE.NAME);
        return name == null ? "" : "its file, " + name + ", at ";
    }

    private void forEach(Visitor visitor) {
        for (FactTable table : FactTable.ALL) {
            String step = "Checking the facts in " + table.table.getName();
            table.forEach(sql, DSL.noCondition(), row -> {
                if (rows++ % 1024 == 0) {
                    progress.at(step, Progress.UNKNOWN);
                }
                visitor.visit(table, row, row[table.added] instanceof Number entry ? entry.longValue() : 0, false);
                if (table.retired.isPresent() && row[table.retired.getAsInt()] instanceof Number entry) {
                    visitor.visit(table, row, entry.longValue(), true);
                }
            });
        }
    }
}
