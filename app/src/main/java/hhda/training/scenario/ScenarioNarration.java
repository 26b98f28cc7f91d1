package hhda.training.scenario;

import hhda.market.Dates;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionState;
import hhda.report.table.ReportColumn;
import hhda.standing.Settings;
import hhda.training.service.ClosingForm;
import hhda.training.service.DetailsChange;
import hhda.training.service.RegimeFigures;
import hhda.training.service.SenderKind;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words and tables that explain a play, shared by the player and the handout. */
public record ScenarioNarration(ScenarioResult played) {
    public static final String NOTHING_SENT = "No change is relevant to this aggregator, so it is sent nothing.";

    public static final String ABSENT = "—";

    /** Text in columns. */
    public record Rows(List<String> headings, List<List<String>> cells) {
        Rows without(int column) {
            UnaryOperator<List<String>> cut = row -> Stream.concat(
                            row.stream().limit(column), row.stream().skip(column + 1L))
                    .toList();
            return new Rows(cut.apply(headings), cells.stream().map(cut).toList());
        }
    }

    private ScenarioLabels legend() {
        return played.scenario().legend();
    }

    private boolean isCollectors() {
        return played.scenario().senderKind() == SenderKind.COLLECTOR;
    }

    private String keeper() {
        return "the " + played.scenario().senderKind().noun();
    }

    public String title(ScenarioStep slide) {
        return slide.title(played.scenario().senderKind());
    }

    public String question(ScenarioStep slide) {
        return slide.question(played.scenario().senderKind());
    }

    public List<RuleQuestion.Mark> checks(ScenarioResult.Decided decided) {
        return RuleQuestion.of(played.scenario().market(), decided);
    }

    public String name(ScenarioResult.Recipient recipient) {
        return "Aggregator " + legend().both(RelationshipType.DAA, recipient.aggregator())
                + (isCollectors()
                        ? ", told by collector "
                                + legend().both(
                                                RelationshipType.DCA,
                                                played.scenario().sender().id().text())
                        : "");
    }

    public String system() {
        return played.scenario().script().system() + " (" + played.scenario().mpan() + ")";
    }

    /** "First instruction: " and so on, where there are two to tell apart. */
    public static String ordinal(ScenarioResult.Recipient recipient, ScenarioResult.Decided decided) {
        if (recipient.instructions().size() == 1) {
            return "";
        }
        return recipient.instructions().indexOf(decided) == 0 ? "First instruction: " : "Second instruction: ";
    }

    public String whyDate(ScenarioResult.Decided decided) {
        List<DetailsChange> amendments = decided.collated().amendments();
        return why(amendments.get(0))
                + (amendments.size() == 1
                        ? ""
                        : " Of the " + amendments.size() + " changes that are relevant here, none is earlier.");
    }

