package hhda.request;

import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.REQUEST;
import static hhda.store.schema.Tables.REQUEST_ANSWER;
import static hhda.store.schema.Tables.REQUEST_DECISION;
import static hhda.store.schema.Tables.REQUEST_ENDING;

import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentFileStore;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import hhda.registration.history.HeldRelationship;
import hhda.registration.store.RelationshipStore;
import hhda.standing.StandingData;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for requests, their decisions and their answers. */
public final class RequestStore {
    private static final PreparedSql INSERT = PreparedSql.insert(REQUEST);
    private static final PreparedSql INSERT_DECISION = PreparedSql.insert(REQUEST_DECISION);
    private static final PreparedSql INSERT_ANSWER = PreparedSql.insert(REQUEST_ANSWER);
    private static final PreparedSql.Retirement RETIRE =
            PreparedSql.retire(REQUEST_DECISION, REQUEST_DECISION.REQUEST_ID.eq(0L), REQUEST_DECISION.RETIRED.isNull());

    private final SqlSession sql;

    public RequestStore(SqlSession sql) {
        this.sql = sql;
    }

    long nextId() {
        return sql.next(REQUEST.ID);
    }

    void add(Request each, long entry) {
        sql.execute(
                INSERT,
                each.id(),
                each.kind(),
                each.sender().toString(),
                each.file(),
                each.fileNumber(),
                each.number(),
                each.mpan(),
                each.registration(),
                each.from(),
                each.to(),
                each.value(),
                String.join("|", each.services()),
                entry);
    }

    /** BSCP503 4.5 and 4.6: every decision is kept for audit, under its own ledger entry. */
    static DecidedRequest decide(Transaction tx, Request request, RequestDecision decision, @Nullable String reason) {
        DecidedRequest decided = new DecidedRequest(request, decision, tx.now(), null);
        tx.sql().retire(RETIRE, tx.entry(), request.id());
        tx.sql()
                .execute(
                        INSERT_DECISION,
                        request.id(),
                        decision.state(),
                        decision.codeText(),
                        decision.note(),
                        decided.time(),
                        tx.entry(),
                        null);
        tx.record(request.change(decision).because(reason));
        return decided;
    }

    void answer(Request request, SentFile file, long entry) {
        sql.execute(INSERT_ANSWER, request.id(), file.id(), entry);
    }

    void end(long request, RequestEnding ending, long entry) {
        sql.execute(PreparedSql.insert(REQUEST_ENDING), request, ending.from(), ending.lastRequest(), entry, null);
    }

    void reinstate(long request, long entry) {
        sql.retire(REQUEST_ENDING, entry, REQUEST_ENDING.REQUEST_ID.eq(request), REQUEST_ENDING.RETIRED.isNull());
    }

    /** Whether any file with these bytes came in its turn, so that its requests were decided on their merits. */
    boolean cameInTurn(String sha256) {
        return sql.dsl()
                .fetchExists(select(
                        sql.dsl(),
                        Ledger.NOW,
                        REQUEST.FILE_ID
                                .in(DSL.select(RECEIVED_FILE.ID)
                                        .from(RECEIVED_FILE)
                                        .where(RECEIVED_FILE.SHA256.eq(sha256)))
                                .and(REQUEST_DECISION.CODE.isDistinctFrom(RejectionCode.FILE_OUT_OF_TURN.text()))));
    }

    /** The ledger entry of a request's present decision. */
    long decidedAt(long request) {
        return sql.dsl()
                .select(REQUEST_DECISION.ADDED)
                .from(REQUEST_DECISION)
                .where(REQUEST_DECISION.REQUEST_ID.eq(request), REQUEST_DECISION.RETIRED.isNull())
                .fetchSingle()
                .value1();
    }

    /** The requests that stand failed, and became so after a ledger entry. */
    public List<DecidedRequest> failedAfter(long entry) {
        return select(
                        sql.dsl(),
                        Ledger.NOW,
                        REQUEST_DECISION
                                .STATE
                                .eq(RequestDecision.State.FAILED.name())
                                .and(REQUEST_DECISION.ADDED.gt(entry)))
                .orderBy(REQUEST_DECISION.REQUEST_ID)
                .fetch(RequestStore::decided);
    }

    public List<SentFile> answers(long request) {
        return new SentFileStore(sql)
                .among(sql.dsl()
                        .select(REQUEST_ANSWER.SENT_ID)
                        .from(REQUEST_ANSWER)
                        .where(REQUEST_ANSWER.REQUEST_ID.eq(request))
                        .fetch(REQUEST_ANSWER.SENT_ID));
    }

    public DecidedRequest get(long id) {
        return select(sql.dsl(), Ledger.NOW, REQUEST.ID.eq(id))
                .fetchOptional(RequestStore::decided)
                .orElseThrow(() -> new Refusal("There is no request " + id + "."));
    }

