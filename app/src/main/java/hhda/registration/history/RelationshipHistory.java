package hhda.registration.history;

import hhda.market.DateRange;
import hhda.market.GspGroup;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All of one Metering System's relationships, in order of type and start. */
public record RelationshipHistory(List<Relationship> relationships) {
    public static final RelationshipHistory EMPTY = new RelationshipHistory(List.of());

    public RelationshipHistory {
        List<Relationship> sorted = new ArrayList<>(relationships);
        sorted.sort(Relationship.ORDER);
        relationships = Collections.unmodifiableList(sorted);
    }

    public boolean isEmpty() {
        return relationships.isEmpty();
    }

    public List<Relationship> of(RelationshipType type) {
        return where(each -> each.type() == type);
    }

    public List<Relationship> where(Predicate<Relationship> test) {
        List<Relationship> found = new ArrayList<>();
        for (Relationship each : relationships) {
            if (test.test(each)) {
                found.add(each);
            }
        }
        return found;
    }

    public RelationshipHistory without(Predicate<Relationship> test) {
        return new RelationshipHistory(where(test.negate()));
    }

    public boolean hasRegistration(@Nullable LocalDate start) {
        return !where(each -> each.type() == RelationshipType.SUP && each.from().equals(start))
                .isEmpty();
    }

    /** The last registration held to start on or before a day. */
    public Optional<Relationship> registrationOn(LocalDate day) {
        return of(RelationshipType.SUP).stream()
                .filter(each -> !each.from().isAfter(day))
                .reduce((earlier, later) -> later);
    }

    /** The start of the registration after a given one, or the last date there is. */
    public LocalDate nextRegistration(LocalDate start) {
        for (Relationship each : relationships) {
            if (each.type() == RelationshipType.SUP && each.from().isAfter(start)) {
                return each.from();
            }
        }
        return LocalDate.MAX;
    }

    /** A relationship's last day. In a faulty history it may come before the first. */
    public LocalDate lastDay(Relationship relationship) {
        if (relationship.type().hasOwnEnd()) {
            return Objects.requireNonNullElse(relationship.to(), LocalDate.MAX);
        }
        LocalDate next = relationship.type().endsWithRegistration() && relationship.registration() != null
                ? nextRegistration(relationship.registration())
                : LocalDate.MAX;
        for (Relationship each : relationships) {
            if (each.type() == relationship.type()
                    && each.sameRegistration(relationship)
                    && each.from().isAfter(relationship.from())
                    && each.from().isBefore(next)) {
                next = each.from();
            }
        }
        return next.equals(LocalDate.MAX) ? next : next.minusDays(1);
    }

    /** The days that a relationship lasts; at least its first. */
    public DateRange span(Relationship relationship) {
        LocalDate last = lastDay(relationship);
        return new DateRange(relationship.from(), last.isBefore(relationship.from()) ? relationship.from() : last);
    }

    /** The days over which it matters. A collector appointment has no end of its own, but none outlasts its registration. */
    public DateRange shownSpan(Relationship relationship) {
        DateRange days = span(relationship);
        if (relationship.type() != RelationshipType.DCA) {
            return days;
        }
        LocalDate next = nextRegistration(Objects.requireNonNull(relationship.registration()));
        if (next.equals(LocalDate.MAX) || days.to().isBefore(next)) {
            return days;
        }
        return new DateRange(days.from(), Collections.max(List.of(days.from(), next.minusDays(1))));
    }

    /**
     * HH 2.1.1, NHH 3.1.1: whether a relationship is relevant. It must overlap one of our appointments, in its own registration
     * if it has one. In a collector's view it must overlap an advance or an EAC.
     */
    public boolean overlapsAnchor(Relationship relationship) {
        DateRange days = span(relationship);
        return !where(each -> each.type().isAnchor()
                        && (relationship.registration() == null || each.sameRegistration(relationship))
                        && span(each).overlaps(days))
                .isEmpty();
    }

    public @Nullable Relationship appointmentOn(LocalDate day) {
        for (Relationship each : relationships) {
            if (each.type() == RelationshipType.DAA
                    && !each.from().isAfter(day)
                    && !lastDay(each).isBefore(day)) {
                return each;
            }
        }
        return null;
    }

    /** The relationship of a type that applies on a day of one of our appointments. */
    public @Nullable Relationship during(Relationship appointment, RelationshipType type, LocalDate day) {
        Relationship found = null;
        for (Relationship each : relationships) {
            boolean applies = type == RelationshipType.SUP
                    ? each.from().equals(appointment.registration())
                    : each.registration() == null || each.sameRegistration(appointment);
            if (each.type() == type && applies && !each.from().isAfter(day)) {
                found = each;
            }
        }
        return found;
    }

    /** The value that started last on or before a day, under any registration. */
    public @Nullable String latest(RelationshipType type, LocalDate day) {
        List<Relationship> started =
                where(each -> each.type() == type && !each.from().isAfter(day));
        return started.isEmpty() ? null : started.get(started.size() - 1).value();
    }

    public @Nullable GspGroup gspGroupOn(LocalDate day) {
        return GspGroup.ofNullable(latest(RelationshipType.GGP, day));
    }

    /** Whether the last status to start on or before a day, under any registration, is energised. */
    boolean isEnergisedOn(LocalDate day) {
        return EnergisationStatus.ENERGISED.code().equals(latest(RelationshipType.EST, day));
    }

    /** The relationship of a type in force on a day, in a view with no registrations to go by. */
    public @Nullable Relationship on(RelationshipType type, LocalDate day) {
        return of(type).stream()
                .filter(each -> span(each).contains(day))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    public @Nullable Relationship consumptionOn(LocalDate day) {
        Relationship advance = on(RelationshipType.AA, day);
        return advance != null ? advance : on(RelationshipType.EAC, day);
    }

    /** The days on which something starts, or has just ended. */
    public Stream<LocalDate> turns() {
        return relationships.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(each.from()), Stream.ofNullable(each.to()).map(end -> end.plusDays(1))));
    }

    /** The service's first relationship to disagree with one in this collector's view, on a day when we are appointed. */
    public Optional<Relationship> contradiction(Relationship own, RelationshipHistory service) {
        return Stream.concat(Stream.of(own.from()), service.turns())
                .filter(span(own)::contains)
                .sorted()
                .flatMap(day -> Stream.ofNullable(service.appointmentOn(day))
                        .flatMap(appointment -> Stream.ofNullable(service.during(appointment, own.type(), day))))
                .filter(theirs -> !Objects.equals(theirs.value(), own.value()))
                .findFirst();
    }
}
