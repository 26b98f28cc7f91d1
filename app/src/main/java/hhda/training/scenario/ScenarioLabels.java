package hhda.training.scenario;

import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.training.service.RegimeFigures;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The specification's labels, such as S1, beside the valid ids that stand for them. A value with no label stands for itself. */
public record ScenarioLabels(List<Term> terms) {
    static final String SYSTEM = "MS";
    static final String REGIME = "TPR";

    /** Its kind is a relationship's group, MS for a Metering System or TPR for a time pattern regime. */
    public record Term(String kind, String label, String id) {
        boolean isIn(Relationship each) {
            return each.type().isConsumption()
                    ? kind.equals(REGIME) && RegimeFigures.of(each).byRegime().containsKey(id)
                    : kind.equals(each.type().name()) && id.equals(each.value());
        }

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

    /** What is sent and held for a value that is written with labels. */
    String value(RelationshipType type, String labelled) {
        return type.isConsumption()
                ? RegimeFigures.parse(labelled)
                        .orElseThrow()
                        .write(
                                regime -> id(REGIME, regime),
                                kwh -> kwh.setScale(1, RoundingMode.UNNECESSARY).toPlainString())
                : id(type.name(), labelled);
    }

    public String label(RelationshipType type, String id) {
        return type.isConsumption()
                ? RegimeFigures.parse(id)
                        .orElseThrow()
                        .write(
                                regime -> label(REGIME, regime),
                                kwh -> kwh.stripTrailingZeros().toPlainString())
                : label(type.name(), id);
    }

    private String label(String kind, String id) {
        return terms.stream()
                .filter(term -> term.kind().equals(kind) && term.id().equals(id))
                .map(Term::label)
                .findFirst()
                .orElse(id);
    }

    /** Such as "S1 (SUP1)". Figures are too long to say twice, so their regimes' ids are left to the key. */
    public String both(RelationshipType type, String id) {
        String label = label(type, id);
        return label.equals(id) || type.isConsumption() ? label : label + " (" + id + ")";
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

    /** The terms that a Metering System, its sender and its relationships use, as one line. */
    String key(Mpan mpan, Participant sender, List<Relationship> used) {
        return terms.stream()
                .filter(term -> term.id().equals(mpan.toString())
                        || term.id().equals(sender.id().text())
                        || used.stream().anyMatch(term::isIn))
                .map(term -> term.toString().replace(' ', '\u00a0'))
                .collect(Collectors.joining("  ·  "));
    }
}
