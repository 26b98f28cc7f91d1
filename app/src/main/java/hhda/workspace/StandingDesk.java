package hhda.workspace;

import hhda.market.WorkingDays;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Ledger;
import hhda.store.UserRole;
import java.util.SortedMap;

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

    public SortedMap<String, String> gspGroups() {
        return office.database.read(sql -> Standing.read(sql, Ledger.NOW).gspGroups());
    }

    public WorkingDays workingDays() {
        return office.database.read(sql -> Standing.read(sql, Ledger.NOW).workingDays());
    }
}
