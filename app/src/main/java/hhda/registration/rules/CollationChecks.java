package hhda.registration.rules;

import hhda.market.Dates;
import hhda.market.Market;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Checks that an instruction's dates fit together, and fit the history that it would leave. These are the collation rules
 * of BSCP503 4.1.1 to 4.1.7, and of parts c and d of each type's paragraph in HH 2.2 and NHH 3.2.
 */
record CollationChecks(
        Market market, InstructionContent content, RelationshipHistory result, List<FailureReason> reasons) {
    /** Checks the instruction's relationships of one type. */
    void check(RelationshipType type) {
        List<Relationship> given = content.of(type);
        for (int i = 0; i < given.size(); i++) {
            Relationship each = given.get(i);
            againstEarlier(each, given.subList(0, i));
            againstSignificantDate(each);
            if (each.registration() != null) {
                againstRegistration(each, each.registration());
            }
            // NHH 3.3.1 d: a collector's details that overlap no consumption are dropped, and are no fault.
            if (type.hasOwnEnd() || !content.isFromCollector()) {
                againstAppointments(each);
            }
        }
        if (!content.isFromCollector() && type != RelationshipType.SUP && type != RelationshipType.DAA) {
            checkCover(type);
        }
    }

    /** BSCP503 4.1.1: start dates are unique, and only one relationship of a type may be in force on the Significant Date. */
    private void againstEarlier(Relationship each, List<Relationship> earlier) {
        // BSCP503 4.1.2: collector appointments are ordered within their own registration only.
        List<Relationship> peers = earlier.stream()
                .filter(other -> each.type() != RelationshipType.DCA || other.sameRegistration(each))
                .toList();
        if (peers.stream().anyMatch(other -> other.from().equals(each.from()))) {
            add(ValidationRule.SAME_START, each, "starts on the same day as another");
        }
        if (!peers.isEmpty() && !each.from().isAfter(content.significantDate())) {
            add(
                    ValidationRule.TWO_EARLY,
                    each,
                    "is the second to start on or before the Significant Date, "
                            + Dates.show(content.significantDate()));
        }
    }

    /** HH 2.2.1 c, NHH 3.2.1 c, BSCP503 4.1.1: an instruction holds nothing that ends before its Significant Date. */
    private void againstSignificantDate(Relationship each) {
        LocalDate last = result.lastDay(each);
        if (each.type().hasOwnEnd() && last.isBefore(each.from())) {
            add(ValidationRule.ENDS_BEFORE_START, each, "ends before it starts");
        }
        if (each.from().isBefore(content.significantDate()) && last.isBefore(content.significantDate())) {
            add(
                    ValidationRule.ENDS_TOO_EARLY,
                    each,
                    "ends on " + Dates.show(last) + ", before the Significant Date, "
                            + Dates.show(content.significantDate()));
        }
    }

    /**
     * A relationship's registration must exist, and it must start inside it (HH 2.2.2 d, 2.2.3 d, 2.2.4 d; NHH 3.2.2 d, 3.2.3 d,
     * 3.2.4 d, 3.2.5 d; BSCP503 4.1.2, 4.1.3, 4.1.4).
     */
    private void againstRegistration(Relationship each, LocalDate registration) {
        if (!result.hasRegistration(registration)) {
            add(
                    ValidationRule.NO_REGISTRATION,
                    each,
                    "is for a registration from " + Dates.show(registration) + ", which would not exist");
        }
        if (each.from().isBefore(registration)) {
            add(
                    ValidationRule.BEFORE_REGISTRATION,
                    each,
                    "starts before its registration does, on " + Dates.show(registration));
        }
        LocalDate next = result.nextRegistration(registration);
        if (each.type() != RelationshipType.DCA && !each.from().isBefore(next)) {
            add(
                    ValidationRule.AFTER_REGISTRATION,
                    each,
                    "starts on or after the next registration, from " + Dates.show(next));
        } else if (market.endsAppointmentsWithRegistration()
                && each.type() == RelationshipType.DAA
                && outlasts(each, next)) {
            add(
                    ValidationRule.AFTER_REGISTRATION,
                    each,
                    "runs on into the next registration, from " + Dates.show(next));
        }
    }

    /**
     * Our appointments must not overlap, and each registration needs one (BSCP503 4.1.1). Other details must overlap one
     * (BSCP503 4.1.3, 4.1.4, 4.1.5, 4.1.6).
     */
    private void againstAppointments(Relationship each) {
        switch (each.type()) {
            case SUP -> {
                if (!result.hasRegistration(each.from())) {
                    add(ValidationRule.NO_APPOINTMENT, each, "has no aggregator appointment");
                }
            }
            case DAA, AA -> {
                List<Relationship> others = result.of(each.type());
                others.remove(each);
                // Two that overlap within the instruction give one reason, which names the later.
                others.stream()
                        .filter(other -> result.span(other).overlaps(result.span(each))
                                && !other.from().isAfter(each.from()))
                        .findFirst()
                        .ifPresent(other -> add(ValidationRule.OVERLAP, each, "overlaps " + other.describe()));
            }
            case DCA -> {
                /* One may well start after our appointment has ended. */
            }
            default -> {
                if (!result.overlapsAnchor(each)) {
                    add(ValidationRule.NO_APPOINTMENT, each, "overlaps none of our appointments");
                }
            }
        }
    }

    /**
     * Every day of every appointment needs a collector (HH 2.2.2 d, NHH 3.2.2 d), a profile class and SSC (NHH 3.2.3 d), a
     * measurement class (HH 2.2.3 d, NHH 3.2.4 d), an energisation status (HH 2.2.4 d, NHH 3.2.5 d), a GSP Group (HH 2.2.5 d,
     * NHH 3.2.6 d) and a loss factor class (HH 2.2.6 d, NHH 3.2.7 d).
     */
    private void checkCover(RelationshipType type) {
        for (Relationship appointment : result.of(RelationshipType.DAA)) {
            firstBareDay(appointment, type)
                    .ifPresent(day -> reasons.add(new FailureReason(
                            new RuleBreach(ValidationRule.GAP, type),
                            "There would be no " + type.title() + " on " + Dates.show(day) + ", in "
                                    + appointment.describe() + ".",
                            appointment)));
        }
    }

    private Optional<LocalDate> firstBareDay(Relationship appointment, RelationshipType type) {
        // Each lasts until the next starts, so only the first day, or the end of the registration, can be bare.
        if (result.during(appointment, type, appointment.from()) == null) {
            return Optional.of(appointment.from());
        }
        LocalDate next = result.nextRegistration(Objects.requireNonNull(appointment.registration()));
        if (!type.endsWithRegistration()
                || next.equals(LocalDate.MAX)
                || result.lastDay(appointment).isBefore(next)) {
            return Optional.empty();
        }
        boolean startsLate = !appointment.from().isBefore(next);
        boolean failsAnotherRule = startsLate || market.endsAppointmentsWithRegistration();
        if (failsAnotherRule && content.relationships().contains(appointment)) {
            // againstRegistration has already given a reason for this appointment.
            return Optional.empty();
        }
        return Optional.of(startsLate ? appointment.from() : next);
    }

    private boolean outlasts(Relationship appointment, LocalDate nextRegistration) {
        return !nextRegistration.equals(LocalDate.MAX)
                && appointment.from().isBefore(nextRegistration)
                && !result.lastDay(appointment).isBefore(nextRegistration);
    }

    private void add(ValidationRule rule, Relationship each, String predicate) {
        reasons.add(FailureReason.about(rule, each, predicate));
    }
}
