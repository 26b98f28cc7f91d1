package hhda.standing.mdd;

import hhda.ledger.LedgerAction;
import hhda.market.DateRange;
import hhda.market.Words;
import hhda.standing.StandingRow;
import hhda.standing.StandingTables;
import java.util.Comparator;
import java.util.List;

/** One change that was keyed or imported, as the rows that its ledger entry retired and added. */
record KeyedChange(long entry, String action, List<StandingRow> retired, List<StandingRow> added) {
    /** Makes the change again. The rows that it was made to may have gone with a withdrawn file, or be another file's. */
    void replayOn(StandingTables tables) {
        if (action.equals(Words.key(LedgerAction.STANDING_REMOVED))) {
            retired.forEach(row -> remove(row, tables));
        } else if (action.equals(Words.key(LedgerAction.STANDING_ENDED))) {
            added.forEach(row -> end(row, tables));
        } else if (action.equals(Words.key(LedgerAction.STANDING_IMPORTED))) {
            tables.overlay(added, entry);
        } else {
            retired.forEach(row -> tables.retire(row, entry));
            added.forEach(row -> clearDays(row, tables));
            added.forEach(row -> tables.add(row, entry));
        }
    }

    /** Removing a wrong file's row must not also remove the right one that comes back in its place. */
    private void remove(StandingRow row, StandingTables tables) {
        if (tables.find(row.kind(), row.key()).contains(row)) {
            tables.retire(row, entry);
        }
    }

    /** Only the last day was keyed, so the other values are those of the row now held. */
    private void end(StandingRow ended, StandingTables tables) {
        for (StandingRow held : tables.find(ended.kind(), ended.key())) {
            if (held.dates().from().equals(ended.dates().from())
                    && held.dates().to().isAfter(ended.dates().to())) {
                tables.retire(held, entry);
                tables.add(held.during(ended.dates()), entry);
            }
        }
    }

    /** A keyed row wins on its own days. Rows that now overlap it keep their other days. */
    private void clearDays(StandingRow keyed, StandingTables tables) {
        DateRange days = keyed.dates();
        List<StandingRow> overlapping = tables.find(keyed.kind(), keyed.key()).stream()
                .filter(held -> held.dates().overlaps(days))
                .sorted(Comparator.comparing(held -> held.dates().from()))
                .toList();
        overlapping.forEach(held -> tables.retire(held, entry));
        overlapping.forEach(held -> held.outside(List.of(keyed)).forEach(part -> tables.add(part, entry)));
    }
}
