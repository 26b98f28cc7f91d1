package hhda.training.service;

import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** A registration service's or a collector's details for one Metering System. Unlike ours, each appointment has a value: its aggregator. */
public record SenderRegister(SenderKind senderKind, RelationshipHistory details) {
    public static final SenderRegister EMPTY = of(List.of());

    /** A registration service's. */
    public static SenderRegister of(List<Relationship> relationships) {
        return new SenderRegister(SenderKind.SERVICE, new RelationshipHistory(relationships));
    }

    /** The same keeper's, with other details. */
    public SenderRegister with(List<Relationship> relationships) {
        return new SenderRegister(senderKind, new RelationshipHistory(relationships));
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
    public RelationshipHistory relevantTo(String aggregator) {
        return new RelationshipHistory(relationships().stream()
                .filter(each -> isRelevant(each, aggregator))
                .map(SenderRegister::asSent)
                .toList());
    }

    boolean isRelevant(Relationship each, String aggregator) {
        List<Relationship> theirs = details.of(RelationshipType.DAA).stream()
                .filter(appointment -> aggregator.equals(appointment.value()))
                .toList();
        return senderKind == SenderKind.SERVICE
                ? isRelevantInService(each, theirs)
                : isRelevantInCollector(each, theirs);
    }

    /** The test of section 2.1.1, which the non half hourly section 3.1.1 repeats. */
    private boolean isRelevantInService(Relationship each, List<Relationship> appointments) {
        return appointments.stream().anyMatch(appointment -> switch (each.type()) {
            case DAA -> appointment.equals(each);
            case SUP -> each.from().equals(appointment.registration());
            case DCA -> sameRegistration(appointment, each);
            case PSS, MCL, EST -> sameRegistration(appointment, each) && overlap(appointment, each);
            case LLF, GGP -> overlap(appointment, each);
            case AA, EAC -> false;
        });
    }

    /** Section 3.1.1's other test. Appointments decide which consumption is relevant, and that decides the rest. */
    private boolean isRelevantInCollector(Relationship each, List<Relationship> appointments) {
        return switch (each.type()) {
            case DAA, DCA, LLF -> false;
            case AA -> overlapsAny(each, appointments);
            case EAC -> overlapsAny(each, appointments) && !isCovered(each, appointments);
            case SUP, PSS, MCL, EST, GGP ->
                relationships().stream()
                        .anyMatch(other -> other.type().isConsumption()
                                && overlap(other, each)
                                && isRelevantInCollector(other, appointments));
        };
    }

    /** Whether relevant advances leave an EAC no day of its own. */
    private boolean isCovered(Relationship estimate, List<Relationship> appointments) {
        LocalDate bare = estimate.from();
        for (Relationship advance : details.of(RelationshipType.AA)) {
            if (details.span(advance).contains(bare) && overlapsAny(advance, appointments)) {
                bare = details.lastDay(advance).plusDays(1);
            }
        }
        return bare.isAfter(details.span(estimate).to());
    }

    private boolean overlapsAny(Relationship each, List<Relationship> others) {
        return others.stream().anyMatch(other -> overlap(other, each));
    }

    /** Whether an aggregator holds what it should. Collector appointments that ended before its own began are never sent. */
    public boolean isHeldBy(String aggregator, RelationshipHistory held) {
        return inEffect(relevantTo(aggregator)).equals(inEffect(held));
    }

    private static List<Relationship> inEffect(RelationshipHistory history) {
        return history.relationships().stream()
                .filter(each -> each.type() != RelationshipType.DCA
                        || history.of(RelationshipType.DAA).stream()
                                .anyMatch(appointment -> sameRegistration(appointment, each)
                                        && history.span(appointment).overlaps(history.span(each))))
                .toList();
    }

    public SenderRegister replacing(Relationship old, Relationship now) {
        return with(relationships().stream()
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
