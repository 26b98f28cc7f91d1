package hhda.registration.instruction;

import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What an instruction says about one Metering System. */
public record InstructionContent(InstructionType type, LocalDate significantDate, List<Relationship> relationships) {
    /** The relationships that count. A registration beside another type's own group is only a label. */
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
        return type == InstructionType.APPOINTMENT && relationships.size() == 1
                ? Optional.of(relationships.get(0))
                        .filter(each -> each.type() == RelationshipType.DAA && each.to() != null)
                : Optional.empty();
    }

    public boolean isShortClosingForm() {
        return loneClosedAppointment()
                .filter(each -> significantDate.equals(each.to()))
                .isPresent();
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
