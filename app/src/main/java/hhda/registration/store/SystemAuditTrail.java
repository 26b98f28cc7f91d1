package hhda.registration.store;

import static hhda.store.schema.Tables.INSTRUCTION_PART;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.VIEWED_RELATIONSHIP;

import hhda.exchange.ReceivedFileStore;
import hhda.ledger.LedgerAction;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that has ever been known of one Metering System, from which its view at any ledger entry follows. */
public record SystemAuditTrail(Mpan mpan, List<Fact> facts, List<Event> events) {
    /** A relationship, from the entry that added it until the one that retired it, or {@link Ledger#NOW}. */
    public record Fact(Relationship relationship, String viewer, long added, long retired) {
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

    public static SystemAuditTrail read(SqlSession sql, Mpan mpan) {
        List<Fact> facts = sql.dsl()
                .select()
                .from(VIEWED_RELATIONSHIP)
                .where(VIEWED_RELATIONSHIP.MPAN.eq(mpan.core()))
                .fetch(row -> new Fact(
                        new Relationship(
                                RelationshipType.valueOf(row.get(VIEWED_RELATIONSHIP.TYPE)),
                                row.get(VIEWED_RELATIONSHIP.REGISTRATION_DAY),
                                row.get(VIEWED_RELATIONSHIP.FROM_DAY),
                                row.get(VIEWED_RELATIONSHIP.TO_DAY),
                                row.get(VIEWED_RELATIONSHIP.VALUE)),
                        row.get(VIEWED_RELATIONSHIP.VIEWER),
                        row.get(VIEWED_RELATIONSHIP.ADDED),
                        Objects.requireNonNullElse(row.get(VIEWED_RELATIONSHIP.RETIRED), Ledger.NOW)));
        Set<Long> entries = facts.stream()
                .flatMap(fact -> Stream.of(fact.added(), fact.retired()))
                .collect(Collectors.toSet());
        SortedSet<Long> ids = new TreeSet<>(sql.dsl()
                .select(INSTRUCTION_PART.INSTRUCTION_ID)
                .from(INSTRUCTION_PART)
                .where(INSTRUCTION_PART.MPAN.eq(mpan.toString()))
                .fetch(INSTRUCTION_PART.INSTRUCTION_ID));
        ids.addAll(sql.dsl()
                .select(LEDGER.INSTRUCTION_ID)
                .from(LEDGER)
                .where(LEDGER.ENTRY.in(entries), LEDGER.INSTRUCTION_ID.isNotNull())
                .fetch(LEDGER.INSTRUCTION_ID));
        return new SystemAuditTrail(
                mpan, facts, ids.stream().map(id -> event(sql, id, mpan)).toList());
    }

    private static Event event(SqlSession sql, long id, Mpan mpan) {
        Instruction instruction = new InstructionStore(sql).get(id).instruction();
        // A mark on a failed or discarded instruction adds a row, but neither changes its state nor is an attempt.
        List<Turn> turns = sql.dsl()
                .select(LEDGER.ENTRY, LEDGER.MADE_AT, INSTRUCTION_STATE.STATE)
                .from(INSTRUCTION_STATE)
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(INSTRUCTION_STATE.ADDED))
                .where(
                        INSTRUCTION_STATE.INSTRUCTION_ID.eq(id),
                        LEDGER.ACTION.ne(Words.key(LedgerAction.PROBLEM_MARKED)),
                        INSTRUCTION_STATE
                                .ATTEMPT
                                .eq(INSTRUCTION_STATE.ADDED)
                                .or(InstructionStore.isIn(
                                        InstructionState.UNPROCESSED,
                                        InstructionState.SUPERSEDED,
                                        InstructionState.DISCARDED)))
                .orderBy(LEDGER.ENTRY)
                .fetch(row -> new Turn(row.value1(), row.value2(), InstructionState.valueOf(row.value3())));
        return new Event(
                instruction,
                new ReceivedFileStore(sql).get(instruction.file()).arrival().name(),
                new InstructionContentStore(sql)
                        .part(id, mpan.toString())
                        .map(InstructionContentStore.Part::relationships)
                        .orElse(List.of()),
                turns);
    }

    /** The registration service's view. */
    public RelationshipHistory at(long entry) {
        return at(entry, "");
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
                            .map(each -> new Viewed(mpan, collector, each, view.contradiction(each, service)));
                })
                .toList();
    }

    /** The collectors that have a view of it, in order. */
    public List<String> collectors(long entry) {
        return facts.stream()
                .filter(fact -> fact.isKnownAt(entry) && !fact.viewer().isEmpty())
                .map(Fact::viewer)
                .distinct()
                .sorted()
                .toList();
    }

    public RelationshipHistory at(long entry, String viewer) {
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
    public Optional<Event> madeBy(Relationship relationship, String viewer, long entry) {
        return facts.stream()
                .filter(fact -> fact.isKnownAt(entry)
                        && fact.viewer().equals(viewer)
                        && fact.relationship().equals(relationship))
                .flatMap(fact -> events.stream()
                        .filter(event -> event.turns().stream().anyMatch(turn -> turn.entry() == fact.added())))
                .findFirst();
    }
}
