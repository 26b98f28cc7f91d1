package hhda.workspace.today;

import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.LOADED_DAY;
import static hhda.store.schema.Tables.RUN;

import hhda.ledger.LedgerAction;
import hhda.market.Words;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL that tells whether anything that a day's stop findings depend on may have changed. What it does not know counts as a change. */
final class CheckInputStore {
    /** The checks look back four weeks, and a fortnight before that. */
    private static final int DAYS_LOOKED_BACK = 42;

    /** Runs and loaded consumption are not here, because they bear only on the days after their own. */
    private static final Set<LedgerAction> BEARING_ON_NO_STOP = EnumSet.of(
            LedgerAction.ROLE_CHANGED,
            LedgerAction.BACKUP_MADE,
            LedgerAction.HANDOVER_MADE,
            LedgerAction.FILE_RECEIVED,
            LedgerAction.FILE_REJECTED,
            LedgerAction.FILE_WAITING,
            LedgerAction.FILE_SENT,
            LedgerAction.FILE_COLLECTED,
            LedgerAction.INSTRUCTION_FAILED,
            LedgerAction.PROBLEM_MARKED,
            LedgerAction.PROBLEM_NOTED,
            LedgerAction.RESEND_REQUESTED,
            LedgerAction.CASE_TAKEN,
            LedgerAction.CASE_GIVEN_UP,
            LedgerAction.CASE_NOTED,
            LedgerAction.CASE_WAITING,
            LedgerAction.CASE_CLOSED,
            LedgerAction.CASE_REOPENED,
            LedgerAction.CHASE_LIST_SENT);

    private CheckInputStore() {}

    static boolean mayHaveChanged(SqlSession sql, LocalDate day, long since) {
        LocalDate first = day.minusDays(DAYS_LOOKED_BACK);
        Condition loadedOtherDays = LEDGER.ENTRY
                .in(DSL.select(CONSUMPTION_FILE.ADDED).from(CONSUMPTION_FILE).where(CONSUMPTION_FILE.ADDED.gt(since)))
                .andNotExists(DSL.selectOne()
                        .from(LOADED_DAY)
                        .where(LOADED_DAY.ENTRY.eq(LEDGER.ENTRY), LOADED_DAY.DAY.between(first, day)));
        Condition ranAnotherDay = LEDGER.ACTION
                .in(
                        Words.key(LedgerAction.RUN_STARTED),
                        Words.key(LedgerAction.RUN_COMPLETED),
                        Words.key(LedgerAction.RUN_RELEASED))
                .andExists(DSL.selectOne().from(RUN).where(RUN.NUMBER.eq(LEDGER.RUN), RUN.DAY.notBetween(first, day)));
        return sql.dsl()
                .fetchExists(
                        LEDGER,
                        LEDGER.ENTRY
                                .gt(since)
                                .and(LEDGER.ACTION.notIn(BEARING_ON_NO_STOP.stream()
                                        .map(Words::key)
                                        .toList()))
                                .andNot(loadedOtherDays)
                                .andNot(ranAnotherDay));
    }
}
