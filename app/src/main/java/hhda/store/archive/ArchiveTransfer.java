package hhda.store.archive;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.DAY_SUMMARY;
import static hhda.store.schema.Tables.DISCONNECTION;
import static hhda.store.schema.Tables.LOADED_DAY;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_BALANCE;
import static hhda.store.schema.Tables.RUN_EXCEPTION;
import static hhda.store.schema.Tables.RUN_FINDING;
import static hhda.store.schema.Tables.RUN_IMPORT;
import static hhda.store.schema.Tables.RUN_RELEASE;
import static hhda.store.schema.Tables.RUN_RESULT;
import static hhda.store.schema.Tables.RUN_TOTAL;
import static hhda.store.schema.Tables.RUN_WARNING;
import static hhda.store.schema.Tables.SENT_FILE;

import hhda.market.DateRange;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.FactDigest;
import hhda.store.FactTable;
import hhda.store.PreparedSql;
import hhda.store.RowHasher;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The SQL that finds the rows and stored files of some Settlement Days, and moves them between a workspace and an archive. */
public final class ArchiveTransfer {
    /** What leaves the workspace. Runs' results are copied and stay, so that reports over past years still work. */
    private static final List<FactTable> LEAVING = List.of(FactTable.of(CONSUMPTION), FactTable.of(DISCONNECTION));

    private static final Set<Table<?>> OF_RUNS = Set.of(
            RUN_RESULT, RUN_RELEASE, RUN_TOTAL, RUN_EXCEPTION, RUN_WARNING, RUN_FINDING, RUN_BALANCE, RUN_IMPORT);

    private final DateRange days;

    public ArchiveTransfer(DateRange days) {
        this.days = days;
    }

    public DateRange days() {
        return days;
    }

    private Condition within(Table<?> table) {
        Field<LocalDate> day = table.field(CONSUMPTION.DAY);
        if (OF_RUNS.contains(table)) {
            return Objects.requireNonNull(table.field("run", Long.class)).in(runs());
        }
        return day == null ? DSL.noCondition() : day.between(days.from(), days.to());
    }

    private Select<Record1<Long>> runs() {
        return DSL.select(RUN.NUMBER).from(RUN).where(within(RUN));
    }

    /** Copies the days' rows, with the ledger, registrations and standing data that give them their meaning. */
    public void copyOut(SqlSession from, Transaction to, Progress progress) {
        to.dsl().execute("PRAGMA defer_foreign_keys = ON");
        Stream.concat(Stream.of(FactTable.LEDGER_ROWS), FactTable.ALL.stream())
                .forEach(table -> copy(table, from, to.sql(), progress));
    }

    private void copy(FactTable table, SqlSession from, SqlSession to, Progress progress) {
        PreparedSql insert = PreparedSql.copy(table.table);
        table.forEach(from, within(table.table), row -> {
            progress.at("Copying the data " + days, Progress.UNKNOWN);
            to.execute(insert, row);
        });
    }

    /** The stored files that brought the days' data, or that their runs sent. */
    public SortedSet<String> files(SqlSession sql) {
        SortedSet<String> files = new TreeSet<>(sql.dsl()
                .select(RECEIVED_FILE.STORED)
                .from(RECEIVED_FILE)
                .where(RECEIVED_FILE.ID.in(deliveries(true)))
                .fetch(RECEIVED_FILE.STORED));
        files.addAll(sql.dsl()
                .select(SENT_FILE.STORED)
                .from(SENT_FILE)
                .where(SENT_FILE.RUN.in(runs()))
                .fetch(SENT_FILE.STORED));
        return files;
    }

    private Select<Record1<Long>> deliveries(boolean inside) {
        return DSL.select(CONSUMPTION_FILE.FILE_ID)
                .from(CONSUMPTION_FILE)
                .where(DSL.or(LEAVING.stream()
                        .map(each -> CONSUMPTION_FILE.ADDED.in(DSL.selectDistinct(each.table.field("added", Long.class))
                                .from(each.table)
                                .where(
                                        inside
                                                ? within(each.table)
                                                : within(each.table).not())))
                        .toList()));
    }

    /** Those of {@link #files} that hold nothing else. A zip may hold other flows, and a flow other days. */
    public Set<String> spentFiles(SqlSession sql) {
        Set<String> spent = files(sql);
        Select<Record1<String>> spentContents = DSL.select(RECEIVED_FILE.SHA256)
                .from(RECEIVED_FILE)
                .where(RECEIVED_FILE.ID.in(deliveries(true)), RECEIVED_FILE.ID.notIn(deliveries(false)));
        spent.removeAll(sql.dsl()
                .select(RECEIVED_FILE.STORED)
                .from(RECEIVED_FILE)
                .where(RECEIVED_FILE.SHA256.notIn(spentContents))
                .fetchSet(RECEIVED_FILE.STORED));
        return spent;
    }

    private Map<Long, FactDigest> seals(SqlSession sql, Progress progress) {
        RowHasher hasher = new RowHasher();
        Map<Long, FactDigest> seals = new TreeMap<>();
        LEAVING.forEach(table -> table.forEach(sql, within(table.table), row -> {
            progress.at("Checking the data " + days, Progress.UNKNOWN);
            seals.merge(
                    ((Number) Objects.requireNonNull(row[table.added])).longValue(),
                    hasher.of(table, row, false),
                    FactDigest::add);
        }));
        return seals;
    }

    /** Takes the days' data out of a workspace, once the archive's database is seen to hold the very same rows. */
    public Archive remove(
            Transaction tx,
            SqlSession archived,
            String name,
            String sha256,
            Set<String> spentFiles,
            Progress progress) {
        Map<Long, FactDigest> seals = seals(tx.sql(), progress);
        Map<Long, FactDigest> copied = seals(archived, progress);
        if (!seals.keySet().equals(copied.keySet())
                || seals.entrySet().stream()
                        .anyMatch(each -> !Arrays.equals(
                                each.getValue().bytes(),
                                Objects.requireNonNull(copied.get(each.getKey()))
                                        .bytes()))) {
            throw new Refusal(
                    "The archive " + name + " does not hold what the workspace does, so nothing was removed.");
        }
        LEAVING.forEach(table ->
                tx.dsl().deleteFrom(table.table).where(within(table.table)).execute());
        tx.dsl()
                .deleteFrom(DAY_SUMMARY)
                .where(DAY_SUMMARY.DAY.between(days.from(), days.to()))
                .execute();
        return new ArchiveStore(tx.sql()).add(days, name, sha256, seals, spentFiles, tx.entry());
    }

    public void bringBack(Archive archive, SqlSession archived, Transaction tx, Progress progress) {
        LEAVING.forEach(table -> copy(table, archived, tx.sql(), progress));
        // Days that were archived in format 1 were not there to be indexed by the migration.
        for (FactTable facts : LEAVING) {
            tx.dsl()
                    .insertInto(LOADED_DAY, LOADED_DAY.ENTRY, LOADED_DAY.DAY)
                    .select(DSL.selectDistinct(facts.table.field(CONSUMPTION.ADDED), facts.table.field(CONSUMPTION.DAY))
                            .from(facts.table)
                            .where(within(facts.table)))
                    .onConflictDoNothing()
                    .execute();
        }
        new ArchiveStore(tx.sql()).retire(archive, tx.entry());
    }
}