    private String why(DetailsChange amendment) {
        if (amendment instanceof DetailsChange.Altered altered) {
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
        return Words.capitalise(describe(subject(amendment))) + " is " + fate(amendment) + ", so its start counts.";
    }

    private static Relationship subject(DetailsChange amendment) {
        return amendment instanceof DetailsChange.Added added ? added.now() : ((DetailsChange.Removed) amendment).was();
    }

    /** A collector may have had it all along, or keep it still. */
    private String fate(DetailsChange amendment) {
        if (amendment instanceof DetailsChange.Added added) {
            return played.scenario().before().relationships().contains(added.now()) ? "now relevant" : "new";
        }
        return played.whatIf().after().relationships().contains(subject(amendment))
                ? "no longer relevant"
                : "withdrawn";
    }

    private String describe(Relationship each) {
        return legend().label(each).describe();
    }

    public Rows amendments(ScenarioResult.Decided decided) {
        return new Rows(
                List.of("Relationship", "Change", "Counts from"),
                decided.collated().amendments().stream()
                        .map(each -> List.of(each.type().heading(), change(each), Dates.show(each.date())))
                        .toList());
    }

    private String change(DetailsChange amendment) {
        if (amendment instanceof DetailsChange.Altered altered) {
            if (altered.isEndOnly()) {
                return "End of " + value(altered.now()) + (altered.now().to() == null ? " removed" : " set");
            }
            return value(altered.was()).equals(value(altered.now()))
                    ? "Start of " + value(altered.now()) + " moved"
                    : value(altered.was()) + " becomes " + value(altered.now());
        }
        return value(subject(amendment)) + " is " + fate(amendment);
    }

    public String heading(InstructionContent content) {
        return content.type().title() + " ("
                + content.type().code(played.scenario().market(), Settings.DEFAULTS) + ") for "
                + Dates.show(content.significantDate());
    }

    public static String whyContent(ScenarioResult.Decided decided) {
        if (decided.collated().content().relationships().isEmpty()) {
            return "It holds no relationships: nothing is relevant to this aggregator from the Significant Date on.";
        }
        if (decided.collated().closing() == ClosingForm.SHORT) {
            return "The short closing form: the appointment, ending on the Significant Date, and nothing else.";
        }
        return decided.content().type().isWhole()
                ? "All that is relevant, and is in force on the Significant Date or starts after it."
                : "Only one kind of relationship changed, so it carries only that kind, from the Significant Date on.";
    }

    public Rows table(List<Relationship> relationships, boolean withIds) {
        Rows rows = new Rows(
                List.of("Relationship", "Dates", "Registration", "Value"),
                relationships.stream()
                        .map(each -> List.of(
                                each.type().heading(),
                                days(each),
                                each.registration() == null ? ABSENT : Dates.show(each.registration()),
                                withIds ? value(each) : shown(legend().label(each))))
                        .toList());
        // Nothing hangs on a collector's registration.
        return isCollectors() ? rows.without(2) : rows;
    }

    /** What is held beside what is expected, with each relationship that both have on one row. */
    public Rows comparison(ScenarioResult.Recipient recipient, boolean withIds) {
        Function<Relationship, String> text = each -> withIds ? brief(each) : plain(legend().label(each));
        List<Relationship> held = recipient.result().relationships();
        List<Relationship> expected = recipient.expected().relationships();
        return new Rows(
                List.of("Relationship", "Held now", played.whatIf().isNone() ? "Expected" : "Relevant in " + keeper()),
                new RelationshipHistory(Stream.concat(held.stream(), expected.stream())
                                .distinct()
                                .toList())
                        .relationships().stream()
                                .map(each -> List.of(
                                        each.type().heading(),
                                        held.contains(each) ? text.apply(each) : ABSENT,
                                        expected.contains(each) ? text.apply(each) : ABSENT))
                                .toList());
    }

    public String verdict(ScenarioResult.Recipient recipient) {
        if (!recipient.allApplied()) {
            return "An instruction failed, so the aggregator is out of step until " + keeper() + " sends a sound one.";
        }
        if (!recipient.asExpected()) {
            return "Every check passed, yet the aggregator does not hold what " + keeper() + " meant it to.";
        }
        if (recipient.result().isEmpty()) {
            return "As expected, the aggregator "
                    + (isCollectors() ? "has nothing from the collector." : "does not hold the Metering System.");
        }
        return played.whatIf().isNone()
                ? "The aggregator holds exactly what is expected."
                : "The aggregator is in step with " + keeper() + ".";
    }

    public String deleted(ScenarioResult.Recipient recipient) {
        int count = recipient.difference().removed().size();
        if (count == 0) {
            return recipient.allApplied() ? "Nothing is deleted." : "Nothing: a failed instruction changes nothing.";
        }
        String going = Words.count(count, "relationship goes", "relationships go");
        if (recipient.result().isEmpty()) {
            return going + ", and the " + (isCollectors() ? "collector's view" : "Metering System") + " with them.";
        }
        return going + ". The ledger still remembers.";
    }

    public static String inserted(ScenarioResult.Recipient recipient) {
        int count = recipient.difference().added().size();
        long repeated = recipient.instructions().stream()
                .filter(each -> each.state() == InstructionState.APPLIED)
                .flatMap(each -> each.content().relationships().stream())
                .filter(recipient.held().relationships()::contains)
                .count();
        String repeats =
                repeated == 0 ? "" : " " + Words.count(repeated, "line repeats", "lines repeat") + " what was held.";
        if (count > 0) {
            return Words.count(count, "relationship is", "relationships are") + " new." + repeats;
        }
        return (recipient.allApplied() ? "Nothing is inserted." : "Nothing: a failed instruction changes nothing.")
                + repeats;
    }

    /** Such as "S1 (SUP1), 3 Oct 1998". */
    public String brief(Relationship each) {
        return plain(legend().both(each));
    }

    /** One line, for a list to choose from. */
    public String choice(Relationship each) {
        return each.type().heading() + ": " + (each.type().isConsumption() ? days(each) : brief(each));
    }

    private static String plain(Relationship each) {
        if (each.value() == null) {
            return days(each);
        }
        return shown(each) + (each.type().isConsumption() ? "\n" : ", ") + days(each);
    }

    private String value(Relationship each) {
        return shown(legend().both(each));
    }

    /** Figures read "1,224 kWh on TPR33 + 3,512 on TPR34". */
    private static String shown(Relationship labelled) {
        if (!labelled.type().isConsumption()) {
            return Objects.toString(labelled.value(), ABSENT);
        }
        return RegimeFigures.of(labelled).byRegime().entrySet().stream()
                .map(each -> ReportColumn.show(each.getValue()) + " on " + each.getKey())
                .collect(Collectors.joining(" + "))
                .replaceFirst(" on ", " kWh on ");
    }

    private static String days(Relationship each) {
        return Dates.show(each.from()) + (each.to() == null ? "" : " to " + Dates.show(each.to()));
    }
}
