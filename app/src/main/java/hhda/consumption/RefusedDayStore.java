package hhda.consumption;

import static hhda.store.schema.Tables.ARCHIVE;
import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.DISCONNECTION;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.REFUSED_DAY;
import static hhda.store.schema.Tables.SENT_FILE;

import hhda.exchange.FileLoad;
import hhda.exchange.WithdrawalStore;
import hhda.exchange.outbound.PrintableNotice;
import hhda.market.DateRange;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The SQL for the days that were refused from collectors' files that loaded. */
public final class RefusedDayStore {
    private static final PreparedSql INSERT = PreparedSql.insert(REFUSED_DAY);
    private final SqlSession sql;

    /** A file, with those of its refused days that are still wanting. */
    public record FileWithRefusals(long file, String name, Participant sender, int count, DateRange days) {}

    public RefusedDayStore(SqlSession sql) {
        this.sql = sql;
    }

    static void add(FileLoad load, long line, LocalDate day, String mpan, String quantity) {
        load.tx()
                .sql()
                .execute(
                        INSERT,
                        load.file().id(),
                        line,
                        day,
                        mpan,
                        quantity,
                        load.tx().entry());
    }

    /** A day is wanting until its collector sends it again, or its file is withdrawn or has a P0035 written about it. */
    public List<FileWithRefusals> wanting() {
        Condition noticeWritten = DSL.exists(DSL.selectOne()
                .from(SENT_FILE)
                .where(
                        SENT_FILE.FLOW.eq("P0035"),
                        SENT_FILE.RECIPIENT.eq(RECEIVED_FILE.SOURCE),
                        SENT_FILE.LABEL.eq(DSL.concat(
                                DSL.inline(PrintableNotice.ABOUT_A_FILE), RECEIVED_FILE.ID.cast(String.class))),
                        SENT_FILE.ADDED.gt(REFUSED_DAY.ADDED)));
        Condition archived = DSL.exists(DSL.selectOne()
                .from(ARCHIVE)
                .where(ARCHIVE.RETIRED.isNull(), REFUSED_DAY.DAY.between(ARCHIVE.FIRST_DAY, ARCHIVE.LAST_DAY)));
        Condition isVolumes = RECEIVED_FILE.FLOW.eq("D0375");
        Condition sentAgain = isVolumes
                .and(loadedSince(
                        DISCONNECTION,
                        DISCONNECTION.DAY,
                        DISCONNECTION.MPAN,
                        DISCONNECTION.QUANTITY,
                        DISCONNECTION.ADDED))
                .or(isVolumes
                        .not()
                        .and(loadedSince(
                                CONSUMPTION,
                                CONSUMPTION.DAY,
                                CONSUMPTION.MPAN,
                                CONSUMPTION.QUANTITY,
                                CONSUMPTION.ADDED)));
        return sql.dsl()
                .select(
                        RECEIVED_FILE.ID,
                        RECEIVED_FILE.NAME,
                        RECEIVED_FILE.SOURCE,
                        DSL.count(),
                        DSL.min(REFUSED_DAY.DAY),
                        DSL.max(REFUSED_DAY.DAY))
                .from(REFUSED_DAY)
                .crossJoin(RECEIVED_FILE)
                .where(
                        RECEIVED_FILE.ID.eq(REFUSED_DAY.FILE_ID),
                        REFUSED_DAY.FILE_ID.notIn(WithdrawalStore.withdrawnAt(Ledger.NOW)),
                        noticeWritten.not(),
                        archived.not(),
                        sentAgain.not())
                .groupBy(REFUSED_DAY.FILE_ID)
                .orderBy(REFUSED_DAY.FILE_ID)
                .fetch(row -> new FileWithRefusals(
                        row.value1(),
                        row.value2(),
                        Participant.parse(row.value3()),
                        row.value4(),
                        new DateRange(row.value5(), row.value6())));
    }

    private static Condition loadedSince(
            Table<?> values, Field<LocalDate> day, Field<Long> mpan, Field<String> quantity, Field<Long> added) {
        return DSL.exists(DSL.selectOne()
                .from(values)
                .join(CONSUMPTION_FILE)
                .on(CONSUMPTION_FILE.ADDED.eq(added))
                .where(
                        day.eq(REFUSED_DAY.DAY),
                        mpan.eq(REFUSED_DAY.MPAN.cast(Long.class)),
                        quantity.eq(REFUSED_DAY.QUANTITY),
                        added.ge(REFUSED_DAY.ADDED),
                        DSL.concat(DSL.inline(MarketRole.HHDC.code() + ":"), CONSUMPTION_FILE.COLLECTOR)
                                .eq(RECEIVED_FILE.SOURCE),
                        CONSUMPTION_FILE.FILE_ID.notIn(WithdrawalStore.withdrawnAt(Ledger.NOW))));
    }
}
