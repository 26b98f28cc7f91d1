package hhda.store;

import static hhda.store.schema.Tables.LEDGER;

import hhda.market.Progress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;

/** The one record of every change. */
public final class Ledger {
    /** As an "as known at" point: everything there is. */
    public static final long NOW = Long.MAX_VALUE;

    private static final Prepared INSERT = Prepared.insert(LEDGER);
    private static final Prepared HEAD = Prepared.of(DSL.select(LEDGER.ENTRY, LEDGER.HASH)
            .from(LEDGER)
            .orderBy(LEDGER.ENTRY.desc())
            .limit(DSL.inline(1)));

    private final Sql sql;

    /** The latest entry's number and hash. */
    public record Head(long entry, String hash) {}

    public Ledger(Sql sql) {
        this.sql = sql;
    }

    public Head head() {
        return sql.list(HEAD, row -> new Head(row.getLong(1), row.getString(2))).stream()
                .findFirst()
                .orElse(new Head(0, ""));
    }

    Head append(Head previous, Instant time, String user, Change change) {
        long entry = previous.entry() + 1;
        String hash = LedgerEntry.chain(previous.hash(), entry, time, user, change);
        sql.execute(
                INSERT,
                entry,
                time,
                user,
                change.action(),
                change.detail(),
                change.reason(),
                change.source(),
                change.file(),
                change.instruction(),
                change.mpan(),
                change.run(),
                hash);
        return new Head(entry, hash);
    }

    /** The last entry made by a given time, or 0. */
    public long entryAt(Instant time) {
        return sql.dsl()
                .select(DSL.coalesce(DSL.max(LEDGER.ENTRY), 0L))
                .from(LEDGER)
                .where(LEDGER.MADE_AT.le(time))
                .fetchSingle()
                .value1();
    }

    /** Works every hash out again, tells of each entry that is missing or changed, and gives how many there are. */
    public static long checkChain(Database database, Progress progress, Consumer<String> faults) {
        Head[] last = {new Head(0, "")};
        list(database, LedgerFilter.ALL).forEach(null, each -> {
            progress.at("Checking the ledger", Progress.UNKNOWN);
            long expected = last[0].entry() + 1;
            if (each.entry() != expected) {
                faults.accept(
                        each.entry() == expected + 1
                                ? "Ledger entry " + expected + " is missing."
                                : "Ledger entries " + expected + " to " + (each.entry() - 1) + " are missing.");
            } else if (!each.hash()
                    .equals(LedgerEntry.chain(last[0].hash(), each.entry(), each.time(), each.user(), each.change()))) {
                faults.accept(
                        "Ledger entry " + each.entry() + " has been changed, or does not follow from the one before.");
            }
            last[0] = new Head(each.entry(), each.hash());
        });
        return last[0].entry();
    }

    public static Listing<LedgerEntry> list(Database database, LedgerFilter filter) {
        return new SqlListing<>(
                database,
                dsl -> dsl.select().from(LEDGER).where(filter.condition()),
                Ledger::entry,
                List.of(LEDGER.ENTRY),
                Map.of("entry", LEDGER.ENTRY, "time", LEDGER.ENTRY, "user", LEDGER.USER, "action", LEDGER.ACTION));
    }

    public static LedgerEntry entry(Record row) {
        return new LedgerEntry(
                row.get(LEDGER.ENTRY),
                row.get(LEDGER.MADE_AT),
                row.get(LEDGER.USER),
                new Change(
                        row.get(LEDGER.ACTION),
                        row.get(LEDGER.DETAIL),
                        row.get(LEDGER.REASON),
                        row.get(LEDGER.SOURCE),
                        row.get(LEDGER.FILE_ID),
                        row.get(LEDGER.INSTRUCTION_ID),
                        row.get(LEDGER.MPAN),
                        row.get(LEDGER.RUN)),
                row.get(LEDGER.HASH));
    }

    /** The users and sources that entries name. */
    public record Choices(List<String> users, List<String> sources) {}

    public Choices choices() {
        Function<Field<String>, List<String>> values = field -> sql.dsl()
                .selectDistinct(field)
                .from(LEDGER)
                .where(field.isNotNull())
                .orderBy(field)
                .fetch(field);
        return new Choices(values.apply(LEDGER.USER), values.apply(LEDGER.SOURCE));
    }
}
