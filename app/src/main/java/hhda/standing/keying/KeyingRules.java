package hhda.standing.keying;

import hhda.market.Refusal;
import hhda.market.Role;
import hhda.standing.Attribute;
import hhda.standing.Standing;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingSource;
import java.util.List;
import java.util.Map;

/** What a row keyed by hand must fit in with. MDD's own rows are taken as they come. */
final class KeyingRules {
    private static final Map<Attribute, Role> ROLES = Map.of(
            Attribute.SUPPLIER,
            Role.SUPPLIER,
            Attribute.DISTRIBUTOR,
            Role.DISTRIBUTOR,
            Attribute.AGENT,
            Role.SMRA,
            Attribute.SVAA,
            Role.SVAA);
    private static final Map<Attribute, StandingKind> TABLES = Map.of(
            Attribute.GSP_GROUP, StandingKind.GSP_GROUP, Attribute.MEASUREMENT_CLASS, StandingKind.MEASUREMENT_CLASS);

    private KeyingRules() {}

    /** Refuses a row that does not fit. The source must no longer have the row that it replaces. */
    static void check(StandingRow row, StandingSource source) {
        Standing standing = new Standing(source);
        row.kind().attributes().forEach(attribute -> checkKnown(row, attribute, standing));
        checkClear(row, source.find(row.kind(), row.key()), "This overlaps a row that is held");
        if (row.kind() == StandingKind.BM_UNIT && row.get(Attribute.BASE).equals("Y")) {
            checkClear(
                    row,
                    standing.baseUnits(row.get(Attribute.SUPPLIER), row.get(Attribute.GSP_GROUP)),
                    "A Supplier has one base unit in a GSP Group at a time");
        }
        if (row.kind() == StandingKind.ROLE
                && row.get(Attribute.ROLE).equals(Role.DISTRIBUTOR.code())
                && row.get(Attribute.SHORT_CODE).isEmpty()) {
            throw new Refusal("A distributor needs its short code: the two digits that its MPANs start with.");
        }
        if (row.kind() == StandingKind.TIMETABLE
                && row.get(Attribute.DEADLINE).compareTo(row.get(Attribute.SETTLEMENT_DAY)) <= 0) {
            throw new Refusal("The deadline must be after the Settlement Day.");
        }
    }

    private static void checkKnown(StandingRow row, Attribute attribute, Standing standing) {
        String value = row.get(attribute);
        Role role = ROLES.get(attribute);
        if (role != null && !standing.holdsRole(value, role, row.dates())) {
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
}
