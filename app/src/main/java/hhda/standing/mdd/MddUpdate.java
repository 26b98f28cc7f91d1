package hhda.standing.mdd;

import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.market.Words;
import hhda.standing.ClockChanges;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.standing.StandingTables;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings standing data up to one MDD set, unless something newer is held. */
public final class MddUpdate {
    /** The name under which whole sets' versions are kept, beside each table's own. */
    private static final String SETS = "SET";

    private final MddSet set;
    private final StandingTables store;
    private final long entry;
    private final LocalDate loadedOn;
    private final MddWarnings warnings;

    MddUpdate(MddSet set, StandingTables store, long entry, LocalDate loadedOn, MddWarnings warnings) {
        this.set = set;
        this.store = store;
        this.entry = entry;
        this.loadedOn = loadedOn;
        this.warnings = warnings;
    }

    /** Gives a phrase that says what was loaded. If it throws {@link FaultyFile}, it has changed nothing. */
    String apply(String flow) {
        return switch (flow) {
            case MddFlowLoader.INCREMENTAL -> incremental();
            case MddFlowLoader.BM_UNITS -> bmUnits();
            default -> complete();
        };
    }

    /** The last set's version, or that of the CSV export if both its main tables are newer. */
    public static long heldVersion(StandingStore store) {
        return versionToFollow(store);
    }

    private static long versionToFollow(StandingTables store) {
        return Math.max(
                store.version(SETS),
                Math.min(store.version(StandingKind.ROLE.name()), store.version(StandingKind.LOSS_CLASS.name())));
    }

    private String complete() {
        if (set.version() < store.version(SETS)) {
            return superseded(store.version(SETS));
        }
        store.addVersion(SETS, set.version(), entry);
        return "MDD " + set.version() + ", a complete set: " + merge();
    }

    private String bmUnits() {
        long held = store.version(StandingKind.BM_UNIT.name());
        return set.version() < held ? superseded(held) : "the BM Units of MDD " + set.version() + ": " + merge();
    }

    private String incremental() {
        if (set.version() <= store.version(SETS)) {
            return superseded(store.version(SETS));
        }
        long held = versionToFollow(store);
        if (set.follows() > held) {
            throw new FaultyFile(new FileFault(
                    set.followsLine(),
                    "MDP",
                    null,
                    "MDD " + set.version() + " builds on version " + set.follows() + ", and "
                            + (held == 0 ? "no version" : "only version " + held)
                            + " is held. It needs the sets in between, or a complete set"));
        }
        store.addVersion(SETS, set.version(), entry);
        // Tables that the set does not touch are at its version too, so an older export cannot replace them.
        List<MddSet.Stated> rows = current(Stream.of(MddTable.values()).map(MddTable::kind));
        List<MddSet.Stated> removed =
                rows.stream().filter(MddSet.Stated::removed).toList();

        List<StandingRow> given = rows.stream()
                .filter(stated -> !stated.removed())
                .map(this::completed)
                .toList();
        removed.forEach(this::remove);
        given.forEach(row -> counterparts(row).forEach(each -> store.retire(each, entry)));
        given.forEach(row -> store.add(row, entry));
        return "MDD " + set.version() + ", an incremental set: " + Words.count(given.size(), "row")
                + " added or changed and " + Words.number(removed.size()) + " removed";
    }

    private String superseded(long held) {
        warnings.add(
                MddWarnings.Kind.OLD_MDD,
                null,
                "version " + set.version() + " is no newer than version " + held + ", which is already held");
        return "nothing, because MDD " + set.version() + " is no newer than what is held";
    }

