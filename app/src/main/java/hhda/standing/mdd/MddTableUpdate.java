package hhda.standing.mdd;

import hhda.exchange.FileArrival;
import hhda.exchange.inbound.MddVersionNames;
import hhda.market.Words;
import hhda.standing.StandingRow;
import hhda.standing.StandingTables;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Brings standing data up to one table of the MDD export, unless something newer is held. Each way gives the file's note. */
record MddTableUpdate(
        MddTable table, Collection<StandingRow> rows, StandingTables store, long entry, MddWarnings warnings) {
    private static final Pattern FIRST_RELEASE_NAME = Pattern.compile("(?i)[a-z_ ]+_([0-9]{1,4})\\.csv");

    String apply(FileArrival arrival) {
        // A file that the first release took in, but did not load, has no version recorded.
        Long version = arrival.mddVersion() == null ? MddVersionNames.inName(arrival.name()) : arrival.mddVersion();
        if (version != null) {
            return mergeAs(version);
        }
        long held = store.version(table.kind().name());
        return held == 0 ? merge() : addNewKeys(held);
    }

    /** Withdrawing one file must not change how another was read, so the first release's loads keep its rules. */
    String applyAsFirstRelease(FileArrival arrival) {
        Matcher name = FIRST_RELEASE_NAME.matcher(arrival.name());
        return name.matches() ? mergeAs(Long.parseLong(name.group(1))) : merge();
    }

    private String mergeAs(long version) {
        long held = store.version(table.kind().name());
        if (version < held) {
            warnings.add(
                    MddWarnings.Kind.OLD_MDD,
                    null,
                    "version " + version + " is older than version " + held + ", which is already held");
            return "MDD " + version + " is older than what is held, so it changes nothing.";
        }
        store.addVersion(table.kind().name(), version, entry);
        return merge();
    }

    private String merge() {
        int changed = store.merge(rows, entry);
        return "Loaded " + Words.count(rows.size(), "row") + " of MDD " + table.title() + ", " + Words.number(changed)
                + " of them new or changed.";
    }

    /** A table with no version may be older than what is held, so it can only fill gaps. */
    private String addNewKeys(long heldVersion) {
        Map<String, List<StandingRow>> heldByKey =
                store.all(table.kind()).stream().collect(Collectors.groupingBy(StandingRow::key));
        int added = 0;
        int differing = 0;
        for (StandingRow row : rows) {
            List<StandingRow> held = heldByKey.getOrDefault(row.key(), List.of());
            if (held.isEmpty()) {
                store.add(row, entry);
                added++;
            } else if (!held.contains(row)) {
                warnings.add(
                        MddWarnings.Kind.NO_VERSION,
                        null,
                        "this row differs from what is held, and was not taken: " + row.describe());
                differing++;
            }
        }
        String note = "This " + table.title() + " table has no version, so it changes nothing that is held at MDD "
                + heldVersion + ". It added " + Words.count(added, "row");
        return differing == 0
                ? note + "."
                : note + " and left out " + Words.count(differing, "row that differs", "rows that differ")
                        + ". If it is newer, take it in again and state its version.";
    }
}
