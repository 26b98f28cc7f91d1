package hhda.standing.keying;

import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.market.Refusal;
import hhda.standing.StandingColumn;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingSource;
import hhda.standing.StandingViews;
import java.util.List;
import java.util.Map;

/** What a row that is keyed or imported must fit in with. MDD's own rows are taken as they come. */
public final class KeyingRules {
    private static final Map<StandingColumn, MarketRole> ROLES = Map.of(
            StandingColumn.SUPPLIER,
            MarketRole.SUPPLIER,
            StandingColumn.DISTRIBUTOR,
            MarketRole.DISTRIBUTOR,
            StandingColumn.AGENT,
            MarketRole.SMRA,
            StandingColumn.SVAA,
            MarketRole.SVAA);
    private static final Map<StandingColumn, StandingKind> TABLES = Map.of(
            StandingColumn.GSP_GROUP,
            StandingKind.GSP_GROUP,
            StandingColumn.MEASUREMENT_CLASS,
            StandingKind.MEASUREMENT_CLASS);

    private KeyingRules() {}

    /** Refuses a row that does not fit. The source must no longer have the row that it replaces. */
    static void check(StandingRow row, StandingSource source) {
        checkClear(row, source.find(row.kind(), row.key()), "This overlaps a row that is held");
        checkAmong(row, new StandingData(source));
    }

    /** The same, but for overlaps with its own key. Standing data may already have the row. */
    public static void checkAmong(StandingRow row, StandingData standing) {
        row.kind().attributes().forEach(attribute -> checkKnown(row, attribute, standing));
        if (row.kind() == StandingKind.BM_UNIT
                && StandingViews.SupplierBmUnit.of(row).base()) {
            StandingViews.SupplierBmUnit unit = StandingViews.SupplierBmUnit.of(row);
            checkClear(
                    row,
                    standing.baseUnits(unit.supplier(), unit.gspGroup()).stream()
                            .filter(other -> !other.equals(row))
                            .toList(),
                    "A Supplier has one base unit in a GSP Group at a time");
        }
        if (row.kind() == StandingKind.ROLE && lacksShortCode(StandingViews.ParticipantRole.of(row))) {
            throw new Refusal("A distributor needs its short code: the two digits that its MPANs start with.");
        }
        if (row.kind() == StandingKind.TIMETABLE && isDueTooSoon(StandingViews.TimetableEntry.of(row))) {
            throw new Refusal("The deadline must be after the Settlement Day.");
        }
    }

    private static void checkKnown(StandingRow row, StandingColumn attribute, StandingData standing) {
        String value = row.get(attribute);
        MarketRole role = ROLES.get(attribute);
        if (role != null && !standing.holdsRole(new ParticipantId(value), role, row.dates())) {
            throw new Refusal("Standing data does not have " + value + " in the role " + role.code() + " ("
                    + role.title() + ") " + row.dates() + ". Add it to Participant roles first.");
        }
        StandingKind table = TABLES.get(attribute);
        if (table != null && table != row.kind() && !standing.has(table, value, row.dates())) {
            throw new Refusal("Standing data does not have " + value + " " + row.dates() + ". Add it to "
                    + table.title() + " first.");
        }
    }

    private static void checkClear(StandingRow row, List<StandingRow> others, String rule) {
        for (StandingRow other : others) {
            if (other.dates().overlaps(row.dates())) {
                throw new Refusal(rule + ": " + other.describe() + ". "
                        + (row.kind().isDated() ? "End or change that one first." : "Change that one."));
            }
        }
    }

    private static boolean lacksShortCode(StandingViews.ParticipantRole role) {
        return role.isDistributor() && role.shortCode().isEmpty();
    }

    private static boolean isDueTooSoon(StandingViews.TimetableEntry entry) {
        return !entry.deadline().isAfter(entry.settlementDay());
    }
}
