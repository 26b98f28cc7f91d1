package hhda.request;

import static hhda.store.schema.Tables.REQUEST_NUMBERS;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.util.List;

/** The next file and instruction numbers expected of one sender, for one kind of request. */
public record RequestSequence(RequestKind kind, Participant sender, long file, long instruction) {
    static RequestSequence read(SqlSession sql, RequestKind kind, Participant sender) {
        return all(sql).stream()
                .filter(each -> each.kind == kind && each.sender.equals(sender))
                .findFirst()
                .orElse(new RequestSequence(kind, sender, 1, 1));
    }

    public static List<RequestSequence> all(SqlSession sql) {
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

    void put(Transaction tx) {
        tx.sql()
                .retire(
                        REQUEST_NUMBERS,
                        tx.entry(),
                        REQUEST_NUMBERS.KIND.eq(kind.name()),
                        REQUEST_NUMBERS.SENDER.eq(sender.toString()),
                        REQUEST_NUMBERS.RETIRED.isNull());
        tx.sql()
                .execute(
                        PreparedSql.insert(REQUEST_NUMBERS),
                        kind,
                        sender.toString(),
                        file,
                        instruction,
                        tx.entry(),
                        null);
    }

    /** Sets these as the next, for a sender whose numbering is already under way. */
    public void start(Transaction tx, String reason) {
        if (!kind.isNumbered() || !kind.senders().contains(sender.role())) {
            throw new Refusal(sender + " does not send numbered " + kind.flow() + " files.");
        }
        if (file < 1 || instruction < 1) {
            throw new Refusal("Numbers start from 1.");
        }
        put(tx);
        tx.record(LedgerChange.of(
                        LedgerAction.SOURCE_STARTED,
                        kind.flow() + " from " + sender + " goes on from file " + file + " and instruction "
                                + instruction + ".")
                .from(sender)
                .because(Refusal.requireReason(reason)));
    }
}
