package hhda.training.scenario;

import hhda.market.DateRange;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.training.service.RegimeFigures;
import hhda.training.service.SenderKind;
import hhda.training.service.SenderRegister;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The trainer's departures from an example. With none, it is the example as printed.
 *
 * @param after the sender's details after the event
 * @param said each departure in words
 */
public record WhatIf(SenderRegister after, Set<Line> removed, List<String> said) {
    private static final DateRange YEARS = new DateRange(LocalDate.of(1990, 1, 1), LocalDate.of(2089, 12, 31));

    /** A line sent to an aggregator, in whichever instruction an option puts it. */
    public record Line(String aggregator, Relationship relationship) {}

    public static WhatIf none(Scenario scenario) {
        return new WhatIf(scenario.after(), Set.of(), List.of());
    }

    public boolean isNone() {
        return said.isEmpty();
    }

    public WhatIf without(Line line, ScenarioLabels legend) {
        return new WhatIf(
                after,
                Stream.concat(removed.stream(), Stream.of(line)).collect(Collectors.toUnmodifiableSet()),
                saying(legend.label(RelationshipType.DAA, line.aggregator()) + "'s instruction lacks "
                        + legend.label(line.relationship()).describe()));
    }

    /** Changes one of the sender's details. The value may be a label or an id, and need only fit in the flow. */
    public WhatIf changing(
            Relationship old, LocalDate from, @Nullable LocalDate to, String value, ScenarioLabels legend) {
        if (!YEARS.contains(from) || (to != null && !YEARS.contains(to))) {
            throw new Refusal("A date must be " + YEARS + ".");
        }
        if (to != null && !old.type().hasOwnEnd()) {
            throw new Refusal("Only an aggregator appointment or an advance has an end of its own.");
        }
        if (to == null && old.type() == RelationshipType.AA) {
            throw new Refusal("An advance lies between two readings, so give its last day.");
        }
        String keeper = "the " + after.senderKind().noun();
        Relationship now = new Relationship(old.type(), old.registration(), from, to, id(old.type(), value, legend));
        if (now.equals(old)) {
            throw new Refusal("That is what " + keeper + " has already. Change a date or the value.");
        }
        SenderRegister changed = after.replacing(old, now);
        if (carriesOthers(old)) {
            changed = changed.with(changed.relationships().stream()
                    .map(each -> following(each, old.from(), from))
                    .toList());
        }
        return new WhatIf(
                changed,
                removed,
                saying(keeper + " has " + legend.label(now).describe()
                        + (now.type().isConsumption()
                                ? " as " + legend.label(now).text()
                                : "")));
    }

    /** Whether other details move with it. Nothing hangs on a collector's registration. */
    public boolean carriesOthers(Relationship each) {
        return each.type() == RelationshipType.SUP && after.senderKind() == SenderKind.SERVICE;
    }

    /** A registration is known by its start, so what began with it, or ended the day before, moves with it. */
    private static Relationship following(Relationship each, LocalDate old, LocalDate now) {
        if (old.equals(each.registration())) {
            return new Relationship(
                    each.type(), now, each.from().equals(old) ? now : each.from(), each.to(), each.value());
        }
        return old.minusDays(1).equals(each.to())
                ? new Relationship(each.type(), each.registration(), each.from(), now.minusDays(1), each.value())
                : each;
    }

    private static String id(RelationshipType type, String typed, ScenarioLabels legend) {
        String plain = typed.toUpperCase(Locale.ROOT);
        String id = type.isConsumption() && RegimeFigures.parse(plain).isPresent()
                ? legend.value(type, plain)
                : legend.id(type.name(), plain.replace(" ", ""));
        boolean fits = switch (type) {
            case DAA -> legend.of(type).anyMatch(term -> term.id().equals(id));
            case SUP, DCA -> id.matches("[A-Z0-9]{1,4}");
            case MCL, EST -> id.matches("[A-Z0-9]");
            case PSS -> id.matches("[1-9][0-9]?/[0-9]{4}");
            case LLF -> id.matches("[A-Z0-9]{1,4}/[A-Z1-9][A-Z0-9]{0,2}");
            case GGP -> id.matches("[A-Z0-9_]{1,2}");
            case AA, EAC ->
                RegimeFigures.parse(plain).isPresent()
                        && RegimeFigures.parse(id).isPresent()
                        && id.matches("([0-9]{5}=\\S+ ?)+");
        };
        if (!fits) {
            throw new Refusal("'" + typed + "' cannot be the value of this " + type.title() + ". Try "
                    + String.join(" or ", values(type, legend)) + ".");
        }
        return id;
    }

    /** The values worth offering for a type. */
    public static List<String> values(RelationshipType type, ScenarioLabels legend) {
        if (type.isConsumption()) {
            return List.of(legend.terms().stream()
                    .filter(term -> term.kind().equals(ScenarioLabels.REGIME))
                    .map(term -> term.label() + "=1000")
                    .collect(Collectors.joining(" ")));
        }
        return type == RelationshipType.EST
                ? List.of("E", "D")
                : legend.of(type).map(ScenarioLabels.Term::label).toList();
    }

    private List<String> saying(String more) {
        return Stream.concat(said.stream(), Stream.of(more)).toList();
    }

    public String question() {
        return "What if " + Words.list(said) + "?";
    }
}
