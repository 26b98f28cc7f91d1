package hhda.registration.store;

import static hhda.store.schema.Tables.SPAN;

import hhda.market.DateRange;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.MeasurementClassId;
import hhda.market.Mpan;
import hhda.market.MpanRange;
import hhda.market.ParticipantId;
import hhda.registration.history.AppointmentSpan;
import hhda.registration.history.EnergisationStatus;
import hhda.registration.history.RegistrationDetails;
import hhda.registration.history.RelationshipHistory;
import hhda.store.PreparedSql;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL for spans. They follow from relationships, and are kept so that a run or a search reads one row for each Metering System. */
public final class SpanStore {
    private static final PreparedSql INSERT = PreparedSql.insert(SPAN);
    private static final PreparedSql.Retirement RETIRE =
            PreparedSql.retire(SPAN, SPAN.MPAN.eq(0L), SPAN.FROM_DAY.eq(LocalDate.EPOCH), SPAN.RETIRED.isNull());
    private static final PreparedSql ON_DAY = PreparedSql.of(DSL.select(
                    SPAN.MPAN,
                    SPAN.REGISTRATION_DAY,
                    SqlSession.joined(
                            SPAN.SUPPLIER,
                            SPAN.COLLECTOR,
                            SPAN.MEASUREMENT_CLASS,
                            SPAN.STATUS,
                            SPAN.LOSS_CLASS,
                            SPAN.GSP_GROUP),
                    DSL.field(SPAN.IS_AFTER_ENERGISED.isTrue().and(SPAN.FROM_DAY.eq(LocalDate.EPOCH))))
            .from(SPAN)
            .where(
                    SPAN.MPAN.ge(0L),
                    SPAN.MPAN.lt(0L),
                    covering(LocalDate.EPOCH),
                    SqlSession.knownAt(SPAN.ADDED, SPAN.RETIRED, 0))
            .orderBy(SPAN.MPAN));

    private final SqlSession sql;

    /** A Metering System that we are appointed to on some day. */
    public record Appointed(long mpan, LocalDate registration, RegistrationDetails details, boolean justDeEnergised) {}

    public SpanStore(SqlSession sql) {
        this.sql = sql;
    }

    static Condition covering(LocalDate day) {
        return SPAN.FROM_DAY.le(day).and(SPAN.TO_DAY.isNull().or(SPAN.TO_DAY.ge(day)));
    }

    void replace(Mpan mpan, RelationshipHistory before, RelationshipHistory after, long entry) {
        List<AppointmentSpan> held = AppointmentSpan.all(before);
        List<AppointmentSpan> wanted = AppointmentSpan.all(after);
        for (AppointmentSpan span : held) {
            if (!wanted.contains(span)) {
                sql.retire(RETIRE, entry, mpan.core(), span.days().from());
            }
        }
        for (AppointmentSpan span : wanted) {
            if (!held.contains(span)) {
                RegistrationDetails its = span.details();
                sql.execute(
                        INSERT,
                        mpan.core(),
                        span.days().from(),
                        entry,
                        span.days().end(),
                        span.registration(),
                        its.supplier(),
                        its.collector(),
                        its.measurementClass().text(),
                        its.status().code(),
                        its.lossClass().toString(),
                        its.gspGroup(),
                        span.startsDeEnergised(),
                        null);
            }
        }
    }

    /** In MPAN order. */
    public RowCursor<Appointed> on(LocalDate day, MpanRange range, long knownAt) {
        Map<String, RegistrationDetails> seen = new HashMap<>();
        return sql.open(
                ON_DAY,
                row -> new Appointed(
                        row.getLong(1),
                        LocalDate.ofEpochDay(row.getLong(2)),
                        seen.computeIfAbsent(SqlSession.text(row, 3), SpanStore::details),
                        row.getInt(4) != 0),
                day,
                range.from(),
                range.before(),
                day,
                day,
                knownAt,
                knownAt);
    }

    public boolean isAppointed(Mpan mpan, LocalDate day, long knownAt) {
        try (RowCursor<Appointed> rows = on(day, MpanRange.only(mpan), knownAt)) {
            return rows.peek() != null;
        }
    }

    private static RegistrationDetails details(String joined) {
        String[] items = SqlSession.parts(joined);
        return new RegistrationDetails(
                new ParticipantId(items[0]),
                new ParticipantId(items[1]),
                new MeasurementClassId(items[2]),
                EnergisationStatus.ofCode(items[3]).orElseThrow(),
                LossClassId.parse(items[4]),
                new GspGroup(items[5]));
    }

    /** Every MPAN there could be, in at most this many ranges that hold about as many of ours each. */
    public List<MpanRange> ranges(int count) {
        int held = sql.dsl().fetchCount(SPAN);
        List<MpanRange> ranges = new ArrayList<>();
        long from = MpanRange.ALL.from();
        for (int i = 1; i < Math.min(count, held); i++) {
            long before = sql.dsl()
                    .select(SPAN.MPAN)
                    .from(SPAN)
                    .orderBy(SPAN.MPAN)
                    .limit((long) held * i / count, 1)
                    .fetchSingle()
                    .value1();
            ranges.add(new MpanRange(from, before));
            from = before;
        }
        ranges.add(new MpanRange(from, MpanRange.ALL.before()));
        return ranges;
    }

    /** Classes that Metering Systems of ours have had together in a GSP Group, from the first day that any did to the last. */
    public record ClassesInUse(String measurementClass, LossClassId lossClass, GspGroup gspGroup, DateRange days) {}

    /** Spans that have since been replaced count too, since earlier runs used them. */
    public List<ClassesInUse> classesInUse() {
        return sql.dsl()
                .select(
                        SPAN.MEASUREMENT_CLASS,
                        SPAN.LOSS_CLASS,
                        SPAN.GSP_GROUP,
                        DSL.min(SPAN.FROM_DAY),
                        DSL.max(DSL.coalesce(SPAN.TO_DAY, LocalDate.MAX)))
                .from(SPAN)
                .groupBy(SPAN.MEASUREMENT_CLASS, SPAN.LOSS_CLASS, SPAN.GSP_GROUP)
                .fetch(row -> new ClassesInUse(
                        row.value1(),
                        LossClassId.parse(row.value2()),
                        new GspGroup(row.value3()),
                        new DateRange(row.value4(), row.value5())));
    }

    /** The days on which we are appointed to something: for each end date, from the earliest start that has it. */
    public List<DateRange> appointedDays() {
        return sql.dsl()
                .select(DSL.min(SPAN.FROM_DAY), SPAN.TO_DAY)
                .from(SPAN)
                .where(SPAN.RETIRED.isNull())
                .groupBy(SPAN.TO_DAY)
                .fetch(row -> DateRange.of(row.value1(), row.value2()));
    }
}
