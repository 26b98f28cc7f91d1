package hhda.registration.rules;

import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How every instruction changes a history, in either market and either kind of view. It checks nothing. It is the update
 * in part d of HH 2.2.1, 2.2.2, 2.2.3, 2.2.4, 2.2.5, 2.2.6 and 2.2.7, and of NHH 3.2.1, 3.2.2, 3.2.3, 3.2.4, 3.2.5, 3.2.6,
 * 3.2.7, 3.2.8 and 3.3.1.
 */
final class HistoryMerge {
    private HistoryMerge() {}

    /** Deletes what the instruction replaces, inserts what it holds, and drops registrations left with no appointment. */
    static RelationshipHistory merge(RelationshipHistory held, InstructionContent content) {
        List<Relationship> given = content.covered();
        List<Relationship> merged = held.where(each -> !isReplaced(each, content, given));
        merged.addAll(given);
        RelationshipHistory history = new RelationshipHistory(merged);
        if (content.isFromCollector()) {
            return history;
        }
        Set<LocalDate> withdrawn = history.of(RelationshipType.SUP).stream()
                .map(Relationship::from)
                .collect(Collectors.toCollection(HashSet::new));
        history.of(RelationshipType.DAA).forEach(appointment -> withdrawn.remove(appointment.registration()));
        if (withdrawn.isEmpty()) {
            return history;
        }
        return history.without(
                each -> withdrawn.contains(each.type() == RelationshipType.SUP ? each.from() : each.registration()));
    }

    private static boolean isReplaced(Relationship held, InstructionContent content, List<Relationship> given) {
        RelationshipType type = held.type();
        if (!content.type().covers(type)) {
            return false;
        }
        // NHH 3.2.1 d: a registration is deleted only when no appointment refers to it. An instruction need not repeat
        // it.
        if (type == RelationshipType.SUP && !content.isFromCollector()) {
            return given.stream()
                    .anyMatch(each -> each.type() == type && each.from().equals(held.from()));
        }
        // NHH 3.2.1 d: delete from the Significant Date, or from the instruction's first start of the type if earlier.
        // NHH 3.2.2 d: for collector appointments, that first start is taken within each registration.
        return !held.from().isBefore(content.significantDate())
                || given.stream()
                        .anyMatch(each -> each.type() == type
                                && !held.from().isBefore(each.from())
                                && (type != RelationshipType.DCA || each.sameRegistration(held)));
    }

    /** HH 2.1.1, NHH 3.1.1: drops what overlaps no appointment or, in a collector's view, no consumption. Collector appointments stay with their registration. */
    static RelationshipHistory prune(RelationshipHistory merged) {
        return merged.without(
                each -> !each.type().isAnchor() && each.type() != RelationshipType.DCA && !merged.overlapsAnchor(each));
    }

    /** Gives a held appointment an end. */
    static RelationshipHistory close(RelationshipHistory held, Relationship appointment, LocalDate end) {
        return new RelationshipHistory(held.relationships().stream()
                .map(each -> each.equals(appointment) ? each.endingOn(end) : each)
                .toList());
    }
}
