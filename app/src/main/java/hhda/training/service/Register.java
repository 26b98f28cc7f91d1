package hhda.training.service;

import hhda.registration.History;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A registration service's details for one Metering System. Unlike ours, each appointment has a value: its aggregator. */
public record Register(History details) {
    public static final Register EMPTY = new Register(History.EMPTY);

    public static Register of(List<Relationship> relationships) {
        return new Register(new History(relationships));
    }

    public List<Relationship> relationships() {
        return details.relationships();
    }

    public List<String> aggregators() {
        return details.of(RelationshipType.DAA).stream()
                .map(Relationship::text)
                .distinct()
                .sorted()
                .toList();
    }

    /** What an aggregator should hold, in the form in which it holds it. */
    public History relevantTo(String aggregator) {
        return new History(relationships().stream()
                .filter(each -> isRelevant(each, aggregator))
                .map(Register::asSent)
                .toList());
    }

    /** The test of section 2.1.1. */
    boolean isRelevant(Relationship each, String aggregator) {
        Stream<Relationship> theirs =
                details.of(RelationshipType.DAA).stream().filter(appointment -> aggregator.equals(appointment.value()));
        return switch (each.type()) {
            case DAA -> aggregator.equals(each.value());
            case SUP -> theirs.anyMatch(appointment -> each.from().equals(appointment.registration()));
            case DCA -> theirs.anyMatch(appointment -> sameRegistration(appointment, each));
            case PSS, MCL, EST ->
                theirs.anyMatch(appointment -> sameRegistration(appointment, each) && overlap(appointment, each));
            case LLF, GGP -> theirs.anyMatch(appointment -> overlap(appointment, each));
            case AA, EAC -> false;
        };
    }

    /** Whether an aggregator holds what it should. Collector appointments that ended before its own began are never sent. */
    public boolean isHeldBy(String aggregator, History held) {
        return inEffect(relevantTo(aggregator)).equals(inEffect(held));
    }

    private static List<Relationship> inEffect(History history) {
        return history.relationships().stream()
                .filter(each -> each.type() != RelationshipType.DCA
                        || history.of(RelationshipType.DAA).stream()
                                .anyMatch(appointment -> sameRegistration(appointment, each)
                                        && history.span(appointment).overlaps(history.span(each))))
                .toList();
    }

    public Register replacing(Relationship old, Relationship now) {
        return of(relationships().stream()
                .map(each -> each.equals(old) ? now : each)
                .toList());
    }

    /** An instruction does not name the aggregator: its recipient is the one. */
    static Relationship asSent(Relationship each) {
        return each.type() == RelationshipType.DAA
                ? new Relationship(each.type(), each.registration(), each.from(), each.to(), null)
                : each;
    }

    static boolean sameRegistration(Relationship one, Relationship other) {
        return Objects.equals(one.registration(), other.registration());
    }

    private boolean overlap(Relationship one, Relationship other) {
        return details.span(one).overlaps(details.span(other));
    }
}
