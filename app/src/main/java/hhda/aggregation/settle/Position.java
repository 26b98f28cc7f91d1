package hhda.aggregation.settle;

import hhda.aggregation.Anomaly;
import hhda.aggregation.Check;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.registration.history.History;
import hhda.registration.history.Particulars;
import hhda.registration.history.Span;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the registration service says of a Metering System on one day of our appointment.
 *
 * @param justDeEnergised whether this is the day on which it went from energised to de-energised
 */
public record Position(
        LocalDate registration,
        String supplier,
        String collector,
        String measurementClass,
        boolean energised,
        boolean justDeEnergised,
        LossClassId lossClass,
        String gspGroup) {
    /** Empty if we are not appointed. */
    public static Optional<Position> of(History history, LocalDate day) {
        return Optional.ofNullable(history.appointmentOn(day))
                .map(appointment -> Span.starting(history, appointment, day))
                .map(span -> of(span.registration(), span.particulars(), span.startsDeEnergised()));
    }

    static Position of(LocalDate registration, Particulars its, boolean justDeEnergised) {
        return new Position(
                registration,
                its.supplier(),
                its.collector(),
                its.measurementClass(),
                its.isEnergised(),
                justDeEnergised,
                its.lossClass(),
                its.gspGroup());
    }

    Anomaly anomaly(Mpan mpan, Check check, @Nullable String other) {
        return new Anomaly(mpan, check, collector, supplier, other, gspGroup);
    }
}
