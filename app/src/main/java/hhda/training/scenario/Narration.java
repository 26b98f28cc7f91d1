package hhda.training.scenario;

import hhda.market.Dates;
import hhda.market.Words;
import hhda.registration.Content;
import hhda.registration.History;
import hhda.registration.InstructionState;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import hhda.training.service.Amendment;
import hhda.training.service.Closing;
import hhda.training.service.Post;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The words and tables that explain a play, shared by the player and the handout. */
public record Narration(Played played) {
    public static final String NOTHING_SENT = "No change is relevant to this aggregator, so it is sent nothing.";

    public static final String ABSENT = "—";

    /** Text in columns. */
    public record Rows(List<String> headings, List<List<String>> cells) {}

    private Legend legend() {
        return played.scenario().legend();
    }

    public String name(Played.Recipient recipient) {
        return "Aggregator " + legend().both(RelationshipType.DAA, recipient.aggregator());
    }

    public String system() {
        return played.scenario().script().system() + " (" + played.scenario().mpan() + ")";
    }

    /** "First instruction: " and so on, where there are two to tell apart. */
    public static String ordinal(Played.Recipient recipient, Played.Decided decided) {
        return recipient.instructions().size() == 1
                ? ""
                : recipient.instructions().indexOf(decided) == 0 ? "First instruction: " : "Second instruction: ";
    }

    public String whyDate(Played.Decided decided) {
        List<Amendment> amendments = decided.collated().amendments();
        return why(amendments.get(0))
                + (amendments.size() == 1
                        ? ""
                        : " Of the " + amendments.size() + " changes that are relevant here, none is earlier.");
    }

    private String why(Amendment amendment) {
        if (amendment instanceof Amendment.Altered altered) {
            String was = Words.capitalise(describe(altered.was()));
            if (!altered.isEndOnly()) {
                return was
                        + (altered.was().from().equals(altered.now().from())
                                ? " takes another value, so everything differs from its start."
                                : " now starts on " + Dates.show(altered.now().from())
                                        + ". When a start moves, the earlier of the two counts.");
            }
            LocalDate end = altered.now().to();
            return was + (end == null ? " loses its end" : " now ends on " + Dates.show(end))
                    + ". When only an end changes, the earlier end counts, not the day after it.";
        }
        return amendment instanceof Amendment.Added added
                ? Words.capitalise(describe(added.now())) + " is new, so its start counts."
                : Words.capitalise(describe(((Amendment.Removed) amendment).was()))
                        + " is withdrawn, so its start counts.";
    }

    private String describe(Relationship each) {
        return legend().label(each).describe();
    }

    public Rows amendments(Played.Decided decided) {
        return new Rows(
                List.of("Relationship", "Change", "Counts from"),
                decided.collated().amendments().stream()
                        .map(each -> List.of(each.type().heading(), change(each), Dates.show(each.date())))
                        .toList());
    }

    private String change(Amendment amendment) {
        if (amendment instanceof Amendment.Altered altered) {
            return altered.isEndOnly()
                    ? "End of " + value(altered.now()) + (altered.now().to() == null ? " removed" : " set")
                    : value(altered.was()).equals(value(altered.now()))
                            ? "Start of " + value(altered.now()) + " moved"
                            : value(altered.was()) + " becomes " + value(altered.now());
        }
        return amendment instanceof Amendment.Added added
                ? value(added.now()) + " added"
                : value(((Amendment.Removed) amendment).was()) + " withdrawn";
    }

    public static String heading(Content content) {
        return content.type().title() + " (" + Post.code(content.type()) + ") for "
                + Dates.show(content.significantDate());
    }

    public static String whyContent(Played.Decided decided) {
        if (decided.collated().content().relationships().isEmpty()) {
            return "It holds no relationships: nothing is relevant to this aggregator from the Significant Date on.";
        }
        if (decided.collated().closing() == Closing.SHORT) {
            return "The short closing form: the appointment, ending on the Significant Date, and nothing else.";
        }
        return decided.content().type().isWhole()
                ? "All that is relevant, and is in force on the Significant Date or starts after it."
                : "Only one kind of relationship changed, so it carries only that kind, from the Significant Date on.";
    }

    public Rows table(List<Relationship> relationships, boolean withIds) {
        return new Rows(
                List.of("Relationship", "Dates", "Registration", "Value"),
                relationships.stream()
                        .map(each -> List.of(
                                each.type().heading(),
                                days(each),
                                each.registration() == null ? ABSENT : Dates.show(each.registration()),
                                withIds
                                        ? value(each)
                                        : Objects.toString(legend().label(each).value(), ABSENT)))
                        .toList());
    }

    /** What is held beside what is expected, with each relationship that both have on one row. */
    public Rows comparison(Played.Recipient recipient, boolean withIds) {
        Function<Relationship, String> text = each -> withIds ? brief(each) : plain(legend().label(each));
        List<Relationship> held = recipient.result().relationships();
        List<Relationship> expected = recipient.expected().relationships();
        return new Rows(
                List.of("Relationship", "Held now", played.whatIf().isNone() ? "Expected" : "Relevant in the service"),
                new History(Stream.concat(held.stream(), expected.stream())
                                .distinct()
                                .toList())
                        .relationships().stream()
                                .map(each -> List.of(
                                        each.type().heading(),
                                        held.contains(each) ? text.apply(each) : ABSENT,
                                        expected.contains(each) ? text.apply(each) : ABSENT))
                                .toList());
    }

    public String verdict(Played.Recipient recipient) {
        if (!recipient.allApplied()) {
            return "An instruction failed, so the aggregator is out of step until the service sends a sound one.";
        }
        if (!recipient.asExpected()) {
            return "Every check passed, yet the aggregator does not hold what the service meant it to.";
        }
        return recipient.result().isEmpty()
                ? "As expected, the aggregator does not hold the Metering System."
                : played.whatIf().isNone()
                        ? "The aggregator holds exactly what is expected."
                        : "The aggregator is in step with the service.";
    }

    public static String deleted(Played.Recipient recipient) {
        int count = recipient.difference().removed().size();
        if (count == 0) {
            return recipient.allApplied() ? "Nothing is deleted." : "Nothing: a failed instruction changes nothing.";
        }
        return Words.count(count, "relationship goes", "relationships go")
                + (recipient.result().isEmpty()
                        ? ", and the Metering System with them."
                        : ". The ledger still remembers.");
    }

    public static String inserted(Played.Recipient recipient) {
        int count = recipient.difference().added().size();
        long repeated = recipient.instructions().stream()
                .filter(each -> each.state() == InstructionState.APPLIED)
                .flatMap(each -> each.content().relationships().stream())
                .filter(recipient.held().relationships()::contains)
                .count();
        return (count > 0
                        ? Words.count(count, "relationship is", "relationships are") + " new."
                        : recipient.allApplied()
                                ? "Nothing is inserted."
                                : "Nothing: a failed instruction changes nothing.")
                + (repeated == 0
                        ? ""
                        : " " + Words.count(repeated, "line repeats", "lines repeat") + " what was held.");
    }

    /** Such as "S1 (SUP1), 3 Oct 1998". */
    public String brief(Relationship each) {
        return plain(legend().both(each));
    }

    private static String plain(Relationship each) {
        return (each.value() == null ? "" : each.value() + ", ") + days(each);
    }

    private String value(Relationship each) {
        return each.value() == null ? ABSENT : legend().both(each).text();
    }

    private static String days(Relationship each) {
        return Dates.show(each.from()) + (each.to() == null ? "" : " to " + Dates.show(each.to()));
    }
}
