package hhda.standing.mdd;

import hhda.market.Words;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingTables;
import hhda.standing.StandingViews;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Adds the units of Elexon's register to standing data. The register has no version and no dates, so it only fills gaps:
 * a D0299 or a keyed row always wins, and the order in which copies come does not matter.
 */
record RegisterUpdate(Map<StandingRow, Long> linesOfUnits, StandingTables store, long entry, MddWarnings warnings) {

    /** Gives the file's note. */
    String apply() {
        List<StandingRow> held = store.all(StandingKind.BM_UNIT);
        Map<String, List<StandingRow>> heldByKey = held.stream().collect(Collectors.groupingBy(StandingRow::key));
        Map<String, StandingRow> baseUnits = new HashMap<>();
        held.stream().filter(RegisterUpdate::isBase).forEach(row -> baseUnits.put(supplierAndGroup(row), row));
        noteLeftOut();
        int added = 0;
        for (Map.Entry<StandingRow, Long> stated : linesOfUnits.entrySet()) {
            StandingRow unit = stated.getKey();
            List<StandingRow> same = heldByKey.getOrDefault(unit.key(), List.of());
            StandingRow otherBase =
                    isBase(unit) && same.isEmpty() ? baseUnits.putIfAbsent(supplierAndGroup(unit), unit) : null;
            if (otherBase != null) {
                warn(stated, "the Supplier already has a base unit there", otherBase);
            } else if (same.isEmpty()) {
                store.add(unit, entry);
                added++;
            } else if (same.stream().noneMatch(row -> row.dates().end() == null && isBase(row) == isBase(unit))) {
                warn(stated, "it is held otherwise", same.get(same.size() - 1));
            }
        }
        return "Loaded Elexon's register of BM Units: " + Words.count(linesOfUnits.size(), "unit") + " of Suppliers, "
                + Words.number(added) + " of them new.";
    }

    /** A D0299 says which unit is a Supplier's base, so it removes any other that only the register named. */
    static void retireOtherBaseUnits(List<StandingRow> stated, StandingTables store, long entry) {
        Set<String> keys = stated.stream().map(StandingRow::key).collect(Collectors.toSet());
        Set<String> withBase = stated.stream()
                .filter(row -> row.kind() == StandingKind.BM_UNIT && isBase(row))
                .map(RegisterUpdate::supplierAndGroup)
                .collect(Collectors.toSet());
        for (StandingRow unit : store.loadedFromTables(StandingKind.BM_UNIT)) {
            if (isBase(unit) && withBase.contains(supplierAndGroup(unit)) && !keys.contains(unit.key())) {
                store.retire(unit, entry);
            }
        }
    }

    /** The register drops a unit without saying when it ended, and past days may need it. */
    private void noteLeftOut() {
        List<String> left = store.loadedFromTables(StandingKind.BM_UNIT).stream()
                .filter(row -> row.dates().end() == null && !linesOfUnits.containsKey(row))
                .map(row -> row.get(StandingColumn.BM_UNIT))
                .sorted()
                .toList();
        if (!left.isEmpty()) {
            warnings.add(
                    MddWarnings.Kind.NOT_IN_SET,
                    null,
                    "this copy lacks " + Words.count(left.size(), "unit") + " that another copy gave, such as "
                            + left.get(0) + ". What it lacks is kept until you end it");
        }
    }

    private void warn(Map.Entry<StandingRow, Long> stated, String why, StandingRow held) {
        warnings.add(
                MddWarnings.Kind.NO_VERSION,
                stated.getValue(),
                stated.getKey().get(StandingColumn.BM_UNIT) + " was not taken, because " + why + ": "
                        + held.describe());
    }

    private static boolean isBase(StandingRow unit) {
        return StandingViews.SupplierBmUnit.of(unit).base();
    }

    private static String supplierAndGroup(StandingRow unit) {
        return unit.get(StandingColumn.SUPPLIER) + "/" + unit.get(StandingColumn.GSP_GROUP);
    }
}
