package hhda.testing;

import hhda.market.DateRange;
import hhda.standing.StandingKind;
import hhda.standing.keying.Edit;
import hhda.standing.keying.Keyed;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Objects;

/** Keys standing data through the workspace, the same both times. */
public final class Keys {
    private Keys() {}

    public static void add(Workspace workspace, StandingKind kind, DateRange dates, String... values) {
        Keyed row = row(dates, values);
        workspace.standing().key(new Edit.Add(kind, row, row), "Set up for a test");
    }

    public static Keyed row(DateRange dates, String... values) {
        return new Keyed(List.of(values), Objects.toString(dates.start(), ""), Objects.toString(dates.end(), ""));
    }
}
