package hhda.workspace;

import hhda.exchange.FileArrival;
import hhda.exchange.ReceivedFile;
import hhda.flow.FlowSource;
import hhda.ledger.LedgerEntry;
import hhda.ledger.UserRole;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.MarketRole;
import hhda.market.Refusal;
import hhda.market.WorkingDays;
import hhda.paging.PagedQuery;
import hhda.standing.ClockChanges;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.standing.importing.ColumnMatch;
import hhda.standing.importing.ImportFile;
import hhda.standing.importing.ImportPlan;
import hhda.standing.importing.ImportPlanner;
import hhda.standing.importing.TableImporter;
import hhda.standing.importing.WaitingTableStore;
import hhda.standing.keying.ManualKeying;
import hhda.standing.keying.StandingEdit;
import hhda.standing.keying.StandingRowSearch;
import hhda.standing.keying.StandingRowWithOrigin;
import hhda.standing.losses.LossFactorCoverage;
import hhda.standing.losses.LossFactorGap;
import hhda.standing.losses.LossFactorStore;
import hhda.standing.mdd.MddUpdate;
import hhda.store.Ledger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Standing data and settings. */
public final class StandingDataService {
    private final WorkspaceServices services;

    StandingDataService(WorkspaceServices services) {
        this.services = services;
    }

    public Settings settings() {
        return services.database.read(sql -> Settings.read(sql, Ledger.NOW));
    }

    /** Changes a setting, and gives what else the user must know of that. */
    public Optional<String> set(Setting setting, String value, String reason) {
        return services.exclusively(
                UserRole.ADMINISTRATOR, () -> new GatewayService(services).change(Map.of(setting, value), reason));
    }

    /** The same for those of several settings that differ, all or none. */
    public Optional<String> set(Map<Setting, String> wanted, String reason) {
        return services.exclusively(UserRole.ADMINISTRATOR, () -> {
            Settings now = settings();
            Map<Setting, String> differing = new HashMap<>(wanted);
            differing.entrySet().removeIf(each -> now.is(each.getKey(), each.getValue()));
            return new GatewayService(services).change(differing, reason);
        });
    }

    public SortedMap<GspGroup, String> gspGroups() {
        return services.database.read(sql -> StandingData.read(sql, Ledger.NOW).gspGroups());
    }

    public WorkingDays workingDays() {
        return services.database.read(sql -> StandingData.read(sql, Ledger.NOW).workingDays());
    }

    /** The ledger entries that changed a setting, oldest first. */
    public List<LedgerEntry> history(Setting setting) {
        return services.database.read(sql -> StandingRowSearch.history(sql, setting));
    }

    /** The ledger entries that added or retired any row with this one's key, oldest first. */
    public List<LedgerEntry> history(StandingRow row) {
        return services.database.read(sql -> StandingRowSearch.history(sql, row));
    }

    /** A table's rows that hold every word of a search and, in the table of roles, are for one role. */
    public PagedQuery<StandingRowWithOrigin> list(StandingKind kind, String search, @Nullable MarketRole role) {
        return StandingRowSearch.list(services.database, kind, search, role);
    }

    public Map<StandingKind, Integer> counts() {
        return services.database.read(StandingRowSearch::counts);
    }

    /** The MDD version that an incremental set may follow, or 0 if none is held. */
    public long mddVersion() {
        return services.database.read(sql -> MddUpdate.heldVersion(new StandingStore(sql, Ledger.NOW)));
    }

    /** Makes a change by hand, and gives what the ledger says of it. */
    public String key(StandingEdit edit, String reason) {
        return services.write(tx -> new ManualKeying(tx).apply(edit, reason));
    }

    /** Reads a CSV file or a workbook to import. */
    public ImportFile readForImport(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new Refusal("There is no file " + file + ".");
        }
        return ImportFile.read(new FlowSource(
                file.getFileName().toString(), file.toFile().length(), () -> Files.newInputStream(file)));
    }

    /** The same for a file that has been received. */
    public ImportFile readForImport(FileArrival file) {
        return ImportFile.read(
                new FlowSource(file.name(), file.size(), () -> services.storage.open(file.stored(), file.member())));
    }

    public ImportPlan previewImport(ImportFile file, ColumnMatch match) {
        return services.database.read(sql -> ImportPlanner.plan(file, match, new StandingStore(sql, Ledger.NOW)));
    }

    /** Imports what was previewed, all or none, given what was typed for its {@link SecondKeying}. */
    public String importTable(ImportPlan previewed, List<List<String>> keyedAgain, String reason) {
        return services.write(tx -> new TableImporter(tx, services.storage).apply(previewed, keyedAgain, reason));
    }

    /** The files that arrived looking like a table of standing data, and that change nothing until they are imported. */
    public List<ReceivedFile> waitingForImport() {
        return services.database.read(WaitingTableStore::files);
    }

    /** How each clock change in standing data that the time zone rules do not bear out differs from them. */
    public List<String> clockDisputes() {
        return services.database.read(sql -> new StandingStore(sql, Ledger.NOW).all(StandingKind.CLOCK_CHANGE)).stream()
                .flatMap(row -> ClockChanges.dispute(row).stream())
                .toList();
    }

    /** Each stretch of some days with no factors from a distributor that we need them from or have had them from. */
    public List<LossFactorGap> lossGaps(DateRange days) {
        return services.database.read(sql -> new LossFactorCoverage(sql).gaps(days));
    }

    /** The classes that we hold any factors for, by distributor. */
    public SortedMap<String, List<String>> classesWithFactors() {
        return services.database.read(sql -> new LossFactorCoverage(sql).classes());
    }

    public Optional<LossFactorStore.Day> lossFactors(LossClassId id, LocalDate day) {
        return services.database.read(sql -> new LossFactorStore(sql).on(id, day, Ledger.NOW, Edition.LATEST));
    }
}