    public RequestTimeline timeline(Mpan mpan, long knownAt, Edition edition) {
        return new RequestTimeline(
                arrangements(mpan.toString(), knownAt),
                HeldRelationship.history(new RelationshipStore(sql).of(mpan, knownAt)),
                StandingData.read(sql, knownAt),
                edition);
    }

    /** Every Metering System's accepted allocations and reporting requests, by its MPAN's core. */
    public Map<Long, AcceptedRequests> arrangements(long knownAt) {
        return accepted(knownAt, DSL.noCondition()).stream()
                .collect(Collectors.groupingBy(
                        each -> Long.valueOf(each.request().mpan()),
                        Collectors.collectingAndThen(Collectors.toList(), AcceptedRequests::of)));
    }

    public AcceptedRequests arrangements(String mpan, long knownAt) {
        return AcceptedRequests.of(accepted(knownAt, REQUEST.MPAN.eq(mpan)));
    }

    private List<DecidedRequest> accepted(long knownAt, Condition more) {
        return select(
                        sql.dsl(),
                        knownAt,
                        more.and(REQUEST.KIND.in(RequestKind.ALLOCATION.name(), RequestKind.REPORTING.name()))
                                .and(REQUEST_DECISION.STATE.eq(RequestDecision.State.ACCEPTED.name())))
                .orderBy(REQUEST.ID)
                .fetch(RequestStore::decided);
    }

    public static PagedQuery<DecidedRequest> list(Database database, RequestFilter filter) {
        return new SqlPagedQuery<>(
                database,
                dsl -> select(dsl, Ledger.NOW, condition(filter)),
                RequestStore::decided,
                List.of(REQUEST.ID),
                Map.of(
                        "id",
                        REQUEST.ID,
                        "kind",
                        REQUEST.KIND,
                        "sender",
                        REQUEST.SENDER,
                        "mpan",
                        REQUEST.MPAN,
                        "from",
                        REQUEST.FROM_DAY,
                        "state",
                        REQUEST_DECISION.STATE));
    }

    private static Condition condition(RequestFilter filter) {
        List<Condition> conditions = new ArrayList<>();
        filter.kind().ifPresent(kind -> conditions.add(REQUEST.KIND.eq(kind.name())));
        filter.state().ifPresent(state -> conditions.add(REQUEST_DECISION.STATE.eq(state.name())));
        String part = Mpan.unspaced(filter.text());
        if (!part.isEmpty()) {
            conditions.add(REQUEST.MPAN.contains(part).or(REQUEST.SENDER.containsIgnoreCase(part)));
        }
        return DSL.and(conditions);
    }

    private static SelectConditionStep<Record> select(DSLContext dsl, long knownAt, Condition condition) {
        return dsl.select()
                .from(REQUEST)
                .join(REQUEST_DECISION)
                .on(
                        REQUEST_DECISION.REQUEST_ID.eq(REQUEST.ID),
                        knownAt == Ledger.NOW
                                ? REQUEST_DECISION.RETIRED.isNull()
                                : SqlSession.knownAt(REQUEST_DECISION.ADDED, REQUEST_DECISION.RETIRED, knownAt))
                .leftJoin(REQUEST_ENDING)
                .on(
                        REQUEST_ENDING.REQUEST_ID.eq(REQUEST.ID),
                        SqlSession.knownAt(REQUEST_ENDING.ADDED, REQUEST_ENDING.RETIRED, knownAt))
                .where(condition);
    }

    private static DecidedRequest decided(Record row) {
        String code = row.get(REQUEST_DECISION.CODE);
        String services = row.get(REQUEST.SERVICES);
        LocalDate endedFrom = row.get(REQUEST_ENDING.FROM_DAY);
        return new DecidedRequest(
                new Request(
                        row.get(REQUEST.ID),
                        RequestKind.valueOf(row.get(REQUEST.KIND)),
                        Participant.parse(row.get(REQUEST.SENDER)),
                        row.get(REQUEST.FILE_ID),
                        row.get(REQUEST.FILE_NUMBER),
                        row.get(REQUEST.NUMBER),
                        row.get(REQUEST.MPAN),
                        row.get(REQUEST.REGISTRATION_DAY),
                        row.get(REQUEST.FROM_DAY),
                        row.get(REQUEST.TO_DAY),
                        row.get(REQUEST.VALUE),
                        services.isEmpty() ? List.of() : List.of(services.split("\\|", -1))),
                new RequestDecision(
                        RequestDecision.State.valueOf(row.get(REQUEST_DECISION.STATE)),
                        code == null ? null : new RejectionCode(code),
                        row.get(REQUEST_DECISION.NOTE)),
                row.get(REQUEST_DECISION.DECIDED_AT),
                endedFrom == null ? null : new RequestEnding(endedFrom, row.get(REQUEST_ENDING.LAST_REQUEST_ID)));
    }
}