    /** The set's rows, less those of any table that an export has taken further. The other tables take its version. */
    private List<MddSet.Stated> current(Stream<StandingKind> others) {
        Set<StandingKind> kinds = EnumSet.noneOf(StandingKind.class);
        for (StandingKind kind : Stream.concat(
                        set.rows().stream().map(stated -> stated.row().kind()), others)
                .distinct()
                .toList()) {
            long held = store.version(kind.name());
            if (held > set.version()) {
                warnings.add(
                        MddWarnings.Kind.OLD_MDD,
                        null,
                        kind.title() + " are already at version " + held + ", and were left alone");
            } else {
                kinds.add(kind);
                store.addVersion(kind.name(), set.version(), entry);
            }
        }
        return set.rows().stream()
                .filter(stated -> kinds.contains(stated.row().kind()))
                .toList();
    }

    private String merge() {
        List<StandingRow> rows =
                current(Stream.empty()).stream().map(this::completed).toList();
        RegisterUpdate.retireOtherBaseUnits(rows, store, entry);
        rows.stream()
                .collect(Collectors.groupingBy(
                        StandingRow::kind, TreeMap::new, Collectors.mapping(StandingRow::key, Collectors.toSet())))
                .forEach(this::noteLeftOut);
        return Words.count(rows.size(), "row") + ", " + Words.number(store.merge(rows, entry))
                + " of them new or changed";
    }

    /** What a full set lacks is kept, since past days may need it. If it is still in force, an analyst should look. */
    private void noteLeftOut(StandingKind kind, Set<String> keys) {
        // Of the rows with no start, those from the register of BM Units count, and those built in or keyed do not.
        Set<StandingRow> fromRegister =
                kind == StandingKind.BM_UNIT ? Set.copyOf(store.loadedFromTables(kind)) : Set.of();
        List<String> left = store.all(kind).stream()
                .filter(row -> kind.isDated()
                        && (row.dates().start() != null || fromRegister.contains(row))
                        && row.dates().contains(loadedOn)
                        && !keys.contains(row.key()))
                .map(StandingRow::key)
                .sorted()
                .toList();
        if (!left.isEmpty()) {
            warnings.add(
                    MddWarnings.Kind.NOT_IN_SET,
                    null,
                    kind.title() + ": the set lacks " + Words.count(left.size(), "row") + " held and in force, such as "
                            + left.get(0) + ". What it lacks is kept until you end it");
        }
    }

    private void remove(MddSet.Stated stated) {
        StandingRow row = stated.row();
        List<StandingRow> held = counterparts(row);
        if (held.isEmpty()) {
            warnings.add(
                    MddWarnings.Kind.NOT_HELD, stated.line(), "the set removes what is not held: " + row.describe());
        }
        held.forEach(each -> store.retire(each, entry));
    }

    /** The row to store for one that is stated, with what MDD does not say taken from what is held. */
    private StandingRow completed(MddSet.Stated stated) {
        StandingRow row = stated.row();
        ClockChanges.dispute(row)
                .ifPresent(dispute -> warnings.add(MddWarnings.Kind.CLOCK_CHANGE, stated.line(), dispute));
        if (row.kind() != StandingKind.MEASUREMENT_CLASS) {
            return row;
        }
        List<StandingRow> held = store.find(row.kind(), row.key());
        if (held.isEmpty()) {
            warnings.add(
                    MddWarnings.Kind.NEW_MEASUREMENT_CLASS,
                    stated.line(),
                    "measurement class " + row.key()
                            + " is new and is taken as half hourly. Check that, and key its default EAC and consumption component classes");
            return row;
        }
        StandingRow latest =
                Collections.max(held, Comparator.comparing(each -> each.dates().from()));
        return StandingRow.of(
                row.kind(),
                List.of(
                        row.key(),
                        row.get(StandingColumn.NAME),
                        latest.get(StandingColumn.MARKET),
                        latest.get(StandingColumn.BY_CLASS)),
                row.dates());
    }

    /** The held rows that one of an incremental set stands for. A row with no start, as built-in ones are, matches any. */
    private List<StandingRow> counterparts(StandingRow row) {
        return store.find(row.kind(), row.key()).stream()
                .filter(each -> row.dates().start() == null
                        || each.dates().start() == null
                        || each.dates().from().equals(row.dates().from()))
                .toList();
    }
}
