package hhda.registration;

import hhda.market.Dates;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notices when an instruction changes a day before its Significant Date. The registration service prevails, but we say so. */
final class Backdating {
    private Backdating() {}

    static List<String> remarks(History before, History after, LocalDate significantDate) {
        if (before.isEmpty() || before.equals(after)) {
            return List.of();
        }
        // A value can first differ only on a day when something starts, or the day after an appointment ends.
        List<LocalDate> days = Stream.concat(before.relationships().stream(), after.relationships().stream())
                .flatMap(each -> Stream.concat(
                        Stream.of(each.from()), Stream.ofNullable(each.to()).map(end -> end.plusDays(1))))
                .filter(day -> day.isBefore(significantDate))
                .distinct()
                .sorted()
                .toList();
        Map<RelationshipType, String> remarks = new EnumMap<>(RelationshipType.class);
        for (LocalDate day : days) {
            Relationship was = before.appointmentOn(day);
            Relationship is = after.appointmentOn(day);
            if ((was == null) != (is == null)) {
                remarks.putIfAbsent(
                        RelationshipType.DAA,
                        "It " + (was == null ? "appoints us on " : "takes away our appointment on ") + Dates.show(day)
                                + ", before its Significant Date.");
            } else if (was != null && is != null) {
                for (RelationshipType type : RelationshipType.values()) {
                    String old = value(before.during(was, type, day));
                    String now = value(after.during(is, type, day));
                    if (!old.equals(now)) {
                        remarks.putIfAbsent(
                                type,
                                "It changes the " + type.title() + " on " + Dates.show(day)
                                        + ", before its Significant Date, from " + old + " to " + now + ".");
                    }
                }
            }
        }
        return List.copyOf(remarks.values());
    }

    private static String value(@Nullable Relationship relationship) {
        return relationship == null ? "none" : Objects.toString(relationship.value(), "");
    }
}
