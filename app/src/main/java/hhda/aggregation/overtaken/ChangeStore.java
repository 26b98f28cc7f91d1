package hhda.aggregation.overtaken;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.FILE_WITHDRAWAL;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.LOADED_DAY;
import static hhda.store.schema.Tables.LOSS_SERIES;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.REQUEST;
import static hhda.store.schema.Tables.REQUEST_DECISION;
import static hhda.store.schema.Tables.REQUEST_ENDING;
import static hhda.store.schema.Tables.SETTING;
import static hhda.store.schema.Tables.SPAN;
import static hhda.store.schema.Tables.STANDING;

import hhda.exchange.BelievedHeaderTimes;
import hhda.market.DateRange;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.request.RequestDecision;
import hhda.request.RequestKind;
import hhda.standing.Setting;
import hhda.standing.StandingKind;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** The SQL for what has come, gone or been keyed since a ledger entry, among the facts that a run reads. */
final class ChangeStore {
    private final SqlSession sql;
    private final long since;
    /** For each file whose standing among the others has changed, the entry at which it last did. */
    private final Map<Long, Long> reorderedFiles = new HashMap<>();

    /** Something that may bear on a subject for some days, from a ledger entry on. */
    record Touch<T>(T subject, DateRange days, long entry) {}

    /** A dated row that was added or retired. One that is still in force has {@link Ledger#NOW} for its retirement. */
    record DatedFact<T>(T subject, String content, DateRange days, long added, long retired) {
        boolean wasKnownAt(long entry) {
            return added <= entry && retired > entry;
        }

        boolean isInForce() {
            return retired == Ledger.NOW;
        }
    }

    ChangeStore(SqlSession sql, long since) {
        this.sql = sql;
        this.since = since;
        sql.dsl()
                .select(FILE_WITHDRAWAL.FILE_ID, lastChange(FILE_WITHDRAWAL.ADDED, FILE_WITHDRAWAL.RETIRED))
                .from(FILE_WITHDRAWAL)
                .where(changed(FILE_WITHDRAWAL.ADDED, FILE_WITHDRAWAL.RETIRED))
                .forEach(row -> reorderedFiles.merge(row.value1(), row.value2(), Math::max));
        if (!reorderedFiles.isEmpty()) {
            // A header that is not believed takes its time from earlier files, so any withdrawal can move it.
            long latest = Collections.max(reorderedFiles.values());
            sql.dsl()
                    .select(RECEIVED_FILE.ID, RECEIVED_FILE.CREATED_AT, RECEIVED_FILE.DELIVERED_AT)
                    .from(RECEIVED_FILE)
                    .where(RECEIVED_FILE.CREATED_AT.gt(RECEIVED_FILE.DELIVERED_AT))
                    .forEach(row -> {
                        if (!BelievedHeaderTimes.isBelieved(row.value2(), row.value3())) {
                            reorderedFiles.put(row.value1(), latest);
                        }
                    });
        }
    }

    /** Tells this ledger from another that has the same number of entries. */
    static Optional<String> hashOfEntry(SqlSession sql, long entry) {
        return sql.dsl()
                .select(LEDGER.HASH)
                .from(LEDGER)
                .where(LEDGER.ENTRY.eq(entry))
                .fetchOptional(LEDGER.HASH);
    }

    private Condition changed(Field<Long> added, Field<Long> retired) {
        return added.gt(since).or(retired.gt(since));
    }

    private static Field<Long> lastChange(Field<Long> added, Field<Long> retired) {
        return DSL.coalesce(retired, added);
    }

    /** For each day that has had consumption or volumes loaded, the last entry that did so. */
    Map<LocalDate, Long> loadedDays() {
        return sql.dsl()
                .select(LOADED_DAY.DAY, DSL.max(LOADED_DAY.ENTRY))
                .from(LOADED_DAY)
                .where(LOADED_DAY.ENTRY.gt(since))
                .groupBy(LOADED_DAY.DAY)
                .fetchMap(row -> row.value1(), row -> row.value2());
    }

