package hhda.training.service;

import hhda.market.Market;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;

/** A registration service, in either market. */
final class ServiceDiary extends Diary {
    ServiceDiary(Market market, long seed) {
        super(market, SenderKind.SERVICE, seed);
    }

    /** Each registration starts its own appointments, class and status. */
    @Override
    Relationship on(RelationshipType type, int day) {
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

    @Override
    List<String> faults(String aggregator, RelationshipHistory held) {
        List<String> faults = new ArrayList<>();
        Set<Relationship> needed = new HashSet<>();
        for (int day = 0; day <= DAYS + 1; day++) {
            Relationship appointment = on(RelationshipType.DAA, day);
            if (appointment.text().equals(aggregator)) {
                Relationship ours = new Relationship(
                        RelationshipType.DAA, appointment.registration(), appointment.from(), appointment.to(), null);
                for (RelationshipType type : types) {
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
