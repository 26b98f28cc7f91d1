package hhda.consumption;

import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.DAY_SUMMARY;
import static hhda.store.schema.Tables.LOADED_DAY;
import static hhda.store.schema.Tables.RECEIVED_FILE;

import hhda.exchange.BelievedHeaderTimes;
import hhda.exchange.WithdrawalStore;
import hhda.market.Edition;
import hhda.market.MpanRange;
import hhda.standing.Settings;
import hhda.store.PreparedSql;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jooq.impl.DSL;

/** The SQL for the {@link DaySummaries} of loaded files. */
public final class DaySummaryStore {
    private static final PreparedSql INSERT =
            PreparedSql.of(DSL.insertInto(DAY_SUMMARY, DAY_SUMMARY.DAY, DAY_SUMMARY.ENTRY, DAY_SUMMARY.PACKED)
                    .values(LocalDate.EPOCH, 0L, new byte[0]));
    private static final PreparedSql PARTS = PreparedSql.of(DSL.select(DAY_SUMMARY.PACKED)
            .from(DAY_SUMMARY)
            .where(DAY_SUMMARY.DAY.eq(LocalDate.EPOCH), DAY_SUMMARY.ENTRY.eq(0L)));
    private static final PreparedSql LOADS = PreparedSql.of(DSL.select(CONSUMPTION_FILE.ADDED, CONSUMPTION_FILE.FILE_ID)
            .from(LOADED_DAY)
            .join(CONSUMPTION_FILE)
            .on(CONSUMPTION_FILE.ADDED.eq(LOADED_DAY.ENTRY))
            .join(RECEIVED_FILE)
            .on(RECEIVED_FILE.ID.eq(CONSUMPTION_FILE.FILE_ID))
            .where(
                    LOADED_DAY.DAY.eq(LocalDate.EPOCH),
                    LOADED_DAY.ENTRY.le(0L),
                    RECEIVED_FILE.FLOW.ne(DSL.inline("D0375")),
                    CONSUMPTION_FILE.FILE_ID.notIn(WithdrawalStore.withdrawnAt(0))));
    /** A file of any size is summarised in this much memory, a part at a time. */
    private static final int MOST_HELD = 200_000;

    private final SqlSession sql;
    private final Map<LocalDate, DaySummaries> pending = new HashMap<>();
    private int held;

    private record Load(long entry, long file) {}

    public DaySummaryStore(SqlSession sql) {
        this.sql = sql;
    }

    void add(ConsumptionVersion version, long entry) {
        pending.computeIfAbsent(version.day(), day -> new DaySummaries()).add(version);
        if (++held == MOST_HELD) {
            flush(entry);
        }
    }

    void flush(long entry) {
        pending.forEach((day, summaries) -> sql.execute(INSERT, day, entry, summaries.pack()));
        pending.clear();
        held = 0;
    }

    /** Visits the summaries of a day's files, the most recent file last, so that it has the last word on a Metering System. */
    public void forEach(LocalDate day, long knownAt, Settings settings, DaySummaries.Visitor visitor) {
        BelievedHeaderTimes times = new BelievedHeaderTimes(sql, knownAt, Edition.LATEST);
        Comparator<Load> byArrival = Comparator.comparingLong(Load::file);
        List<Load> loads =
                sql.list(LOADS, row -> new Load(row.getLong(1), row.getLong(2)), day, knownAt, knownAt, knownAt);
        loads.sort(
                settings.ordersByArrivalAlone()
                        ? byArrival
                        : Comparator.comparing((Load load) -> times.of(load.file()))
                                .thenComparing(byArrival));
        Map<Long, DaySummaries> fromValues = new HashMap<>();
        for (Load load : loads) {
            List<byte[]> parts = sql.list(PARTS, row -> row.getBytes(1), day, load.entry());
            if (parts.isEmpty()) {
                if (fromValues.isEmpty()) {
                    summariseValues(day, knownAt, fromValues);
                }
                parts = List.of(
                        fromValues.getOrDefault(load.file(), new DaySummaries()).pack());
            }
            parts.forEach(part -> DaySummaries.unpack(part, visitor));
        }
    }

    /** Files that the first release loaded, and days that have been in an archive, have no stored summaries. */
    private void summariseValues(LocalDate day, long knownAt, Map<Long, DaySummaries> byFile) {
        try (RowCursor<ConsumptionVersion> versions =
                new ConsumptionReader(sql, knownAt, Edition.LATEST).ofDay(day, MpanRange.ALL)) {
            while (versions.peek() != null) {
                ConsumptionVersion version = versions.take();
                byFile.computeIfAbsent(version.delivery().file(), file -> new DaySummaries())
                        .add(version);
            }
        }
    }
}
