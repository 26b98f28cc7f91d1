package hhda.standing.keying;

import hhda.standing.StandingKind;
import hhda.standing.StandingRow;

/** A change to standing data made by hand. Each carries its second keying, which is ignored where none is needed. */
public sealed interface Edit {
    record Add(StandingKind kind, Keyed first, Keyed second) implements Edit {}

    record Amend(StandingRow held, Keyed first, Keyed second) implements Edit {}

    record End(StandingRow held, String lastDay, String again) implements Edit {}

    /** The row was chosen once from a list, and its key is typed to choose it a second time. */
    record Remove(StandingRow held, String key) implements Edit {}
}
