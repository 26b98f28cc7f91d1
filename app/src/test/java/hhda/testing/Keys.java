package hhda.testing;

import hhda.market.DateRange;
import hhda.standing.StandingKind;
import hhda.standing.keying.KeyedRow;
import hhda.standing.keying.StandingEdit;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Objects;

/** Keys standing data through the workspace, the same both times. */
public final class Keys {
    private Keys() {}

    public static void add(Workspace workspace, StandingKind kind, DateRange dates, String... values) {
        KeyedRow row = row(dates, values);
        workspace.standing().key(new StandingEdit.Add(kind, row, row), "Set up for a test");
    }

    public static KeyedRow row(DateRange dates, String... values) {
        return new KeyedRow(List.of(values), Objects.toString(dates.start(), ""), Objects.toString(dates.end(), ""));
    }
}
