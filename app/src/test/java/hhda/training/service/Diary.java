package hhda.training.service;

import hhda.registration.History;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random registration service, kept as the days on which each value changes. It answers day by day and uses neither
 * the simulator nor the engine, so it can judge both.
 */
final class Diary {
    static final List<String> AGGREGATORS = List.of("AGG1", "AGG2");
    private static final LocalDate FIRST = LocalDate.of(2025, 1, 1);
    /** Few enough that changes often fall on the same day or on neighbouring ones. */
    private static final int DAYS = 24;

    private static final String NOBODY = "";
    private static final Map<RelationshipType, List<String>> VALUES = new EnumMap<>(Map.of(
            RelationshipType.SUP,
            List.of("SUP1", "SUP2", "SUP5"),
            RelationshipType.DAA,
            List.of("AGG1", "AGG1", "AGG2", "AGG2", NOBODY),
            RelationshipType.DCA,
            List.of("COL1", "COL2"),
            RelationshipType.MCL,
            List.of("C", "E"),
            RelationshipType.EST,
            List.of("E", "D"),
            RelationshipType.LLF,
            List.of("DST1/102", "DST1/105", "DST1/107"),
            RelationshipType.GGP,
            List.of("_C", "_G")));
    private static final List<RelationshipType> TYPES = List.copyOf(VALUES.keySet());

    private final Random random;
    private final Map<RelationshipType, NavigableMap<Integer, String>> changes = new EnumMap<>(RelationshipType.class);

    Diary(long seed) {
        // Neighbouring seeds give java.util.Random much the same first numbers.
        random = new Random(new SplittableRandom(seed).nextLong());
        TYPES.forEach(type -> changes.put(type, new TreeMap<>(Map.of(0, value(type)))));
        IntStream.range(0, random.nextInt(16)).forEach(i -> edit());
    }

    private String value(RelationshipType type) {
        return VALUES.get(type).get(random.nextInt(VALUES.get(type).size()));
    }

    /** One business event: usually one edit, and sometimes several at once. */
    void change() {
        IntStream.range(0, random.nextInt(3) == 0 ? 2 + random.nextInt(4) : 1).forEach(i -> edit());
    }

    Closing closing() {
        return random.nextBoolean() ? Closing.FULL : Closing.SHORT;
    }

    /** Adds, corrects, withdraws or moves an entry. The first day always has one. */
    private void edit() {
        RelationshipType type = random.nextInt(5) == 0 ? RelationshipType.DAA : TYPES.get(random.nextInt(TYPES.size()));
        NavigableMap<Integer, String> entries = changes.get(type);
        int held = List.copyOf(entries.keySet()).get(random.nextInt(entries.size()));
        int day = 1 + random.nextInt(DAYS);
        int kind = random.nextInt(5);
        if (kind < 2) {
            entries.put(day, value(type));
        } else if (kind == 2 || held == 0) {
            entries.put(held, value(type));
        } else {
            String removed = entries.remove(held);
            if (kind == 3) {
                entries.put(day, removed);
            }
        }
    }

    /** What is in force on a day. Each registration starts its own appointments, class and status. */
    private Relationship on(RelationshipType type, int day) {
        NavigableMap<Integer, String> registrations = changes.get(RelationshipType.SUP);
        Map.Entry<Integer, String> entry = changes.get(type).floorEntry(day);
        if (!type.belongsToRegistration()) {
            return new Relationship(type, null, FIRST.plusDays(entry.getKey()), null, entry.getValue());
        }
        int registration = registrations.floorKey(day);
        LocalDate end = Stream.of(
                        registrations.higherKey(day), changes.get(type).higherKey(day))
                .filter(next -> next != null && type == RelationshipType.DAA)
                .min(Integer::compare)
                .map(next -> FIRST.plusDays(next - 1L))
                .orElse(null);
        return new Relationship(
                type,
                FIRST.plusDays(registration),
                FIRST.plusDays(Math.max(registration, entry.getKey())),
                end,
                entry.getValue());
    }

    Register register() {
        return Register.of(IntStream.rangeClosed(0, DAYS)
                .boxed()
                .flatMap(day -> TYPES.stream().map(type -> on(type, day)))
                .filter(each -> !each.text().equals(NOBODY))
                .distinct()
                .toList());
    }

    /** How what an aggregator holds differs from what it should. */
    List<String> faults(String aggregator, History held) {
        List<String> faults = new ArrayList<>();
        Set<Relationship> needed = new HashSet<>();
        for (int day = 0; day <= DAYS + 1; day++) {
            Relationship appointment = on(RelationshipType.DAA, day);
            if (appointment.text().equals(aggregator)) {
                Relationship ours = new Relationship(
                        RelationshipType.DAA, appointment.registration(), appointment.from(), appointment.to(), null);
                for (RelationshipType type : TYPES) {
                    needed.add(type == RelationshipType.DAA ? ours : on(type, day));
                }
                if (!on(RelationshipType.DCA, day)
                        .equals(held.during(ours, RelationshipType.DCA, FIRST.plusDays(day)))) {
                    faults.add("has the wrong collector on " + FIRST.plusDays(day));
                }
            }
        }
        needed.stream()
                .filter(each -> !held.relationships().contains(each))
                .forEach(each -> faults.add("lacks " + each));
        List<Relationship> service = register().relationships();
        held.relationships().stream()
                .filter(each -> !needed.contains(each))
                .filter(each -> each.type() != RelationshipType.DCA
                        || !service.contains(each)
                        || needed.stream()
                                .noneMatch(other -> each.registration().equals(other.registration())))
                .forEach(each -> faults.add("keeps " + each));
        if (Set.copyOf(held.relationships()).size() < held.relationships().size()) {
            faults.add("holds something twice");
        }
        return faults;
    }
}
