package hhda.registration.instruction;

import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What an instruction says about one Metering System.
 *
 * @param significantDate the first day on which the sender's data has changed (HH 2.1.3, NHH 3.1.3)
 */
public record InstructionContent(InstructionType type, LocalDate significantDate, List<Relationship> relationships) {
    /** The relationships that its type maintains. In a single-type instruction, a registration only says whose they are. */
    public List<Relationship> covered() {
        return relationships.stream().filter(each -> type.covers(each.type())).toList();
    }

    public List<Relationship> of(RelationshipType wanted) {
        return relationships.stream()
                .filter(each -> each.type() == wanted && type.covers(wanted))
                .sorted(Relationship.ORDER)
                .toList();
    }

    /** The appointment, if the instruction holds one with an end date and nothing else. */
    public Optional<Relationship> loneClosedAppointment() {
        if (type != InstructionType.APPOINTMENT || relationships.size() != 1) {
            return Optional.empty();
        }
        Relationship only = relationships.get(0);
        boolean isClosedAppointment = only.type() == RelationshipType.DAA && only.to() != null;
        return isClosedAppointment ? Optional.of(only) : Optional.empty();
    }

    /** HH 2.2.1 d, NHH 3.2.1 d: whether it holds only an appointment that ends on the Significant Date. */
    public boolean isShortClosingForm() {
        Optional<Relationship> appointment = loneClosedAppointment();
        return appointment.isPresent()
                && significantDate.equals(appointment.get().to());
    }

    /** Held appointments or advances that run into the Significant Date from before it, and that the instruction does not mention. */
    public List<Relationship> leftOut(RelationshipHistory held) {
        return held.where(each -> each.type().hasOwnEnd()
                && each.from().isBefore(significantDate)
                && !held.lastDay(each).isBefore(significantDate)
                && relationships.stream()
                        .noneMatch(given ->
                                given.type() == each.type() && given.from().equals(each.from())));
    }

    public boolean isFromCollector() {
        return type == InstructionType.CONSUMPTION;
    }
}
