package hhda.standing;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Standing data that can be changed: the workspace's own, or a copy in memory on which its history is played again. */
public interface StandingTables extends StandingSource {
    void add(StandingRow row, long entry);

    /** Retires the row that has this one's key and start. */
    void retire(StandingRow row, long entry);

    /** Adds a row that another ledger entry loaded or keyed. */
    void restore(StandingRow row, long origin, long entry);

    /** The ledger entry that loaded or keyed a row that is held. */
    long originOf(StandingRow row);

    /** The rows that a file with no envelope loaded. For BM Units, that is Elexon's register. */
    List<StandingRow> loadedFromTables(StandingKind kind);

    /**
     * Puts in the rows of an import, which do not overlap each other. Each replaces the held row that has its key and
     * start, and wins on its own days. Other held rows keep their other days, and their origin.
     */
    default void overlay(List<StandingRow> rows, long entry) {
        Map<String, List<StandingRow>> byKey =
                rows.stream().collect(Collectors.groupingBy(StandingRow::key, LinkedHashMap::new, Collectors.toList()));
        byKey.forEach((key, given) -> {
            Map<StandingRow, Long> left = new LinkedHashMap<>();
            for (StandingRow held : find(given.get(0).kind(), key)) {
                List<StandingRow> kept =
                        given.stream().anyMatch(held::hasKeyAndStartOf) ? List.of() : held.outside(given);
                if (!kept.contains(held)) {
                    kept.forEach(part -> left.put(part, originOf(held)));
                    retire(held, entry);
                }
            }
            left.forEach((part, origin) -> restore(part, origin, entry));
            given.forEach(row -> add(row, entry));
        });
    }

    /** The highest MDD version held for a table, or 0, which is below every version. */
    long version(String table);

    void addVersion(String table, long version, long entry);

    /**
     * Makes the given rows the only ones for each key among them. Keys that they lack are kept: MDD ends rows and does not
     * delete them, and a CSV file has no trailer to show that it was cut short.
     *
     * @return how many rows were new or changed
     */
    default int merge(Collection<StandingRow> rows, long entry) {
        Set<StandingRow> fresh = new LinkedHashSet<>(rows);
        for (Map.Entry<StandingKind, Set<String>> keys : rows.stream()
                .collect(Collectors.groupingBy(
                        StandingRow::kind, Collectors.mapping(StandingRow::key, Collectors.toSet())))
                .entrySet()) {
            for (StandingRow held : all(keys.getKey())) {
                if (!fresh.remove(held) && keys.getValue().contains(held.key())) {
                    retire(held, entry);
                }
            }
        }
        fresh.forEach(row -> add(row, entry));
        return fresh.size();
    }
}
