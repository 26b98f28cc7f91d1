package hhda.registration.rules;

import hhda.market.Dates;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * HH 2.1.3, NHH 3.1.3: nothing should change before the Significant Date. This is one type of relationship that does, on a
 * day of one of our appointments. In the half hourly market that is applied with a remark, and in the other it fails.
 */
record BackdatedChange(
        RelationshipType type,
        LocalDate day,
        @Nullable Relationship was,
        @Nullable Relationship is) {
    /** The first such day for each type, in the registration service's view. */
    static List<BackdatedChange> inService(
            RelationshipHistory before, RelationshipHistory after, LocalDate significantDate) {
        Map<RelationshipType, BackdatedChange> found = new EnumMap<>(RelationshipType.class);
        for (LocalDate day : before.equals(after) ? List.<LocalDate>of() : turns(significantDate, before, after)) {
            Relationship was = before.appointmentOn(day);
            Relationship is = after.appointmentOn(day);
            if ((was == null) != (is == null)) {
                found.putIfAbsent(RelationshipType.DAA, new BackdatedChange(RelationshipType.DAA, day, was, is));
            } else if (was != null && is != null) {
                Stream.of(RelationshipType.values())
                        .forEach(type -> note(
                                found,
                                new BackdatedChange(
                                        type, day, before.during(was, type, day), after.during(is, type, day))));
            }
        }
        return List.copyOf(found.values());
    }

    /** The same for a collector's view. Its other details matter only on days when it had and still has consumption. */
    static List<BackdatedChange> inCollector(
            RelationshipHistory before,
            RelationshipHistory after,
            RelationshipHistory service,
            LocalDate significantDate) {
        Map<RelationshipType, BackdatedChange> found = new EnumMap<>(RelationshipType.class);
        for (LocalDate day : turns(significantDate, before, after, service)) {
            boolean metered = before.consumptionOn(day) != null && after.consumptionOn(day) != null;
            // An advance hides the EAC under it, so that EAC may change freely.
            boolean advanced = after.on(RelationshipType.AA, day) != null;
            for (RelationshipType type : RelationshipType.values()) {
                boolean matters = switch (type) {
                    case AA -> true;
                    case EAC -> !advanced;
                    default -> metered;
                };
                if (matters && service.appointmentOn(day) != null) {
                    note(found, new BackdatedChange(type, day, before.on(type, day), after.on(type, day)));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static void note(Map<RelationshipType, BackdatedChange> found, BackdatedChange change) {
        if (!value(change.was).equals(value(change.is))) {
            found.putIfAbsent(change.type, change);
        }
    }

    /** A value can first differ only on a day when something starts, or the day after something ends. */
    private static List<LocalDate> turns(LocalDate significantDate, RelationshipHistory... histories) {
        return Stream.of(histories)
                .flatMap(RelationshipHistory::turns)
                .filter(day -> day.isBefore(significantDate))
                .distinct()
                .sorted()
                .toList();
    }

    private static String value(@Nullable Relationship relationship) {
        return relationship == null ? "none" : Objects.toString(relationship.value(), "");
    }

    String remark() {
        if (type == RelationshipType.DAA) {
            return "It " + (was == null ? "appoints us on " : "takes away our appointment on ") + Dates.show(day)
                    + ", before its Significant Date.";
        }
        return "It changes the " + type.title() + " on " + Dates.show(day) + ", before its Significant Date, from "
                + value(was) + " to " + value(is) + ".";
    }

    /** The reason names the new relationship that causes the change. If there is none, it names the one that is left out. */
    FailureReason reason(RelationshipHistory held) {
        if (is == null || held.relationships().contains(is)) {
            return FailureReason.about(
                    ValidationRule.LEFT_OUT,
                    Objects.requireNonNull(was),
                    "is held on " + Dates.show(day) + ", before the Significant Date, but is left out");
        }
        boolean reopened = type == RelationshipType.DAA
                && held.of(type).stream().anyMatch(each -> each.from().equals(is.from()));
        return reopened
                ? FailureReason.about(ValidationRule.ALREADY_ENDED, is, "is held as ending before the Significant Date")
                : FailureReason.about(
                        ValidationRule.NOT_YET_HELD, is, "starts before the Significant Date, but is not held");
    }
}
