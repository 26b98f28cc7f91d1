package hhda.standing;

import static hhda.store.schema.Tables.SETTING;

import hhda.exchange.outbound.SenderDetails;
import hhda.flow.Envelope;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.GspGroup;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The settings as they stood at one ledger entry. */
public record Settings(Map<Setting, String> changed) {
    public static final Settings DEFAULTS = new Settings(Map.of());

    public static Settings read(SqlSession sql, long entry) {
        return new Settings(sql.dsl()
                .select(SETTING.KEY, SETTING.VALUE)
                .from(SETTING)
                .where(SqlSession.knownAt(SETTING.ADDED, SETTING.RETIRED, entry))
                .fetchMap(row -> Setting.of(row.value1()), row -> row.value2()));
    }

    public LocalDate runsOwedFrom() {
        return is(Setting.RUNS_OWED_FROM, "start") ? LocalDate.MIN : LocalDate.parse(get(Setting.RUNS_OWED_FROM));
    }

    /** Empty where the data decides the timetable's first day. */
    public Optional<LocalDate> timetableFrom() {
        return is(Setting.TIMETABLE_FROM, "data")
                ? Optional.empty()
                : Optional.of(LocalDate.parse(get(Setting.TIMETABLE_FROM)));
    }

    public boolean deliveryGoesByLooks() {
        return is(Setting.INBOX_DELIVERY, "seen");
    }

    /** Gives a new workspace the values that are better than the defaults, which older workspaces rely on. */
    static void establish(Transaction tx) {
        tx.sql().execute(PreparedSql.insert(SETTING), Words.key(Setting.INBOX_DELIVERY), "seen", tx.entry(), null);
    }

    public static void set(Transaction tx, Setting setting, String typed, String reason) {
        String value = setting.accept(typed);
        String key = Words.key(setting);
        String before = read(tx.sql(), Ledger.NOW).get(setting);
        tx.sql().retire(SETTING, tx.entry(), SETTING.KEY.eq(key), SETTING.RETIRED.isNull());
        tx.sql().execute(PreparedSql.insert(SETTING), key, value, tx.entry(), null);
        tx.record(LedgerChange.of(
                        LedgerAction.SETTING_CHANGED, key + " was changed from '" + before + "' to '" + value + "'.")
                .because(Refusal.requireReason(reason)));
    }

    /** The value as text, for showing it. Logic uses the typed methods below. */
    public String get(Setting setting) {
        return changed.getOrDefault(setting, setting.initial());
    }

    public boolean is(Setting setting, String value) {
        return get(setting).equals(value);
    }

    public Participant svaa() {
        return new Participant(MarketRole.SVAA, get(Setting.SVAA));
    }

    public Participant emrProvider() {
        return new Participant(MarketRole.OTHER, get(Setting.EMR_PROVIDER));
    }

    /** The GSP Groups whose totals go by BM Unit. */
    public Set<GspGroup> bmUnitGroups() {
        return is(Setting.BM_UNITS, "none") ? Set.of() : Set.copyOf(GspGroup.parseList(get(Setting.BM_UNITS)));
    }

    public String testFlag() {
        return get(Setting.TEST_FLAG);
    }

    /** False where the workspace holds test or training data. */
    public boolean isOperational() {
        return is(Setting.TEST_FLAG, "OPER");
    }

    public boolean checksUserChecksum() {
        return is(Setting.USER_CHECKSUM, "check");
    }

    public boolean ordersByArrivalAlone() {
        return is(Setting.MOST_RECENT, "arrival");
    }

    public boolean isFlagCEstimated() {
        return is(Setting.FLAG_C, "estimated");
    }

    public boolean areDisconnectionVolumesEstimated() {
        return is(Setting.DISCONNECTION_CLASS, "estimated");
    }

    public boolean repeatsByClassSystemsInSup() {
        return is(Setting.BY_CLASS_IN_SUP, "yes");
    }

    /** Whether a file whose figures have all gone is sent with zeros, and not with nothing in it. */
    public boolean fillsEmptiedFilesWithZeros() {
        return is(Setting.EMPTIED_FILE, "zeros");
    }

    public BigDecimal missingLossFactor() {
        return new BigDecimal(get(Setting.MISSING_LOSS_FACTOR));
    }

    public String runTypeCode() {
        return get(Setting.RUN_TYPE_CODE);
    }

    /** A D0270's codes for unchanged, added, changed and removed, in that order. */
    public List<String> mddUpdateStatuses() {
        return List.of(get(Setting.MDD_UPDATE_STATUS).split(",", -1));
    }

    /** As it was typed, since it may be a path on another kind of computer. Empty if daily backups are off. */
    public Optional<String> backupFolder() {
        return is(Setting.BACKUP_FOLDER, "none") ? Optional.empty() : Optional.of(get(Setting.BACKUP_FOLDER));
    }

    /** The inbox or the outbox, as it was typed. Empty if it is the workspace's own. */
    public Optional<String> gatewayFolder(Setting folder) {
        return is(folder, folder.initial()) ? Optional.empty() : Optional.of(get(folder));
    }

    /** The settings as they would be after some changes. It refuses a value that will not do. */
    public Settings with(Map<Setting, String> wanted) {
        Map<Setting, String> values = new HashMap<>(changed);
        wanted.forEach((setting, typed) -> values.put(setting, setting.accept(typed)));
        return new Settings(values);
    }

    public int backupsKept() {
        return Integer.parseInt(get(Setting.BACKUPS_KEPT));
    }

    /** The working days after a day's RF deadline in which a Trading Dispute can be raised. */
    public int disputeDays() {
        return Integer.parseInt(get(Setting.DISPUTE_DAYS));
    }

    public int archiveMonths() {
        return Integer.parseInt(get(Setting.ARCHIVE_MONTHS));
    }

    public SenderDetails stationery(WorkspaceIdentity identity) {
        return new SenderDetails(
                identity.us(), is(Setting.ENVELOPE, "pool") ? Envelope.POOL : Envelope.USER, get(Setting.TEST_FLAG));
    }

    public String collationFaultCode() {
        return get(Setting.COLLATION_FAULT_CODE);
    }

    /** What follows HH or NH in each instruction type's code. The ninth, for EAC/AA, is 09 unless it was given. */
    public List<String> instructionTypeSuffixes() {
        return List.of((get(Setting.INSTRUCTION_TYPES) + ",09").split(",", -1));
    }
}
