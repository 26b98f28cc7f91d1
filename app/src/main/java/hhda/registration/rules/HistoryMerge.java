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

/** The one algorithm by which every instruction changes a history, in either market and either kind of view. It checks nothing. */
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
        return withdrawn.isEmpty()
                ? history
                : history.without(each ->
                        withdrawn.contains(each.type() == RelationshipType.SUP ? each.from() : each.registration()));
    }

    private static boolean isReplaced(Relationship held, InstructionContent content, List<Relationship> given) {
        RelationshipType type = held.type();
        if (!content.type().covers(type)) {
            return false;
        }
        // Things hang on a service's registration that the instruction need not repeat, so it goes only when they have.
        if (type == RelationshipType.SUP && !content.isFromCollector()) {
            return given.stream()
                    .anyMatch(each -> each.type() == type && each.from().equals(held.from()));
        }
        return !held.from().isBefore(content.significantDate())
                || given.stream()
                        .anyMatch(each -> each.type() == type
                                && !held.from().isBefore(each.from())
                                && (type != RelationshipType.DCA || each.sameRegistration(held)));
    }

    /** Drops what overlaps no appointment or, in a collector's view, no consumption. Collector appointments stay with their registration. */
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
