package hhda.registration.portfolio;

import hhda.market.Mpan;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.Viewer;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.store.Ledger;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that has ever been known of one Metering System, from which its view at any ledger entry follows. */
public record SystemAuditTrail(Mpan mpan, List<Fact> facts, List<Event> events) {
    /** A relationship, from the entry that added it until the one that retired it, or {@link Ledger#NOW}. */
    public record Fact(Relationship relationship, Viewer viewer, long added, long retired) {
        boolean isKnownAt(long entry) {
            return added <= entry && (retired > entry || retired == Ledger.NOW);
        }
    }

    /** An instruction entering a state. */
    public record Turn(long entry, Instant time, InstructionState state) {}

    /** An instruction that named this Metering System, or a refresh that changed it by leaving it out. */
    public record Event(Instruction instruction, String fileName, List<Relationship> given, List<Turn> turns) {
        public Optional<Turn> turnAt(long entry) {
            return turns.stream().filter(turn -> turn.entry() <= entry).reduce((earlier, later) -> later);
        }
    }

    /** The registration service's view. */
    public RelationshipHistory at(long entry) {
        return at(entry, Viewer.REGISTRATION_SERVICE);
    }

    /** One relationship in a collector's view, with the service's that contradicts it, if one does. */
    public record Viewed(
            Mpan mpan, String collector, Relationship relationship, Optional<Relationship> contradiction) {}

    public List<Viewed> collectorViews(long entry) {
        RelationshipHistory service = at(entry);
        return collectors(entry).stream()
                .flatMap(collector -> {
                    RelationshipHistory view = at(entry, collector);
                    return view.relationships().stream()
                            .map(each ->
                                    new Viewed(mpan, collector.id().text(), each, view.contradiction(each, service)));
                })
                .toList();
    }

    /** The collectors that have a view of it, in order. */
    public List<Viewer.Collector> collectors(long entry) {
        return facts.stream()
                .filter(fact -> fact.isKnownAt(entry))
                .flatMap(fact ->
                        fact.viewer() instanceof Viewer.Collector collector ? Stream.of(collector) : Stream.empty())
                .distinct()
                .sorted(Comparator.comparing(Viewer.Collector::id))
                .toList();
    }

    public RelationshipHistory at(long entry, Viewer viewer) {
        return new RelationshipHistory(facts.stream()
                .filter(fact -> fact.isKnownAt(entry) && fact.viewer().equals(viewer))
                .map(Fact::relationship)
                .toList());
    }

    /** The entries at which something was decided about it, in order. */
    public List<Long> steps() {
        return events.stream()
                .flatMap(event -> event.turns().stream())
                .filter(turn -> turn.state() != InstructionState.UNPROCESSED)
                .map(Turn::entry)
                .distinct()
                .sorted()
                .toList();
    }

    /** The instruction that made a relationship, as known at an entry. */
    public Optional<Event> madeBy(Relationship relationship, Viewer viewer, long entry) {
        return facts.stream()
                .filter(fact -> fact.isKnownAt(entry)
                        && fact.viewer().equals(viewer)
                        && fact.relationship().equals(relationship))
                .flatMap(fact -> events.stream()
                        .filter(event -> event.turns().stream().anyMatch(turn -> turn.entry() == fact.added())))
                .findFirst();
    }
}
