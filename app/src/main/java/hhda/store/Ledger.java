package hhda.store;

import static hhda.store.schema.Tables.LEDGER;

import hhda.ledger.LedgerChange;
import hhda.ledger.LedgerEntry;
import hhda.paging.PagedQuery;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** BSCP503 4.8.1, the audit trail: the one record of every change. */
public final class Ledger {
    /** As an "as known at" point: everything there is. */
    public static final long NOW = Long.MAX_VALUE;

    private static final PreparedSql INSERT = PreparedSql.copy(LEDGER);
    private static final PreparedSql HEAD = PreparedSql.of(DSL.select(LEDGER.ENTRY, LEDGER.HASH)
            .from(LEDGER)
            .orderBy(LEDGER.ENTRY.desc())
            .limit(DSL.inline(1)));

    private final SqlSession sql;

    /** The latest entry's number and hash. */
    public record Head(long entry, String hash) {}

    public Ledger(SqlSession sql) {
        this.sql = sql;
    }

    public Head head() {
        return sql.list(HEAD, row -> new Head(row.getLong(1), row.getString(2))).stream()
                .findFirst()
                .orElse(new Head(0, ""));
    }

    Head append(Head previous, Instant time, String user, LedgerChange change, FactDigest facts) {
        long entry = previous.entry() + 1;
        byte[] seal = facts.isEmpty() ? null : facts.bytes();
        String hash = LedgerEntry.chain(previous.hash(), entry, time, user, change, hex(seal));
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
                seal,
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

    public Optional<LedgerEntry> get(long entry) {
        return sql.dsl().select().from(LEDGER).where(LEDGER.ENTRY.eq(entry)).fetchOptional(Ledger::entry);
    }

    public static PagedQuery<LedgerEntry> list(Database database, LedgerFilter filter) {
        return new SqlPagedQuery<>(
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
                new LedgerChange(
                        row.get(LEDGER.ACTION),
                        row.get(LEDGER.DETAIL),
                        row.get(LEDGER.REASON),
                        row.get(LEDGER.SOURCE),
                        row.get(LEDGER.FILE_ID),
                        row.get(LEDGER.INSTRUCTION_ID),
                        row.get(LEDGER.MPAN),
                        row.get(LEDGER.RUN)),
                hex(row.get(LEDGER.SEAL)),
                row.get(LEDGER.HASH));
    }

    private static @Nullable String hex(byte @Nullable [] seal) {
        return seal == null ? null : HexFormat.of().formatHex(seal);
    }

    /** The users and sources that entries name. */
    public record Choices(List<String> users, List<String> sources) {}

    public Choices choices() {
        return new Choices(valuesOf(LEDGER.USER), valuesOf(LEDGER.SOURCE));
    }

    /** A column's distinct values. Each is found from the last by the index, since DISTINCT would read every entry. */
    private List<String> valuesOf(Field<String> column) {
        Function<String, Optional<String>> after = value -> sql.dsl()
                .select(column)
                .from(LEDGER)
                .where(column.gt(value))
                .orderBy(column)
                .limit(1)
                .fetchOptional(column);
        return Stream.iterate(after.apply(""), Optional::isPresent, next -> next.flatMap(after))
                .flatMap(Optional::stream)
                .toList();
    }
}
