package hhda.training.scenario;

import hhda.market.Mpan;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The specification's labels, such as S1, beside the valid ids that stand for them. A value with no label stands for itself. */
public record Legend(List<Term> terms) {
    static final String SYSTEM = "MS";

    /** Its kind is a relationship's group, or MS for a Metering System. */
    public record Term(String kind, String label, String id) {
        @Override
        public String toString() {
            return label + " = " + id;
        }
    }

    String id(String kind, String label) {
        return terms.stream()
                .filter(term -> term.kind().equals(kind) && term.label().equals(label))
                .map(Term::id)
                .findFirst()
                .orElse(label);
    }

    public String label(RelationshipType type, String id) {
        return of(type).filter(term -> term.id().equals(id))
                .map(Term::label)
                .findFirst()
                .orElse(id);
    }

    /** Such as "S1 (SUP1)". */
    public String both(RelationshipType type, String id) {
        String label = label(type, id);
        return label.equals(id) ? id : label + " (" + id + ")";
    }

    /** A relationship to be read, and never sent. */
    public Relationship both(Relationship each) {
        return valued(each, this::both);
    }

    public Relationship label(Relationship each) {
        return valued(each, this::label);
    }

    private static Relationship valued(Relationship each, BiFunction<RelationshipType, String, String> value) {
        return each.value() == null
                ? each
                : new Relationship(
                        each.type(),
                        each.registration(),
                        each.from(),
                        each.to(),
                        value.apply(each.type(), each.text()));
    }

    public Stream<Term> of(RelationshipType type) {
        return terms.stream().filter(term -> term.kind().equals(type.name()));
    }

    /** The terms that a Metering System and its relationships use, as one line. */
    String key(Mpan mpan, List<Relationship> used) {
        return terms.stream()
                .filter(term -> term.id().equals(mpan.toString())
                        || used.stream()
                                .anyMatch(each -> each.type().name().equals(term.kind())
                                        && term.id().equals(each.value())))
                .map(term -> term.toString().replace(' ', '\u00a0'))
                .collect(Collectors.joining("  ·  "));
    }
}
