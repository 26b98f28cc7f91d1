package hhda.ui.timeline;

import hhda.market.DateRange;
import hhda.market.Words;
import hhda.registration.history.HistoryDifference;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionType;
import hhda.report.table.ReportColumn;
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
public final class HistoryPictures {
    private HistoryPictures() {}

    /** The types that get a lane: every one that is present, and every one that this kind of view must have. */
    private static List<RelationshipType> typesOf(RelationshipHistory... histories) {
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

    public static TimelinePicture of(
            RelationshipHistory history,
            Function<Relationship, TimelinePicture.Mark> marks,
            Consumer<Relationship> chosen) {
        return framed(
                history,
                typesOf(history).stream()
                        .map(type -> lane(type.heading(), history, type, marks, chosen))
                        .toList());
    }

    /** A collector's lanes, to go under the service's. */
    public static List<TimelinePicture.Lane> ofCollector(
            String collector,
            RelationshipHistory view,
            Function<Relationship, TimelinePicture.Mark> marks,
            Consumer<Relationship> chosen) {
        return typesOf(view).stream()
                .map(type -> lane(collector + ": " + type.heading(), view, type, marks, chosen))
                .toList();
    }

    /** Each lane that an instruction changed is drawn twice, with what it removed and added marked. */
    public static TimelinePicture change(RelationshipHistory before, RelationshipHistory after) {
        HistoryDifference difference = HistoryDifference.between(before, after);
        return framed(
                after.isEmpty() ? before : after,
                typesOf(before, after).stream()
                        .flatMap(type -> before.of(type).equals(after.of(type))
                                ? Stream.of(lane(
                                        type.heading(), after, type, each -> TimelinePicture.Mark.NONE, each -> {}))
                                : pair(
                                        type,
                                        "before",
                                        before,
                                        marking(difference.removed(), TimelinePicture.Mark.REMOVED),
                                        "after",
                                        after,
                                        marking(difference.added(), TimelinePicture.Mark.ADDED)))
                        .toList());
    }

    /** What is held, with a second lane for each type that an instruction asks for. */
    public static TimelinePicture request(
            RelationshipHistory held, List<Relationship> given, Collection<Relationship> atFault) {
        RelationshipHistory asked = new RelationshipHistory(given);
        Function<Relationship, TimelinePicture.Mark> marks = marking(atFault, TimelinePicture.Mark.AT_FAULT);
        return framed(
                held.isEmpty() ? asked : held,
                typesOf(held, asked).stream()
                        .flatMap(type ->
                                asked.of(type).isEmpty() || asked.of(type).equals(held.of(type))
                                        ? Stream.of(lane(type.heading(), held, type, marks, each -> {}))
                                        : pair(type, "held", held, marks, "asked for", asked, marks))
                        .toList());
    }

    private static Function<Relationship, TimelinePicture.Mark> marking(
            Collection<Relationship> marked, TimelinePicture.Mark mark) {
        return each -> marked.contains(each) ? mark : TimelinePicture.Mark.NONE;
    }

    private static Stream<TimelinePicture.Lane> pair(
            RelationshipType type,
            String firstName,
            RelationshipHistory first,
            Function<Relationship, TimelinePicture.Mark> firstMarks,
            String secondName,
            RelationshipHistory second,
            Function<Relationship, TimelinePicture.Mark> secondMarks) {
        TimelinePicture.Lane lower = lane(
                first.of(type).isEmpty() ? type.heading() : "   " + secondName, second, type, secondMarks, each -> {});
        return first.of(type).isEmpty()
                ? Stream.of(lower)
                : Stream.of(lane(type.heading() + ", " + firstName, first, type, firstMarks, each -> {}), lower);
    }

    /** A collector's view knows nothing of our appointments, so by itself it has no shading and no boundaries. */
    private static TimelinePicture framed(RelationshipHistory history, List<TimelinePicture.Lane> lanes) {
        return isCollectors(history)
                ? new TimelinePicture(lanes, List.of(), List.of(DateRange.ALWAYS), List.of())
                : new TimelinePicture(
                        lanes,
                        List.of(),
                        history.of(RelationshipType.DAA).stream()
                                .map(history::span)
                                .toList(),
                        history.of(RelationshipType.SUP).stream()
                                .map(Relationship::from)
                                .toList());
    }

    private static boolean isCollectors(RelationshipHistory history) {
        return history.relationships().stream().anyMatch(each -> each.type().isConsumption());
    }

    private static TimelinePicture.Lane lane(
            String title,
            RelationshipHistory history,
            RelationshipType type,
            Function<Relationship, TimelinePicture.Mark> marks,
            Consumer<Relationship> chosen) {
        List<TimelinePicture.Bar> bars = new ArrayList<>();
        for (Relationship each : history.of(type)) {
            DateRange days = history.shownSpan(each);
            String text = text(each);
            String style = styleOf(each, bars.size());
            TimelinePicture.Mark mark = marks.apply(each);
            // A mark straight before a figure would read as its sign.
            boolean signed = type.isConsumption()
                    && (mark == TimelinePicture.Mark.ADDED || mark == TimelinePicture.Mark.REMOVED);
            bars.add(new TimelinePicture.Bar(
                    days,
                    signed ? type + " " + text : text,
                    Words.capitalise(type.title()) + ": " + (type.isConsumption() ? each.text() : text) + " " + days,
                    style,
                    mark,
                    day -> chosen.accept(each)));
        }
        return new TimelinePicture.Lane(
                title, !isCollectors(history) && (type == RelationshipType.SUP || type.belongsToRegistration()), bars);
    }

    /** Bars with no colour of their own alternate between two shades, so that neighbours can be told apart. */
    private static String styleOf(Relationship relationship, int placeInLane) {
        if (relationship.type() == RelationshipType.DAA) {
            return "ours";
        }
        if (relationship.type() == RelationshipType.AA) {
            return "data-actual";
        }
        if (relationship.type() == RelationshipType.EST && "D".equals(relationship.value())) {
            return "off";
        }
        return "shade-" + placeInLane % 2;
    }

    private static String text(Relationship each) {
        return switch (each.type()) {
            case DAA -> "Appointed";
            case EST -> Map.of("E", "Energised", "D", "De-energised").getOrDefault(each.text(), each.text());
            case AA, EAC -> ReportColumn.show(each.kwhAYear().stripTrailingZeros()) + " kWh";
            default -> each.text();
        };
    }
}
