package hhda.aggregation.cases;

import static hhda.store.schema.Tables.CASE_CLOSURE;
import static hhda.store.schema.Tables.CASE_EVENT;
import static hhda.store.schema.Tables.CASE_STATE;
import static hhda.store.schema.Tables.LEDGER;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerEntry;
import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.impl.DSL;

/** The SQL for what analysts do to cases. */
public final class CaseStore {
    private static final PreparedSql INSERT_STATE = PreparedSql.insert(CASE_STATE);
    private static final PreparedSql INSERT_CLOSURE = PreparedSql.insert(CASE_CLOSURE);
    private static final PreparedSql INSERT_EVENT = PreparedSql.insert(CASE_EVENT);

    private final SqlSession sql;

    public CaseStore(SqlSession sql) {
        this.sql = sql;
    }

    /** Every case that anyone has done anything to. */
    Map<CaseKey, CaseHandling> handling() {
        Map<CaseKey, List<DateRange>> closed = new HashMap<>();
        sql.dsl()
                .select(CASE_CLOSURE.MPAN, CASE_CLOSURE.CHECK_NAME, CASE_CLOSURE.FIRST_DAY, CASE_CLOSURE.LAST_DAY)
                .from(CASE_CLOSURE)
                .where(CASE_CLOSURE.RETIRED.isNull())
                .forEach(row -> closed.computeIfAbsent(key(row.value1(), row.value2()), first -> new ArrayList<>())
                        .add(new DateRange(row.value3(), row.value4())));
        Map<CaseKey, CaseHandling> handling = new HashMap<>();
        sql.dsl()
                .select(
                        CASE_STATE.MPAN,
                        CASE_STATE.CHECK_NAME,
                        CASE_STATE.OWNER,
                        CASE_STATE.WAITING_ON,
                        CASE_STATE.UNTIL_DAY)
                .from(CASE_STATE)
                .where(CASE_STATE.RETIRED.isNull())
                .forEach(row -> {
                    CaseKey key = key(row.value1(), row.value2());
                    handling.put(
                            key,
                            new CaseHandling(
                                    Optional.ofNullable(row.value3()),
                                    Optional.ofNullable(row.value4())
                                            .map(party ->
                                                    new CaseHandling.Wait(Participant.parse(party), row.value5())),
                                    closed.getOrDefault(key, List.of())));
                });
        return handling;
    }

    /** The days and parties that each such case had when it was last handled. A run may never have found it. */
    Map<CaseKey, CaseIndex.Finding> handled() {
        return sql.dsl()
                .select(CASE_STATE.MPAN, CASE_STATE.CHECK_NAME, CASE_STATE.FIRST_DAY, CASE_STATE.LAST_DAY)
                .from(CASE_STATE)
                .where(CASE_STATE.RETIRED.isNull())
                .fetchMap(
                        row -> key(row.value1(), row.value2()),
                        row -> new CaseIndex.Finding(
                                new DateRange(row.value3(), row.value4()), new CaseParties(null, null, null)));
    }

    private static CaseKey key(long mpan, String check) {
        return new CaseKey(new Mpan(mpan), CaseCheck.valueOf(check));
    }

    void put(ExceptionCase subject, Optional<String> owner, Optional<CaseHandling.Wait> waiting, long entry) {
        CaseKey key = subject.key();
        sql.retire(
                CASE_STATE,
                entry,
                CASE_STATE.MPAN.eq(key.mpan().core()),
                CASE_STATE.CHECK_NAME.eq(key.check().name()),
                CASE_STATE.RETIRED.isNull());
        sql.execute(
                INSERT_STATE,
                key.mpan().core(),
                key.check(),
                subject.span().from(),
                subject.span().to(),
                owner.orElse(null),
                waiting.map(wait -> wait.party().toString()).orElse(null),
                waiting.map(CaseHandling.Wait::until).orElse(null),
                entry,
                null);
    }

    void close(CaseKey key, DateRange days, long entry) {
        sql.execute(INSERT_CLOSURE, key.mpan().core(), key.check(), days.from(), days.to(), entry, null);
    }

    void reopen(CaseKey key, long entry) {
        sql.retire(
                CASE_CLOSURE,
                entry,
                CASE_CLOSURE.MPAN.eq(key.mpan().core()),
                CASE_CLOSURE.CHECK_NAME.eq(key.check().name()),
                CASE_CLOSURE.RETIRED.isNull());
    }

    /** Makes a ledger entry part of a case's story. */
    void link(CaseKey key, long entry) {
        sql.execute(INSERT_EVENT, key.mpan().core(), key.check(), entry);
    }

    /** Oldest first. */
    public List<LedgerEntry> story(CaseKey key) {
        return sql.dsl()
                .select(LEDGER.fields())
                .from(CASE_EVENT)
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(CASE_EVENT.ADDED))
                .where(
                        CASE_EVENT.MPAN.eq(key.mpan().core()),
                        CASE_EVENT.CHECK_NAME.eq(key.check().name()))
                .orderBy(CASE_EVENT.ADDED)
                .fetch(Ledger::entry);
    }

    /** When each party was last sent a chase list. */
    public Map<Participant, Instant> lastChased() {
        return sql.dsl()
                .select(LEDGER.SOURCE, DSL.max(LEDGER.MADE_AT))
                .from(LEDGER)
                .where(LEDGER.ACTION.eq(Words.key(LedgerAction.CHASE_LIST_SENT)))
                .groupBy(LEDGER.SOURCE)
                .fetchMap(row -> Participant.parse(row.value1()), row -> row.value2());
    }
}
