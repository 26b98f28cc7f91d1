package hhda.aggregation.settle;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.ExceptionType;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.registration.history.AppointmentSpan;
import hhda.registration.history.RegistrationDetails;
import hhda.registration.history.RelationshipHistory;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the registration service says of a Metering System on one day of our appointment.
 *
 * @param justDeEnergised whether this is the day on which it went from energised to de-energised
 */
public record RegistrationOnDay(
        LocalDate registration,
        ParticipantId supplier,
        ParticipantId collector,
        String measurementClass,
        boolean energised,
        boolean justDeEnergised,
        LossClassId lossClass,
        GspGroup gspGroup) {
    /** Empty if we are not appointed. */
    public static Optional<RegistrationOnDay> of(RelationshipHistory history, LocalDate day) {
        return Optional.ofNullable(history.appointmentOn(day))
                .map(appointment -> AppointmentSpan.starting(history, appointment, day))
                .map(span -> of(span.registration(), span.details(), span.startsDeEnergised()));
    }

    static RegistrationOnDay of(LocalDate registration, RegistrationDetails its, boolean justDeEnergised) {
        return new RegistrationOnDay(
                registration,
                its.supplier(),
                its.collector(),
                its.measurementClass().text(),
                its.isEnergised(),
                justDeEnergised,
                its.lossClass(),
                its.gspGroup());
    }

    ExceptionRecord anomaly(Mpan mpan, ExceptionType check, @Nullable ParticipantId other) {
        return new ExceptionRecord(mpan, check, collector, supplier, other, gspGroup);
    }
}
