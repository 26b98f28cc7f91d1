package hhda.registration.history;

import hhda.market.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Days of one of our appointments on which no relationship changes.
 *
 * @param startsDeEnergised whether its first day is the one on which the Metering System went from energised to de-energised
 */
public record AppointmentSpan(
        DateRange days, LocalDate registration, RegistrationDetails details, boolean startsDeEnergised) {
    /** Every day that we are appointed on is in exactly one. */
    public static List<AppointmentSpan> all(RelationshipHistory history) {
        List<AppointmentSpan> spans = new ArrayList<>();
        for (Relationship appointment : history.of(RelationshipType.DAA)) {
            LocalDate last = history.lastDay(appointment);
            for (AppointmentSpan span = starting(history, appointment, appointment.from());
                    ;
                    span = starting(history, appointment, span.days().to().plusDays(1))) {
                spans.add(span);
                if (span.days().to().equals(last)) {
                    break;
                }
            }
        }
        return spans;
    }

    /** The rest of a span, from one of its days. The instruction checks see to it that an appointed day has every value. */
    public static AppointmentSpan starting(RelationshipHistory history, Relationship appointment, LocalDate day) {
        Function<RelationshipType, Relationship> held =
                type -> Objects.requireNonNull(history.during(appointment, type, day), type.title());
        LocalDate last = history.lastDay(appointment);
        for (Relationship each : history.relationships()) {
            if (each.from().isAfter(day) && !each.from().isAfter(last)) {
                last = each.from().minusDays(1);
            }
        }
        Relationship status = held.apply(RelationshipType.EST);
        RegistrationDetails details = new RegistrationDetails(
                held.apply(RelationshipType.SUP).participant(),
                held.apply(RelationshipType.DCA).participant(),
                held.apply(RelationshipType.MCL).measurementClass(),
                status.energisation(),
                held.apply(RelationshipType.LLF).lossClass(),
                held.apply(RelationshipType.GGP).gspGroup());
        return new AppointmentSpan(
                new DateRange(day, last),
                Objects.requireNonNull(appointment.registration()),
                details,
                !details.isEnergised() && status.from().equals(day) && history.isEnergisedOn(day.minusDays(1)));
    }
}
