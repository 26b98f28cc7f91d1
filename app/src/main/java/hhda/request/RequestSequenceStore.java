package hhda.request;

import static hhda.store.schema.Tables.REQUEST_NUMBERS;

import hhda.market.Participant;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.util.List;

/** The SQL for the numbers that are expected next of each sender of requests. */
public final class RequestSequenceStore {
    private final SqlSession sql;

    public RequestSequenceStore(SqlSession sql) {
        this.sql = sql;
    }

    /** A sender that has sent nothing starts from 1. */
    RequestSequence get(RequestKind kind, Participant sender) {
        return all().stream()
                .filter(each -> each.kind() == kind && each.sender().equals(sender))
                .findFirst()
                .orElse(new RequestSequence(kind, sender, 1, 1));
    }

    public List<RequestSequence> all() {
        return sql.dsl()
                .select(
                        REQUEST_NUMBERS.KIND,
                        REQUEST_NUMBERS.SENDER,
                        REQUEST_NUMBERS.NEXT_FILE,
                        REQUEST_NUMBERS.NEXT_INSTRUCTION)
                .from(REQUEST_NUMBERS)
                .where(REQUEST_NUMBERS.RETIRED.isNull())
                .fetch(row -> new RequestSequence(
                        RequestKind.valueOf(row.value1()),
                        Participant.parse(row.value2()),
                        row.value3(),
                        row.value4()));
    }

    public void put(RequestSequence next, long entry) {
        sql.retire(
                REQUEST_NUMBERS,
                entry,
                REQUEST_NUMBERS.KIND.eq(next.kind().name()),
                REQUEST_NUMBERS.SENDER.eq(next.sender().toString()),
                REQUEST_NUMBERS.RETIRED.isNull());
        sql.execute(
                PreparedSql.insert(REQUEST_NUMBERS),
                next.kind(),
                next.sender().toString(),
                next.file(),
                next.instruction(),
                entry,
                null);
    }
}
