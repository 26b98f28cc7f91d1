package hhda.training.service;

import hhda.market.Market;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random keeper of details, kept as the days on which each value changes. It answers day by day and uses neither the
 * simulator nor the engine, so it can judge both.
 */
abstract class Diary {
    static final List<String> AGGREGATORS = List.of("AGG1", "AGG2");
    static final LocalDate FIRST = LocalDate.of(2025, 1, 1);
    /** Few enough that changes often fall on the same day or on neighbouring ones. */
    static final int DAYS = 24;

    static final String NOTHING = "";

    final List<RelationshipType> types;
    final Map<RelationshipType, NavigableMap<Integer, String>> changes = new EnumMap<>(RelationshipType.class);
    private final Market market;
    private final SenderKind senderKind;
    private final Random random;
    private SenderRegister register;

    Diary(Market market, SenderKind senderKind, long seed) {
        this.market = market;
        this.senderKind = senderKind;
        types = Stream.of(RelationshipType.values())
                .filter(type ->
                        (type == RelationshipType.DAA || senderKind.whole().covers(type))
                                && (type != RelationshipType.PSS || market == Market.NHH))
                .toList();
        // Neighbouring seeds give java.util.Random much the same first numbers.
        random = new Random(new SplittableRandom(seed).nextLong());
        types.forEach(type -> changes.put(type, new TreeMap<>(Map.of(0, value(type)))));
        IntStream.range(0, random.nextInt(16)).forEach(i -> edit());
        register = collate();
    }

    static Diary of(Market market, SenderKind senderKind, long seed) {
        return senderKind == SenderKind.SERVICE ? new ServiceDiary(market, seed) : new CollectorDiary(seed);
    }

    /** What is in force on a day. Its value may be nothing. */
    abstract Relationship on(RelationshipType type, int day);

    /** How what an aggregator holds differs from what it should. */
    abstract List<String> faults(String aggregator, RelationshipHistory held);

    private String value(RelationshipType type) {
        List<String> values = switch (type) {
            case SUP -> List.of("SUP1", "SUP2", "SUP5");
            case DAA -> List.of("AGG1", "AGG1", "AGG2", "AGG2", NOTHING);
            case DCA -> List.of("COL1", "COL2");
            case PSS -> List.of("1/0005", "2/0005", "1/0006", "2/0002");
            case MCL -> market == Market.HH ? List.of("C", "E") : List.of("A", "B");
            case EST -> List.of("E", "D");
            case LLF -> List.of("DST1/102", "DST1/105", "DST1/107");
            case GGP -> List.of("_C", "_G");
            case AA, EAC -> List.of("1240.0", "3478.5", "-12.0", NOTHING);
        };
        return values.get(random.nextInt(values.size()));
    }

    /** One business event: usually one edit, and sometimes several at once. */
    void change() {
        IntStream.range(0, random.nextInt(3) == 0 ? 2 + random.nextInt(4) : 1).forEach(i -> edit());
        register = collate();
    }

    ClosingForm closing() {
        return random.nextBoolean() ? ClosingForm.FULL : ClosingForm.SHORT;
    }

    /** Adds, corrects, withdraws or moves an entry. The first day always has one. */
    private void edit() {
        RelationshipType type = random.nextInt(5) == 0 ? RelationshipType.DAA : types.get(random.nextInt(types.size()));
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

    SenderRegister register() {
        return register;
    }

    private SenderRegister collate() {
        return new SenderRegister(
                senderKind,
                new RelationshipHistory(changes.values().stream()
                        .flatMap(entries -> entries.keySet().stream())
                        .distinct()
                        .flatMap(day -> types.stream().map(type -> on(type, day)))
                        .filter(each -> !each.text().equals(NOTHING))
                        .distinct()
                        .toList()));
    }
}
