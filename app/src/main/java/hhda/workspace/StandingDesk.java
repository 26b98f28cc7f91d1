package hhda.workspace;

import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.LossClassId;
import hhda.market.Role;
import hhda.market.WorkingDays;
import hhda.standing.ClockChanges;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.standing.keying.Edit;
import hhda.standing.keying.HeldRow;
import hhda.standing.keying.HeldRows;
import hhda.standing.keying.Keying;
import hhda.standing.losses.LossCoverage;
import hhda.standing.losses.LossFactors;
import hhda.standing.losses.LossGap;
import hhda.standing.mdd.MddUpdate;
import hhda.store.Ledger;
import hhda.store.LedgerEntry;
import hhda.store.Listing;
import hhda.store.audit.UserRole;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Standing data and settings. */
public final class StandingDesk {
    private final Office office;

    StandingDesk(Office office) {
        this.office = office;
    }

    public Settings settings() {
        return office.database.read(sql -> Settings.read(sql, Ledger.NOW));
    }

    public void set(Setting setting, String value, String reason) {
        office.change(UserRole.ADMINISTRATOR, tx -> Settings.set(tx, setting, value, reason));
    }

    /** Changes those of several settings that differ, all or none. */
    public void set(Map<Setting, String> wanted, String reason) {
        office.change(
                UserRole.ADMINISTRATOR,
                tx -> new TreeMap<>(wanted).forEach((setting, value) -> {
                    if (!Settings.read(tx.sql(), Ledger.NOW).is(setting, value)) {
                        Settings.set(tx, setting, value, reason);
                    }
                }));
    }

    public SortedMap<String, String> gspGroups() {
        return office.database.read(sql -> Standing.read(sql, Ledger.NOW).gspGroups());
    }

    public WorkingDays workingDays() {
        return office.database.read(sql -> Standing.read(sql, Ledger.NOW).workingDays());
    }

    /** The ledger entries that changed a setting, oldest first. */
    public List<LedgerEntry> history(Setting setting) {
        return office.database.read(sql -> HeldRows.history(sql, setting));
    }

    /** The ledger entries that added or retired any row with this one's key, oldest first. */
    public List<LedgerEntry> history(StandingRow row) {
        return office.database.read(sql -> HeldRows.history(sql, row));
    }

    /** A table's rows that hold every word of a search and, in the table of roles, are for one role. */
    public Listing<HeldRow> list(StandingKind kind, String search, @Nullable Role role) {
        return HeldRows.list(office.database, kind, search, role);
    }

    public Map<StandingKind, Integer> counts() {
        return office.database.read(HeldRows::counts);
    }

    /** The MDD version that an incremental set may follow, or 0 if none is held. */
    public long mddVersion() {
        return office.database.read(sql -> MddUpdate.heldVersion(new StandingStore(sql, Ledger.NOW)));
    }

    /** Makes a change by hand, and gives what the ledger says of it. */
    public String key(Edit edit, String reason) {
        return office.write(tx -> new Keying(tx).apply(edit, reason));
    }

    /** How each clock change in standing data that the time zone rules do not bear out differs from them. */
    public List<String> clockDisputes() {
        return office.database.read(sql -> new StandingStore(sql, Ledger.NOW).all(StandingKind.CLOCK_CHANGE)).stream()
                .flatMap(row -> ClockChanges.dispute(row).stream())
                .toList();
    }

    /** Each stretch of some days with no factors from a distributor that we need them from or have had them from. */
    public List<LossGap> lossGaps(DateRange days) {
        return office.database.read(sql -> new LossCoverage(sql).gaps(days));
    }

    /** The classes that we hold any factors for, by distributor. */
    public SortedMap<String, List<String>> classesWithFactors() {
        return office.database.read(sql -> new LossCoverage(sql).classes());
    }

    public Optional<LossFactors.Day> lossFactors(LossClassId id, LocalDate day) {
        return office.database.read(sql -> new LossFactors(sql).on(id, day, Ledger.NOW, Edition.LATEST));
    }
}
