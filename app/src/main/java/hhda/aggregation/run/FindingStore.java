package hhda.aggregation.run;

import static hhda.store.schema.Tables.FINDING_ACCEPTANCE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RUN_BALANCE;
import static hhda.store.schema.Tables.RUN_FINDING;

import hhda.aggregation.CheckResult;
import hhda.aggregation.EnergyBalance;
import hhda.aggregation.FindingType;
import hhda.aggregation.Run;
import hhda.aggregation.RunFinding;
import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.Record;

/** The SQL for runs' findings and energy balances, and for the acceptance of findings. */
public final class FindingStore {
    private static final PreparedSql INSERT = PreparedSql.insert(RUN_FINDING);
    private static final PreparedSql INSERT_ACCEPTANCE = PreparedSql.insert(FINDING_ACCEPTANCE);

    private final SqlSession sql;

    public FindingStore(SqlSession sql) {
        this.sql = sql;
    }

    void add(long run, CheckResult result, long entry) {
        EnergyBalance balance = result.balance();
        sql.execute(
                PreparedSql.insert(RUN_BALANCE),
                run,
                balance.receivedWh(),
                balance.notAppointedWh(),
                balance.wrongCollectorWh(),
                balance.otherDirectionWh(),
                balance.replacedWh(),
                balance.defaultWh(),
                balance.settledWh(),
                balance.excludedWh(),
                entry);
        int position = 0;
        for (RunFinding finding : result.findings()) {
            RunFinding.Key key = finding.key();
            RunFinding.Cause cause = finding.cause();
            Mpan mpan = cause.mpan();
            sql.execute(
                    INSERT,
                    run,
                    position++,
                    key.type(),
                    key.subject(),
                    key.figures(),
                    finding.wh(),
                    finding.message(),
                    cause.gspGroup(),
                    cause.supplier(),
                    cause.collector(),
                    mpan == null ? null : mpan.core(),
                    cause.file(),
                    cause.instruction(),
                    entry);
        }
    }

    /** Empty for a run of the first release, which made no checks. */
    public Optional<EnergyBalance> balance(long run) {
        return sql.dsl()
                .select()
                .from(RUN_BALANCE)
                .where(RUN_BALANCE.RUN.eq(run))
                .fetchOptional(row -> new EnergyBalance(
                        row.get(RUN_BALANCE.RECEIVED_WH),
                        row.get(RUN_BALANCE.NOT_APPOINTED_WH),
                        row.get(RUN_BALANCE.WRONG_COLLECTOR_WH),
                        row.get(RUN_BALANCE.OTHER_DIRECTION_WH),
                        row.get(RUN_BALANCE.REPLACED_WH),
                        row.get(RUN_BALANCE.DEFAULT_WH),
                        row.get(RUN_BALANCE.SETTLED_WH),
                        row.get(RUN_BALANCE.EXCLUDED_WH)));
    }

    /** A sent run's findings have the acceptances that stood when it went. A trial's have those that stand now. */
    public List<RunFinding> of(Run run) {
        long knownAt =
                run.state() == Run.State.DONE ? new RunStore(sql).sending(run).knownAt() : Ledger.NOW;
        List<RunFinding> findings = sql.dsl()
                .select()
                .from(RUN_FINDING)
                .where(RUN_FINDING.RUN.eq(run.number()))
                .orderBy(RUN_FINDING.POSITION)
                .fetch(FindingStore::finding);
        return withAcceptances(findings, run.scope().day().date(), knownAt);
    }

    private static RunFinding finding(Record row) {
        Long mpan = row.get(RUN_FINDING.MPAN);
        RunFinding.Key key = new RunFinding.Key(
                FindingType.valueOf(row.get(RUN_FINDING.CHECK_NAME)),
                row.get(RUN_FINDING.SUBJECT),
                row.get(RUN_FINDING.FIGURES));
        RunFinding.Cause cause = new RunFinding.Cause(
                GspGroup.ofNullable(row.get(RUN_FINDING.GSP_GROUP)),
                ParticipantId.ofNullable(row.get(RUN_FINDING.SUPPLIER)),
                ParticipantId.ofNullable(row.get(RUN_FINDING.COLLECTOR)),
                mpan == null ? null : new Mpan(mpan),
                row.get(RUN_FINDING.FILE_ID),
                row.get(RUN_FINDING.INSTRUCTION_ID));
        return new RunFinding(key, row.get(RUN_FINDING.WH), row.get(RUN_FINDING.MESSAGE), cause, null);
    }

    public List<RunFinding> withAcceptances(List<RunFinding> findings, LocalDate day, long knownAt) {
        Map<RunFinding.Key, RunFinding.Acceptance> accepted = new HashMap<>();
        sql.dsl()
                .select(
                        FINDING_ACCEPTANCE.CHECK_NAME,
                        FINDING_ACCEPTANCE.SUBJECT,
                        FINDING_ACCEPTANCE.FIGURES,
                        LEDGER.ENTRY,
                        LEDGER.USER,
                        LEDGER.MADE_AT,
                        LEDGER.REASON)
                .from(FINDING_ACCEPTANCE)
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(FINDING_ACCEPTANCE.ADDED))
                .where(
                        FINDING_ACCEPTANCE.DAY.eq(day),
                        SqlSession.knownAt(FINDING_ACCEPTANCE.ADDED, FINDING_ACCEPTANCE.RETIRED, knownAt))
                .forEach(row -> accepted.put(
                        new RunFinding.Key(FindingType.valueOf(row.value1()), row.value2(), row.value3()),
                        new RunFinding.Acceptance(row.value4(), row.value5(), row.value6(), row.value7())));
        return findings.stream()
                .map(finding -> finding.accepted(accepted.get(finding.key())))
                .toList();
    }

    void accept(LocalDate day, RunFinding.Key key, long entry) {
        sql.execute(INSERT_ACCEPTANCE, day, key.type(), key.subject(), key.figures(), entry, null);
    }

    void reopen(LocalDate day, RunFinding.Key key, long entry) {
        sql.retire(
                FINDING_ACCEPTANCE,
                entry,
                FINDING_ACCEPTANCE.DAY.eq(day),
                FINDING_ACCEPTANCE.CHECK_NAME.eq(key.type().name()),
                FINDING_ACCEPTANCE.SUBJECT.eq(key.subject()),
                FINDING_ACCEPTANCE.FIGURES.eq(key.figures()),
                FINDING_ACCEPTANCE.RETIRED.isNull());
    }
}
