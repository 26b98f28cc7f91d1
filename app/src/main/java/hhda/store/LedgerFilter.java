package hhda.store;

import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RECEIVED_FILE;

import hhda.ledger.LedgerAction;
import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.market.Words;
import java.util.Collection;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Which ledger entries to list: all those that pass every test. */
public final class LedgerFilter {
    public static final LedgerFilter ALL = new LedgerFilter(DSL.noCondition());

    private final Condition condition;

    private LedgerFilter(Condition condition) {
        this.condition = condition;
    }

    /** A file's own story, without that of each instruction or request in it. */
    public static LedgerFilter ofFile(long id) {
        return ALL.and(LEDGER.FILE_ID.eq(id).and(LEDGER.INSTRUCTION_ID.isNull()).and(LEDGER.MPAN.isNull()));
    }

    public static LedgerFilter ofInstruction(long id) {
        return ALL.and(LEDGER.INSTRUCTION_ID.eq(id));
    }

    Condition condition() {
        return condition;
    }

    private LedgerFilter and(Condition more) {
        return new LedgerFilter(condition.and(more));
    }

    /** Entries made on some days, by British time. */
    public LedgerFilter during(DateRange days) {
        return and(days.start() == null ? DSL.noCondition() : LEDGER.MADE_AT.ge(SettlementDay.midnight(days.from())))
                .and(
                        days.end() == null
                                ? DSL.noCondition()
                                : LEDGER.MADE_AT.lt(
                                        SettlementDay.midnight(days.to().plusDays(1))));
    }

    public LedgerFilter by(String user) {
        return and(LEDGER.USER.eq(user));
    }

    public LedgerFilter doing(LedgerAction... actions) {
        return and(LEDGER.ACTION.in(Stream.of(actions).map(Words::key).toList()));
    }

    public LedgerFilter from(String source) {
        return and(LEDGER.SOURCE.eq(source));
    }

    /** Entries about a received file with this id, or with this text in its name, and about its instructions. */
    public LedgerFilter touchingFile(String idOrName) {
        return and(
                idOrName.matches("[0-9]{1,7}")
                        ? LEDGER.FILE_ID.eq(Long.valueOf(idOrName))
                        : LEDGER.FILE_ID.in(DSL.select(RECEIVED_FILE.ID)
                                .from(RECEIVED_FILE)
                                .where(RECEIVED_FILE.NAME.containsIgnoreCase(idOrName))));
    }

    /** Entries that name a Metering System, and others that are known to have touched it. */
    public LedgerFilter touching(Mpan mpan, Collection<Long> others) {
        return and(LEDGER.MPAN
                .eq(mpan.toString())
                .or(LEDGER.ENTRY.in(others.stream().map(DSL::inline).toList())));
    }

    public LedgerFilter saying(String text) {
        return and(LEDGER.REASON.containsIgnoreCase(text).or(LEDGER.DETAIL.containsIgnoreCase(text)));
    }

    public LedgerFilter numbered(long entry) {
        return and(LEDGER.ENTRY.eq(entry));
    }
}
