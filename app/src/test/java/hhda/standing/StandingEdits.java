package hhda.standing;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.DateRange;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.testing.Bench;
import hhda.workspace.host.WorkspaceFolder;
import java.time.LocalDate;
import java.util.List;

/** Puts standing data that no MDD table carries straight into a bench's database. */
public final class StandingEdits {
    private StandingEdits() {}

    public static void merge(Bench bench, StandingRow... rows) {
        try (Database database = Database.open(new WorkspaceFolder(bench.folder).database(), bench.clock, "ana")) {
            database.change(tx -> {
                new StandingStore(tx.sql(), Ledger.NOW).merge(List.of(rows), tx.entry());
                tx.record(LedgerChange.of(LedgerAction.SETTING_CHANGED, "A test changed standing data."));
            });
        }
    }

    /** Dates are ISO, and an empty one is an open end. */
    public static StandingRow row(StandingKind kind, String from, String to, String... values) {
        return StandingRow.of(
                kind,
                List.of(values),
                DateRange.of(from.isEmpty() ? null : LocalDate.parse(from), to.isEmpty() ? null : LocalDate.parse(to)));
    }
}
