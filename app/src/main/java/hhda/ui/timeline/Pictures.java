package hhda.ui.timeline;

import hhda.market.DateRange;
import hhda.market.Words;
import hhda.registration.history.Difference;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionType;
import hhda.report.table.Column;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws histories, a registration service's or a collector's: one as it is, or two to be compared. */
public final class Pictures {
    private Pictures() {}

    /** A service's view always has its seven lanes, and a collector's its own. Profile class is shown where there is one. */
    private static List<RelationshipType> typesOf(History... histories) {
        Set<RelationshipType> present = Stream.of(histories)
                .flatMap(history -> history.relationships().stream())
                .map(Relationship::type)
                .collect(Collectors.toSet());
        boolean ofCollector = present.stream().anyMatch(RelationshipType::isConsumption);
        return Stream.of(RelationshipType.values())
                .filter(type -> present.contains(type)
                        || (ofCollector
                                ? InstructionType.CONSUMPTION.covers(type)
                                : type != RelationshipType.PSS && !type.isConsumption()))
                .toList();
    }

    public static Picture of(
            History history, Function<Relationship, Picture.Mark> marks, Consumer<Relationship> chosen) {
        return framed(
                history,
                typesOf(history).stream()
                        .map(type -> lane(type.heading(), history, type, marks, chosen))
                        .toList());
    }

    /** A collector's lanes, to go under the service's. */
    public static List<Picture.Lane> ofCollector(
            String collector, History view, Function<Relationship, Picture.Mark> marks, Consumer<Relationship> chosen) {
        return typesOf(view).stream()
                .map(type -> lane(collector + ": " + type.heading(), view, type, marks, chosen))
                .toList();
    }

    /** Each lane that an instruction changed is drawn twice, with what it removed and added marked. */
    public static Picture change(History before, History after) {
        Difference difference = Difference.between(before, after);
        return framed(
                after.isEmpty() ? before : after,
                typesOf(before, after).stream()
                        .flatMap(type -> before.of(type).equals(after.of(type))
                                ? Stream.of(lane(type.heading(), after, type, each -> Picture.Mark.NONE, each -> {}))
                                : pair(
                                        type,
                                        "before",
                                        before,
                                        marking(difference.removed(), Picture.Mark.REMOVED),
                                        "after",
                                        after,
                                        marking(difference.added(), Picture.Mark.ADDED)))
                        .toList());
    }

    /** What is held, with a second lane for each type that an instruction asks for. */
    public static Picture request(History held, List<Relationship> given, Collection<Relationship> atFault) {
        History asked = new History(given);
        Function<Relationship, Picture.Mark> marks = marking(atFault, Picture.Mark.AT_FAULT);
        return framed(
                held.isEmpty() ? asked : held,
                typesOf(held, asked).stream()
                        .flatMap(type ->
                                asked.of(type).isEmpty() || asked.of(type).equals(held.of(type))
                                        ? Stream.of(lane(type.heading(), held, type, marks, each -> {}))
                                        : pair(type, "held", held, marks, "asked for", asked, marks))
                        .toList());
    }

    private static Function<Relationship, Picture.Mark> marking(Collection<Relationship> marked, Picture.Mark mark) {
        return each -> marked.contains(each) ? mark : Picture.Mark.NONE;
    }

    private static Stream<Picture.Lane> pair(
            RelationshipType type,
            String firstName,
            History first,
            Function<Relationship, Picture.Mark> firstMarks,
            String secondName,
            History second,
            Function<Relationship, Picture.Mark> secondMarks) {
        Picture.Lane lower = lane(
                first.of(type).isEmpty() ? type.heading() : "   " + secondName, second, type, secondMarks, each -> {});
        return first.of(type).isEmpty()
                ? Stream.of(lower)
                : Stream.of(lane(type.heading() + ", " + firstName, first, type, firstMarks, each -> {}), lower);
    }

    /** A collector's view knows nothing of our appointments, so by itself it has no shading and no boundaries. */
    private static Picture framed(History history, List<Picture.Lane> lanes) {
        return isCollectors(history)
                ? new Picture(lanes, List.of(), List.of(DateRange.ALWAYS), List.of())
                : new Picture(
                        lanes,
                        List.of(),
                        history.of(RelationshipType.DAA).stream()
                                .map(history::span)
                                .toList(),
                        history.of(RelationshipType.SUP).stream()
                                .map(Relationship::from)
                                .toList());
    }

    private static boolean isCollectors(History history) {
        return history.relationships().stream().anyMatch(each -> each.type().isConsumption());
    }

    private static Picture.Lane lane(
            String title,
            History history,
            RelationshipType type,
            Function<Relationship, Picture.Mark> marks,
            Consumer<Relationship> chosen) {
        List<Picture.Bar> bars = new ArrayList<>();
        for (Relationship each : history.of(type)) {
            DateRange days = history.shownSpan(each);
            String text = text(each);
            String style = type == RelationshipType.DAA
                    ? "ours"
                    : type == RelationshipType.AA
                            ? "data-actual"
                            : text.equals("De-energised") ? "off" : "shade-" + bars.size() % 2;
            Picture.Mark mark = marks.apply(each);
            // A mark straight before a figure would read as its sign.
            boolean signed = type.isConsumption() && (mark == Picture.Mark.ADDED || mark == Picture.Mark.REMOVED);
            bars.add(new Picture.Bar(
                    days,
                    signed ? type + " " + text : text,
                    Words.capitalise(type.title()) + ": " + (type.isConsumption() ? each.text() : text) + " " + days,
                    style,
                    mark,
                    day -> chosen.accept(each)));
        }
        return new Picture.Lane(
                title, !isCollectors(history) && (type == RelationshipType.SUP || type.belongsToRegistration()), bars);
    }

    private static String text(Relationship each) {
        return switch (each.type()) {
            case DAA -> "Appointed";
            case EST -> Map.of("E", "Energised", "D", "De-energised").getOrDefault(each.text(), each.text());
            case AA, EAC -> Column.show(each.kwhAYear().stripTrailingZeros()) + " kWh";
            default -> each.text();
        };
    }
}
