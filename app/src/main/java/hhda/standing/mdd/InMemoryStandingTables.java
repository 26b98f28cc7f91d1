package hhda.standing.mdd;

import hhda.exchange.FileArrival;
import hhda.exchange.inbound.MddVersionNames;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.standing.StandingTables;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Standing data in memory, each row with the ledger entry that loaded or keyed it. */
final class InMemoryStandingTables implements StandingTables {
    private final Map<StandingKind, Map<String, List<StandingRow>>> rowsByKey = new EnumMap<>(StandingKind.class);
    private final Map<StandingRow, Long> origins = new LinkedHashMap<>();
    private final Map<String, Long> versions;
    private final Set<Long> tableLoads;

    /** The first release took these for versions, so they hold back its own loads and no others. */
    private final Map<String, Long> yearsInNames;

    InMemoryStandingTables(StandingStore start) {
        this.versions = new HashMap<>(start.versions());
        this.yearsInNames = new HashMap<>(start.yearsInNames());
        this.tableLoads = start.tableLoads();
        start.origins().forEach(this::add);
    }

    private Map<String, List<StandingRow>> table(StandingKind kind) {
        return rowsByKey.computeIfAbsent(kind, first -> new TreeMap<>());
    }

    @Override
    public List<StandingRow> all(StandingKind kind) {
        return table(kind).values().stream().flatMap(List::stream).toList();
    }

    @Override
    public List<StandingRow> find(StandingKind kind, String key) {
        return List.copyOf(table(kind).getOrDefault(key, List.of()));
    }

    /** A key has one row for each start, so this replaces any other. */
    @Override
    public void add(StandingRow row, long entry) {
        retire(row, entry);
        table(row.kind()).computeIfAbsent(row.key(), first -> new ArrayList<>()).add(row);
        origins.put(row, entry);
    }

    @Override
    public void restore(StandingRow row, long origin, long entry) {
        add(row, origin);
    }

    @Override
    public long originOf(StandingRow row) {
        return Objects.requireNonNull(origins.get(row));
    }

    @Override
    public List<StandingRow> loadedFromTables(StandingKind kind) {
        return all(kind).stream()
                .filter(row -> tableLoads.contains(originOf(row)))
                .toList();
    }

    @Override
    public void retire(StandingRow row, long entry) {
        for (StandingRow held : find(row.kind(), row.key())) {
            if (held.dates().from().equals(row.dates().from())) {
                Objects.requireNonNull(table(row.kind()).get(row.key())).remove(held);
                origins.remove(held);
            }
        }
    }

    @Override
    public long version(String table) {
        return Math.max(versions.getOrDefault(table, 0L), yearsInNames.getOrDefault(table, 0L));
    }

    @Override
    public void addVersion(String table, long version, long entry) {
        versions.merge(table, version, Math::max);
    }

    /** Does a load of a table by the first release, setting aside any year that it takes for a version. */
    String loadAsFirstRelease(MddTableUpdate update, FileArrival arrival) {
        String table = update.table().kind().name();
        long before = versions.getOrDefault(table, 0L);
        String note = update.applyAsFirstRelease(arrival);
        long after = versions.getOrDefault(table, 0L);
        if (after > before && after > MddVersionNames.HIGHEST) {
            yearsInNames.merge(table, after, Math::max);
            versions.put(table, before);
        }
        return note;
    }

    void forgetYearsInNames() {
        yearsInNames.clear();
    }

    /** Makes the workspace's standing data the same as this, touching only what differs. */
    void writeTo(StandingStore store, long entry) {
        Map<StandingRow, Long> held = store.origins();
        held.forEach((row, origin) -> {
            if (!origin.equals(origins.get(row))) {
                store.retire(row, entry);
            }
        });
        origins.forEach((row, origin) -> {
            if (!origin.equals(held.get(row))) {
                store.restore(row, origin, entry);
            }
        });

        Map<String, Long> heldVersions = store.versions();
        Set<String> tables = new TreeSet<>(heldVersions.keySet());
        tables.addAll(versions.keySet());
        for (String table : tables) {
            long version = versions.getOrDefault(table, 0L);
            if (version != heldVersions.getOrDefault(table, 0L)) {
                store.retireVersions(table, entry);
                if (version > 0) {
                    store.addVersion(table, version, entry);
                }
            }
        }
    }
}