    /** For each day that has had data withdrawn or reinstated, the last entry that did so. */
    Map<LocalDate, Long> reorderedDays() {
        Map<LocalDate, Long> days = new HashMap<>();
        reorderedFiles.forEach((file, entry) -> sql.dsl()
                .select(LOADED_DAY.DAY)
                .from(CONSUMPTION_FILE)
                .join(LOADED_DAY)
                .on(LOADED_DAY.ENTRY.eq(CONSUMPTION_FILE.ADDED))
                .where(CONSUMPTION_FILE.FILE_ID.eq(file))
                .forEach(row -> days.merge(row.value1(), entry, Math::max)));
        return days;
    }

    List<Mpan> systemsLoadedAfter(LocalDate day, long entry) {
        return sql.dsl()
                .selectDistinct(CONSUMPTION.MPAN)
                .from(CONSUMPTION)
                .where(CONSUMPTION.DAY.eq(day), CONSUMPTION.ADDED.gt(entry))
                .fetch(row -> new Mpan(row.value1()));
    }

    List<DatedFact<Mpan>> spans() {
        Field<String> content = SqlSession.joined(
                SPAN.REGISTRATION_DAY,
                SPAN.SUPPLIER,
                SPAN.COLLECTOR,
                SPAN.MEASUREMENT_CLASS,
                SPAN.STATUS,
                SPAN.LOSS_CLASS,
                SPAN.GSP_GROUP);
        return sql.dsl()
                .select(
                        SPAN.MPAN,
                        content,
                        SPAN.FROM_DAY,
                        SPAN.TO_DAY,
                        SPAN.ADDED,
                        DSL.coalesce(SPAN.RETIRED, Ledger.NOW))
                .from(SPAN)
                .where(changed(SPAN.ADDED, SPAN.RETIRED))
                .fetch(row -> new DatedFact<>(
                        new Mpan(row.value1()),
                        row.value2(),
                        DateRange.of(row.value3(), row.value4()),
                        row.value5(),
                        row.value6()));
    }

    /** Each has its key as its subject. */
    List<DatedFact<String>> standingRows(StandingKind kind) {
        return sql.dsl()
                .select(
                        STANDING.KEY,
                        SqlSession.joined(STANDING.FROM_DAY, STANDING.FIELDS),
                        STANDING.FROM_DAY,
                        STANDING.TO_DAY,
                        STANDING.ADDED,
                        DSL.coalesce(STANDING.RETIRED, Ledger.NOW))
                .from(STANDING)
                .where(STANDING.KIND.eq(kind.name()), changed(STANDING.ADDED, STANDING.RETIRED))
                .fetch(row -> new DatedFact<>(
                        row.value1(),
                        row.value2(),
                        DateRange.of(row.value3(), row.value4()),
                        row.value5(),
                        row.value6()));
    }

    /** For each key of a table, the last entry that changed any of its rows. */
    Map<String, Long> standingKeys(StandingKind kind) {
        return sql.dsl()
                .select(STANDING.KEY, DSL.max(lastChange(STANDING.ADDED, STANDING.RETIRED)))
                .from(STANDING)
                .where(STANDING.KIND.eq(kind.name()), changed(STANDING.ADDED, STANDING.RETIRED))
                .groupBy(STANDING.KEY)
                .fetchMap(row -> row.value1(), row -> row.value2());
    }

    /** The entries that changed any of some settings. */
    List<Long> settingEntries(Set<Setting> settings) {
        return sql.dsl()
                .select(SETTING.ADDED)
                .from(SETTING)
                .where(SETTING.KEY.in(settings.stream().map(Words::key).toList()), SETTING.ADDED.gt(since))
                .fetch(SETTING.ADDED);
    }

    List<Touch<LossClassId>> lossFactors() {
        return sql.dsl()
                .select(
                        LOSS_SERIES.DISTRIBUTOR,
                        LOSS_SERIES.CLASS_ID,
                        LOSS_SERIES.FIRST_DAY,
                        LOSS_SERIES.LAST_DAY,
                        LOSS_SERIES.ADDED,
                        LOSS_SERIES.FILE_ID)
                .from(LOSS_SERIES)
                .where(LOSS_SERIES.ADDED.gt(since).or(LOSS_SERIES.FILE_ID.in(reorderedFiles.keySet())))
                .fetch(row -> new Touch<>(
                        LossClassId.parse(row.value1() + "/" + row.value2()),
                        new DateRange(row.value3(), row.value4()),
                        Math.max(row.value5(), reorderedFiles.getOrDefault(row.value6(), since))));
    }

