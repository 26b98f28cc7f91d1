package hhda.training.service;

import hhda.registration.history.HistoryDifference;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** One change to a keeper's details, and the first day that it affects, by the rule of section 2.1.3. */
public sealed interface DetailsChange {
    LocalDate date();

    RelationshipType type();

    record Added(Relationship now) implements DetailsChange {
        @Override
        public LocalDate date() {
            return now.from();
        }

        @Override
        public RelationshipType type() {
            return now.type();
        }
    }

    record Removed(Relationship was) implements DetailsChange {
        @Override
        public LocalDate date() {
            return was.from();
        }

        @Override
        public RelationshipType type() {
            return was.type();
        }
    }

    record Altered(Relationship was, Relationship now) implements DetailsChange {
        public boolean isEndOnly() {
            return was.from().equals(now.from()) && Objects.equals(was.value(), now.value());
        }

        @Override
        public LocalDate date() {
            return Collections.min(
                    isEndOnly()
                            ? List.of(
                                    Objects.requireNonNullElse(was.to(), LocalDate.MAX),
                                    Objects.requireNonNullElse(now.to(), LocalDate.MAX))
                            : List.of(was.from(), now.from()));
        }

        @Override
        public RelationshipType type() {
            return now.type();
        }
    }

    /** The changes to what was or is relevant to an aggregator, earliest first. The first gives the Significant Date. */
    static List<DetailsChange> relevant(SenderRegister before, SenderRegister after, String aggregator) {
        // A collector's figures can gain or lose relevance without changing, when an advance or an appointment does.
        HistoryDifference difference = after.senderKind() == SenderKind.COLLECTOR
                ? HistoryDifference.between(before.relevantTo(aggregator), after.relevantTo(aggregator))
                : HistoryDifference.between(before.details(), after.details());
        List<Relationship> removed = new ArrayList<>(difference.removed());
        List<Relationship> added = new ArrayList<>(difference.added());
        List<DetailsChange> found = new ArrayList<>();
        // A relationship has no id, so it is known again by its start or, failing that, by its value.
        Stream.concat(
                        pair(removed, added, (was, now) -> was.from().equals(now.from())).stream(),
                        pair(removed, added, (was, now) -> Objects.equals(was.value(), now.value())).stream())
                .filter(each -> before.isRelevant(each.was(), aggregator) || after.isRelevant(each.now(), aggregator))
                .forEach(found::add);
        removed.stream()
                .filter(each -> before.isRelevant(each, aggregator))
                .map(Removed::new)
                .forEach(found::add);
        added.stream()
                .filter(each -> after.isRelevant(each, aggregator))
                .map(Added::new)
                .forEach(found::add);
        found.sort(Comparator.comparing(DetailsChange::date).thenComparing(DetailsChange::type));
        return List.copyOf(found);
    }

    /** Takes each pair that it finds out of the two lists. */
    private static List<Altered> pair(
            List<Relationship> removed, List<Relationship> added, BiPredicate<Relationship, Relationship> same) {
        List<Altered> pairs = new ArrayList<>();
        for (Relationship was : List.copyOf(removed)) {
            added.stream()
                    .filter(now -> now.type() == was.type()
                            && SenderRegister.sameRegistration(was, now)
                            && same.test(was, now))
                    .findFirst()
                    .ifPresent(now -> {
                        pairs.add(new Altered(was, now));
                        removed.remove(was);
                        added.remove(now);
                    });
        }
        return pairs;
    }
}
