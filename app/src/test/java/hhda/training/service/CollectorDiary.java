package hhda.training.service;

import hhda.market.Market;
import hhda.registration.history.HistoryDifference;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A non half hourly collector, which reads the meter whenever a detail that an advance rests on changes. */
final class CollectorDiary extends Diary {
    static final Map<String, List<String>> REGIMES =
            Map.of("0002", List.of("00001"), "0005", List.of("00033", "00034"), "0006", List.of("00033", "00035"));
    private static final List<RelationshipType> DETAILS = List.of(
            RelationshipType.SUP,
            RelationshipType.PSS,
            RelationshipType.MCL,
            RelationshipType.EST,
            RelationshipType.GGP);
    private static final List<RelationshipType> READ_ON = List.of(
            RelationshipType.AA,
            RelationshipType.SUP,
            RelationshipType.PSS,
            RelationshipType.MCL,
            RelationshipType.EST);

    CollectorDiary(long seed) {
        super(Market.NHH, SenderKind.COLLECTOR, seed);
    }

    @Override
    Relationship on(RelationshipType type, int day) {
        List<RelationshipType> cuts = switch (type) {
            case AA -> READ_ON;
            case EAC -> List.of(type, RelationshipType.PSS);
            default -> List.of(type);
        };
        int from = cuts.stream()
                .mapToInt(cut -> changes.get(cut).floorKey(day))
                .max()
                .orElseThrow();
        LocalDate to = cuts.stream()
                .map(cut -> changes.get(cut).higherKey(day))
                .filter(next -> next != null && type.hasOwnEnd())
                .min(Integer::compare)
                .map(next -> FIRST.plusDays(next - 1L))
                .orElse(null);
        String value = changes.get(type).floorEntry(day).getValue();
        if (type.isConsumption()) {
            // An advance needs its second reading. An EAC has no end, so only the first can be missing.
            boolean none = type == RelationshipType.AA
                    ? to == null || value.isEmpty()
                    : value.isEmpty() && changes.get(type).floorKey(day) == 0;
            value = none ? NOTHING : figures(from, value.isEmpty() ? "0.0" : value);
        }
        return new Relationship(type, null, FIRST.plusDays(from), to, value);
    }

    private String figures(int day, String kwh) {
        return REGIMES.get(on(RelationshipType.PSS, day).text().substring(2)).stream()
                .map(regime -> regime + "=" + kwh)
                .collect(Collectors.joining(" "));
    }

    @Override
    List<String> faults(String aggregator, RelationshipHistory held) {
        List<Integer> days = IntStream.rangeClosed(0, DAYS + 1).boxed().toList();
        List<Relationship> advances =
                days.stream().map(day -> on(RelationshipType.AA, day)).toList();
        List<Relationship> estimates =
                days.stream().map(day -> on(RelationshipType.EAC, day)).toList();
        Set<Relationship> needed = new HashSet<>();
        days.stream()
                .filter(day -> on(RelationshipType.DAA, day).text().equals(aggregator))
                .forEach(day -> needed.addAll(List.of(advances.get(day), estimates.get(day))));
        needed.removeIf(each -> each.text().equals(NOTHING));
        Set<Relationship> showing = days.stream()
                .filter(day -> !needed.contains(advances.get(day)))
                .map(estimates::get)
                .collect(Collectors.toSet());
        needed.removeIf(each -> each.type() == RelationshipType.EAC && !showing.contains(each));
        for (int day : days) {
            if (needed.contains(advances.get(day)) || needed.contains(estimates.get(day))) {
                DETAILS.forEach(type -> needed.add(on(type, day)));
            }
        }
        RelationshipHistory due = new RelationshipHistory(List.copyOf(needed));
        return held.equals(due)
                ? List.of()
                : List.of(HistoryDifference.between(due, held).toString());
    }
}
