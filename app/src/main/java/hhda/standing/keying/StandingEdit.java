package hhda.standing.keying;

import hhda.standing.StandingKind;
import hhda.standing.StandingRow;

/** A change to standing data made by hand. Each carries its second keying, which is ignored where none is needed. */
public sealed interface StandingEdit {
    record Add(StandingKind kind, KeyedRow first, KeyedRow second) implements StandingEdit {}

    record Amend(StandingRow held, KeyedRow first, KeyedRow second) implements StandingEdit {}

    record End(StandingRow held, String lastDay, String again) implements StandingEdit {}

    /** The row was chosen once from a list, and its key is typed to choose it a second time. */
    record Remove(StandingRow held, String key) implements StandingEdit {}
}
