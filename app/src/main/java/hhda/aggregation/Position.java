package hhda.aggregation;

import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.registration.History;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
    /** Empty if we are not appointed. The instruction checks see to it that an appointed day has every value. */
    public static Optional<Position> of(History history, LocalDate day) {
        Relationship appointment = history.appointmentOn(day);
        if (appointment == null) {
            return Optional.empty();
        }
        Function<RelationshipType, Relationship> held =
                type -> Objects.requireNonNull(history.during(appointment, type, day), type.title());
        Relationship status = held.apply(RelationshipType.EST);
        boolean energised = status.text().equals("E");
        return Optional.of(new Position(
                Objects.requireNonNull(appointment.registration()),
                held.apply(RelationshipType.SUP).text(),
                held.apply(RelationshipType.DCA).text(),
                held.apply(RelationshipType.MCL).text(),
                energised,
                !energised
                        && status.from().equals(day)
                        && "E".equals(history.latest(RelationshipType.EST, day.minusDays(1))),
                LossClassId.parse(held.apply(RelationshipType.LLF).text()),
                held.apply(RelationshipType.GGP).text()));
    }

    Anomaly anomaly(Mpan mpan, Check check, @Nullable String other) {
        return new Anomaly(mpan, check, collector, supplier, other, gspGroup);
    }
}
