package hhda.testing;

import hhda.market.DateRange;
import hhda.standing.Edit;
import hhda.standing.Keyed;
import hhda.standing.StandingKind;
import hhda.workspace.Workspace;

/** Keys standing data through the workspace, the same both times. */
public final class Keys {
    private Keys() {}

    public static void add(Workspace workspace, StandingKind kind, DateRange dates, String... values) {
        Keyed row = Keyed.of(dates, values);
        workspace.standing().key(new Edit.Add(kind, row, row), "Set up for a test");
    }
}