    /** A request can replace an earlier one, so a change reaches back to the first day of any for its Metering System. */
    List<Touch<Mpan>> requests() {
        Map<String, Long> entries = new HashMap<>();
        Condition bearsOnRuns = REQUEST.KIND.in(RequestKind.ALLOCATION.name(), RequestKind.REPORTING.name());
        sql.dsl()
                .select(REQUEST.MPAN, lastChange(REQUEST_DECISION.ADDED, REQUEST_DECISION.RETIRED))
                .from(REQUEST_DECISION)
                .join(REQUEST)
                .on(REQUEST.ID.eq(REQUEST_DECISION.REQUEST_ID))
                .where(
                        bearsOnRuns,
                        REQUEST_DECISION.STATE.eq(RequestDecision.State.ACCEPTED.name()),
                        changed(REQUEST_DECISION.ADDED, REQUEST_DECISION.RETIRED))
                .forEach(row -> entries.merge(row.value1(), row.value2(), Math::max));
        sql.dsl()
                .select(REQUEST.MPAN, lastChange(REQUEST_ENDING.ADDED, REQUEST_ENDING.RETIRED))
                .from(REQUEST_ENDING)
                .join(REQUEST)
                .on(REQUEST.ID.eq(REQUEST_ENDING.REQUEST_ID))
                .where(bearsOnRuns, changed(REQUEST_ENDING.ADDED, REQUEST_ENDING.RETIRED))
                .forEach(row -> entries.merge(row.value1(), row.value2(), Math::max));
        reorderedFiles.forEach((file, entry) -> acceptedMpans(bearsOnRuns.and(REQUEST.FILE_ID.eq(file)))
                .forEach(mpan -> entries.merge(mpan, entry, Math::max)));
        // Whether an allocation is left behind goes by where its BM Unit is held at any time.
        Map<String, List<String>> allocations = allocations();
        standingKeys(StandingKind.BM_UNIT)
                .forEach((key, entry) -> allocations
                        .getOrDefault(key.substring(key.lastIndexOf('/') + 1), List.of())
                        .forEach(mpan -> entries.merge(mpan, entry, Math::max)));

        List<Touch<Mpan>> touches = new ArrayList<>();
        entries.forEach((mpan, entry) -> {
            LocalDate first = sql.dsl()
                    .select(DSL.min(REQUEST.FROM_DAY))
                    .from(REQUEST)
                    .where(REQUEST.MPAN.eq(mpan), bearsOnRuns)
                    .fetchSingle()
                    .value1();
            touches.add(new Touch<>(new Mpan(Long.parseLong(mpan)), DateRange.of(first, null), entry));
        });
        return touches;
    }

    private List<String> acceptedMpans(Condition which) {
        return sql.dsl()
                .select(REQUEST.MPAN)
                .from(REQUEST)
                .where(which, wasAccepted())
                .fetch(REQUEST.MPAN);
    }

    /** The MPANs that have been allocated to each BM Unit. */
    private Map<String, List<String>> allocations() {
        return sql.dsl()
                .select(REQUEST.VALUE, REQUEST.MPAN)
                .from(REQUEST)
                .where(REQUEST.KIND.eq(RequestKind.ALLOCATION.name()), wasAccepted())
                .fetchGroups(REQUEST.VALUE, REQUEST.MPAN);
    }

    private static Condition wasAccepted() {
        return DSL.exists(DSL.selectOne()
                .from(REQUEST_DECISION)
                .where(
                        REQUEST_DECISION.REQUEST_ID.eq(REQUEST.ID),
                        REQUEST_DECISION.STATE.eq(RequestDecision.State.ACCEPTED.name())));
    }
}
